using static Redundancy.Reports.Words;

namespace Redundancy.Reports;

/// <summary>What an optimization achieved and what it proved, in words that claim no more than that.</summary>
internal static class DesignWords
{
    /// <summary>Null for a volume or a user's measure.</summary>
    public static Measure? MeasureOf(Objective objective) =>
        objective switch
        {
            Objective.LoadFactor => Measure.LoadFactor,
            Objective.Compliance => Measure.Compliance,
            Objective.Displacement => Measure.Displacement,
            Objective.Stress => Measure.Stress,
            _ => null,
        };

    public static double? Achieved(DesignResult result) =>
        result.Objective switch
        {
            Objective.LoadFactor => result.LoadFactor,
            Objective.Volume => result.Volume,
            _ => result.Value,
        };

    public static string Label(DesignResult result) =>
        result.Objective == Objective.Volume
            ? $"Volume ({result.Start.Units.Volume()})"
            : MeasureWords.Label(MeasureOf(result.Objective), result.Start);

    /// <summary>"Worst-case load factor 14.5, volume 26430 mm²·m".</summary>
    public static string Caption(TrussModel model, Measure? measure, string? value) =>
        (value is null ? "Volume" : $"Worst-case {MeasureWords.Name(measure, model)} {value}, volume")
        + $" {Number(model.Volume)} {model.Units.Volume()}";

    public static string Caption(DesignResult result) =>
        Caption(
            result.Design!,
            MeasureOf(result.Objective),
            result.Objective != Objective.Volume && Achieved(result) is { } value ? Amount(result, value) : null
        );

    public static string Sentence(DesignResult result, double? limit)
    {
        var (model, measure) = (result.Start, MeasureOf(result.Objective));
        switch (result.Status)
        {
            case ResultStatus.Infeasible:
                string task = result.Objective == Objective.Volume ? "meets the requirements" : "stands";
                return $"Infeasible: no design within the bounds {task}"
                    + result.InfeasibleScenarios switch
                    {
                        [] => ".",
                        [var only] => $" {Phrase(only)}.",
                        var several => $" in all of the {Count(several.Count)} scenarios listed.",
                    };
            case ResultStatus.Unbounded:
                return "The load factor is unbounded: the variable load is zero or goes straight into the supports.";
            case ResultStatus.Collapsed:
                return $"Collapsed: no design was found that {(result.Objective == Objective.Volume ? "meets the requirements" : "stands in every scenario")}. "
                    + "The method is local only, so one may exist.";
        }

        bool stopped = result.Status == ResultStatus.Stopped;
        string proof = result.Bound is not { } bound
            ? ""
            : $" No design {(result.Objective == Objective.LoadFactor ? "exceeds" : "goes below")} {Amount(result, bound)}"
                + (
                    result.Gap is not { } gap ? "."
                    : gap < 1e-9 ? ", so this is the optimum."
                    : $", a relative gap of {Number(gap, 2)}."
                );
        if (Achieved(result) is not { } value)
            return $"Stopped before any design was verified.{proof}";
        string design = stopped ? "Stopped early: the best design so far" : "The optimized design";
        string claim =
            result.Objective == Objective.Volume
                ? $"{design} has a volume of {Amount(result, value)} and {(result.Requirements.All(r => r.IsMet) ? "meets" : "does not meet")} {Required(result)}."
                : $"{design} has a worst-case {MeasureWords.Name(measure, model)} of {MeasureWords.Against(measure, model, value, limit)} {Reach(model.MaxEvents)}, "
                    + $"with a volume of {Number(result.Volume)} {model.Units.Volume()}.";
        return claim + (result.IsLocal ? " This is local only: a better design may exist." : "") + proof;
    }

    private static string Required(DesignResult result) =>
        result.Requirements switch
        {
            [var only] =>
                $"its requirement: {MeasureWords.Phrase(only.Requirement, result.Start)} {Reach(only.Requirement.MaxEvents ?? result.Start.MaxEvents)}",
            [] => "its requirements",
            [_, _] => "both requirements",
            var all => $"all {Count(all.Count)} requirements",
        };

    private static string Amount(DesignResult result, double value) =>
        result.Objective == Objective.Volume
            ? $"{Number(value)} {result.Start.Units.Volume()}"
            : MeasureWords.Amount(value, MeasureOf(result.Objective), result.Start);
}
