#if !LIB9C_V200030
using System.Text;
using Libplanet.Store;
using Libplanet.Types.Evidence;
using Nekoyume.Module;

namespace RefstepAdapter;

/// <summary>The stored state, as a world of Libplanet 5.</summary>
sealed class Ledger
{
    static readonly Type StoreExtensions =
        typeof(World).Assembly.GetType("Libplanet.Action.State.IStateStoreExtensions", throwOnError: true);

    static readonly Internal CommitWorld = Internal.Method(StoreExtensions, "CommitWorld");

    public Ledger()
    {
        var metadata = new Libplanet.Store.Trie.TrieMetadata(Block.CurrentProtocolVersion);
        var root = Libplanet.Store.Trie.TrieExtensions.SetMetadata(Store.GetStateRoot(null), metadata);
        World = new World(new WorldBaseState(Store.Commit(root), Store));
    }

    public IStateStore Store { get; } = new MemoryStateStore();

    /// <summary>The state after the tip's transactions.</summary>
    public IWorld World { get; set; }

    /// <summary>
    /// The state that the tip's header names. Libplanet 5 evaluates a block only after it has appended it.
    /// </summary>
    public IWorld BeforeTip { get; set; }

    public bool FundedBeforeTip =>
        BeforeTip.GetBalance(MeadConfig.PatronAddress, Currencies.Mead) >= Currencies.Mead * 1;

    public IEnumerable<Address> Records => Entries(ReservedAddresses.LegacyAccount).Select(entry => entry.Key);

    public IValue this[Address address]
    {
        get => World.GetLegacyState(address);
        set => World = World.SetLegacyState(address, value);
    }

    /// <summary>
    /// Takes the loaded state for that before the tip too, but for the Migrator's Mead if the case says so.
    /// </summary>
    public void StartTip(bool? funded)
    {
        BeforeTip = World;
        if (funded is null || funded == FundedBeforeTip) return;
        var migrator = MeadConfig.PatronAddress;
        BeforeTip = funded.Value
            ? World.MintAsset(Context(migrator), migrator, Currencies.Mead * 1)
            : World.BurnAsset(Context(migrator), migrator, World.GetBalance(migrator, Currencies.Mead));
    }

    public void Mint(Address owner, FungibleAssetValue asset) =>
        World = World.MintAsset(Context(asset.Currency.Minters?.First() ?? owner), owner, asset);

    public IEnumerable<KeyValuePair<Address, BigInteger>> Balances(Currency currency) =>
        Entries(new Address(currency.Hash.ByteArray))
            .Where(entry => entry.Key != CurrencyAccount.TotalSupplyAddress)
            .Select(entry => KeyValuePair.Create(entry.Key, ((Integer)entry.Value).Value));

    /// <summary>All that one of the world's accounts holds. Its keys are addresses in hex.</summary>
    public IEnumerable<KeyValuePair<Address, IValue>> Entries(Address account) =>
        World.GetAccountState(account).Trie.IterateValues().Select(entry => KeyValuePair.Create(
            new Address(Convert.FromHexString(Encoding.ASCII.GetString(entry.Path.ToByteArray()))), entry.Value));

    /// <summary>The evaluator takes only a world whose changes are committed.</summary>
    public IWorld Committed() => World = CommitWorld.Call<IWorld>(null, Store, World);

    /// <summary>A context in which to call lib9c outside any block, to set up the state.</summary>
    public IActionContext Context(Address signer) => new SetupContext(signer, World);

    sealed record SetupContext(Address Signer, IWorld PreviousState) : IActionContext
    {
        public TxId? TxId => null;

        public Address Miner => Keys.OwnAddress;

        public long BlockIndex => 0;

        public int BlockProtocolVersion => Block.CurrentProtocolVersion;

        public BlockCommit LastCommit => null;

        public int RandomSeed => 0;

        public bool IsPolicyAction => false;

        public FungibleAssetValue? MaxGasPrice => null;

        public IReadOnlyList<ITransaction> Txs => Array.Empty<ITransaction>();

        public IReadOnlyList<EvidenceBase> Evidence => Array.Empty<EvidenceBase>();

        public IRandom GetRandom() => throw new NotSupportedException("setting up a state draws no random numbers");
    }
}

/// <summary>The state at the tip, which in Libplanet 5 is that before the tip's transactions.</summary>
sealed class TipStates : IBlockChainStates
{
    public Ledger Ledger { get; set; }

    public IWorldState GetWorldState(BlockHash offset) => Ledger.BeforeTip;

    public IWorldState GetWorldState(Digest? stateRootHash) => Ledger.BeforeTip;
}
#endif
