using Nekoyume.Model.State;
using Nekoyume.TableData;

namespace RefstepAdapter;

/// <summary>The game's state that the block's own actions need, and that no case has.</summary>
static class Game
{
    /// <summary>
    /// The chain's gold. Its minter is the adapter's own account, so it differs from a case's NCG, and the block's
    /// rewards in gold stay out of the case.
    /// </summary>
    static readonly Currency Gold = WireCurrency.Legacy("NCG", 2, ImmutableHashSet.Create(Keys.OwnAddress));

    static readonly Dictionary<Address, IValue> Values = new()
    {
        [Addresses.GoldCurrency] = new GoldCurrencyState(Gold).Serialize(),
        [Addresses.GoldDistribution] = List.Empty,

        // With any arena sheet, RewardGold leaves the older weekly arena alone.
        [Addresses.GetSheetAddress<ArenaSheet>()] = new Text(""),
    };

    public static IEnumerable<Address> Records => Values.Keys;

    public static void Load(Ledger ledger)
    {
        foreach (var (address, value) in Values) ledger[address] = value;
        ledger.Mint(Addresses.GoldCurrency, Gold * 1_000_000_000);
    }
}
