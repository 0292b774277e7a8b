using Redundancy.Reports;
using static Redundancy.Reports.Words;

namespace Redundancy;

public sealed partial class Report
{
    private const string CapacityLabel = "Damaged over intact capacity";

    /// <summary>The worst case by load factor, with its governing scenarios.</summary>
    /// <param name="result">The result.</param>
    /// <param name="limit">The required load factor, if there is one.</param>
    public static Report Of(WorstCaseResult result, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        MeasureWords.CheckLimit(limit, nameof(limit));
        var model = result.Model;
        var words = MeasureWords.Of(Measure.LoadFactor, model);
        bool? met = words.Meets(result.Status, result.LoadFactor, limit);
        var views = new ScenarioViews();
        ReportTable[] tables = [.. ScenarioLists(result, views)];
        string summary = Sentence(result, words, limit) + words.Judgement(met, result.LoadFactor, limit);
        return new Report(
            model,
            "Worst case by load factor",
            Verdict.Of(result.Status, met, result.LoadFactor),
            summary
        )
        {
            RequirementMet = met,
            Claim = Claim.IfMet(met, limit, model.MaxEvents),
            KeyFigures =
            [
                (
                    result.Status == ResultStatus.Stopped ? "Worst load factor so far" : "Worst load factor",
                    Outcome(result.Status, result.LoadFactor)
                ),
                .. CapacityKept(model, result.CapacityRatio, isOfReserve: model.Scale == LoadScale.Variable),
                Alpha(model),
                ("Scenarios", Count(result.ScenarioCount)),
                .. SizeOf(model),
            ],
            Tables = tables,
            Views = [.. views.All, Plain(model)],
            Assumptions = [Assumed.Plastic(model)],
        }.Noting(result.Warnings);
    }

    /// <summary>The limit state of one scenario, with its forces, reactions and collapse mode.</summary>
    /// <param name="result">The result.</param>
    /// <param name="limit">The required load factor, if there is one.</param>
    public static Report Of(LimitResult result, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        MeasureWords.CheckLimit(limit, nameof(limit));
        var model = result.Model;
        var view = ViewOf(result);
        var words = MeasureWords.Of(Measure.LoadFactor, model);
        bool? met = words.Meets(result.Status, result.LoadFactor, limit);
        string summary = result.Status switch
        {
            ResultStatus.Solved => $"The limit load factor is {words.Against(result.LoadFactor!.Value, limit)} "
                + $"{Phrase(result.Scenario)}{StateOf(result)}{NoReserve(result.LoadFactor)}.",
            ResultStatus.Collapsed => Collapse(result),
            ResultStatus.Unbounded => UnboundedFactor,
            _ => "Stopped before the scenario was solved.",
        };
        summary += words.Judgement(met, result.LoadFactor, limit);
        return new Report(
            model,
            "Limit analysis of one scenario",
            Verdict.Of(result.Status, met, result.LoadFactor),
            summary
        )
        {
            RequirementMet = met,
            Claim = Claim.IfMet(met, limit, 0, result.Scenario),
            KeyFigures =
            [
                (words.Label, Outcome(result.Status, result.LoadFactor)),
                ("Yielding members", Count(result.YieldingMembers.Count)),
                .. SizeOf(model),
            ],
            Tables = [.. ScenarioTables.Of(view)],
            Views = [view, Plain(model)],
            Assumptions = [Assumed.Plastic(model)],
        }.Noting(result.Warnings);
    }

    private static string Sentence(WorstCaseResult result, MeasureWords words, double? limit)
    {
        var first = result.Scenarios.Count > 0 ? result.Scenarios[0] : null;
        string factor = result.LoadFactor is { } value ? words.Against(value, limit) : "";
        string found = factor + Where(first?.Scenario, result.Model) + StateOf(first);
        return result.Status switch
        {
            ResultStatus.Solved =>
                $"The worst-case load factor {Reach(result.Model.MaxEvents)} is {found}{NoReserve(result.LoadFactor)}.",
            ResultStatus.Collapsed => Collapse(first!),
            ResultStatus.Unbounded => UnboundedFactor,
            _ when first?.Status == ResultStatus.Collapsed => $"Stopped early. {Collapse(first)}",
            _ when result.LoadFactor is null => "Stopped before any load factor was found.",
            _ => $"Stopped early: the worst load factor so far is {found}. The true worst case may be lower"
                + (result.Bound is { } bound ? $", down to {Number(bound)}." : ", or a collapse."),
        };
    }

    /// <summary>A ratio of the reserves that the permanent load leaves is far below that of the whole loads.</summary>
    private static (string, string)[] CapacityKept(TrussModel model, double? ratio, bool isOfReserve = false)
    {
        string label = isOfReserve ? $"{CapacityLabel} for the variable load" : CapacityLabel;
        return ratio is null || model.MostEvents == 0 ? [] : [(label, Number(ratio))];
    }

    private static string NoReserve(double? loadFactor) =>
        loadFactor == 0 ? ": the truss carries none of the variable load" : "";

    private static string Collapse(LimitResult result) =>
        $"Collapsed: the truss cannot carry its permanent load {Phrase(result.Scenario)}{StateOf(result)}.";

    private static string StateOf(LimitResult? result) =>
        result is null ? "" : InState(result.Model, result.Scenario, result.IsSudden);

    private static IEnumerable<ReportTable> ScenarioLists(WorstCaseResult result, ScenarioViews views) =>
        views.Tables(
            MeasureWords.Of(Measure.LoadFactor, result.Model).Label,
            result.Status,
            result.Scenarios,
            result.ScenariosCut,
            result.Top,
            each => (ViewOf(each), Outcome(each.Status, each.LoadFactor))
        );

    private static ReportView ViewOf(LimitResult result) =>
        new(
            result.Model,
            Title(result.Scenario),
            MeasureWords.Of(Measure.LoadFactor, result.Model).Caption(result.Status, result.LoadFactor)
        )
        {
            Scenario = result.Scenario,
            Forces = result.Forces,
            Reactions = result.Reactions,
            Movement = result.CollapseMode,
            SuddenLoads = result.SuddenLoads,
            Yielding = result.YieldingMembers,
        };
}
