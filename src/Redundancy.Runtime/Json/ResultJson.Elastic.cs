using System.Text.Json;
using Redundancy.Measures;

namespace Redundancy.Json;

internal static partial class ResultJson
{
    public static void WorstCase(this Utf8JsonWriter json, ElasticWorstCaseResult result)
    {
        json.Contract(null, result.Value, null).Worst(result);
        json.Number("intactValue", result.IntactValue).Number("capacityRatio", result.CapacityRatio);
        json.SpanDisplacement(result.SpanDisplacement);
        if (result.Top.Count > 0)
            json.Scenarios("top", result.Top, result.Measure);
        json.Named(result.Measure)
            .Number("maxEvents", result.Model.MaxEvents)
            .Number("scenarioCount", result.ScenarioCount)
            .Number("mass", result.Model.Mass)
            .Model(result.Model);
    }

    public static void Elastic(this Utf8JsonWriter json, ElasticResult result, Measure measure) =>
        json.Contract(null, result.ValueOf(measure), null)
            .Scenarios("worst", [result], measure)
            .Flag("worstCut", false)
            .Number("compliance", result.Compliance)
            .Number("displacement", result.Displacement)
            .SpanDisplacement(result.SpanDisplacement)
            .Number("stress", result.Stress)
            .ByMember("forces", result.Model, result.Forces)
            .ByMember("utilizations", result.Model, result.Utilizations)
            .Texts("slackCables", result.SlackCables.Select(member => member.Id))
            .ByNode("reactions", result.Model, result.Reactions, supportsOnly: true)
            .Frame(result.Model, result.MemberForces, result.ReactionMoments)
            .SuddenLoads(result.Model, result.SuddenLoads)
            .AboutAxes("suddenMoments", result.Model, result.SuddenMoments)
            .AboutAxes("rotations", result.Model, result.Rotations)
            .ByNode("displacements", result.Model, result.Displacements)
            .ByNode("collapseMode", result.Model, result.CollapseMode)
            .Named(measure)
            .Model(result.Model);

    public static void Criticality(this Utf8JsonWriter json, CriticalityResult result) =>
        json.Objects("criticality", result.Members, entry =>
        {
            json.WriteString("member", entry.Member.Id);
            json.Number("rank", entry.Rank).Scenario(entry.Worst, result.Measure);
        });

    /// <summary>What a ranking refers to, where no worst case says so.</summary>
    public static void About(this Utf8JsonWriter json, CriticalityResult result)
    {
        json.NoWorstCase();
        if (result.Intact is { } intact)
        {
            json.WriteStartObject("intact");
            json.Scenario(intact, result.Measure).WriteEndObject();
        }

        json.Named(result.Measure).Number("maxEvents", result.Model.MaxEvents).Model(result.Model);
    }

    private static Utf8JsonWriter Worst(this Utf8JsonWriter json, ElasticWorstCaseResult result) =>
        json.Scenarios("worst", result.Scenarios, result.Measure).Flag("worstCut", result.ScenariosCut);

    private static Utf8JsonWriter Scenarios(
        this Utf8JsonWriter json,
        string key,
        IReadOnlyList<ElasticResult> scenarios,
        Measure measure
    ) =>
        json.Objects(key, scenarios, result =>
            json.Scenario(result.Scenario, result.Status, null)
                .Number("value", result.ValueOf(measure))
                .State(result.Model, result.IsSudden)
        );

    private static Utf8JsonWriter Scenario(this Utf8JsonWriter json, ScenarioValue worst, Measure measure)
    {
        if (KnownMeasures.Of(measure).IsPlastic)
            json.Scenario(worst.Scenario, worst.Status, worst.Value);
        else
            json.Scenario(worst.Scenario, worst.Status, null).Number("value", worst.Value);
        return json.Carried(worst.Status, worst.CarriedShare);
    }
}
