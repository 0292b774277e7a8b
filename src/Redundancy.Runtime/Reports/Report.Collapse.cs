using Redundancy.Json;
using Redundancy.Reports;
using static Redundancy.Reports.Words;

namespace Redundancy;

public sealed partial class Report
{
    /// <summary>The worst case by collapse factor, with the sequence of its governing scenario.</summary>
    /// <param name="result">The result.</param>
    /// <param name="limit">The required collapse factor, if there is one.</param>
    public static Report Of(CollapseWorstCaseResult result, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        var first = result.Scenarios.Count > 0 ? result.Scenarios[0] : null;
        var worst = new Reading(result.Model, Measure.CollapseFactor, result.Status, result.CollapseFactor, limit)
        {
            Scenario = first?.Scenario,
            IsSudden = result.Worst?.IsSudden,
            CarriedShare = first?.CarriedShare,
            Detail = NoReserve(result.Model, result.CollapseFactor),
            Remark = Bounds(result.Worst),
        };
        (string, string)[] figures =
        [
            .. BoundFigures(result.Worst),
            .. CapacityKept(result.Model, result.CapacityRatio),
        ];
        IEnumerable<ReportTable> Tables(ScenarioViews views) =>
            [.. ScenarioLists(result, views), .. SequenceTable(result.Worst)];
        return OfSearch(worst, result.ScenarioCount, figures, Tables, result.Warnings)
            .Holding(result.Status, limit, result.Meets, json => json.WorstCase(result));
    }

    /// <summary>The progressive collapse of one scenario, step by step.</summary>
    /// <param name="result">The result.</param>
    /// <param name="limit">The required collapse factor, if there is one.</param>
    public static Report Of(CollapseResult result, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        var found = new Reading(result.Model, Measure.CollapseFactor, result.Status, result.CollapseFactor, limit)
        {
            Scenario = result.Scenario,
            IsSudden = result.IsSudden,
            CarriedShare = result.CarriedShare,
            Detail = NoReserve(result.Model, result.CollapseFactor),
            Remark = Bounds(result),
        };
        (string, string)[] figures = [.. found.Figures, .. BoundFigures(result)];
        return OfScenario("Progressive collapse of one scenario", found, ViewOf(result), figures, result.Warnings)
            .Holding(result.Status, limit, result.Meets, json => json.Collapse(result));
    }

    /// <summary>The sentence that sets the factor between first failure and the plastic one.</summary>
    private static string Bounds(CollapseResult? result)
    {
        if (result is not { FirstFailure: { } first, PlasticFactor: { } plastic })
            return "";
        string when = first > 0 ? $"at {Number(first)}" : "under the permanent load";
        return $" In this scenario the first member fails {when}, and the plastic load factor is {Number(plastic)}.";
    }

    private static (string, string)[] BoundFigures(CollapseResult? result) =>
        result is { Status: ResultStatus.Solved or ResultStatus.Collapsed }
            ? [("First failure", Number(result.FirstFailure)), ("Plastic load factor", Number(result.PlasticFactor))]
            : [];

    private static ReportTable[] SequenceTable(CollapseResult? result) =>
        result?.Steps.Any(step => step.Changes.Count > 0) == true ? [new CollapseWords(result).Table()] : [];

    private static IEnumerable<ReportTable> ScenarioLists(CollapseWorstCaseResult result, ScenarioViews views)
    {
        ReportView View(ScenarioValue each) =>
            result.Worst is { } worst && each == result.Scenarios[0]
                ? ViewOf(worst)
                : ViewOf(result.Model, each, Measure.CollapseFactor);
        return views.Tables(
            MeasureWords.Of(Measure.CollapseFactor, result.Model).Label,
            result.Status,
            result.Scenarios,
            result.ScenariosCut,
            result.Top,
            each => (View(each), Outcome(each.Status, each.Value, each.CarriedShare))
        );
    }

    /// <summary>The last state of rest, with the members that have failed by then and the final mechanism.</summary>
    private static ReportView ViewOf(CollapseResult result)
    {
        var atRest = result.Steps.Reverse().SkipWhile(step => !step.IsAtRest);
        var latest = atRest.SelectMany(step => step.Changes.Reverse()).DistinctBy(change => change.Member);
        var failures = latest.Where(change => change.IsFailure || change.Kind == MemberChangeKind.Reloads);
        string caption = MeasureWords
            .Of(Measure.CollapseFactor, result.Model)
            .Caption(result.Status, result.CollapseFactor, result.CarriedShare);
        return new(result.Model, Title(result.Scenario), caption)
        {
            Scenario = result.Scenario,
            Forces = result.Forces,
            Reactions = result.Reactions,
            Movement = result.CollapseMode,
            SuddenLoads = result.SuddenLoads,
            Yielding = [.. failures.Select(change => change.Member)],
            Sequence = result,
        };
    }
}
