using Redundancy.Reports;

namespace Redundancy;

public sealed partial class Report
{
    private const string NoLimit = "The load factor is unbounded: the variable load is zero or goes straight into the supports.";

    /// <summary>The worst case by load factor, with its governing scenarios.</summary>
    /// <param name="result">The result.</param>
    /// <param name="limit">The required load factor, if there is one.</param>
    public static Report Of(WorstCaseResult result, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        Measures.CheckLimit(limit, nameof(limit));
        var model = result.Model;
        bool? met = Measures.Meets(Measure.LoadFactor, result.Status, result.LoadFactor, limit);
        var views = new List<ReportView>();
        ReportTable[] tables = [.. ScenarioLists(result, views)];
        string summary = Sentence(result, limit) + Measures.Judgement(Measure.LoadFactor, model, met, result.LoadFactor, limit);
        return new Report(model, "Worst case by load factor", Verdict.Of(result.Status, met, result.LoadFactor), summary)
        {
            RequirementMet = met,
            KeyFigures =
            [
                (result.Status == ResultStatus.Stopped ? "Worst load factor so far" : "Worst load factor", Outcome(result.Status, result.LoadFactor)),
                Alpha(model), ("Scenarios", Words.Count(result.ScenarioCount)), VolumeOf(model),
            ],
            Tables = tables,
            Views = [.. views, Plain(model)],
            Assumptions = [Assumed.Plastic],
        };
    }

    /// <summary>The limit state of one scenario, with its forces, reactions and collapse mode.</summary>
    /// <param name="result">The result.</param>
    /// <param name="limit">The required load factor, if there is one.</param>
    public static Report Of(LimitResult result, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        Measures.CheckLimit(limit, nameof(limit));
        var (model, view) = (result.Model, ViewOf(result));
        bool? met = Measures.Meets(Measure.LoadFactor, result.Status, result.LoadFactor, limit);
        string summary = result.Status switch
        {
            ResultStatus.Solved => $"The limit load factor is {Measures.Against(Measure.LoadFactor, model, result.LoadFactor!.Value, limit)} "
                + $"{Words.Phrase(result.Scenario)}{NoReserve(result.LoadFactor)}.",
            ResultStatus.Collapsed => Collapse(result.Scenario),
            ResultStatus.Unbounded => NoLimit,
            _ => "Stopped before the scenario was solved.",
        };
        summary += Measures.Judgement(Measure.LoadFactor, model, met, result.LoadFactor, limit);
        return new Report(model, "Limit analysis of one scenario", Verdict.Of(result.Status, met, result.LoadFactor), summary)
        {
            RequirementMet = met,
            KeyFigures = [("Load factor", Outcome(result.Status, result.LoadFactor)), ("Yielding members", Words.Count(result.YieldingMembers.Count)), VolumeOf(model)],
            Tables = [.. ScenarioTables.Of(view)],
            Views = [view, Plain(model)],
            Assumptions = [Assumed.Plastic],
        };
    }

    private static string Sentence(WorstCaseResult result, double? limit)
    {
        var first = result.Scenarios.Count > 0 ? result.Scenarios[0] : null;
        string factor = result.LoadFactor is { } value ? Measures.Against(Measure.LoadFactor, result.Model, value, limit) : "";
        return result.Status switch
        {
            ResultStatus.Solved => $"The worst-case load factor {Words.Reach(result.Model.MaxEvents)} is {factor}{Where(first?.Scenario, result.Model)}"
                + $"{NoReserve(result.LoadFactor)}.",
            ResultStatus.Collapsed => Collapse(first!.Scenario),
            ResultStatus.Unbounded => NoLimit,
            _ when first?.Status == ResultStatus.Collapsed => $"Stopped early. {Collapse(first.Scenario)}",
            _ when result.LoadFactor is null => "Stopped before any load factor was found.",
            _ => $"Stopped early: the worst load factor so far is {factor}{Where(first?.Scenario, result.Model)}. The true worst case may be lower"
                + (result.Bound is { } bound ? $", down to {Words.Number(bound)}." : ", or a collapse."),
        };
    }

    /// <summary>The clause that names the governing scenario, unless there is only one.</summary>
    private static string Where(Scenario? scenario, TrussModel model) =>
        scenario is null || (model.MaxEvents == 0 && model.LoadCases.Count == 1) ? "" : $", reached {Words.Phrase(scenario)}";

    private static string NoReserve(double? loadFactor) => loadFactor == 0 ? ": the truss carries none of the variable load" : "";

    private static string Collapse(Scenario scenario) => $"Collapsed: the truss cannot carry its permanent load {Words.Phrase(scenario)}.";

    private static string Outcome(ResultStatus status, double? value) => value is { } number ? Words.Number(number) : status switch
    {
        ResultStatus.Collapsed => "collapsed",
        ResultStatus.Unbounded => "unbounded",
        ResultStatus.Infeasible => "infeasible",
        ResultStatus.Stopped => "stopped",
        _ => "–",
    };

    private static string ListTitle(ResultStatus status, int count, bool cut) =>
        (status == ResultStatus.Stopped ? "Worst scenarios so far" : "Governing scenarios") + (cut ? $" (the first {Words.Count(count)}; more tie)" : "");

    /// <summary>The tables of the scenarios that tie and of the k worst. Their views are added to the list.</summary>
    private static IEnumerable<ReportTable> ScenarioLists(WorstCaseResult result, List<ReportView> views)
    {
        if (result.Scenarios.Count > 0)
            yield return ScenarioList(ListTitle(result.Status, result.Scenarios.Count, result.ScenariosCut), [.. result.Scenarios.Select(Row)], "Load factor", views);
        if (result.Top.Count > 0)
            yield return ScenarioList(TopTitle(result.Status, result.Top.Count), [.. result.Top.Select(Row)], "Load factor", views);

        static (ReportView, string) Row(LimitResult scenario) => (ViewOf(scenario), Outcome(scenario.Status, scenario.LoadFactor));
    }

    private static string TopTitle(ResultStatus status, int count) => $"The {Words.Count(count, "worst scenario")}{(status == ResultStatus.Stopped ? " so far" : "")}";

    private static ReportTable ScenarioList(string title, (ReportView View, string Value)[] rows, string label, List<ReportView> views)
    {
        ReportView Listed(ReportView view)
        {
            if (views.Find(known => known.Title == view.Title && known.Caption == view.Caption) is { } same)
                return same;
            views.Add(view);
            return view;
        }

        return new(title, ["Damage", "Load case", label], 2, rows.Select(string[] (row) => [Words.Damage(row.View.Scenario!), row.View.Scenario!.LoadCase.Id, row.Value]))
        {
            Links = [.. rows.Take(MostViews).Select(row => Listed(row.View))],
        };
    }

    private static ReportView ViewOf(LimitResult result) =>
        new(result.Model, Words.Title(result.Scenario), result.LoadFactor is { } factor ? $"Load factor {Words.Number(factor)}" : Words.Capital(Outcome(result.Status, null)))
        {
            Scenario = result.Scenario,
            Forces = result.Forces,
            Reactions = result.Reactions,
            Movement = result.CollapseMode,
            Yielding = result.YieldingMembers,
        };
}
