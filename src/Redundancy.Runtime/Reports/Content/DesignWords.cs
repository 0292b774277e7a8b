using Redundancy.Measures;
using static Redundancy.Reports.Words;

namespace Redundancy.Reports;

/// <summary>What an optimization achieved and what it proved, in words that claim no more than that.</summary>
internal static class DesignWords
{
    /// <summary>A relative gap below this is the rounding of the value and the bound.</summary>
    private const double ClosedGap = 1e-9;

    /// <summary>Only the size of a gap matters.</summary>
    private const int GapDigits = 2;

    private const int MostGroups = 3;

    /// <summary>The words of the optimized measure. A volume is minimized, as a user's measure is.</summary>
    public static MeasureWords WordsOf(DesignResult result) =>
        MeasureWords.Of(KnownMeasures.MeasureOf(result.Objective), result.Start);

    public static double? Achieved(DesignResult result)
    {
        if (result.Objective == Objective.Volume)
            return result.Volume;
        return WordsOf(result).IsPlastic ? result.LoadFactor : result.Value;
    }

    public static string Label(DesignResult result) =>
        result.Objective == Objective.Volume ? $"Volume ({result.Start.Units.Volume()})" : WordsOf(result).Label;

    /// <summary>"Worst-case load factor 14.5, volume 26430 mm²·m".</summary>
    public static string Caption(TrussModel model, MeasureWords words, string? value) =>
        (value is null ? "Volume" : $"Worst-case {words.Name} {value}, volume")
        + $" {Number(model.Volume)} {model.Units.Volume()}";

    public static string Caption(DesignResult result) =>
        Caption(
            result.Design!,
            WordsOf(result),
            result.Objective != Objective.Volume && Achieved(result) is { } value ? Amount(result, value) : null
        );

    public static string Sentence(DesignResult result, double? limit) =>
        result.Status switch
        {
            ResultStatus.Infeasible => Infeasible(result),
            ResultStatus.Unbounded => WordsOf(result).Unbounded,
            ResultStatus.Collapsed => Collapsed(result),
            _ => Found(result, limit) + Proof(result),
        };

    private static string Infeasible(DesignResult result)
    {
        string task = result.Objective == Objective.Volume ? "meets the requirements" : "stands";
        string where = result.InfeasibleScenarios switch
        {
            [] => "",
            [var only] => $" {Phrase(only)}",
            var several => $" in all of the {Count(several.Count)} scenarios listed",
        };
        if (!result.FromCatalogues)
            return $"Infeasible: no design within the bounds {task}{where}.";
        string groups = List(result.InfeasibleGroups.Select(group => $"'{group}'"), MostGroups);
        string remedy = groups.Length > 0 ? $" Look at the sections of {groups}." : "";
        return $"Infeasible: no choice from the catalogues {task}{where}.{remedy}";
    }

    private static string Collapsed(DesignResult result)
    {
        string task = result.Objective == Objective.Volume ? "meets the requirements" : "stands in every scenario";
        return $"Collapsed: no design was found that {task}. The method is local only, so one may exist.";
    }

    private static string Found(DesignResult result, double? limit)
    {
        if (Achieved(result) is not { } value)
            return "Stopped before any design was verified.";
        string design =
            result.Status == ResultStatus.Stopped ? "Stopped early: the best design so far" : "The optimized design";
        string local = result.IsLocal ? " This is local only: a better design may exist." : "";
        if (result.Objective == Objective.Volume)
        {
            string meets = result.Requirements.All(each => each.IsMet) ? "meets" : "does not meet";
            return $"{design} has a volume of {Size(result.Design!)} and {meets} {Required(result)}.{local}";
        }

        var words = WordsOf(result);
        var model = result.Start;
        return $"{design} has a worst-case {words.Name} of {words.Against(value, limit)} {Reach(model.MaxEvents)}, "
            + $"with a volume of {Size(result.Design!)}.{local}";
    }

    /// <summary>"102002 mm²·m (800.904 kg)".</summary>
    private static string Size(TrussModel design)
    {
        var units = design.Units;
        string mass = design.Mass is { } known ? $" ({Number(units.FromKilograms(known))} {units.MassSymbol()})" : "";
        return $"{Number(design.Volume)} {units.Volume()}{mass}";
    }

    private static string Proof(DesignResult result)
    {
        if (result.Bound is not { } bound)
            return "";
        string passes = WordsOf(result).GreaterIsBetter ? "exceeds" : "goes below";
        string distance = result.Gap switch
        {
            null => "",
            < ClosedGap => ", so this is the optimum",
            { } gap => $", a relative gap of {Number(gap, GapDigits)}",
        };
        string none = result.FromCatalogues ? "No choice from the catalogues" : "No design";
        return $" {none} {passes} {Amount(result, bound)}{distance}.";
    }

    private static string Required(DesignResult result) =>
        result.Requirements switch
        {
            [var only] => $"its requirement: {MeasureWords.PhraseWithReach(only.Requirement, result.Start)}",
            [] => "its requirements",
            [_, _] => "both requirements",
            var all => $"all {Count(all.Count)} requirements",
        };

    private static string Amount(DesignResult result, double value) =>
        result.Objective == Objective.Volume
            ? $"{Number(value)} {result.Start.Units.Volume()}"
            : WordsOf(result).Amount(value);
}
