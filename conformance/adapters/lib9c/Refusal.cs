using System.Text.RegularExpressions;

namespace RefstepAdapter;

/// <summary>
/// Upstream's code refuses a step, with the inner exception. Any other exception is an error of the case.
/// </summary>
sealed class Refusal : Exception
{
    static readonly Regex WordStart = new("(?<=.)(?=[A-Z])");

    public Refusal(Exception cause) : base(cause.Message, cause) { }

    /// <summary>Calls upstream's code, and takes whatever it throws for a refusal.</summary>
    public static T Catch<T>(Func<T> upstream)
    {
        try
        {
            return upstream();
        }
        catch (Exception cause)
        {
            throw new Refusal(cause);
        }
    }

    /// <summary>An outcome is the name of the exception in snake case, without `Exception`.</summary>
    public static JsonObject Describe(Exception exception)
    {
        var name = exception.GetType().Name;
        if (name != nameof(Exception)) name = name.Replace(nameof(Exception), "");
        return new JsonObject
        {
            ["outcome"] = WordStart.Replace(name, "_").ToLowerInvariant(),
            ["message"] = exception.Message,
        };
    }
}
