using Redundancy.Reports;
using static Redundancy.Reports.Words;

namespace Redundancy;

public sealed partial class Report
{
    private const string NoLimit =
        "The load factor is unbounded: the variable load is zero or goes straight into the supports.";

    /// <summary>The worst case by load factor, with its governing scenarios.</summary>
    /// <param name="result">The result.</param>
    /// <param name="limit">The required load factor, if there is one.</param>
    public static Report Of(WorstCaseResult result, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        MeasureWords.CheckLimit(limit, nameof(limit));
        var model = result.Model;
        bool? met = MeasureWords.Meets(Measure.LoadFactor, result.Status, result.LoadFactor, limit);
        var views = new ScenarioViews();
        ReportTable[] tables = [.. ScenarioLists(result, views)];
        string summary =
            Sentence(result, limit) + MeasureWords.Judgement(Measure.LoadFactor, model, met, result.LoadFactor, limit);
        return new Report(
            model,
            "Worst case by load factor",
            Verdict.Of(result.Status, met, result.LoadFactor),
            summary
        )
        {
            RequirementMet = met,
            KeyFigures =
            [
                (
                    result.Status == ResultStatus.Stopped ? "Worst load factor so far" : "Worst load factor",
                    Outcome(result.Status, result.LoadFactor)
                ),
                Alpha(model),
                ("Scenarios", Count(result.ScenarioCount)),
                VolumeOf(model),
            ],
            Tables = tables,
            Views = [.. views.All, Plain(model)],
            Assumptions = [Assumed.Plastic],
        };
    }

    /// <summary>The limit state of one scenario, with its forces, reactions and collapse mode.</summary>
    /// <param name="result">The result.</param>
    /// <param name="limit">The required load factor, if there is one.</param>
    public static Report Of(LimitResult result, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        MeasureWords.CheckLimit(limit, nameof(limit));
        var (model, view) = (result.Model, ViewOf(result));
        bool? met = MeasureWords.Meets(Measure.LoadFactor, result.Status, result.LoadFactor, limit);
        string summary = result.Status switch
        {
            ResultStatus.Solved =>
                $"The limit load factor is {MeasureWords.Against(Measure.LoadFactor, model, result.LoadFactor!.Value, limit)} "
                    + $"{Phrase(result.Scenario)}{NoReserve(result.LoadFactor)}.",
            ResultStatus.Collapsed => Collapse(result.Scenario),
            ResultStatus.Unbounded => NoLimit,
            _ => "Stopped before the scenario was solved.",
        };
        summary += MeasureWords.Judgement(Measure.LoadFactor, model, met, result.LoadFactor, limit);
        return new Report(
            model,
            "Limit analysis of one scenario",
            Verdict.Of(result.Status, met, result.LoadFactor),
            summary
        )
        {
            RequirementMet = met,
            KeyFigures =
            [
                ("Load factor", Outcome(result.Status, result.LoadFactor)),
                ("Yielding members", Count(result.YieldingMembers.Count)),
                VolumeOf(model),
            ],
            Tables = [.. ScenarioTables.Of(view)],
            Views = [view, Plain(model)],
            Assumptions = [Assumed.Plastic],
        };
    }

    private static string Sentence(WorstCaseResult result, double? limit)
    {
        var first = result.Scenarios.Count > 0 ? result.Scenarios[0] : null;
        string factor = result.LoadFactor is { } value
            ? MeasureWords.Against(Measure.LoadFactor, result.Model, value, limit)
            : "";
        return result.Status switch
        {
            ResultStatus.Solved =>
                $"The worst-case load factor {Reach(result.Model.MaxEvents)} is {factor}{Where(first?.Scenario, result.Model)}"
                    + $"{NoReserve(result.LoadFactor)}.",
            ResultStatus.Collapsed => Collapse(first!.Scenario),
            ResultStatus.Unbounded => NoLimit,
            _ when first?.Status == ResultStatus.Collapsed => $"Stopped early. {Collapse(first.Scenario)}",
            _ when result.LoadFactor is null => "Stopped before any load factor was found.",
            _ =>
                $"Stopped early: the worst load factor so far is {factor}{Where(first?.Scenario, result.Model)}. The true worst case may be lower"
                    + (result.Bound is { } bound ? $", down to {Number(bound)}." : ", or a collapse."),
        };
    }

    private static string NoReserve(double? loadFactor) =>
        loadFactor == 0 ? ": the truss carries none of the variable load" : "";

    private static string Collapse(Scenario scenario) =>
        $"Collapsed: the truss cannot carry its permanent load {Phrase(scenario)}.";

    private static IEnumerable<ReportTable> ScenarioLists(WorstCaseResult result, ScenarioViews views) =>
        views.Tables("Load factor", result.Status, result.Scenarios, result.ScenariosCut, result.Top, each =>
            (ViewOf(each), Outcome(each.Status, each.LoadFactor))
        );

    private static ReportView ViewOf(LimitResult result) =>
        new(
            result.Model,
            Title(result.Scenario),
            MeasureWords.Caption(Measure.LoadFactor, result.Model, result.Status, result.LoadFactor)
        )
        {
            Scenario = result.Scenario,
            Forces = result.Forces,
            Reactions = result.Reactions,
            Movement = result.CollapseMode,
            Yielding = result.YieldingMembers,
        };
}
