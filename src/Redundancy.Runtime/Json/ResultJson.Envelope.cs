using System.Text.Json;

namespace Redundancy.Json;

internal static partial class ResultJson
{
    /// <summary>What an envelope refers to, where no worst case says so.</summary>
    public static void About(this Utf8JsonWriter json, EnvelopeResult result) =>
        json.NoWorstCase()
            .Number("maxEvents", result.Model.MaxEvents)
            .Number("scenarioCount", result.ScenarioCount)
            .Model(result.Model);

    public static void Envelope(this Utf8JsonWriter json, EnvelopeResult result)
    {
        json.Word("envelopeStatus", result.Status).Number("envelopeCollapseCount", result.CollapseCount);
        json.Objects("envelopeCollapses", result.Collapses, scenario =>
            json.Scenario(scenario, ResultStatus.Collapsed, null)
        );
        if (result.Status == ResultStatus.Stopped)
        {
            json.WriteNull("envelope");
            return;
        }

        json.WriteStartObject("envelope");
        foreach (var each in result.Members)
        {
            json.WriteStartObject(each.Member.Id);
            json.Extreme("tension", each.Tension, result.Model);
            json.Extreme("compression", each.Compression, result.Model);
            json.Extreme("governing", each.Governing, result.Model);
            json.Section("from", each.AtFrom, result.Model).Section("to", each.AtTo, result.Model);
            json.Section("along", each.Along, result.Model).WriteEndObject();
        }

        json.WriteEndObject();
        json.ReactionEnvelope(result);
    }

    private static void Extreme(this Utf8JsonWriter json, string key, ExtremeForce? extreme, TrussModel model)
    {
        if (extreme is null)
        {
            json.WriteNull(key);
            return;
        }

        json.WriteStartObject(key);
        json.Number("force", extreme.Force).Number("utilization", extreme.Utilization);
        json.Cause(extreme.Scenario, model, extreme.IsSudden).WriteEndObject();
    }

    private static Utf8JsonWriter Cause(this Utf8JsonWriter json, Scenario scenario, TrussModel model, bool isSudden) =>
        json.Scenario(scenario).State(model, isSudden);
}
