namespace RefstepAdapter;

/// <summary>
/// What became of a transaction. The failure is that of its first failed action, as the evaluator wraps it.
/// </summary>
sealed record Receipt(Exception Failure, BigInteger GasUsed, FungibleAssetValue? Fee = null)
{
    public JsonObject ToJson()
    {
        var json = Failure is null ? new JsonObject { ["outcome"] = "ok" } : Refusal.Describe(Failure.InnerException);
        json["gas_used"] = GasUsed.ToString();
        if (Fee is { } fee)
        {
            json["fee"] = new JsonObject { ["currency"] = fee.Currency.Ticker, ["amount"] = fee.RawValue.ToString() };
        }
        return json;
    }
}

/// <summary>
/// One of the block policy's own actions failed. The evaluator would go on in silence, and so hide that the adapter
/// left out state that the action needs.
/// </summary>
sealed class PolicyActionException : Exception
{
    public PolicyActionException(Exception failure)
        : base(Describe((UnexpectedlyTerminatedActionException)failure), failure) { }

    static string Describe(UnexpectedlyTerminatedActionException failure) =>
        $"{failure.Action.GetType().Name} threw {failure.InnerException.GetType().Name}: "
        + failure.InnerException.Message;
}
