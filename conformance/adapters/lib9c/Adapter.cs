// The refstep protocol: one JSON object a line on stdin, one reply a line on stdout.

using System.Globalization;
using System.IO;
using System.Text;
using System.Text.Json;

namespace RefstepAdapter;

static class Adapter
{
    const int Protocol = 1;

    // A level of Bencodex takes up to three levels of JSON.
    const int MaxJsonDepth = 1000;

    static readonly JsonDocumentOptions Reading = new() { MaxDepth = MaxJsonDepth };
    static readonly JsonSerializerOptions Writing = new() { MaxDepth = MaxJsonDepth };

    static void Main()
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var utf8 = new UTF8Encoding(false);
        using var input = new StreamReader(Console.OpenStandardInput(), utf8);
        using var output = new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 1 << 16);
        var node = new Node();
        while (input.ReadLine() is { } line)
        {
            if (string.IsNullOrWhiteSpace(line)) continue;
            output.Write(Answer(node, line));
            output.Write('\n');
            output.Flush();
        }
    }

    static string Answer(Node node, string line)
    {
        long? id = null;
        try
        {
            var request = JsonNode.Parse(line, documentOptions: Reading);
            id = (long?)request["id"];
            var reply = request.Text("type") switch
            {
                "hello" => Greeting(),
                "case" => RunCase(node, request),
                var type => throw new InvalidDataException($"no request has the type {type}"),
            };
            return reply.ToJsonString(Writing);
        }
        catch (Exception error)
        {
            Console.Error.WriteLine(error);
            var message = $"{error.GetType().Name}: {error.Message}";
            return new JsonObject { ["type"] = "error", ["id"] = id, ["message"] = message }.ToJsonString();
        }
    }

    static JsonObject Greeting() => new()
    {
        ["type"] = "hello",
        ["protocol"] = Protocol,
        ["name"] = "lib9c",
        ["version"] = Release.Version["lib9c-".Length..],
        ["rulesets"] = new JsonObject
        {
            ["mead"] = new JsonObject
            {
                ["versions"] = new JsonArray(Release.Version),
                ["with"] = new JsonArray("keys", "corners", "guilds", "migration", "signed"),
                ["omits"] = Json.Array(Release.Omitted, name => name),
            },
        },
    };

    static JsonObject RunCase(Node node, JsonNode request)
    {
        if (request.Text("ruleset") != "mead" || request.Text("version") != Release.Version)
        {
            throw new InvalidDataException($"this build takes only the version {Release.Version} of mead");
        }
        var keys = new Keys(request["keys"]);
        var state = new State(request.Field("pre"), keys);
        var chain = new Chain(node, state, keys);
        var results = Json.Array(request.Items("steps"), step => RunStep(chain, step));
        var post = state.Dump();
        request.AsObject().Remove("pre"); // It has become `post`, and a node may have only one parent.
        var id = request.Number("id");
        return new JsonObject { ["type"] = "result", ["id"] = id, ["results"] = results, ["post"] = post };
    }

    static JsonObject RunStep(Chain chain, JsonNode step)
    {
        try
        {
            var result = Apply(chain, step);
            result["outcome"] = "ok";
            return result;
        }
        catch (Refusal refusal)
        {
            return Refusal.Describe(refusal.InnerException);
        }
    }

    static JsonObject Apply(Chain chain, JsonNode step) => step.Text("op") switch
    {
        "evaluate" => chain.Evaluate(step),
        "block" => chain.Block(step),
        "submit" => chain.Submit(step),
        "admit" => chain.Admit(step),
        "validate_block" => chain.ValidateBlock(step),
        "decode_bencodex" => WireBencodex.Decode(step),
        "encode_bencodex" => WireBencodex.Encode(step),
        "decode_transaction" => WireTransaction.Decode(step),
        "encode_transaction" => WireTransaction.Encode(step),
        "sign_transaction" => WireTransaction.Sign(step),
        "verify_transaction" => WireTransaction.Verify(step),
        "currency_hash" => WireCurrency.Hash(step),
        var operation => throw new InvalidDataException($"lib9c has no operation {operation}"),
    };
}
