using Redundancy.Reports;
using static Redundancy.Reports.Words;

namespace Redundancy;

public sealed partial class Report
{
    /// <summary>The worst case by an elastic measure, with its governing scenarios.</summary>
    /// <param name="result">The result.</param>
    /// <param name="limit">The greatest allowed value, if there is one.</param>
    public static Report Of(ElasticWorstCaseResult result, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        MeasureWords.CheckLimit(limit, nameof(limit));
        var (model, measure) = (result.Model, result.Measure);
        bool? met = MeasureWords.Meets(measure, result.Status, result.Value, limit);
        var views = new ScenarioViews();
        ReportTable[] tables = [.. ScenarioLists(result, views)];
        var first = result.Scenarios.Count > 0 ? result.Scenarios[0] : null;
        string summary =
            first is not null && result.Value is null
                ? (result.Status == ResultStatus.Stopped ? "Stopped early. " : "") + Infinite(first)
                : Greatest(measure, model, result.Status, result.Value, first?.Scenario, limit);
        summary += MeasureWords.Judgement(measure, model, met, result.Value, limit);
        return new Report(
            model,
            $"Worst case by {MeasureWords.Name(measure, model)}",
            Verdict.Of(result.Status, met),
            summary
        )
        {
            RequirementMet = met,
            Notes = result.Warnings,
            KeyFigures =
            [
                (MeasureWords.Label(measure, model), Outcome(result.Status, result.Value)),
                Alpha(model),
                ("Scenarios", Count(result.ScenarioCount)),
                VolumeOf(model),
            ],
            Tables = tables,
            Views = [.. views.All, Plain(model)],
            Assumptions = [Assumed.Elastic],
        };
    }

    /// <summary>The elastic response of one scenario, with its displacements, forces and reactions.</summary>
    /// <param name="result">The result.</param>
    /// <param name="measure">The elastic measure that the summary gives.</param>
    /// <param name="limit">Its greatest allowed value, if there is one.</param>
    public static Report Of(ElasticResult result, Measure measure = Measure.Displacement, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        MeasureWords.CheckLimit(limit, nameof(limit));
        var (model, value, view) = (result.Model, result.ValueOf(measure), ViewOf(result, measure));
        bool? met = MeasureWords.Meets(measure, result.Status, value, limit);
        string summary =
            value is { } found
                ? $"The {MeasureWords.Name(measure, model)} is {MeasureWords.Against(measure, model, found, limit)} {Phrase(result.Scenario)}."
            : result.Status == ResultStatus.Stopped ? "Stopped before the scenario was solved."
            : Infinite(result);
        var verdict = Verdict.Of(
            result.Status == ResultStatus.Solved && value is null ? ResultStatus.Collapsed : result.Status,
            met
        );
        Measure[] all = [Measure.Compliance, Measure.Displacement, Measure.Stress];
        return new Report(
            model,
            "Elastic analysis of one scenario",
            verdict,
            summary + MeasureWords.Judgement(measure, model, met, value, limit)
        )
        {
            RequirementMet = met,
            Notes = result.Warnings,
            KeyFigures =
            [
                .. all.Select(each => (MeasureWords.Label(each, model), Outcome(result.Status, result.ValueOf(each)))),
                VolumeOf(model),
            ],
            Tables = [.. ScenarioTables.Of(view)],
            Views = [view, Plain(model)],
            Assumptions = [Assumed.Elastic],
        };
    }

    /// <summary>The worst case by a user's own measure, with the damage of its governing scenarios.</summary>
    public static Report Of(CustomWorstCaseResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        var (model, views) = (result.Model, new ScenarioViews());
        ReportTable[] tables = [.. ScenarioLists(result, views)];
        var first = result.Scenarios.Count > 0 ? result.Scenarios[0].Scenario : null;
        string summary =
            first is not null && result.Value is null
                ? $"{(result.Status == ResultStatus.Stopped ? "Stopped early. " : "")}Collapsed: the measure is infinite {Phrase(first)}."
                : Greatest(null, model, result.Status, result.Value, first, null);
        return new Report(model, "Worst case by a custom measure", Verdict.Of(result.Status), summary)
        {
            KeyFigures =
            [
                ("Value", Outcome(result.Status, result.Value)),
                Alpha(model),
                ("Scenarios", Count(result.ScenarioCount)),
                VolumeOf(model),
            ],
            Tables = tables,
            Views = [.. views.All, Plain(model)],
        };
    }

    private static string Greatest(
        Measure? measure,
        TrussModel model,
        ResultStatus status,
        double? value,
        Scenario? scenario,
        double? limit
    )
    {
        if (value is not { } worst)
            return "Stopped before any value was found.";
        string name = MeasureWords.Name(measure, model),
            found = MeasureWords.Against(measure, model, worst, limit) + Where(scenario, model);
        return status == ResultStatus.Stopped
            ? $"Stopped early: the worst {name} so far is {found}. The true worst case may be greater, or a collapse."
            : $"The worst-case {name} {Reach(model.MaxEvents)} is {found}.";
    }

    private static string Infinite(ElasticResult result) =>
        result.Status == ResultStatus.Collapsed
            ? $"Collapsed: the load has no path to the supports {Phrase(result.Scenario)}."
            : $"Collapsed by the stress measure: a member with no compression capacity is in compression {Phrase(result.Scenario)}.";

    private static IEnumerable<ReportTable> ScenarioLists(ElasticWorstCaseResult result, ScenarioViews views) =>
        views.Tables(
            MeasureWords.Label(result.Measure, result.Model),
            result.Status,
            result.Scenarios,
            result.ScenariosCut,
            result.Top,
            each => (ViewOf(each, result.Measure), Outcome(each.Status, each.ValueOf(result.Measure)))
        );

    private static IEnumerable<ReportTable> ScenarioLists(CustomWorstCaseResult result, ScenarioViews views) =>
        views.Tables("Value", result.Status, result.Scenarios, result.ScenariosCut, result.Top, each =>
            (ViewOf(result.Model, each, null), Outcome(each.Status, each.Value))
        );

    private static ReportView ViewOf(ElasticResult result, Measure measure) =>
        new(
            result.Model,
            Title(result.Scenario),
            MeasureWords.Caption(measure, result.Model, result.Status, result.ValueOf(measure))
        )
        {
            Scenario = result.Scenario,
            IsElastic = true,
            Forces = result.Forces,
            Reactions = result.Reactions,
            Movement = result.Displacements ?? result.CollapseMode,
        };

    /// <summary>A view of a scenario of which only the value is known. Its forces are found if it is drawn.</summary>
    private static ReportView ViewOf(TrussModel model, ScenarioValue worst, Measure? measure, string prefix = "") =>
        new(model, prefix + Title(worst.Scenario), MeasureWords.Caption(measure, model, worst.Status, worst.Value))
        {
            Scenario = worst.Scenario,
            Analysis = measure is not { } known
                ? null
                : new(() =>
                    known == Measure.LoadFactor
                        ? ViewOf(model.Analyze(worst.Scenario))
                        : ViewOf(model.AnalyzeElastic(worst.Scenario), known)
                ),
        };

    private static string AssumedBy(Measure measure) =>
        measure == Measure.LoadFactor ? Assumed.Plastic : Assumed.Elastic;
}
