using Redundancy.Json;
using Redundancy.Reports;
using static Redundancy.Reports.Words;

namespace Redundancy;

public sealed partial class Report
{
    /// <summary>The worst case by load factor, with its governing scenarios.</summary>
    /// <param name="result">The result.</param>
    /// <param name="limit">The required load factor, if there is one.</param>
    public static Report Of(WorstCaseResult result, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        var model = result.Model;
        var first = result.Scenarios.Count > 0 ? result.Scenarios[0] : null;
        var worst = new Reading(model, Measure.LoadFactor, result.Status, result.LoadFactor, limit)
        {
            Scenario = first?.Scenario,
            IsSudden = first?.IsSudden,
            CarriedShare = first?.CarriedShare,
            Detail = NoReserve(result.Model, result.LoadFactor),
            Bound = result.Bound,
        };
        var figures = CapacityKept(model, result.CapacityRatio, isOfReserve: model.Scale == LoadScale.Variable);
        return OfSearch(worst, result.ScenarioCount, figures, views => ScenarioLists(result, views), result.Warnings)
            .Holding(result.Status, limit, result.Meets, json => json.WorstCase(result));
    }

    /// <summary>The limit state of one scenario, with its forces, reactions and collapse mode.</summary>
    /// <param name="result">The result.</param>
    /// <param name="limit">The required load factor, if there is one.</param>
    public static Report Of(LimitResult result, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        var found = new Reading(result.Model, Measure.LoadFactor, result.Status, result.LoadFactor, limit)
        {
            Scenario = result.Scenario,
            IsSudden = result.IsSudden,
            CarriedShare = result.CarriedShare,
            Detail = NoReserve(result.Model, result.LoadFactor),
        };
        (string, string)[] figures = [.. found.Figures, ("Yielding members", Count(result.YieldingMembers.Count))];
        return OfScenario("Limit analysis of one scenario", found, ViewOf(result), figures, result.Warnings)
            .Holding(result.Status, limit, result.Meets, json => json.Limit(result));
    }

    private static IEnumerable<ReportTable> ScenarioLists(WorstCaseResult result, ScenarioViews views) =>
        views.Tables(
            MeasureWords.Of(Measure.LoadFactor, result.Model).Label,
            result.Status,
            result.Scenarios,
            result.ScenariosCut,
            result.Top,
            each => (ViewOf(each), Outcome(each.Status, each.LoadFactor, each.CarriedShare))
        );

    private static ReportView ViewOf(LimitResult result) =>
        new(
            result.Model,
            Title(result.Scenario),
            MeasureWords
                .Of(Measure.LoadFactor, result.Model)
                .Caption(result.Status, result.LoadFactor, result.CarriedShare)
        )
        {
            Scenario = result.Scenario,
            Forces = result.Forces,
            Reactions = result.Reactions,
            Movement = result.CollapseMode,
            SuddenLoads = result.SuddenLoads,
            MemberForces = result.MemberForces,
            Utilizations = result.Utilizations,
            ReactionMoments = result.ReactionMoments,
            SuddenMoments = result.SuddenMoments,
            Rotations = result.CollapseRotations,
            Shape = result.CollapseShape,
            Yielding = result.YieldingMembers,
            Limit = result,
        };
}
