using System.Text.Json;

namespace Redundancy.Json;

internal static partial class ResultJson
{
    public static void WorstCase(this Utf8JsonWriter json, CustomWorstCaseResult result)
    {
        json.Contract(null, result.Value, null).Worst(result);
        if (result.Top.Count > 0)
            json.Custom("top", result.Top);
        json.Word("measure", Objective.Custom)
            .Number("maxEvents", result.Model.MaxEvents)
            .Number("scenarioCount", result.ScenarioCount)
            .Number("mass", result.Model.Mass)
            .Model(result.Model);
    }

    private static void Worst(this Utf8JsonWriter json, CustomWorstCaseResult result) =>
        json.Custom("worst", result.Scenarios).Flag("worstCut", result.ScenariosCut);

    private static Utf8JsonWriter Custom(this Utf8JsonWriter json, string key, IReadOnlyList<ScenarioValue> values) =>
        json.Objects(key, values, each => json.Scenario(each.Scenario, each.Status, null).Number("value", each.Value));
}
