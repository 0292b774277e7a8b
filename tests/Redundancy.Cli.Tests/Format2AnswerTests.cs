using System.Text.Json;

namespace Redundancy.Cli.Tests;

/// <summary>The answers of tests/cases/expected-format-2.json, found by brute force or published.</summary>
public class Format2AnswerTests : ToolTest
{
    /// <summary>The model, the command, the JSON key, and the least and the greatest value that it may have.</summary>
    /// <remarks>A scenario that collapses has neither.</remarks>
    public static TheoryData<string, string, string, double?, double?> Answers()
    {
        string path = Path.Combine(AppContext.BaseDirectory, "cases", "expected-format-2.json");
        using var rows = JsonDocument.Parse(File.ReadAllText(path));
        var data = new TheoryData<string, string, string, double?, double?>();
        foreach (var row in rows.RootElement.EnumerateArray())
        {
            string Text(string key) => row.GetProperty(key).GetString();
            double Number(string key) => row.GetProperty(key).GetDouble();
            double? value = row.GetProperty("value").ValueKind == JsonValueKind.Null ? null : Number("value");
            data.Add(
                Text("model"),
                Text("run"),
                Text("key"),
                value * (1 - Number("below")),
                value * (1 + Number("above"))
            );
        }

        return data;
    }

    [Theory]
    [MemberData(nameof(Answers))]
    public void The_tool_gives_the_known_answer(string model, string run, string key, double? least, double? greatest)
    {
        string[] words = run.Split(' ', 2);
        var outcome = Json(words[0], Case(model), words[1]);
        if (least is null)
            Assert.Equal(JsonValueKind.Null, outcome.Ends(0, "collapsed")[key].ValueKind);
        else
            Assert.InRange(outcome.Ends(0, "solved")[key].GetDouble(), least.Value, greatest.Value);
    }

    /// <summary>The ultimate cases are for the intact truss, so a loss is taken with the accidental one.</summary>
    [Fact]
    public void A_named_loss_is_analysed_under_the_cases_that_allow_it()
    {
        var outcome = Json("analyze", Case("roof-truss"), "--scenario B0-T0");
        Assert.Equal("accidental", outcome["worst/0/loadCase"].GetString());
    }

    [Fact]
    public void The_envelope_has_the_worst_stress_and_goes_into_the_table()
    {
        var outcome = Json("analyze", Case("roof-truss"), "--envelope --csv", In("envelope.csv")).Ends(0, "solved");
        var uses = outcome["envelope"].EnumerateObject().Select(each => each.Value.GetProperty("governing"));
        Assert.Equal(1.23108426, uses.Max(each => each.GetProperty("utilization").GetDouble()), 1e-6);
        Assert.Contains("Compression (kN)", File.ReadLines(In("envelope.csv")).First());
        Assert.Contains(outcome.Texts("warnings"), warning => warning.Contains("It exceeds 1"));
    }

    [Fact]
    public void The_envelope_of_a_design_is_within_its_stress_limit()
    {
        var outcome = Json("optimize", Case("roof-truss"), "--min-volume --require stress=1 --envelope")
            .Ends(0, "solved");
        var uses = outcome["envelope"].EnumerateObject().Select(each => each.Value.GetProperty("governing"));
        double greatest = uses.Max(each => each.GetProperty("utilization").GetDouble());
        outcome.Has("requirements/0/value", greatest);
        Assert.InRange(greatest, 0.5, 1);
    }

    /// <summary>77 kN/m³ over 9.80665 m/s² is 7851.8 kg/m³, and a volume in mm²·m is in millionths of a m³.</summary>
    [Fact]
    public void The_mass_stands_beside_the_volume()
    {
        var outcome = Json("check", Case("roof-truss"));
        outcome.Has("mass", outcome["volume"].GetDouble() * 1e-6 * 7851.815, 1e-6);
        Assert.Contains("Mass (kg)", Report.Of(TrussModel.Load(Case("roof-truss")).WorstCase()).ToHtml());
    }
}
