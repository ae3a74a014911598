using System.IO;
using Nekoyume.Model.State;

namespace RefstepAdapter;

/// <summary>A case's state, loaded from `pre` into the records that lib9c keeps, and read back for `post`.</summary>
sealed class State
{
    readonly JsonNode pre;
    readonly Dictionary<string, Currency> currencies = new() { [Currencies.Mead.Ticker] = Currencies.Mead };

    public State(JsonNode pre, Keys keys)
    {
        this.pre = pre;
        Height = pre.Number("height");
        Nonces = pre.Table("nonces").ToDictionary(entry => Json.ToAddress(entry.Key), entry => (long)entry.Value);
        Game.Load(Ledger);
        LoadBalances(Currencies.Mead, pre);
        foreach (var (ticker, json) in pre.Table("currencies"))
        {
            var minters = json.Addresses("minters").ToImmutableHashSet();
            // lib9c tells a currency by its ticker, decimals and minters together.
            var decimals = (byte)(ticker == "NCG" ? 2 : 18);
            currencies.Add(ticker, WireCurrency.Legacy(ticker, decimals, minters.IsEmpty ? null : minters));
            LoadBalances(currencies[ticker], json);
        }
        if (pre["admin"] is { } admin)
        {
            Ledger[Addresses.Admin] = new AdminState(admin.Address("address"), admin.Number("valid_until")).Serialize();
        }
        Pledges = new Pledges(Ledger, pre);
        Activations = new Activations(Ledger, pre);
#if !LIB9C_V200030
        Guild = new Guild(Ledger, pre["guild"]);
        Validators = new Validators(Ledger, keys, pre);
        Ledger.StartTip((bool?)pre["funded_before_tip"]);
#endif
    }

    public long Height { get; set; }

    public Dictionary<Address, long> Nonces { get; }

    public Ledger Ledger { get; } = new();

    public Pledges Pledges { get; }

    public Activations Activations { get; }

#if !LIB9C_V200030
    public Guild Guild { get; }

    public Validators Validators { get; }
#endif

    public Currency Currency(string ticker) =>
        currencies.TryGetValue(ticker, out var currency)
            ? currency
            : throw new InvalidDataException($"the state has no currency {ticker}");

    public void UseNonces(Address signer, long count) => Nonces[signer] = Nonces.GetValueOrDefault(signer) + count;

    /// <summary>Turns `pre` into `post`. What the release has no record for passes through.</summary>
    public JsonNode Dump()
    {
        CheckThatRecordsAreKnown();
        var post = pre;
        post["height"] = Height;
        post["nonces"] = Json.Table(Nonces, nonce => nonce);
        post["balances"] = DumpBalances(Currencies.Mead);
        foreach (var (ticker, json) in post.Table("currencies")) json["balances"] = DumpBalances(currencies[ticker]);
        post["admin"] = Ledger[Addresses.Admin] is Dictionary admin ? DumpAdmin(new AdminState(admin)) : null;
        post["pledges"] = Pledges.Dump();
        Activations.Dump(post);
#if !LIB9C_V200030
        post["previous_proposer"] = Validators.PreviousProposer is { } proposer ? Json.Hex(proposer) : null;
        if (post["guild"] is not null) post["guild"] = Guild.Dump(Validators.Registered);
        if (post["funded_before_tip"] is not null) post["funded_before_tip"] = Ledger.FundedBeforeTip;
#endif
        return post;
    }

    static JsonObject DumpAdmin(AdminState admin) =>
        new() { ["address"] = Json.Hex(admin.AdminAddress), ["valid_until"] = admin.ValidUntil };

    void LoadBalances(Currency currency, JsonNode owner)
    {
        foreach (var (address, amount) in owner.Table("balances"))
        {
            var balance = FungibleAssetValue.FromRawValue(currency, Json.ToAmount(amount));
            if (balance.Sign != 0) Ledger.Mint(Json.ToAddress(address), balance);
        }
    }

    JsonObject DumpBalances(Currency currency) =>
        Json.Table(Ledger.Balances(currency).Where(entry => !entry.Value.IsZero), amount => amount.ToString());

    // A record's address is a hash, so one that the case did not name has no place in `post`. It must not go unseen.
    void CheckThatRecordsAreKnown()
    {
        var known = Game.Records.Append(Addresses.Admin).Concat(Pledges.Records).Concat(Activations.Records);
        foreach (var address in Ledger.Records.Except(known))
        {
            throw new InvalidOperationException(
                $"lib9c wrote {Ledger[address]} at {address}, which the case does not name");
        }
    }
}
