using System.IO;
using Nekoyume.Action;

namespace RefstepAdapter;

/// <summary>Makes Libplanet's transactions, with lib9c's actions, from those of a case.</summary>
sealed class Transactions
{
    // lib9c tells the network by a transaction's genesis hash. This is that of Odin, whose block policy is used.
    static readonly BlockHash Genesis =
        BlockHash.FromString("4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce");

    static readonly ActionLoader Loader = new();

    readonly State state;
    readonly Keys keys;

    public Transactions(State state, Keys keys)
    {
        this.state = state;
        this.keys = keys;
    }

    public Transaction Build(JsonNode json)
    {
        var signer = json.Address("signer");
        var key = keys[signer];
        var nonce = json.Number("nonce");
        var price = json["max_gas_price"] is { } asset ? ToAsset(asset) : (FungibleAssetValue?)null;
        var limit = json.GasLimit();
        var actions = json.Items("actions").Select(action => ToAction(action, signer).PlainValue).ToList();
        return Refusal.Catch(() => PlaceholderSignatures.While(
            () => Transaction.Create(nonce, key, Genesis, actions, price, limit, timestamp: Blocks.Time)));
    }

    /// <summary>Notes the accounts that a transaction from the wire may give a pledge.</summary>
    public void WatchAgents(Transaction transaction)
    {
        foreach (var value in transaction.Actions)
        {
            var agents = Loader.LoadAction(state.Height + 1, value) switch
            {
                RequestPledge request => new[] { request.AgentAddress },
                CreatePledge create => create.AgentAddresses.Select(pair => pair.Item1),
                _ => Enumerable.Empty<Address>(),
            };
            foreach (var agent in agents) state.Pledges.Watch(agent);
        }
    }

    IAction ToAction(JsonNode json, Address signer) => json.Text("type") switch
    {
        "game" => new GameAction { Gas = (long)json.Amount("gas"), Fails = json.Flag("fails") },
        "transfer" => ToTransfer(json),
        "request_pledge" =>
            new RequestPledge { AgentAddress = ToAgent(json.Address("agent")), RefillMead = Pledges.Refill(json) },
        "approve_pledge" => new ApprovePledge { PatronAddress = json.Address("patron") },
        "end_pledge" => new EndPledge { AgentAddress = ToAgent(json.Address("agent")) },
        "create_pledge" => new CreatePledge
        {
            PatronAddress = json.Address("patron"),
            Mead = Pledges.Refill(json),
            AgentAddresses = json.Addresses("agents").Select(agent => (agent, state.Pledges.Watch(agent))).ToList(),
        },
        "prepare_reward_assets" =>
            new PrepareRewardAssets(json.Address("recipient"), json.Items("assets").Select(ToAsset).ToList()),
#if LIB9C_V200030
        "activate_account" => state.Activations.ToAction(signer, json.Address("pending"), json.Text("code")),
#endif
        var type => throw new InvalidDataException($"{Release.Version} has no action {type}"),
    };

    // lib9c has one action for a single recipient, and another for any number of them.
    IAction ToTransfer(JsonNode json)
    {
        var sender = json.Address("sender");
        var recipients = json.Items("recipients")
            .Select(entry => (Address: entry.Address("recipient"), Asset: ToAsset(entry.Field("asset"))))
            .ToList();
        return recipients.Count == 1
            ? new TransferAsset(sender, recipients[0].Address, recipients[0].Asset)
            : new TransferAssets(sender, recipients);
    }

    Address ToAgent(Address agent)
    {
        state.Pledges.Watch(agent);
        return agent;
    }

    FungibleAssetValue ToAsset(JsonNode json) =>
        FungibleAssetValue.FromRawValue(state.Currency(json.Text("currency")), json.Amount("amount"));
}
