using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Redundancy.Files;

namespace Redundancy.Tests.Files;

public class SchemaTests
{
    private const string TableSettings = "format-2-tables/portal.truss.json";

    private static readonly JsonSchema Schema = JsonSchema.FromText(TrussModel.JsonSchema);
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
    public void The_schema_the_reader_and_the_fixtures_have_the_same_keys_and_words()
    {
        var schema = Descendants(JsonNode.Parse(TrussModel.JsonSchema)).OfType<JsonObject>().ToList();
        var objects = schema.Select(node => node["properties"]).OfType<JsonObject>().ToList();
        var lists = objects
            .Select(keys => string.Join(' ', keys.Select(key => key.Key)))
            .Concat(schema.Select(node => node["enum"]).OfType<JsonArray>().Select(words => string.Join(' ', words)));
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

    [Theory]
    [InlineData("format-1.truss.json")]
    [InlineData("format-2.truss.json")]
    public void The_schema_and_the_reader_agree_on_every_removed_added_and_mistyped_key(string fixture)
    {
        var model = Parse(Scratch.Data(fixture));
        void Agree(string change) =>
            Assert.True(IsValid(model) == ModelReader.Read(model.ToJsonString()).Truss is not null, change);

        // A fixture that both refuse would make them agree on everything.
        Assert.True(IsValid(model));
        foreach (var part in Descendants(model).OfType<JsonObject>().ToList())
        {
            part["colour"] = 1;
            Agree($"colour added to {part.GetPath()}");
            part.Remove("colour");
            foreach (var (key, value) in part.ToList())
            {
                // The schema does not tie the newer keys to the format's number.
                part.Remove(key);
                if (key != "format" || (int)value == 1)
                    Agree($"{key} removed from {part.GetPath()}");
                part[key] = true;
                Agree($"{key} made true in {part.GetPath()}");
                part[key] = value;
            }
        }
    }

    [Theory]
    [InlineData("format-1.truss.json")]
    [InlineData("format-2.truss.json")]
    public void The_schema_allows_zero_and_negative_numbers_just_where_a_model_does(string fixture)
    {
        var model = Parse(Scratch.Data(fixture));

        // These bounds would tie the areas to each other, which no schema can express.
        model["members"][0].AsObject().Remove("minArea");
        if (model["design"].AsObject().ContainsKey("catalogues"))
            model["members"][0].AsObject().Remove("maxArea");

        // Nor can it say that a beam is no cable.
        if (model["members"][0].AsObject().ContainsKey("ends"))
            model["materials"][0].AsObject().Remove("compressionYieldStress");
        Assert.True(IsValid(model));
        foreach (var part in Descendants(model).OfType<JsonObject>().ToList())
        {
            foreach (var (key, value) in part.Where(pair => pair.Value.GetValueKind() == JsonValueKind.Number).ToList())
            {
                foreach (int number in new[] { 0, -1 })
                {
                    part[key] = number;
                    var failure = Record.Exception(() => TrussModel.Parse(model.ToJsonString()));
                    Assert.True(failure is null or InvalidModelException, failure?.ToString());
                    bool read = failure is null;
                    Assert.True(
                        IsValid(model) == read,
                        $"{part.GetPath()}.{key} = {number} is {(read ? "read" : "refused")}"
                    );
                }

                part[key] = value;
            }
        }
    }

    /// <summary>Whether the keys of an object are the user's own ids.</summary>
    private static bool IsMap(JsonObject node) =>
        node.Parent is JsonObject
        && node.GetPropertyName() is "permanentActions" or "variableActions" or "catalogues" or "columns" or "defaults";

    private static JsonNode Parse(string path) =>
        JsonNode.Parse(File.ReadAllText(path), null, new() { CommentHandling = JsonCommentHandling.Skip });

    private static bool IsValid(JsonNode model) => Schema.Evaluate(JsonSerializer.SerializeToElement(model)).IsValid;

    private static IEnumerable<JsonNode> Descendants(JsonNode node) =>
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
