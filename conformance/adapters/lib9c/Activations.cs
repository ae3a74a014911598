using Nekoyume.Action;
using Nekoyume.Model;
using Nekoyume.Model.State;

namespace RefstepAdapter;

/// <summary>
/// Activated accounts and unused codes. In lib9c a pending activation is a nonce and a public key, and is used by
/// signing the nonce. A case's code is that nonce, and the key is the adapter's own.
/// </summary>
sealed class Activations
{
    readonly Ledger ledger;
    readonly Dictionary<Address, Address> recordOf = new();
    readonly List<Address> pending = new();

    public Activations(Ledger ledger, JsonNode pre)
    {
        this.ledger = ledger;
        foreach (var account in pre.Addresses("activated")) ledger[Watch(account)] = true.Serialize();
        var listed = new ActivatedAccountsState(pre.Addresses("listed").ToImmutableHashSet());
        ledger[Addresses.ActivatedAccount] = listed.Serialize();
        foreach (var (hex, code) in pre.Table("pending_activations"))
        {
            // lib9c would derive the address from the nonce and the key, but reads it from the record.
            var address = Json.ToAddress(hex);
            var record = new PendingActivationState(Json.ToBytes((string)code), Keys.Own.PublicKey);
            ledger[address] = ((Dictionary)record.Serialize()).SetItem("address", address.Serialize());
            pending.Add(address);
        }
    }

    public IEnumerable<Address> Records => recordOf.Values.Concat(pending).Append(Addresses.ActivatedAccount);

#if LIB9C_V200030
    const int MaxRemembered = 10_000;
    static readonly Dictionary<string, byte[]> SignatureOf = new();

    public IAction ToAction(Address signer, Address pendingAddress, string code)
    {
        Watch(signer);
        if (SignatureOf.Count >= MaxRemembered) SignatureOf.Clear();
        if (!SignatureOf.ContainsKey(code)) SignatureOf[code] = Keys.Own.Sign(Json.ToBytes(code));
        return new ActivateAccount(pendingAddress, SignatureOf[code]);
    }
#endif

    public void Dump(JsonNode post)
    {
        post["activated"] = Json.Array(recordOf.Keys.Where(account => ledger[recordOf[account]] is not null));
        post["listed"] =
            Json.Array(new ActivatedAccountsState((Dictionary)ledger[Addresses.ActivatedAccount]).Accounts);
        var codes = new JsonObject();
        foreach (var address in pending)
        {
            if (ledger[address] is Dictionary record)
            {
                codes[Json.Hex(address)] = Json.Hex(new PendingActivationState(record).Nonce);
            }
        }
        post["pending_activations"] = codes;
    }

    Address Watch(Address account) => recordOf[account] = account.Derive(ActivationKey.DeriveKey);
}
