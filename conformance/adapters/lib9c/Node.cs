using System.Reflection;
using Libplanet.Blockchain;
using Libplanet.Blockchain.Policies;
using Libplanet.Store;
using Nekoyume.Blockchain.Policy;

namespace RefstepAdapter;

/// <summary>lib9c's block policy on Libplanet's BlockChain, whose tip can be put at any height and state.</summary>
sealed class Node
{
    // A BlockChain evaluates a genesis block of a later protocol as it is constructed.
    const int GenesisProtocol = 4;

    static readonly Internal ValidateBlockNonces = Internal.Method(typeof(BlockChain), "ValidateBlockNonces");

    readonly TipStore store;
    readonly TipStates states = new();
    readonly BlockChain chain;

    public Node()
    {
        var proxy = DispatchProxy.Create<IStore, TipStore>();
        store = (TipStore)proxy;
        store.Genesis = store.Tip = Blocks.Build(0, Array.Empty<Transaction>(), GenesisProtocol);
        var unusedStates = new TrieStateStore(new Libplanet.Store.Trie.MemoryKeyValueStore());
        chain = new BlockChain(Policy, new VolatileStagePolicy(), proxy, unusedStates, store.Genesis, states, null);
    }

    /// <summary>The policy of the main network, Odin.</summary>
#if LIB9C_V200030
    public static IBlockPolicy Policy { get; } = new BlockPolicySource(Serilog.Core.Logger.None).GetPolicy();
#else
    public static IBlockPolicy Policy { get; } = new BlockPolicySource().GetPolicy();
#endif

    /// <summary>Makes the next block and checks its nonces. Also gives the number that each signer uses up.</summary>
    public (Block Block, Dictionary<Address, long> UsedNonces) CheckNonces(
        State state, List<Transaction> transactions) =>
        Refusal.Catch(() =>
        {
            var block = Blocks.Build(state.Height + 1, transactions);
            return (block, ValidateBlockNonces.Call<Dictionary<Address, long>>(chain, state.Nonces, block));
        });

    public void CheckBlock(State state, Block block) => Ask(state, () => Policy.ValidateNextBlock(chain, block));

    public void Admit(State state, Transaction transaction) =>
        Ask(state, () => Policy.ValidateNextBlockTx(chain, transaction));

    void Ask(State state, Func<Exception> findViolation)
    {
        if (store.Tip.Index != state.Height) store.Tip = Blocks.Build(state.Height, Array.Empty<Transaction>());
        states.Ledger = state.Ledger;
        if (Refusal.Catch(findViolation) is { } violation) throw new Refusal(violation);
    }
}

/// <summary>
/// An IStore that holds only the genesis block and the tip, so that a case need not build its height.
/// </summary>
public class TipStore : DispatchProxy
{
    internal Block Genesis { get; set; }

    internal Block Tip { get; set; }

    protected override object Invoke(MethodInfo method, object[] arguments) => method.Name switch
    {
        nameof(IStore.GetCanonicalChainId) => Guid.Empty,
        nameof(IStore.CountIndex) => Tip.Index + 1,
        nameof(IStore.IndexBlockHash) => AtIndex((long)arguments[1])?.Hash,
        nameof(IStore.ContainsBlock) => WithHash((BlockHash)arguments[0]) is not null,
        nameof(IStore.GetBlock) => WithHash((BlockHash)arguments[0]),
        _ => throw new NotSupportedException($"the adapter's block store has no {method.Name}"),
    };

    Block AtIndex(long index) => index == -1 || index == Tip.Index ? Tip : index == 0 ? Genesis : null;

    Block WithHash(BlockHash hash) => hash.Equals(Tip.Hash) ? Tip : hash.Equals(Genesis.Hash) ? Genesis : null;
}
