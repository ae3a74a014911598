using System.IO;
using Nekoyume.Action;
using Nekoyume.Model.State;

namespace RefstepAdapter;

/// <summary>Pledges, each a list of patron, approval and refill at an address derived from the agent's.</summary>
sealed class Pledges
{
    readonly Ledger ledger;
    readonly Dictionary<Address, Address> recordOf = new();

    public Pledges(Ledger ledger, JsonNode pre)
    {
        this.ledger = ledger;
        foreach (var (agent, pledge) in pre.Table("pledges"))
        {
            ledger[Watch(Json.ToAddress(agent))] = List.Empty
                .Add(pledge.Address("patron").Serialize())
                .Add(pledge.Flag("approved").Serialize())
                .Add(Refill(pledge).Serialize());
        }
    }

    public IEnumerable<Address> Records => recordOf.Values;

    public static int Refill(JsonNode terms) => terms["threshold"] is null
        ? (int)terms.Field("refill")
        : throw new InvalidDataException("lib9c's pledges have no threshold");

    /// <summary>Notes an account that may come to have a pledge, and gives that pledge's address.</summary>
    public Address Watch(Address agent) =>
        recordOf.TryGetValue(agent, out var record) ? record : recordOf[agent] = agent.GetPledgeAddress();

    public JsonObject Dump()
    {
        var pledges = new JsonObject();
        foreach (var (agent, record) in recordOf)
        {
            if (ledger[record] is not List pledge) continue;
            pledges[Json.Hex(agent)] = new JsonObject
            {
                ["patron"] = Json.Hex(pledge[0].ToAddress()),
                ["approved"] = pledge[1].ToBoolean(),
                ["refill"] = pledge[2].ToInteger(),
                ["threshold"] = null,
            };
        }
        return pledges;
    }
}
