namespace RefstepAdapter;

/// <summary>Currencies as the wire operations give them.</summary>
static class WireCurrency
{
    public static JsonObject Hash(JsonNode step) =>
        new() { ["hash"] = Json.Hex(ToCurrency(step.Field("currency")).Hash.ByteArray) };

    /// <summary>
    /// A currency whose supply is not tracked. Libplanet calls that obsolete, but Mead and NCG are such.
    /// </summary>
#pragma warning disable CS0618
    public static Currency Legacy(string ticker, byte decimals, IImmutableSet<Address> minters) =>
        Currency.Legacy(ticker, decimals, minters);
#pragma warning restore CS0618

    public static Currency ToCurrency(JsonNode json)
    {
        var ticker = json.Text("ticker");
        var decimals = (byte)json.Field("decimals");
        var minters = json["minters"] is null ? null : json.Addresses("minters").ToImmutableHashSet();
        if (json["maximum_supply"] is { } supply)
        {
            var maximum = (supply.Amount("major"), supply.Amount("minor"));
            return Refusal.Catch(() => Currency.Capped(ticker, decimals, maximum, minters));
        }
        var tracked = (bool?)json["tracked"] ?? false;
        return Refusal.Catch(
            () => tracked ? Currency.Uncapped(ticker, decimals, minters) : Legacy(ticker, decimals, minters));
    }

    public static JsonObject ToJson(Currency currency)
    {
        var json = new JsonObject
        {
            ["ticker"] = currency.Ticker,
            ["decimals"] = currency.DecimalPlaces,
            ["minters"] = currency.Minters is { } minters ? Json.Array(minters) : null,
        };
        if (currency.TotalSupplyTrackable) json["tracked"] = true;
        if (currency.MaximumSupply is { } maximum)
        {
            json["maximum_supply"] =
                new JsonObject { ["major"] = maximum.MajorUnit.ToString(), ["minor"] = maximum.MinorUnit.ToString() };
        }
        return json;
    }
}
