using Redundancy.Execution;
using Redundancy.Measures;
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
        var model = result.Model;
        var words = MeasureWords.Of(result.Measure, model);
        bool? met = words.Meets(result.Status, result.Value, limit);
        var views = new ScenarioViews();
        ReportTable[] tables = [.. ScenarioLists(result, views)];
        var first = result.Scenarios.Count > 0 ? result.Scenarios[0] : null;
        string summary =
            first is not null && result.Value is null
                ? IfStopped(result.Status) + NoPath(first)
                : Greatest(
                    words,
                    model,
                    result.Status,
                    result.Value,
                    Where(first?.Scenario, model) + StateOf(first),
                    limit
                );
        summary += words.Judgement(met, result.Value, limit);
        return new Report(model, $"Worst case by {words.Name}", Verdict.Of(result.Status, met), summary)
        {
            RequirementMet = met,
            Claim = Claim.IfMet(met, limit, model.MaxEvents),
            KeyFigures =
            [
                (words.Label, Outcome(result.Status, result.Value)),
                .. CapacityKept(model, result.CapacityRatio),
                Alpha(model),
                ("Scenarios", Count(result.ScenarioCount)),
                .. SizeOf(model),
            ],
            Tables = tables,
            Views = [.. views.All, Plain(model)],
            Assumptions = [Assumed.Elastic],
        }.Noting(result.Warnings);
    }

    /// <summary>The elastic response of one scenario, with its displacements, forces and reactions.</summary>
    /// <param name="result">The result.</param>
    /// <param name="measure">The elastic measure that the summary gives.</param>
    /// <param name="limit">Its greatest allowed value, if there is one.</param>
    public static Report Of(ElasticResult result, Measure measure = Measure.Displacement, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        MeasureWords.CheckLimit(limit, nameof(limit));
        var model = result.Model;
        var words = MeasureWords.Of(measure, model);
        double? value = result.ValueOf(measure);
        result = result.For(measure);
        var view = ViewOf(result, measure);
        bool? met = words.Meets(result.Status, value, limit);
        string summary = value switch
        {
            { } found => $"{Capital(words.Statement(found, limit, result.Scenario))}{StateOf(result)}.",
            _ when result.Status == ResultStatus.Stopped => "Stopped before the scenario was solved.",
            _ => NoPath(result),
        };
        summary += words.Judgement(met, value, limit);
        var elasticMeasures = Enum.GetValues<Measure>().Where(each => KnownMeasures.Elastic(each) is not null);
        (string, string) KeyFigure(Measure each) =>
            (MeasureWords.Of(each, model).Label, Outcome(result.Status, result.ValueOf(each)));
        return new Report(model, "Elastic analysis of one scenario", Verdict.Of(result.Status, met), summary)
        {
            RequirementMet = met,
            Claim = Claim.IfMet(met, limit, 0, result.Scenario),
            KeyFigures = [.. elasticMeasures.Select(KeyFigure), .. SizeOf(model)],
            Tables = [.. ScenarioTables.Of(view)],
            Views = [view, Plain(model)],
            Assumptions = [Assumed.Elastic],
        }.Noting(result.Warnings);
    }

    /// <summary>The worst case by a user's own measure, with the damage of its governing scenarios.</summary>
    public static Report Of(CustomWorstCaseResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        var model = result.Model;
        var words = MeasureWords.Of(null, model);
        var views = new ScenarioViews();
        ReportTable[] tables = [.. ScenarioLists(result, views)];
        var first = result.Scenarios.Count > 0 ? result.Scenarios[0].Scenario : null;
        string summary =
            first is not null && result.Value is null
                ? $"{IfStopped(result.Status)}Collapsed: the measure is infinite {Phrase(first)}."
                : Greatest(words, model, result.Status, result.Value, Where(first, model), null);
        return new Report(model, "Worst case by a custom measure", Verdict.Of(result.Status), summary)
        {
            KeyFigures =
            [
                (words.Label, Outcome(result.Status, result.Value)),
                Alpha(model),
                ("Scenarios", Count(result.ScenarioCount)),
                .. SizeOf(model),
            ],
            Tables = tables,
            Views = [.. views.All, Plain(model)],
        };
    }

    private static string Greatest(
        MeasureWords words,
        TrussModel model,
        ResultStatus status,
        double? value,
        string where,
        double? limit
    )
    {
        if (value is not { } worst)
            return "Stopped before any value was found.";
        string name = words.Name;
        string found = words.Against(worst, limit) + where;
        return status == ResultStatus.Stopped
            ? $"Stopped early: the worst {name} so far is {found}. The true worst case may be greater, or a collapse."
            : $"The worst-case {name} {Reach(model.MaxEvents)} is {found}.";
    }

    private static string NoPath(ElasticResult result) =>
        $"Collapsed: the load has no path to the supports {Phrase(result.Scenario)}{StateOf(result)}.";

    private static string StateOf(ElasticResult? result) =>
        result is null ? "" : InState(result.Model, result.Scenario, result.IsSudden);

    private static IEnumerable<ReportTable> ScenarioLists(ElasticWorstCaseResult result, ScenarioViews views) =>
        views.Tables(
            MeasureWords.Of(result.Measure, result.Model).Label,
            result.Status,
            result.Scenarios,
            result.ScenariosCut,
            result.Top,
            each => (ViewOf(each, result.Measure), Outcome(each.Status, each.ValueOf(result.Measure)))
        );

    private static IEnumerable<ReportTable> ScenarioLists(CustomWorstCaseResult result, ScenarioViews views) =>
        views.Tables(
            MeasureWords.Of(null, result.Model).Label,
            result.Status,
            result.Scenarios,
            result.ScenariosCut,
            result.Top,
            each => (ViewOf(result.Model, each, null), Outcome(each.Status, each.Value))
        );

    private static ReportView ViewOf(ElasticResult result, Measure measure) =>
        new(
            result.Model,
            Title(result.Scenario),
            MeasureWords.Of(measure, result.Model).Caption(result.Status, result.ValueOf(measure))
        )
        {
            Scenario = result.Scenario,
            IsElastic = true,
            SuddenLoads = result.SuddenLoads,
            Forces = result.Forces,
            Reactions = result.Reactions,
            Movement = result.Displacements ?? result.CollapseMode,
        };

    /// <summary>A view of a scenario of which only the value is known. Its forces are found if it is drawn.</summary>
    private static ReportView ViewOf(TrussModel model, ScenarioValue worst, Measure? measure, string prefix = "")
    {
        string caption = MeasureWords.Of(measure, model).Caption(worst.Status, worst.Value);
        return new(model, prefix + Title(worst.Scenario), caption)
        {
            Scenario = worst.Scenario,
            Analysis = measure is { } known ? new(() => AnalysedView(model, worst.Scenario, known)) : null,
        };
    }

    private static ReportView AnalysedView(TrussModel model, Scenario scenario, Measure measure) =>
        measure switch
        {
            Measure.LoadFactor => ViewOf(ScenarioAnalysis.AtLimit(model, scenario)),
            Measure.CollapseFactor => ViewOf(ScenarioAnalysis.ToCollapse(model, scenario)),
            Measure.Stability => ViewOf(StabilityMeasure.Analyze(model, scenario, Work.Start())),
            _ => ViewOf(ScenarioAnalysis.UnderFullLoad(model, scenario, measure), measure),
        };
}
