using System.Text.Json.Nodes;
using Redundancy.Files;
using static Redundancy.Tests.Files.ModelJson;

namespace Redundancy.Tests.Files;

public class SchemaTests
{
    private const string TableSettings = "format-2-tables/portal.truss.json";

    private static readonly string[] Fixtures =
    [
        "format-1.truss.json",
        "format-2.truss.json",
        "tables/bracket.truss.json",
        "steel-tables/canopy.truss.json",
    ];

    [Fact]
    public void The_fixtures_the_cases_and_what_we_write_are_valid()
    {
        foreach (
            string path in Fixtures
                .Select(Scratch.Data)
                .Concat([Cases.PathOf("kanno-1-partial"), Cases.PathOf("roof-4-joints")])
        )
        {
            Assert.True(IsValid(Parse(path)), path);
            Assert.True(IsValid(JsonNode.Parse(TrussModel.Load(path).ToJson())), path);
        }
    }

    [Fact]
    public void Every_model_with_tables_that_loads_is_valid()
    {
        string[] paths = Directory.GetFiles(Scratch.Data(""), "*.truss.json", SearchOption.AllDirectories);
        var withTables = paths.Where(path => File.ReadAllText(path).Contains(".csv", StringComparison.Ordinal));
        string[] loading = [.. withTables.Where(path => Record.Exception(() => TrussModel.Load(path)) is null)];

        Assert.NotEmpty(loading);
        Assert.All(loading, path => Assert.True(IsValid(Parse(path)), path));
    }

    [Fact]
    public void The_schema_the_reader_and_the_fixtures_have_the_same_keys_and_words()
    {
        var schema = Descendants(JsonNode.Parse(TrussModel.JsonSchema)).OfType<JsonObject>().ToList();
        // The conditions repeat some keys and words. They are not closed, and have no description.
        var closed = schema.Where(node => node.ContainsKey("additionalProperties"));
        var objects = closed.Select(node => node["properties"]).OfType<JsonObject>().ToList();
        var choices = schema.Where(node => node.ContainsKey("description")).Select(node => node["enum"]);
        var lists = objects
            .Select(keys => string.Join(' ', keys.Select(key => key.Key)))
            .Concat(choices.OfType<JsonArray>().Select(words => string.Join(' ', words)));
        var readers = typeof(ModelKeys)
            .GetFields()
            .Select(field => field.GetValue(null))
            .OfType<string[]>()
            .Select(keys => string.Join(' ', keys));
        Assert.Equal(readers.Append(". ,").Append("x y z").Order(), lists.Order());

        Assert.True(IsValid(Parse(Scratch.Data(TableSettings))));
        var used = Fixtures
            .Append(TableSettings)
            .SelectMany(name => Descendants(Parse(Scratch.Data(name))))
            .OfType<JsonObject>()
            .Where(node => !IsMap(node))
            .SelectMany(node => node.Select(key => key.Key));
        Assert.Equal(
            objects.SelectMany(keys => keys.Select(key => key.Key)).Distinct().Order(),
            used.Distinct().Order()
        );
        Assert.NotEmpty(objects);
        Assert.All(objects.SelectMany(keys => keys), key =>
            Assert.NotNull(key.Value["description"] ?? key.Value["$ref"])
        );
    }

    /// <summary>Whether the keys of an object are the user's own ids.</summary>
    private static bool IsMap(JsonObject node) =>
        node.Parent is JsonObject
        && node.GetPropertyName() is "permanentActions" or "variableActions" or "catalogues" or "columns" or "defaults";
}
