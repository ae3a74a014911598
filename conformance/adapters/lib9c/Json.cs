using System.Globalization;
using System.IO;

namespace RefstepAdapter;

/// <summary>The protocol's values, read from JSON and written to it.</summary>
static class Json
{
    public static JsonNode Field(this JsonNode json, string name) =>
        json[name] ?? throw new InvalidDataException($"the field {name} is missing");

    public static string Text(this JsonNode json, string name) => (string)json.Field(name);

    public static long Number(this JsonNode json, string name) => (long)json.Field(name);

    public static bool Flag(this JsonNode json, string name) => (bool)json.Field(name);

    public static JsonArray Items(this JsonNode json, string name) => json.Field(name).AsArray();

    public static JsonObject Table(this JsonNode json, string name) => json.Field(name).AsObject();

    public static BigInteger Amount(this JsonNode json, string name) => ToAmount(json.Field(name));

    public static byte[] Bytes(this JsonNode json, string name) => ToBytes(json.Text(name));

    public static Address Address(this JsonNode json, string name) => ToAddress(json.Text(name));

    public static List<Address> Addresses(this JsonNode json, string name) =>
        json.Items(name).Select(item => ToAddress((string)item)).ToList();

    public static long? GasLimit(this JsonNode transaction) =>
        transaction["gas_limit"] is { } limit ? (long)ToAmount(limit) : null;

    public static BigInteger ToAmount(JsonNode text) => BigInteger.Parse((string)text, CultureInfo.InvariantCulture);

    public static byte[] ToBytes(string hex) =>
        hex.StartsWith("0x", StringComparison.Ordinal)
            ? Convert.FromHexString(hex.AsSpan(2))
            : throw new InvalidDataException($"{hex} does not start with 0x");

    public static Address ToAddress(string hex) => new(ToBytes(hex));

    public static string Hex(IEnumerable<byte> bytes) => "0x" + Convert.ToHexString(bytes.ToArray()).ToLowerInvariant();

    public static string Hex(Address address) => Hex(address.ToByteArray());

    public static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode> write) =>
        new(items.Select(write).ToArray());

    public static JsonArray Array(IEnumerable<Address> addresses) => Array(addresses, address => Hex(address));

    public static JsonObject Table<T>(IEnumerable<KeyValuePair<Address, T>> entries, Func<T, JsonNode> write) =>
        new(entries.Select(entry => KeyValuePair.Create(Hex(entry.Key), write(entry.Value))));
}
