using System.IO;
using Bencodex;

namespace RefstepAdapter;

/// <summary>The Bencodex operations, on Bencodex.NET's Codec.</summary>
static class WireBencodex
{
    static readonly Codec Codec = new();

    public static JsonObject Decode(JsonNode step)
    {
        var bytes = step.Bytes("bytes");
        return new JsonObject { ["value"] = ToJson(Refusal.Catch(() => Codec.Decode(bytes))) };
    }

    public static JsonObject Encode(JsonNode step)
    {
        var value = ToValue(step.Field("value"));
        return new JsonObject { ["bytes"] = Json.Hex(Refusal.Catch(() => Codec.Encode(value))) };
    }

    public static IValue ToValue(JsonNode json) => json.Text("type") switch
    {
        "nil" => Null.Value,
        "boolean" => new Bencodex.Types.Boolean(json.Flag("value")),
        "integer" => new Integer(json.Amount("value")),
        "binary" => new Binary(json.Bytes("value")),
        "text" => new Text(json.Text("value")),
        "list" => new List(json.Items("items").Select(ToValue)),
        "dictionary" => ToDictionary(json.Items("entries")),
        var type => throw new InvalidDataException($"no Bencodex value has the type {type}"),
    };

    public static JsonNode ToJson(IValue value) => value switch
    {
        Null => new JsonObject { ["type"] = "nil" },
        Bencodex.Types.Boolean boolean => Typed("boolean", "value", boolean.Value),
        Integer integer => Typed("integer", "value", integer.Value.ToString()),
        Binary binary => Typed("binary", "value", Json.Hex(binary.ToByteArray())),
        Text text => Typed("text", "value", text.Value),
        List list => Typed("list", "items", Json.Array<IValue>(list, ToJson)),
        Dictionary dictionary => Typed("dictionary", "entries", Json.Array<KeyValuePair<IKey, IValue>>(
            dictionary, entry => new JsonObject { ["key"] = ToJson(entry.Key), ["value"] = ToJson(entry.Value) })),
        _ => throw new NotSupportedException($"Bencodex.NET gave a {value.GetType()}"),
    };

    static Dictionary ToDictionary(JsonArray json)
    {
        var entries = json
            .Select(entry => KeyValuePair.Create(ToKey(entry.Field("key")), ToValue(entry.Field("value"))))
            .ToList();
        return Refusal.Catch(() => new Dictionary(entries));
    }

    static IKey ToKey(JsonNode json) =>
        ToValue(json) as IKey ?? throw new InvalidDataException("a key must be binary or text");

    static JsonObject Typed(string type, string field, JsonNode content) =>
        new() { ["type"] = type, [field] = content };
}
