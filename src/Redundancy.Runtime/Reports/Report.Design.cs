using Redundancy.Json;
using Redundancy.Measures;
using Redundancy.Reports;
using static Redundancy.Reports.Words;

namespace Redundancy;

public sealed partial class Report
{
    /// <summary>
    /// An optimized design: before and after, its governing scenarios, and how the value and the bound converged.
    /// </summary>
    /// <param name="result">The result.</param>
    /// <param name="limit">
    /// What the optimized measure is required to reach, if anything. A least-volume design has its own requirements.
    /// </param>
    /// <param name="before">The worst case of the starting areas, to state beside the design's.</param>
    public static Report Of(DesignResult result, double? limit = null, WorstCaseResult? before = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        Limits.Validate(limit, nameof(limit));
        var start = result.Start;
        if (limit is not null && result.Objective == Objective.Volume)
            throw new ArgumentException("A least-volume design is judged by its own requirements.", nameof(limit));
        if (before is not null && !IsSameProblem(before.Model, start))
            throw new ArgumentException(
                "This is not the worst case of the starting areas at the design's α.",
                nameof(before)
            );

        var words = DesignWords.WordsOf(result);
        double? achieved = DesignWords.Achieved(result);
        bool isLeastVolume = result.Objective == Objective.Volume;
        bool? met = isLeastVolume ? MeetsRequirements(result) : words.Meets(result.Status, achieved, limit);
        int alpha = isLeastVolume ? GreatestAlpha(result.Requirements, start) : start.MaxEvents;
        var claim = met == true && limit is not 0 ? new Claim(alpha) : null;

        // A better design may yet have come, so a stop proves no failure either.
        if (result.Status == ResultStatus.Stopped)
            met = null;
        var views = new ScenarioViews();
        ReportTable[] tables = [.. DesignTables(result, views), .. SectionTables(result)];
        ReportView[] pair = BeforeAndAfter(result, before);
        var verdict =
            result.Status == ResultStatus.Solved && met != false && result.IsLocal
                ? Verdict.LocalOnly
                : Verdict.Of(result.Status, met, words.GreaterIsBetter ? achieved : null);
        string summary = DesignWords.Sentence(result, limit) + words.Judgement(met, achieved, limit);
        bool? meets = limit is { } required ? result.Meets(required) : null;
        meets = isLeastVolume ? result.MeetsRequirements() : meets;
        string kind = isLeastVolume ? "Least-volume design" : "Optimized design";
        return new Report(result.Design ?? start, kind, verdict, summary)
        {
            RequirementMet = met,
            RequiredEvents = alpha,
            Claim = claim,
            KeyFigures = [.. DesignFigures(result)],
            Tables = tables,
            Views = pair.Length == 0 ? [.. views.All, Plain(start)] : [pair[1], .. views.All, pair[0]],
            Comparison = pair,
            History = result.History,
            HistoryLabel = DesignWords.Label(result),
            Assumptions = [.. DesignAssumptions(result)],
        }
            .Noting(result.Warnings)
            .Holding(result.Status, meets, (json, report) => json.Design(result, report.IsContradicted));
    }

    private static bool IsSameProblem(TrussModel a, TrussModel b) =>
        a.Structure == b.Structure && a.MaxEvents == b.MaxEvents && a.Areas.SequenceEqual(b.Areas);

    private static bool MeetsRequirements(DesignResult result) =>
        result.Design is not null
        && result.Status != ResultStatus.Collapsed
        && result.Requirements.All(requirement => requirement.IsMet);

    /// <summary>The start and the design, to one scale; none without a design.</summary>
    private static ReportView[] BeforeAndAfter(DesignResult result, WorstCaseResult? before)
    {
        if (result.Design is not { } design)
            return [];
        var start = result.Start;
        string? startValue = before is null or { Status: ResultStatus.Stopped }
            ? null
            : Outcome(before.Status, before.LoadFactor);
        string startCaption = DesignWords.Caption(start, MeasureWords.Of(Measure.LoadFactor, start), startValue);
        string title = result.Status == ResultStatus.Stopped ? "Best design so far" : "Optimized design";
        return
        [
            new(start, "Starting design", startCaption) { ScaledWith = [start, design] },
            new(design, title, DesignWords.Caption(result)) { ScaledWith = [start, design], StartAreas = start.Areas },
        ];
    }

    private static List<ReportTable> DesignTables(DesignResult result, ScenarioViews views)
    {
        var tables = new List<ReportTable>();
        if (result.Design is { } design && result.Requirements.Count > 0)
            tables.Add(RequirementTable("Requirements", result.Requirements, design, views));
        if (result.InfeasibleScenarios.Count > 0)
            tables.Add(InfeasibleTable(result, views));

        // The least load factor need not govern a design that has elastic requirements too.
        if (!result.Requirements.All(each => KnownMeasures.Of(each.Requirement).IsPlastic))
            return tables;
        if (result.ElasticWorstCase is { } elastic)
            tables.AddRange(ScenarioLists(elastic, views));
        else if (result.StabilityWorstCase is { } stability)
            tables.AddRange(ScenarioLists(stability, views));
        else if (result.CustomWorstCase is { } custom)
            tables.AddRange(ScenarioLists(custom, views));
        else if (result.WorstCase is { } plastic)
            tables.AddRange(ScenarioLists(plastic, views));
        return tables;
    }

    private static IEnumerable<ReportTable> SectionTables(DesignResult result) =>
        result is { FromCatalogues: true, Design: { } design } ? [.. GroupTable(design), .. BillTable(design)] : [];

    private static ReportTable InfeasibleTable(DesignResult result, ScenarioViews views)
    {
        const string Caption = "Part of the proof that no design exists; drawn with the starting areas";
        ReportView View(Scenario scenario) => new(result.Start, Title(scenario), Caption) { Scenario = scenario };
        var rows = result.InfeasibleScenarios.Select(string[] (scenario) => [Damage(scenario), scenario.LoadCase.Id]);
        return new("Scenarios that no design survives", ["Damage", "Load case"], textColumns: 2, rows)
        {
            Links = [.. result.InfeasibleScenarios.Take(ScenarioViews.Most).Select(View).Select(views.Add)],
        };
    }

    private static IEnumerable<(string, string)> DesignFigures(DesignResult result)
    {
        yield return (DesignWords.Label(result), Outcome(result.Status, DesignWords.Achieved(result)));
        yield return ("Proved bound", result.Bound is null ? "none" : Number(result.Bound));
        if (result.Objective != Objective.Volume)
            yield return Alpha(result.Start);
        if (result.Design is not { } design)
            yield break;
        yield return result.Objective == Objective.Volume
            ? ($"Starting volume ({design.Units.Volume()})", Number(result.Start.Volume))
            : VolumeOf(design);
        foreach (var mass in MassOf(design))
            yield return mass;
        yield return (
            "Members kept",
            $"{Count(design.Areas.Count(area => area > 0))} of {Count(design.Members.Count)}"
        );
    }

    private static IEnumerable<string> DesignAssumptions(DesignResult result)
    {
        const string OnlyAreas =
            "Only the areas were optimized, as continuous values. "
            + "Analyse the design again once they are rounded to real sections.";
        const string OnlySections =
            "One section was chosen for each group from its catalogue. The bound is on such choices, "
            + "and lengths in the bill run from node to node.";
        var measures = result.Requirements.Select(each => each.Requirement.Measure).ToList();
        if (KnownMeasures.MeasureOf(result.Objective) is { } optimized)
            measures.Add(optimized);
        if (result.WorstCase is not null)
            measures.Add(Measure.LoadFactor);
        return result.FromCatalogues
            ? Assumed.By(measures, result.Design ?? result.Start).Append(OnlySections)
            : Assumed.By(measures, result.Start).Append(OnlyAreas);
    }
}
