using System.Globalization;

namespace RefstepAdapter;

/// <summary>The transaction operations, on Libplanet's Transaction and TxMarshaler, with real signatures.</summary>
static class WireTransaction
{
    const string TimeFormat = "yyyy-MM-ddTHH:mm:ss.ffffffZ";

    static readonly Internal DeserializeUnverified =
        Internal.Method(typeof(TxMarshaler), "DeserializeTransactionWithoutVerification", typeof(byte[]));

    static readonly Internal CombineUnverified = Internal.Method(typeof(Transaction), "CombineWithoutVerification");

    // A set that keeps the order given.
    static readonly Internal NewAddressSet = Internal.Constructor(
        typeof(TxInvoice).Assembly.GetType($"{typeof(TxInvoice).Namespace}.AddressSet", throwOnError: true),
        typeof(IEnumerable<Address>));

    // Libplanet 5 has no public way to give a transaction updated addresses, though it still decodes and encodes them.
    static readonly Internal NewInvoice = Internal.Constructor(
        typeof(TxInvoice),
        typeof(BlockHash?),
        typeof(IImmutableSet<Address>),
        typeof(DateTimeOffset),
        typeof(TxActionList),
        typeof(FungibleAssetValue?),
        typeof(long?));

    public static JsonObject Decode(JsonNode step)
    {
        var bytes = step.Bytes("bytes");
        var transaction = Refusal.Catch(() => DeserializeUnverified.Call<Transaction>(null, bytes));
        return new JsonObject { ["transaction"] = ToJson(transaction), ["id"] = Id(transaction) };
    }

    public static JsonObject Encode(JsonNode step)
    {
        var json = step.Field("transaction");
        var unsigned = ToUnsigned(json);
        if (json["signature"] is null) return new JsonObject { ["bytes"] = Json.Hex(unsigned.SerializeUnsignedTx()) };
        var transaction =
            CombineUnverified.Call<Transaction>(null, unsigned, json.Bytes("signature").ToImmutableArray());
        return new JsonObject { ["bytes"] = Json.Hex(transaction.Serialize()) };
    }

    public static JsonObject Sign(JsonNode step)
    {
        var unsigned = ToUnsigned(step.Field("transaction"));
        var key = Json.Hex(step.Bytes("private_key"));
        var transaction = Refusal.Catch(() => new Transaction(unsigned, Keys.Parse(key)));
        return new JsonObject
        {
            ["signature"] = Json.Hex(transaction.Signature),
            ["bytes"] = Json.Hex(transaction.Serialize()),
            ["id"] = Id(transaction),
        };
    }

    public static JsonObject Verify(JsonNode step)
    {
        var bytes = step.Bytes("bytes");
        var transaction = Refusal.Catch(() => Transaction.Deserialize(bytes));
        return new JsonObject { ["signer"] = Json.Hex(transaction.Signer), ["id"] = Id(transaction) };
    }

    static string Id(Transaction transaction) => Json.Hex(Refusal.Catch(() => transaction.Id).ByteArray);

    // Libplanet takes no signer: it derives it from the public key.
    static UnsignedTx ToUnsigned(JsonNode json)
    {
        var genesis = json["genesis_hash"] is null ? (BlockHash?)null : new BlockHash(json.Bytes("genesis_hash"));
        var updated = NewAddressSet.Call<IImmutableSet<Address>>(null, json.Addresses("updated_addresses"));
        var time = DateTimeOffset.ParseExact(json.Text("timestamp"), TimeFormat, CultureInfo.InvariantCulture);
        var actions = new TxActionList((IValue)new List(json.Items("actions").Select(WireBencodex.ToValue)));
        var price = json["max_gas_price"] is { } asset
            ? FungibleAssetValue.FromRawValue(WireCurrency.ToCurrency(asset.Field("currency")), asset.Amount("amount"))
            : (FungibleAssetValue?)null;
        var limit = json.GasLimit();
        var publicKey = json.Bytes("public_key");
        var nonce = json.Number("nonce");
        return Refusal.Catch(() => new UnsignedTx(
            NewInvoice.Call<TxInvoice>(null, genesis, updated, time, actions, price, limit),
            new TxSigningMetadata(new PublicKey(publicKey), nonce)));
    }

    static JsonObject ToJson(FungibleAssetValue asset) =>
        new() { ["currency"] = WireCurrency.ToJson(asset.Currency), ["amount"] = asset.RawValue.ToString() };

    // Libplanet holds a missing signature as an empty one.
    static JsonObject ToJson(Transaction transaction) => new()
    {
        ["signature"] = transaction.Signature.Length == 0 ? null : Json.Hex(transaction.Signature),
        ["actions"] = Json.Array<IValue>(transaction.Actions, WireBencodex.ToJson),
        ["genesis_hash"] = transaction.GenesisHash is { } genesis ? Json.Hex(genesis.ByteArray) : null,
        ["gas_limit"] = transaction.GasLimit?.ToString(),
        ["max_gas_price"] = transaction.MaxGasPrice is { } price ? ToJson(price) : null,
        ["nonce"] = transaction.Nonce,
        ["public_key"] = Json.Hex(transaction.PublicKey.Format(compress: false)),
        ["signer"] = Json.Hex(transaction.Signer),
        ["timestamp"] = transaction.Timestamp.ToString(TimeFormat, CultureInfo.InvariantCulture),
        ["updated_addresses"] = Json.Array(transaction.UpdatedAddresses),
    };
}
