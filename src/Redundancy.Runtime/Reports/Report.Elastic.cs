using Redundancy.Json;
using Redundancy.Measures;
using Redundancy.Reports;
using Redundancy.Scenarios;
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
        var first = result.Scenarios.Count > 0 ? result.Scenarios[0] : null;
        var worst = new Reading(result.Model, result.Measure, result.Status, result.Value, limit)
        {
            Scenario = first?.Scenario,
            IsSudden = first?.IsSudden,
        };
        var figures = CapacityKept(result.Model, result.CapacityRatio)
            .Concat(BetweenNodes(result.Model, result.SpanDisplacement));
        string[] notes =
        [
            .. OnlyAtNodes(result.Measure, result.Value, result.SpanDisplacement, limit),
            .. result.Warnings,
        ];
        return OfSearch(worst, result.ScenarioCount, figures, views => ScenarioLists(result, views), notes)
            .Holding(result.Status, limit, result.Meets, json => json.WorstCase(result));
    }

    /// <summary>The elastic response of one scenario, with its displacements, forces and reactions.</summary>
    /// <param name="result">The result.</param>
    /// <param name="measure">The elastic measure that the summary gives.</param>
    /// <param name="limit">Its greatest allowed value, if there is one.</param>
    public static Report Of(ElasticResult result, Measure measure = Measure.Displacement, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        double? value = result.ValueOf(measure);
        if (value is null && result.Status == ResultStatus.Solved)
            KnownMeasures.Of(measure).RequireData(result.Model);
        result = result.For(measure);
        var found = new Reading(result.Model, measure, result.Status, value, limit)
        {
            Scenario = result.Scenario,
            IsSudden = result.IsSudden,
        };
        var figures = Enum.GetValues<Measure>()
            .Where(each => KnownMeasures.Elastic(each) is not null)
            .Select(each => (MeasureWords.Of(each, result.Model).Label, Outcome(result.Status, result.ValueOf(each))));
        figures = figures.Concat(BetweenNodes(result.Model, result.SpanDisplacement));
        string[] notes = [.. OnlyAtNodes(measure, value, result.SpanDisplacement, limit), .. result.Warnings];
        return OfScenario("Elastic analysis of one scenario", found, ViewOf(result, measure), figures, notes)
            .Holding(result.Status, limit, most => result.Meets(measure, most), json => json.Elastic(result, measure));
    }

    /// <summary>The worst case by a user's own measure, with the damage of its governing scenarios.</summary>
    public static Report Of(CustomWorstCaseResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        var worst = new Reading(result.Model, null, result.Status, result.Value, null)
        {
            Scenario = result.Scenarios.Count > 0 ? result.Scenarios[0].Scenario : null,
        };
        return OfSearch(worst, result.ScenarioCount, [], views => ScenarioLists(result, views), [])
            .Holding(result.Status, meets: null, (json, _) => json.WorstCase(result));
    }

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

    private static (string, string)[] BetweenNodes(TrussModel model, double? spanDisplacement) =>
        spanDisplacement is { } value
            ? [($"{MeasureWords.Of(Measure.Displacement, model).Label}, between nodes too", Number(value))]
            : [];

    /// <summary>Says so where the nodes meet a limit on the displacement, and a beam between them does not.</summary>
    private static string[] OnlyAtNodes(Measure measure, double? atNodes, double? between, double? limit)
    {
        bool Meets(double? value) => value is null || Sense.SmallerIsBetter.Meets(value.Value, limit!.Value);
        return measure == Measure.Displacement && limit is not null && Meets(atNodes) && !Meets(between)
            ? [$"The limit is met at the nodes only. Between them the displacement reaches {Number(between!.Value)}."]
            : [];
    }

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
            MemberForces = result.MemberForces,
            Utilizations = result.MemberForces is null ? null : result.Utilizations,
            ReactionMoments = result.ReactionMoments,
            SuddenMoments = result.SuddenMoments,
            Rotations = result.Rotations,
            Shape = result.Shape,
        };
}
