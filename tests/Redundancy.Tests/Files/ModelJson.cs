using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace Redundancy.Tests.Files;

/// <summary>A model file as plain JSON, and what an independent validator of schemas says of it.</summary>
internal static class ModelJson
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(TrussModel.JsonSchema);

    public static JsonNode Parse(string path) =>
        JsonNode.Parse(File.ReadAllText(path), null, new() { CommentHandling = JsonCommentHandling.Skip });

    public static bool IsValid(JsonNode model) => Schema.Evaluate(JsonSerializer.SerializeToElement(model)).IsValid;

    public static IEnumerable<JsonNode> Descendants(JsonNode node) =>
        (
            node switch
            {
                JsonObject keys => keys.Select(key => key.Value),
                JsonArray items => items,
                _ => [],
            }
        )
            .SelectMany(Descendants)
            .Prepend(node);
}
