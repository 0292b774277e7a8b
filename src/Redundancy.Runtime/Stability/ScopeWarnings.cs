using Redundancy.Execution;

namespace Redundancy.Stability;

/// <summary>What a search of a model's scenarios leaves out, whatever it finds.</summary>
internal static class ScopeWarnings
{
    /// <summary>The warnings for a result that speaks of every scenario of at most so many events.</summary>
    public static List<string> UpTo(TrussModel model, int maxEvents, double loadFactor, Work work) =>
        [.. SwayWarnings.UpTo(model, maxEvents, loadFactor, work), .. OfCaps(model, maxEvents)];

    /// <summary>Says where the load cases keep a search from reaching its α.</summary>
    public static List<string> OfCaps(TrussModel model, int maxEvents)
    {
        List<string> warnings = [];
        int cap = model.GreatestCap;
        if (cap < Math.Min(maxEvents, model.Events.Count))
        {
            warnings.Add(
                FormattableString.Invariant($"α is {maxEvents}, but no load case allows more than α = {cap}. ")
                    + $"{DoubtPhrases.NotSearched}. Raise the maxEvents of a load case to cover them."
            );
        }

        return warnings;
    }
}
