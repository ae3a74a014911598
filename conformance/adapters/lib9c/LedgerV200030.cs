#if LIB9C_V200030
using Libplanet.Blockchain;
using Libplanet.Consensus;

namespace RefstepAdapter;

/// <summary>The stored state, which Libplanet 2.1 reads through IBlockStates and changes by deltas.</summary>
sealed class Ledger : IBlockStates
{
    readonly Dictionary<Address, IValue> records = new();
    readonly Dictionary<(Address Owner, Currency Currency), BigInteger> balances = new();

    public IEnumerable<Address> Records => records.Keys;

    public BlockHash? BlockHash => Blocks.PreviousHash;

    public IValue this[Address address]
    {
        get => records.GetValueOrDefault(address);
        set => records[address] = value;
    }

    public void Mint(Address owner, FungibleAssetValue asset) =>
        balances[(owner, asset.Currency)] = (GetBalance(owner, asset.Currency) + asset).RawValue;

    public IEnumerable<KeyValuePair<Address, BigInteger>> Balances(Currency currency) =>
        balances
            .Where(entry => entry.Key.Currency.Equals(currency))
            .Select(entry => KeyValuePair.Create(entry.Key.Owner, entry.Value));

    /// <summary>Stores what the deltas wrote. A later one replaces the values of an earlier one.</summary>
    public void Commit(IEnumerable<IAccountStateDelta> deltas)
    {
        foreach (var delta in deltas)
        {
            foreach (var address in delta.StateUpdatedAddresses) records[address] = delta.GetState(address);
            foreach (var (owner, currencies) in delta.UpdatedFungibleAssets)
            {
                foreach (var currency in currencies)
                {
                    balances[(owner, currency)] = delta.GetBalance(owner, currency).RawValue;
                }
            }
        }
    }

    public IReadOnlyList<IValue> GetStates(IReadOnlyList<Address> addresses) =>
        addresses.Select(address => this[address]).ToList();

    public FungibleAssetValue GetBalance(Address address, Currency currency) =>
        FungibleAssetValue.FromRawValue(currency, balances.GetValueOrDefault((address, currency)));

    public FungibleAssetValue GetTotalSupply(Currency currency) =>
        FungibleAssetValue.FromRawValue(
            currency, Balances(currency).Aggregate(BigInteger.Zero, (sum, entry) => sum + entry.Value));

    public ValidatorSet GetValidatorSet() => new();
}

/// <summary>The state at the tip, which in Libplanet 2.1 is that after the tip's transactions.</summary>
sealed class TipStates : IBlockChainStates
{
    public Ledger Ledger { get; set; }

    public IBlockStates GetBlockStates(BlockHash? offset) => Ledger;

    public IReadOnlyList<IValue> GetStates(IReadOnlyList<Address> addresses, BlockHash? offset) =>
        Ledger.GetStates(addresses);

    public FungibleAssetValue GetBalance(Address address, Currency currency, BlockHash? offset) =>
        Ledger.GetBalance(address, currency);

    public FungibleAssetValue GetTotalSupply(Currency currency, BlockHash? offset) => Ledger.GetTotalSupply(currency);

    public ValidatorSet GetValidatorSet(BlockHash? offset) => Ledger.GetValidatorSet();
}
#endif
