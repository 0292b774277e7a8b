using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Redundancy.Validation;
using static Redundancy.Tests.Files.ModelJson;

namespace Redundancy.Tests.Files;

/// <summary>The schema accepts each model that can be read, and refuses every fault that a schema can see.</summary>
public partial class SchemaAgreementTests
{
    private const string Plane = """
        {
          "format": 2,
          "units": {"length": "m", "area": "mm2", "force": "kN", "stress": "MPa"},
          "materials": [{"id": "steel", "yieldStress": 275, "youngsModulus": 210000, "unitWeight": 77}],
          "sections": [{"id": "bar", "shape": "flat", "depth": 200, "width": 20}],
          "nodes": [
            {"id": "A", "at": [0, 0], "fixed": "xy", "fixedRotation": "z"},
            {"id": "B", "at": [3, 0], "maxDisplacement": {"y": 0.02}}
          ],
          "members": [{"id": "AB", "from": "A", "to": "B", "section": "bar", "ends": "rigid"}],
          "loadCases": [{"id": "all", "selfWeight": [0, -1],
            "permanent": [{"member": "AB", "distributed": [0, -1]}],
            "variable": [{"node": "B", "force": [0, -1], "moment": [0, 0, 1]}]}],
          "damage": {"zones": [{"id": "fire", "at": [1, 0], "radius": 1}]}
        }
        """;

    /// <summary>The faults that show only when two values are compared, or an id is looked up.</summary>
    private static readonly string[] BeyondASchema =
    [
        .. new[]
        {
            Rules.UnknownNode,
            Rules.UnknownMaterial,
            Rules.UnknownMember,
            Rules.UnknownSection,
            Rules.UnknownAction,
            Rules.UnknownGroup,
            Rules.DuplicateId,
            Rules.ContradictoryBounds,
            Rules.VolumeTooSmall,
            Rules.MissingModulus,
            Rules.MissingUnitWeight,
            Rules.ZeroLength,
            Rules.ImpossibleSection,
            Rules.MissingProperty,
            Rules.UpAlongMember,
            Rules.MomentOnPin,
            Rules.CableAsBeam,
        }.Select(rule => rule.Id),
    ];

    [Theory]
    [InlineData("\"xy\"", "\"xx\"", false)]
    [InlineData("\"xy\"", "\"xyX\"", false)]
    [InlineData("\"xy\"", "\"xyz\"", false)]
    [InlineData("\"xy\"", "\"Y, x\"", true)]
    [InlineData("\"z\"", "\"x\"", false)]
    [InlineData("{\"y\"", "{\"z\"", false)]
    [InlineData("77", "77, \"buckling\": {\"secondMoment\": 1e6, \"shapeFactor\": 1}", false)]
    [InlineData("77", "77, \"buckling\": {\"lengthY\": 1, \"effectiveLengthFactorY\": 1}", false)]
    [InlineData("77", "77, \"buckling\": {\"lengthZ\": 1, \"effectiveLengthFactorY\": 1}", true)]
    [InlineData("77}", "77}, {\"id\": \"oak\", \"yieldStress\": 20}", false)]
    [InlineData("\"section\": \"bar\"", "\"area\": 100", false)]
    [InlineData("\"section\": \"bar\"", "\"area\": 0", true)]
    [InlineData("\"flat\", \"depth\": 200, \"width\"", "\"round\", \"diameter\"", true)]
    [InlineData("\"flat\"", "\"round\", \"diameter\": 20", false)]
    [InlineData("\"flat\"", "\"rhs\", \"thickness\": 2, \"radius\": 3", true)]
    [InlineData("\"flat\"", "\"angle\", \"thickness\": 2, \"radius\": 3", true)]
    [InlineData("\"flat\"", "\"channel\", \"web\": 2, \"flange\": 3, \"radius\": 3", true)]
    [InlineData("\"flat\"", "\"flat\", \"radius\": 3", false)]
    [InlineData("[0, 0, 1]", "[1, 0, 1]", false)]
    [InlineData("\"rigid\"", "\"rigid\", \"up\": [0, 0, 1]", true)]
    public void Both_judge_an_edit_alike(string old, string edit, bool isSound)
    {
        Assert.Contains(old, Plane);
        var model = JsonNode.Parse(Plane.Replace(old, edit, StringComparison.Ordinal));

        Assert.Equal((isSound, isSound), (IsValid(model), Errors(model).Length == 0));
    }

    [Fact]
    public void Each_key_of_format_2_is_refused_in_format_1()
    {
        var older = Parse(Scratch.Data("format-1.truss.json"));
        var parts = PartsByKind(older);
        var disagreements = new List<string>();
        foreach (
            var newer in PartsByKind(Parse(Scratch.Data("format-2.truss.json"))).Where(kind => parts.Contains(kind.Key))
        )
        {
            var part = parts[newer.Key].First();
            foreach (var (key, value) in newer.SelectMany(each => each).DistinctBy(pair => pair.Key))
            {
                if (!part.ContainsKey(key))
                    disagreements.AddRange(Disagreements(older, part, key, [value]));
            }
        }

        Assert.Empty(disagreements);
    }

    [Theory]
    [InlineData("format-1.truss.json")]
    [InlineData("format-2.truss.json")]
    [InlineData(null)]
    public void Both_judge_every_removed_added_and_changed_key_alike(string? fixture)
    {
        var model = fixture is null ? JsonNode.Parse(Plane) : Parse(Scratch.Data(fixture));
        var disagreements = new List<string>();

        // A fixture that both refuse would make them agree on everything.
        Assert.True(IsValid(model));
        foreach (var alike in PartsByKind(model))
        {
            disagreements.AddRange(Disagreements(model, alike.First(), "colour", [1]));
            foreach (var (key, value) in alike.SelectMany(part => part).DistinctBy(pair => pair.Key).ToList())
            {
                disagreements.AddRange(Disagreements(model, (JsonObject)value.Parent, key, Changes(value)));
                if (alike.LastOrDefault(part => !part.ContainsKey(key)) is { } lacking)
                    disagreements.AddRange(Disagreements(model, lacking, key, [value]));
            }
        }

        Assert.True(disagreements.Count == 0, string.Join('\n', disagreements));
    }

    /// <summary>Values at and beyond the edges of what a key of this kind may take. Null removes the key.</summary>
    private static JsonNode[] Changes(JsonNode value) =>
        value.GetValueKind() switch
        {
            JsonValueKind.Number => [null, true, 0, -1, 1e31],
            JsonValueKind.String => [null, true, " "],
            JsonValueKind.Array when value[0].GetValueKind() == JsonValueKind.Number =>
            [
                null,
                true,
                new JsonArray(0, 0),
                new JsonArray(0, 0, 0),
                new JsonArray(1, 2),
                new JsonArray(1, 2, 3),
            ],
            JsonValueKind.Array => [null, true, new JsonArray()],
            _ => [null, 1],
        };

    private static List<string> Disagreements(JsonNode model, JsonObject part, string key, JsonNode[] values)
    {
        var original = part[key];
        var found = new List<string>();
        foreach (var value in values)
        {
            Set(part, key, value?.DeepClone());
            string[] errors = Errors(model);
            bool agree = IsValid(model) ? errors.All(IsBeyondASchema) : errors.Length > 0;
            if (!agree)
                found.Add($"{part.GetPath()}.{key} = {value?.ToJsonString()}: {errors.FirstOrDefault() ?? "read"}");
        }

        Set(part, key, original);
        return found;
    }

    /// <summary>A member may have its second moment from its material or its section.</summary>
    private static bool IsBeyondASchema(string error) =>
        BeyondASchema.Contains(error.Split(' ')[0])
        || error.Contains("needs a second moment", StringComparison.Ordinal);

    private static void Set(JsonObject part, string key, JsonNode value)
    {
        if (value is null)
            part.Remove(key);
        else
            part[key] = value;
    }

    private static string[] Errors(JsonNode model)
    {
        try
        {
            TrussModel.Parse(model.ToJsonString());
            return [];
        }
        catch (InvalidModelException refusal)
        {
            var errors = refusal.Findings.Where(finding => finding.Severity == Severity.Error);
            return [.. errors.Select(finding => $"{finding.Id} {finding.Message}")];
        }
    }

    /// <summary>The objects of a model by their paths, in which all the items of a list count as one.</summary>
    private static ILookup<string, JsonObject> PartsByKind(JsonNode model) =>
        Descendants(model).OfType<JsonObject>().ToLookup(part => Position().Replace(part.GetPath(), ""));

    [GeneratedRegex(@"\[\d+\]")]
    private static partial Regex Position();
}
