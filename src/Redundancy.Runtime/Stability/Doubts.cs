namespace Redundancy.Stability;

/// <summary>
/// Knows the warnings which say that a number may be on the unsafe side. Other warnings only say what an analysis
/// covers, or that a better design may exist.
/// </summary>
internal static class Doubts
{
    /// <summary>Ends a warning that a check is incomplete because the call was stopped.</summary>
    public const string CutByStop = " The call was stopped.";

    private static readonly string[] OfEveryMeasure = [CutByStop, "Scenarios with more events were not searched"];

    private static readonly string[] OfLoadFactors =
    [
        "load factor is too high",
        "load factor may be too high",
        "Each may lower the load factor",
        "the load factor does not allow for that",
    ];

    private static readonly string[] OfSequences = ["the collapse factor may then differ", "may be lower or higher"];

    private static readonly string[] OfCriticalFactors =
    [
        "may be overstated",
        "may buckle sooner",
        "at a far lower factor",
        "may be far lower",
    ];

    private static readonly string[] OfLargeMovements = ["by more than 5% of the length"];

    private static readonly string[] OfYielding = ["yield or buckle, and move further"];

    private static readonly string[] OfSpans = ["measure counts nodes only", "how far the beams move between"];

    /// <summary>Whether the warnings leave it in doubt that a limit is met, although the number meets it.</summary>
    public static bool Remain(IEnumerable<string> warnings, Measure measure, double limit) =>
        warnings.Any(warning => Says(warning, OfEveryMeasure) || Concerns(warning, measure, limit));

    /// <summary>Whether a warning doubts only what follows the first failure in a collapse.</summary>
    public static bool IsOfSequence(string warning) => Says(warning, OfSequences);

    /// <summary>Whether a warning doubts only the displacement between the nodes.</summary>
    public static bool IsOfSpan(string warning) => Says(warning, OfSpans);

    private static bool Concerns(string warning, Measure measure, double limit)
    {
        if (measure == Measure.Stability)
            return Says(warning, OfCriticalFactors);
        if (SwayWarnings.NamesFreeNodes(warning))
            return true;
        if (SecantWarning.Is(warning))
            return measure is Measure.LoadFactor or Measure.CollapseFactor && limit != 1;
        if (SecondOrderWarning.SparesStatedLoad(warning))
            return measure == Measure.LoadFactor && limit > 1;
        return measure switch
        {
            Measure.LoadFactor => DuctilityWarning.Is(warning) || Says(warning, OfLoadFactors),
            Measure.CollapseFactor => IsOfSequence(warning),
            Measure.Stress => Says(warning, OfLargeMovements),
            Measure.Compliance => Says(warning, OfLargeMovements) || Says(warning, OfYielding),
            _ => Says(warning, OfLargeMovements) || Says(warning, OfYielding) || IsOfSpan(warning),
        };
    }

    private static bool Says(string warning, string[] phrases) =>
        phrases.Any(phrase => warning.Contains(phrase, StringComparison.Ordinal));
}
