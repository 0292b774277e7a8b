using Redundancy.Json;
using Redundancy.Reports;
using static Redundancy.Reports.Words;

namespace Redundancy;

public sealed partial class Report
{
    /// <summary>The worst case by stability, with its governing scenarios and their modes.</summary>
    /// <param name="result">The result.</param>
    /// <param name="limit">The critical factor that is required, if there is one.</param>
    public static Report Of(StabilityWorstCaseResult result, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        var first = result.Scenarios.Count > 0 ? result.Scenarios[0] : null;
        var worst = new Reading(result.Model, Measure.Stability, result.Status, result.CriticalFactor, limit)
        {
            Scenario = first?.Scenario,
            IsSudden = first?.IsSudden,
            Detail = HowItBuckles(first),
        };
        var figures = CapacityKept(result.Model, result.CapacityRatio);
        return OfSearch(worst, result.ScenarioCount, figures, views => ScenarioLists(result, views), result.Warnings)
            .Holding(result.Status, limit, result.Meets, json => json.WorstCase(result));
    }

    /// <summary>The critical factor of one scenario, with its mode.</summary>
    /// <param name="result">The result.</param>
    /// <param name="limit">The critical factor that is required, if there is one.</param>
    public static Report Of(StabilityResult result, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        var found = new Reading(result.Model, Measure.Stability, result.Status, result.CriticalFactor, limit)
        {
            Scenario = result.Scenario,
            IsSudden = result.IsSudden,
            Detail = HowItBuckles(result),
        };
        return OfScenario("Stability of one scenario", found, ViewOf(result), found.Figures, result.Warnings)
            .Holding(result.Status, limit, result.Meets, json => json.Stability(result));
    }

    /// <summary>The end of a sentence that gives a factor.</summary>
    private static string HowItBuckles(StabilityResult? result)
    {
        if (result?.CriticalFactor is not { } factor)
            return "";
        if (result.Mode is { } mode && !result.BucklingMembers.Any(member => member.Ends != MemberEnds.Pinned))
        {
            string node = result.Model.Nodes.MaxBy(each => mode[each].Length)!.Id;
            return factor == 0
                ? $": compression pushes node '{node}' sideways, and nothing holds it"
                : $": the joints sway, most at node '{node}'";
        }

        string members = List(result.BucklingMembers.Select(member => $"'{member.Id}'"));
        string buckle = result.BucklingMembers.Count == 1 ? "buckles between its" : "buckle between their";
        return $": {members} {buckle} ends";
    }

    private static IEnumerable<ReportTable> ScenarioLists(StabilityWorstCaseResult result, ScenarioViews views) =>
        views.Tables(
            MeasureWords.Of(Measure.Stability, result.Model).Label,
            result.Status,
            result.Scenarios,
            result.ScenariosCut,
            result.Top,
            each => (ViewOf(each), Outcome(each.Status, each.CriticalFactor))
        );

    private static ReportView ViewOf(StabilityResult result) =>
        new(
            result.Model,
            Title(result.Scenario),
            MeasureWords.Of(Measure.Stability, result.Model).Caption(result.Status, result.CriticalFactor)
        )
        {
            Scenario = result.Scenario,
            IsBuckling = result.Forces is not null,
            SuddenLoads = result.SuddenLoads,
            Forces = result.Forces,
            Movement = result.Mode,
            Shape = result.Shape,
            SuddenMoments = result.SuddenMoments,
            Yielding = result.BucklingMembers,
        };
}
