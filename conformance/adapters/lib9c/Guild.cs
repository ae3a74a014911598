#if !LIB9C_V200030
using Nekoyume.Action.Guild;
using Nekoyume.Model.Guild;
using Nekoyume.Module.Guild;
using Nekoyume.TypedAddress;

namespace RefstepAdapter;

/// <summary>The Planetarium guild, which the Migrator's agents join.</summary>
sealed class Guild
{
    static readonly AgentAddress Owner = GuildConfig.PlanetariumGuildOwner;

    readonly Ledger ledger;
    readonly GuildAddress address;

#if !LIB9C_1_36
    // This release keeps no record of who paid.
    readonly List<Address> paidFor;
#endif

    /// <summary>With no `guild` in the state, it has only its owner, and an address that no case names.</summary>
    public Guild(Ledger ledger, JsonNode json)
    {
        this.ledger = ledger;
        address = new GuildAddress(json?.Address("address") ?? Keys.OwnAddress);
        var repository = new GuildRepository(ledger.World, ledger.Context(Owner));
        repository.SetGuild(new Nekoyume.Model.Guild.Guild(address, Owner, Keys.OwnAddress, repository));
        repository.JoinGuild(address, Owner);
        foreach (var member in json?.Addresses("members") ?? new())
        {
            repository.JoinGuild(address, new AgentAddress(member));
        }
        ledger.World = repository.World;

#if LIB9C_1_36
        var payers = ledger.World.GetAccount(Addresses.PayMaster);
        foreach (var signer in json?.Addresses("paid_for") ?? new())
        {
            payers = payers.SetState(signer, ((Address)address).Bencoded);
        }
        ledger.World = ledger.World.SetAccount(Addresses.PayMaster, payers);
#else
        paidFor = json?.Addresses("paid_for");
#endif
    }

    public JsonObject Dump(IEnumerable<Address> validators)
    {
        var repository = new GuildRepository(ledger.World, ledger.Context(Owner));
        var members = ledger.Entries(Addresses.GuildParticipant)
            .Select(entry => entry.Key)
            .Where(member => member != Owner && repository.GetJoinedGuild(new AgentAddress(member)).Equals(address));
#if LIB9C_1_36
        var paidFor = ledger.Entries(Addresses.PayMaster)
            .Where(entry => new Address(entry.Value) == address)
            .Select(entry => entry.Key);
#endif
        return new JsonObject
        {
            ["address"] = Json.Hex(address),
            ["members"] = Json.Array(members),
            ["paid_for"] = Json.Array(paidFor),
            ["validators"] = Json.Array(validators),
        };
    }
}
#endif
