using static Redundancy.DoubtPhrases;

namespace Redundancy.Stability;

/// <summary>
/// Knows which warnings put a verdict in doubt, by their <see cref="DoubtPhrases"/>. Other warnings only say what an
/// analysis covers, or that a better design may exist.
/// </summary>
internal static class Doubts
{
    /// <summary>Whether the warnings leave it in doubt that a limit is met, although the number meets it.</summary>
    public static bool Remain(IEnumerable<string> warnings, Measure measure, double limit) =>
        warnings.Any(warning => Says(warning, CutByStop, NotSearched) || Concerns(warning, measure, limit));

    /// <summary>Whether a warning doubts only what follows the first failure in a collapse.</summary>
    public static bool IsOfSequence(string warning) => Says(warning, MayBeLowerOrHigher);

    /// <summary>Whether a warning doubts only the displacement between the nodes.</summary>
    public static bool IsOfSpan(string warning) => Says(warning, NodesOnly);

    private static bool Concerns(string warning, Measure measure, double limit)
    {
        if (measure == Measure.Stability)
            return Says(warning, MayBeLower);
        if (SwayWarnings.NamesFreeNodes(warning))
            return true;
        if (SecantWarning.Is(warning))
            return measure is Measure.LoadFactor or Measure.CollapseFactor && limit != 1;
        if (SecondOrderWarning.SparesStatedLoad(warning))
            return measure == Measure.LoadFactor && limit > 1;
        return measure switch
        {
            Measure.LoadFactor => DuctilityWarning.Is(warning) || Says(warning, TooHigh, MayBeTooHigh),
            Measure.CollapseFactor => IsOfSequence(warning),
            Measure.Stress => Says(warning, LargeMovement),
            Measure.Compliance => Says(warning, LargeMovement, Yielding),
            _ => Says(warning, LargeMovement, Yielding, NodesOnly),
        };
    }

    private static bool Says(string warning, params string[] phrases) =>
        phrases.Any(phrase => warning.Contains(phrase, StringComparison.Ordinal));
}
