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
        MeasureWords.CheckLimit(limit, nameof(limit));
        var (start, measure, views) = (result.Start, DesignWords.MeasureOf(result.Objective), new ScenarioViews());
        if (limit is not null && result.Objective == Objective.Volume)
            throw new ArgumentException("A least-volume design is judged by its own requirements.", nameof(limit));
        if (
            before is not null
            && (
                before.Model.Structure != start.Structure
                || before.Model.MaxEvents != start.MaxEvents
                || !before.Model.Areas.SequenceEqual(start.Areas)
            )
        )
            throw new ArgumentException(
                "This is not the worst case of the starting areas at the design's α.",
                nameof(before)
            );

        double? achieved = DesignWords.Achieved(result);
        bool? met =
            result.Objective != Objective.Volume
                ? MeasureWords.Meets(measure, result.Status, achieved, limit)
                : result.Design is not null
                    && result.Status != ResultStatus.Collapsed
                    && result.Requirements.All(requirement => requirement.IsMet);

        // A better design may yet have come, so a stop proves no failure either.
        if (result.Status == ResultStatus.Stopped)
            met = null;
        ReportTable[] tables = [.. DesignTables(result, views)];
        ReportView[] pair = result.Design is not { } design
            ? []
            :
            [
                new(
                    start,
                    "Starting design",
                    DesignWords.Caption(
                        start,
                        Measure.LoadFactor,
                        before is null or { Status: ResultStatus.Stopped }
                            ? null
                            : Outcome(before.Status, before.LoadFactor)
                    )
                )
                {
                    ScaledWith = [start, design],
                },
                new(
                    design,
                    result.Status == ResultStatus.Stopped ? "Best design so far" : "Optimized design",
                    DesignWords.Caption(result)
                )
                {
                    ScaledWith = [start, design],
                    StartAreas = start.Areas,
                },
            ];
        var verdict =
            result.Status == ResultStatus.Solved && met != false && result.IsLocal
                ? Verdict.Caution("Local only")
                : Verdict.Of(result.Status, met, measure == Measure.LoadFactor ? achieved : null);
        string summary =
            DesignWords.Sentence(result, limit) + MeasureWords.Judgement(measure, start, met, achieved, limit);
        return new Report(
            result.Design ?? start,
            result.Objective == Objective.Volume ? "Least-volume design" : "Optimized design",
            verdict,
            summary
        )
        {
            RequirementMet = met,
            Notes = result.Warnings,
            KeyFigures = [.. DesignFigures(result)],
            Tables = tables,
            Views = pair.Length == 0 ? [.. views.All, Plain(start)] : [pair[1], .. views.All, pair[0]],
            Comparison = pair,
            History = result.History,
            HistoryLabel = DesignWords.Label(result),
            Assumptions = [.. DesignAssumptions(result)],
        };
    }

    /// <summary>The price of redundancy: the designs of a sweep over α, side by side.</summary>
    /// <exception cref="ArgumentException">There is no design, or they differ in truss or objective.</exception>
    public static Report Of(IReadOnlyList<DesignResult> sweep)
    {
        ArgumentNullException.ThrowIfNull(sweep);
        if (
            sweep.Count == 0
            || sweep.Any(step =>
                step.Start.Structure != sweep[0].Start.Structure || step.Objective != sweep[0].Objective
            )
        )
            throw new ArgumentException(
                "A sweep needs one or more results, all of one truss and one objective.",
                nameof(sweep)
            );

        var (model, views) = (sweep[^1].Start, new List<ReportView>());
        static string At(DesignResult step) => $"α = {Count(step.Start.MaxEvents)}";
        TrussModel[] designs = [.. sweep.Select(step => step.Design).OfType<TrussModel>()];
        foreach (var step in sweep)
        {
            if (step.Design is { } design)
                views.Add(
                    new(design, $"Design for {At(step)}", DesignWords.Caption(step))
                    {
                        ScaledWith = designs,
                        StartAreas = step.Start.Areas,
                    }
                );
            if (step.Design is not null && step.WorstCase?.Scenarios is [var worst, ..])
                views.Add(
                    ViewOf(
                        step.Design,
                        new(worst.Scenario, worst.Status, worst.LoadFactor),
                        Measure.LoadFactor,
                        $"{At(step)}: "
                    )
                );
        }

        double? first = DesignWords.Achieved(sweep[0]);
        static string State(DesignResult step) =>
            step.Status == ResultStatus.Solved
                ? step.IsLocal
                    ? "local only"
                    : "solved"
                : Outcome(step.Status, null);
        static string Value(DesignResult step) =>
            DesignWords.Achieved(step) is { } value
                ? Number(value) + (State(step) == "solved" ? "" : $" ({State(step)})")
                : State(step);
        var rows = sweep.Select(
            string[] (step) =>
                [
                    Count(step.Start.MaxEvents),
                    State(step),
                    Number(DesignWords.Achieved(step)),
                    Number(step.Bound),
                    first > 0 && DesignWords.Achieved(step) / first is { } ratio ? Number(ratio, 4) : "–",
                    step.Design is { } design ? Count(design.Areas.Count(area => area > 0)) : "–",
                ]
        );
        bool stopped = sweep.Any(step => step.Status == ResultStatus.Stopped);
        string what =
            sweep[0].Objective == Objective.Volume
                ? $"least volume, in {model.Units.Volume()},"
                : $"best worst-case {MeasureWords.Name(DesignWords.MeasureOf(sweep[0].Objective), model)}";
        string summary =
            $"{(stopped ? "Stopped early. " : "")}The {what} is {List(sweep.Select(step => $"{Value(step)} at {At(step)}"), 12)}.";
        var verdict =
            !stopped && sweep[^1].Status == ResultStatus.Solved && sweep.Any(step => step.IsLocal)
                ? Verdict.Caution("Local only")
                : Verdict.Of(stopped ? ResultStatus.Stopped : sweep[^1].Status);
        return new Report(model, "The price of redundancy", verdict, summary)
        {
            Notes =
            [
                .. sweep.SelectMany(step =>
                    (
                        step.Status == ResultStatus.Infeasible ? [DesignWords.Sentence(step, null)] : step.Warnings
                    ).Select(note => $"{At(step)}: {note}")
                ),
            ],
            KeyFigures = [.. sweep.Take(6).Select(step => ($"{DesignWords.Label(step)}, {At(step)}", Value(step)))],
            Tables =
            [
                new(
                    "The price of redundancy",
                    ["α", "Status", DesignWords.Label(sweep[0]), "Bound", $"Ratio to {At(sweep[0])}", "Members"],
                    2,
                    rows
                ),
            ],
            Views = views.Count > 0 ? [.. views] : [Plain(model)],
            Comparison = [.. views.Where(view => view.Scenario is null)],
            Assumptions = [.. DesignAssumptions(sweep[0])],
        };
    }

    private static IEnumerable<ReportTable> DesignTables(DesignResult result, ScenarioViews views)
    {
        if (result.Design is { } design && result.Requirements.Count > 0)
            yield return RequirementTable("Requirements", result.Requirements, design, views);
        if (result.InfeasibleScenarios.Count > 0)
        {
            var rows = result.InfeasibleScenarios.Select(
                string[] (scenario) => [Damage(scenario), scenario.LoadCase.Id]
            );
            yield return new("Scenarios that no design survives", ["Damage", "Load case"], 2, rows)
            {
                Links =
                [
                    .. result
                        .InfeasibleScenarios.Take(ScenarioViews.Most)
                        .Select(scenario =>
                            views.Add(
                                new(
                                    result.Start,
                                    Title(scenario),
                                    "Part of the proof that no design exists; drawn with the starting areas"
                                )
                                {
                                    Scenario = scenario,
                                }
                            )
                        ),
                ],
            };
        }

        // The least load factor need not govern a design that has elastic requirements too.
        if (result.Requirements.Any(each => each.Requirement.Measure != Measure.LoadFactor))
            yield break;
        var governing =
            result.ElasticWorstCase is { } elastic ? ScenarioLists(elastic, views)
            : result.CustomWorstCase is { } custom ? ScenarioLists(custom, views)
            : result.WorstCase is { } worst ? ScenarioLists(worst, views)
            : [];
        foreach (var table in governing)
            yield return table;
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
        yield return (
            "Members kept",
            $"{Count(design.Areas.Count(area => area > 0))} of {Count(design.Members.Count)}"
        );
    }

    private static IEnumerable<string> DesignAssumptions(DesignResult result)
    {
        var measures = result
            .Requirements.Select(each => (Measure?)each.Requirement.Measure)
            .Append(DesignWords.MeasureOf(result.Objective));
        return measures
            .Append(result.WorstCase is null ? null : Measure.LoadFactor)
            .OfType<Measure>()
            .Select(AssumedBy)
            .Distinct()
            .Append(
                "Only the areas were optimized, as continuous values. Analyse the design again once they are rounded to real sections."
            );
    }
}
