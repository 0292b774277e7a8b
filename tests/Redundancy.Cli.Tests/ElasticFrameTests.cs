using System.Globalization;

namespace Redundancy.Cli.Tests;

/// <summary>A propped cantilever of 4 m under 6 kN/m, with EI = 20,000 kN·m² and Mp = 100 kN·m.</summary>
public class ElasticFrameTests : ToolTest
{
    private const string Propped = """
        {
          "format": 2,
          "units": { "length": "m", "area": "mm2", "force": "kN", "stress": "MPa" },
          "materials": [{ "id": "steel", "yieldStress": 100, "youngsModulus": 200000 }],
          "sections": [{ "id": "s", "area": 1e4, "secondMomentY": 1e8, "plasticModulusY": 1e6 }],
          "nodes": [
            { "id": "A", "at": [0, 0], "fixed": "xy", "fixedRotation": "z" },
            { "id": "B", "at": [4, 0], "fixed": "y" }
          ],
          "members": [{ "id": "AB", "from": "A", "to": "B", "section": "s", "ends": "rigid" }],
          "loadCases": [{ "id": "floor", "variable": [{ "member": "AB", "distributed": [0, -6] }] }],
          "damage": { "maxEvents": 0 }
        }
        """;

    [Fact]
    public void A_scenario_has_section_forces_reaction_moments_and_rotations()
    {
        var outcome = Json("analyze", Write(Propped), "--measure stress --scenario intact --csv", In("members.csv"));

        outcome.Ends(0, "solved").Has("value", 0.12).Has("utilizations/AB", 0.12);
        outcome.Has("memberForces/AB/from/my", -12).Has("memberForces/AB/to/vz", -9);
        outcome.Has("reactionMoments/A/2", 12).Has("rotations/B/2", 4e-4);
        var row = FirstRow(In("members.csv"));
        Assert.Equal(0.12, row("Utilization"), 1e-9);
        Assert.Equal(-12, row("From My (kN·m)"), 1e-9);
        Assert.Equal(12, row("From reaction Mz (kN·m)"), 1e-9);
        Assert.Equal(9, row("To reaction Fy (kN)"), 1e-9);
        Assert.Equal(4e-4, row("To rotation z (rad)"), 1e-12);
    }

    [Fact]
    public void The_text_gives_the_moment_at_the_crest_within_the_span()
    {
        string text = Run("analyze", Write(Propped), "--measure", "stress", "--scenario", "intact").Out;

        Assert.Matches(@"AB +2\.5000 +0 +0 +6\.750", text);
        Assert.Matches(@"Reaction moments\s+Node +z \(kN·m\)\s+A +12\b", text);
    }

    [Fact]
    public void The_envelope_has_moments_and_reactions()
    {
        var outcome = Json("analyze", Write(Propped), "--measure stress --envelope --csv", In("envelope.csv"));

        outcome.Has("envelope/AB/along/my/greatest/value", 6.75).Has("envelope/AB/from/my/least/value", -12);
        outcome.Has("reactionEnvelope/A/mz/greatest/value", 12).Has("reactionEnvelope/B/fy/least/value", 9);
        Assert.Equal(6.75, FirstRow(In("envelope.csv"))("Anywhere max My (kN·m)"), 1e-9);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--scenario intact")]
    public void A_limit_that_only_the_nodes_meet_is_said_to_be_so(string flags)
    {
        var outcome = Json("analyze", Write(Propped), $"--measure displacement --limit 0.0001 {flags}");

        outcome.Ends(0, "solved").Has("spanDisplacement", 6 * 256 / (184.634 * 20_000), 1e-5);
        Assert.Contains(outcome.Texts("warnings"), warning =>
            warning.StartsWith("The limit is met at the nodes only", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("analyze", "--measure collapse-factor")]
    [InlineData("analyze", "--measure collapse-factor --scenario intact")]
    [InlineData("analyze", "--require collapse-factor=1")]
    [InlineData("rate", "--measure collapse-factor --limit 1")]
    public void The_collapse_factor_is_refused(string command, string flags)
    {
        var outcome = Json(command, Write(Propped), flags).Ends(2, "invalid");

        Assert.Contains("The collapse factor is not offered for a model with beams", outcome.Error + outcome.Out);
    }

    private static Func<string, double> FirstRow(string path)
    {
        string[][] rows = [.. File.ReadLines(path).Select(line => line.Split(','))];
        return header => double.Parse(rows[1][Array.IndexOf(rows[0], header)], CultureInfo.InvariantCulture);
    }
}
