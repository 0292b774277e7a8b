using System.Text.Json.Nodes;
using static Redundancy.Generators.Tests.AttributeSource;

namespace Redundancy.Generators.Tests;

/// <summary>
/// One model gets one verdict: as attributes, as a file in the compiler, as a file at run time, and from the builder.
/// </summary>
public class ParityTests
{
    [Theory]
    [InlineData("\"maxEvents\": 1", "\"maxEvents\": 2", "")]
    [InlineData("\"maxEvents\": 1", "\"maxEvents\": 3", "RED060")]
    [InlineData("\"maxEvents\": 1", "\"maxEvents\": 1, \"residual\": 1", "RED021")]
    [InlineData("\"from\": \"n3_0\"", "\"from\": \"n3_00\"", "RED010")]
    [InlineData("\"from\": \"n3_0\"", "\"from\": \"steel\"", "RED014")]
    [InlineData("\"from\": \"n3_0\"", "\"from\": \"n2_1\"", "RED042")]
    [InlineData("\"yieldStress\": 200,", "\"yieldStress\": 2e8,", "RED028")]
    [InlineData("\"at\": [2, 1]", "\"at\": [2, 1, 0]", "RED022")]
    [InlineData("\"at\": [0, 1], \"fixed\": \"xy\"", "\"at\": [0, 1]", "RED051")]
    [InlineData("\"id\": \"tip\",", "\"id\": \"tip\", \"selfWeight\": [0, -1],", "RED027")]
    public async Task The_paper_s_truss_with_one_edit(string old, string replacement, string id)
    {
        string json = Sources.Case("kanno-1").With(old, replacement);
        string[] built = [.. Builder(JsonNode.Parse(json)).Check().Select(finding => finding.Line()).Order()];
        Assert.Equal(id, string.Concat(built.Select(line => line.Split(' ', ':')[1]).Distinct()));
        Assert.Equal(built, Parsed(json).Select(finding => finding.Line()).Order());
        Assert.Equal(
            built,
            (await new UserProject(From(json, "Marked")).Analyze()).Select(found => found.Line()).Order()
        );
        Assert.Equal(
            built,
            (await new UserProject { Files = [new("a.truss.json", json)] }.Analyze())
                .Select(found => found.Line())
                .Order()
        );
    }

    [Theory]
    [InlineData("snwo")]
    [InlineData("Tip")]
    public async Task A_load_that_names_no_load_case(string name)
    {
        var built = Builder(JsonNode.Parse(Sources.BracketFile)).AddPermanentLoad(name, "Tip", (1, 0)).Check();
        string source = Sources
            .BracketAnd("[LoadCase(Id = \"snow\")] static partial LoadCase Snow { get; }")
            .With("Node(1, 1)", $"Node(1, 1), PermanentLoad(1, 0, LoadCase = [|\"{name}\"|])");
        await Expect.InSource(source, Assert.Single(built).Line());
    }

    private static IReadOnlyList<Finding> Parsed(string json)
    {
        try
        {
            return TrussModel.Parse(json).Check();
        }
        catch (InvalidModelException invalid)
        {
            return invalid.Findings;
        }
    }

    private static TrussBuilder Builder(JsonNode root)
    {
        var builder = new TrussBuilder(Units.Metric).SetDamage(
            (int)root["damage"]["maxEvents"],
            (double?)root["damage"]["residual"] ?? 0
        );
        foreach (var material in All(root["materials"]))
            builder.AddMaterial(
                (string)material["id"],
                (double)material["yieldStress"],
                youngsModulus: (double?)material["youngsModulus"]
            );
        foreach (var node in All(root["nodes"]))
            builder.AddNode(
                (string)node["id"],
                Vector(node["at"]),
                Enum.Parse<Axes>((string)node["fixed"] ?? "None", ignoreCase: true)
            );
        foreach (var member in All(root["members"]))
            builder.AddMember(
                (string)member["id"],
                (string)member["from"],
                (string)member["to"],
                (double)member["area"]
            );
        foreach (var loadCase in All(root["loadCases"]))
        {
            string id = (string)loadCase["id"];
            builder.AddLoadCase(id, loadCase["selfWeight"] is { } gravity ? Vector(gravity) : (TrussVector?)null);
            foreach (var load in All(loadCase["permanent"]))
                builder.AddPermanentLoad(id, (string)load["node"], Vector(load["force"]));
            foreach (var load in All(loadCase["variable"]))
                builder.AddVariableLoad(id, (string)load["node"], Vector(load["force"]));
        }

        return builder;
    }

    private static TrussVector Vector(JsonNode v) =>
        v.AsArray().Count == 2 ? new((double)v[0], (double)v[1]) : new((double)v[0], (double)v[1], (double)v[2]);
}
