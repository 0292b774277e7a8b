using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Redundancy.Cli;

/// <summary>The object that --json prints. That of an answer is its report, as the library serializes it.</summary>
[JsonSerializable(typeof(Report))]
[JsonSerializable(typeof(List<Finding>))]
[JsonSerializable(typeof(List<string>))]
[JsonSerializable(typeof(JsonObject))]
[JsonSourceGenerationOptions(WriteIndented = true)]
internal sealed partial class JsonOutput : JsonSerializerContext
{
    public static JsonObject Of(Answer answer)
    {
        var json = JsonSerializer.SerializeToNode(answer.Report, Default.Report)!.AsObject();
        if (answer.IsOverruled)
        {
            bool fails = answer.RequirementMet == false;
            json["requirementMet"] = fails ? false : null;
            json["meets"] = false;
            if (answer.Status == ResultStatus.Stopped)
                json["status"] = "stopped";
        }

        return json;
    }

    /// <summary>The keys that every object has, for a run without an answer.</summary>
    public static JsonObject Refusal(string status, string summary) =>
        new()
        {
            ["status"] = status,
            ["summary"] = summary,
            ["loadFactor"] = null,
            ["value"] = null,
            ["bound"] = null,
            ["worst"] = new JsonArray(),
        };

    public static JsonNode? Of(List<Finding> findings) => JsonSerializer.SerializeToNode(findings, Default.ListFinding);

    public static JsonNode? Of(List<string> texts) => JsonSerializer.SerializeToNode(texts, Default.ListString);

    public static string Text(JsonObject json) => JsonSerializer.Serialize(json, Default.JsonObject);
}
