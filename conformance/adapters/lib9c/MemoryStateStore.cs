#if !LIB9C_V200030
using Libplanet.Store;
using Libplanet.Store.Trie;
using Libplanet.Store.Trie.Nodes;

namespace RefstepAdapter;

/// <summary>
/// Where Libplanet keeps a case's states. The evaluator commits after every action, and no case looks at a state's
/// hash, so states are plain maps, and a hash is a serial number.
/// </summary>
sealed class MemoryStateStore : IStateStore
{
    static readonly Map Empty =
        new(ImmutableDictionary<KeyBytes, IValue>.Empty.WithComparers(new KeyComparer()), Serial(0));

    readonly List<Map> committed = new() { Empty };

    public ITrie GetStateRoot(Digest? stateRootHash) =>
        committed[stateRootHash is { } hash ? BitConverter.ToInt32(hash.ByteArray.AsSpan()) : 0];

    public ITrie Commit(ITrie trie)
    {
        if (trie.Recorded) return trie;
        committed.Add(new Map(((Map)trie).Values, Serial(committed.Count)));
        return committed[^1];
    }

    public void Dispose() { }

    static Digest Serial(int number)
    {
        var bytes = new byte[Digest.Size];
        BitConverter.TryWriteBytes(bytes, number);
        return new Digest(bytes);
    }

    sealed record Map(ImmutableDictionary<KeyBytes, IValue> Values, Digest? SerialNumber = null) : ITrie
    {
        public bool Recorded => SerialNumber is not null;

        public Digest Hash =>
            SerialNumber ?? throw new NotSupportedException("a state has no hash until it is committed");

        public INode Root => throw NoNodes();

        public ITrie Set(in KeyBytes key, IValue value) => new Map(Values.SetItem(key, value));

        public ITrie Remove(in KeyBytes key) => new Map(Values.Remove(key));

        public IValue Get(KeyBytes key) => Values.TryGetValue(key, out var value) ? value : null;

        public IReadOnlyList<IValue> Get(IReadOnlyList<KeyBytes> keys) => keys.Select(key => Get(key)).ToList();

        public IEnumerable<(KeyBytes Path, IValue Value)> IterateValues() =>
            Values.Select(entry => (entry.Key, entry.Value));

        public INode GetNode(Nibbles nibbles) => throw NoNodes();

        public IEnumerable<(Nibbles Path, INode Node)> IterateNodes() => throw NoNodes();

        public IEnumerable<(KeyBytes Path, IValue TargetValue, IValue SourceValue)> Diff(ITrie other) =>
            throw NoNodes();

        static NotSupportedException NoNodes() => new("the adapter's state store has no trie nodes");
    }

    // KeyBytes' own hash code is a product of its bytes, which is 0 for most addresses.
    sealed class KeyComparer : IEqualityComparer<KeyBytes>
    {
        public bool Equals(KeyBytes left, KeyBytes right) =>
            left.ByteArray.AsSpan().SequenceEqual(right.ByteArray.AsSpan());

        public int GetHashCode(KeyBytes key)
        {
            var hash = new HashCode();
            hash.AddBytes(key.ByteArray.AsSpan());
            return hash.ToHashCode();
        }
    }
}
#endif
