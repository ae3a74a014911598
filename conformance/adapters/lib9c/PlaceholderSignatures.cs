namespace RefstepAdapter;

/// <summary>
/// Libplanet signs and verifies a transaction, vote or block as it is constructed, which would take nearly all of a
/// case's time. The chain operations have no bad signatures, so theirs are constructed with placeholders. Whatever
/// else signs or verifies, such as an activation or a wire operation, uses Libplanet's own backend.
/// </summary>
sealed class PlaceholderSignatures : ICryptoBackend<System.Security.Cryptography.SHA256>
{
    // As long as a real signature, since the block policy weighs blocks.
    const int Length = 71;

    static readonly PlaceholderSignatures Backend = new();

    public static T While<T>(Func<T> construct)
    {
        var real = CryptoConfig.CryptoBackend;
        CryptoConfig.CryptoBackend = Backend;
        try
        {
            return construct();
        }
        finally
        {
            CryptoConfig.CryptoBackend = real;
        }
    }

    public byte[] Sign(Digest messageHash, PrivateKey privateKey) => new byte[Length];

    public bool Verify(Digest messageHash, byte[] signature, PublicKey publicKey) => signature.Length == Length;
}
