using System.IO;
using System.Security.Cryptography;
using System.Text;

namespace RefstepAdapter;

/// <summary>The private keys of a request, by address.</summary>
sealed class Keys
{
    // Deriving a public key takes longer than most cases do, and cases share their accounts.
    const int MaxRemembered = 10_000;
    static readonly Dictionary<string, PrivateKey> Remembered = new();

    readonly JsonNode table;

    public Keys(JsonNode table)
    {
        this.table = table;
    }

    /// <summary>The key of the accounts that the adapter needs and no case names.</summary>
    public static PrivateKey Own { get; } = new(SHA256.HashData(Encoding.UTF8.GetBytes("refstep lib9c adapter")));

    public static Address OwnAddress { get; } = new(Own.PublicKey);

    public PrivateKey this[Address address] =>
        Find(address) ?? throw new InvalidDataException($"the request's `keys` has no key of {Json.Hex(address)}");

    /// <summary>Throws what Libplanet throws for bytes that are no key.</summary>
    public static PrivateKey Parse(string hex)
    {
        if (Remembered.TryGetValue(hex, out var key)) return key;
        if (Remembered.Count >= MaxRemembered) Remembered.Clear();
        return Remembered[hex] = new PrivateKey(Json.ToBytes(hex));
    }

    public PrivateKey Find(Address address)
    {
        if (table?[Json.Hex(address)] is not { } hex) return null;
        var key = Parse((string)hex);
        return new Address(key.PublicKey) == address
            ? key
            : throw new InvalidDataException($"the key given for {Json.Hex(address)} is another account's");
    }
}
