namespace Redundancy.Reports;

/// <summary>The name and the unit of each measure, and what it takes to meet a limit on it.</summary>
internal static class MeasureWords
{
    /// <summary>A limit that is missed by less than this, relatively, is met: the difference is rounding.</summary>
    private const double Rounding = 1e-9;

    /// <summary>Null stands for a user's own measure.</summary>
    public static string Name(Measure? measure, TrussModel model) =>
        measure switch
        {
            Measure.LoadFactor => "load factor",
            Measure.Compliance => "compliance",
            Measure.Displacement => HasLimits(model) ? "displacement ratio" : "displacement",
            Measure.Stress => "stress utilization",
            _ => "value",
        };

    public static string Label(Measure? measure, TrussModel model) =>
        Words.Capital(Name(measure, model)) + (Unit(measure, model) is { } unit ? $" ({unit})" : "");

    public static string Amount(string number, Measure? measure, TrussModel model) =>
        Unit(measure, model) is { } unit ? $"{number} {unit}" : number;

    public static string Amount(double value, Measure? measure, TrussModel model) =>
        Amount(Words.Number(value), measure, model);

    /// <summary>"Load factor 6.5", or the reason why there is no value.</summary>
    public static string Caption(Measure? measure, TrussModel model, ResultStatus status, double? value) =>
        Words.Capital(
            value is { } number
                ? $"{Name(measure, model)} {Amount(number, measure, model)}"
                : Words.Outcome(status, null)
        );

    public static bool Meets(Measure? measure, double value, double limit) =>
        measure == Measure.LoadFactor ? value >= limit * (1 - Rounding) : value <= limit * (1 + Rounding);

    /// <summary>Whether a worst case meets a limit. A stopped search can prove a failure, but never a pass.</summary>
    public static bool? Meets(Measure? measure, ResultStatus status, double? value, double? limit) =>
        limit is not { } required
            ? null
            : status switch
            {
                ResultStatus.Unbounded => true,
                ResultStatus.Solved => value is { } worst && Meets(measure, worst, required),
                ResultStatus.Stopped => value is { } soFar && !Meets(measure, soFar, required) ? false : null,
                _ => false,
            };

    /// <summary>The sentence that follows the answer when a limit was stated.</summary>
    public static string Judgement(Measure? measure, TrussModel model, bool? met, double? value, double? limit)
    {
        if (limit is not { } required)
            return "";
        string what = $"the {(measure == Measure.LoadFactor ? "required" : "allowed")} {Name(measure, model)} of ";
        what += Amount(
            met == false && value is { } found ? Words.Apart(required, found) : Words.Number(required),
            measure,
            model
        );
        return met switch
        {
            true => $" It passes: {what} is met.",
            false => $" It fails: {what} is not met.",
            null => $" It is not proved that {what} is met.",
        };
    }

    /// <summary>A value, with more digits where it misses a limit narrowly.</summary>
    public static string Against(Measure? measure, TrussModel model, double value, double? limit) =>
        Amount(
            limit is { } required && !Meets(measure, value, required)
                ? Words.Apart(value, required)
                : Words.Number(value),
            measure,
            model
        );

    /// <summary>"load factor at least 1.5 intact".</summary>
    public static string Phrase(Requirement requirement, TrussModel model) =>
        $"{Name(requirement.Measure, model)} {(requirement.Measure == Measure.LoadFactor ? "at least" : "at most")} "
        + Amount(requirement.Limit, requirement.Measure, model);

    public static void CheckLimit(double? limit, string name)
    {
        if (limit is { } value && !(double.IsFinite(value) && value >= 0))
            throw new ArgumentOutOfRangeException(name, value, "A limit must be finite and not negative.");
    }

    private static string? Unit(Measure? measure, TrussModel model) =>
        measure switch
        {
            Measure.Compliance => $"{model.Units.ForceSymbol}·{model.Units.LengthSymbol}",
            Measure.Displacement when !HasLimits(model) => model.Units.LengthSymbol,
            _ => null,
        };

    private static bool HasLimits(TrussModel model) =>
        model.Nodes.Any(node => node.MaxDisplacement is { } most && (most.X ?? most.Y ?? most.Z) is not null);
}
