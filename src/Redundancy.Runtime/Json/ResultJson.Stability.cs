using System.Text.Json;

namespace Redundancy.Json;

internal static partial class ResultJson
{
    public static void WorstCase(this Utf8JsonWriter json, StabilityWorstCaseResult result)
    {
        json.Contract(null, result.CriticalFactor, null).Worst(result);
        json.Number("intactValue", result.IntactCriticalFactor).Number("capacityRatio", result.CapacityRatio);
        if (result.Top.Count > 0)
            json.Critical("top", result.Top);
        json.Named(Measure.Stability)
            .Number("maxEvents", result.Model.MaxEvents)
            .Number("scenarioCount", result.ScenarioCount)
            .Number("mass", result.Model.Mass)
            .Model(result.Model);
    }

    public static void Stability(this Utf8JsonWriter json, StabilityResult result)
    {
        bool collapsed = result.Status == ResultStatus.Collapsed;
        json.Contract(null, result.CriticalFactor, null)
            .Critical("worst", [result])
            .Flag("worstCut", false)
            .ByMember("forces", result.Model, result.Forces)
            .SuddenLoads(result.Model, result.SuddenLoads)
            .AboutAxes("suddenMoments", result.Model, result.SuddenMoments)
            .ByNode("bucklingMode", result.Model, collapsed ? null : result.Mode)
            .Texts("bucklingMembers", result.BucklingMembers.Select(member => member.Id))
            .ByNode("collapseMode", result.Model, collapsed ? result.Mode : null)
            .Named(Measure.Stability)
            .Model(result.Model);
    }

    private static Utf8JsonWriter Worst(this Utf8JsonWriter json, StabilityWorstCaseResult result) =>
        json.Critical("worst", result.Scenarios).Flag("worstCut", result.ScenariosCut);

    private static Utf8JsonWriter Critical(
        this Utf8JsonWriter json,
        string key,
        IReadOnlyList<StabilityResult> scenarios
    ) =>
        json.Objects(key, scenarios, result =>
            json.Scenario(result.Scenario, result.Status, null)
                .Number("value", result.CriticalFactor)
                .State(result.Model, result.IsSudden)
                .Texts("bucklingMembers", result.BucklingMembers.Select(member => member.Id))
        );
}
