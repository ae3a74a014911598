namespace RefstepAdapter;

/// <summary>Makes Libplanet's blocks, for its checks of nonces and for the block policy.</summary>
static class Blocks
{
    public static readonly DateTimeOffset Time = DateTimeOffset.UnixEpoch;

    /// <summary>The hash that every block names as that of the one before it.</summary>
    public static readonly BlockHash PreviousHash = new(Enumerable.Repeat((byte)1, BlockHash.Size).ToArray());

    /// <summary>Throws if a signer's nonces repeat or leave a gap, as Libplanet's constructor does.</summary>
    public static Block Build(
        long index, IEnumerable<Transaction> transactions, int protocol = Block.CurrentProtocolVersion)
    {
        var byId = transactions.OrderBy(transaction => transaction.Id).ToList();
        var metadata = new BlockMetadata(
            protocolVersion: protocol,
            index: index,
            timestamp: Time,
            miner: Keys.OwnAddress,
            publicKey: Keys.Own.PublicKey,
            previousHash: index == 0 ? null : PreviousHash,
            txHash: BlockContent.DeriveTxHash(byId),
#if LIB9C_V200030
            lastCommit: null);
        var content = new BlockContent(metadata, byId);
#else
            lastCommit: null,
            evidenceHash: null);
        var content = new BlockContent(metadata, byId, Array.Empty<Libplanet.Types.Evidence.EvidenceBase>());
#endif
        return PlaceholderSignatures.While(() => content.Propose().Sign(Keys.Own, stateRootHash: default));
    }
}

/// <summary>
/// A block as the evaluator sees it. Libplanet's own cannot serve, since it needs the proposer's key and lists its
/// transactions by id, while a case chooses both.
/// </summary>
sealed record EvaluatedBlock(long Index, Address Miner, IReadOnlyList<ITransaction> Transactions) : IPreEvaluationBlock
{
    public BlockCommit LastCommit { get; init; }

    public int ProtocolVersion => Block.CurrentProtocolVersion;

    public DateTimeOffset Timestamp => Blocks.Time;

    public PublicKey PublicKey => null;

    public BlockHash? PreviousHash => Blocks.PreviousHash;

    public Digest? TxHash => null;

    public Digest PreEvaluationHash => default;

#if !LIB9C_V200030
    public Digest? EvidenceHash => null;

    public IReadOnlyList<Libplanet.Types.Evidence.EvidenceBase> Evidence =>
        Array.Empty<Libplanet.Types.Evidence.EvidenceBase>();
#endif
}
