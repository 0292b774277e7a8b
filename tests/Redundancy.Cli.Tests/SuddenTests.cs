namespace Redundancy.Cli.Tests;

public class SuddenTests : ToolTest
{
    /// <summary>Each hanger has a strength of 355 kN, and carries 150 kN until the other is lost.</summary>
    private const string Hangers = """
        {
          "units": { "length": "m", "area": "mm2", "force": "kN", "stress": "MPa" },
          "materials": [{ "id": "steel", "yieldStress": 355, "youngsModulus": 210000 }],
          "nodes": [
            { "id": "A", "at": [-0.001, 3], "fixed": "xy" }, { "id": "B", "at": [0.001, 3], "fixed": "xy" },
            { "id": "H", "at": [0, 0], "fixed": "x" }
          ],
          "members": [
            { "id": "left", "from": "A", "to": "H", "area": 1000 },
            { "id": "right", "from": "B", "to": "H", "area": 1000 }
          ],
          "loadCases": [{ "id": "load", "variable": [{ "node": "H", "force": [0, -300] }] }]
        }
        """;

    [Fact]
    public void The_flag_turns_a_pass_into_a_failure()
    {
        string model = Write(Hangers);
        Json("analyze", model, "--measure stress --limit 1").Ends(0, "solved").Has("value", 300 / 355.0, 1e-6);
        var outcome = Json("analyze", model, "--measure stress --limit 1 --dynamic-factor 2").Ends(1, "solved");
        outcome.Has("value", 450 / 355.0, 1e-6).Has("dynamicFactor", 2, 0);
        Assert.Equal("sudden", outcome["worst"][0].GetProperty("state").GetString());
    }

    [Fact]
    public void The_text_of_an_envelope_gives_the_capacity_ratio_and_the_dynamic_factor_once()
    {
        // The hanger that is left peaks at three times its intact force.
        string text = Run("analyze", Write(Hangers), "--envelope", "--criticality", "--dynamic-factor", "2").Out;
        Assert.Contains(
            "Damaged over intact capacity for the variable load: 0.333333.",
            text,
            StringComparison.Ordinal
        );
        Assert.Equal(2, text.Split("Losses are sudden").Length);
    }

    [Fact]
    public void One_scenario_gives_the_loads_that_its_forces_balance()
    {
        var outcome = Json("analyze", Write(Hangers), "--scenario left --dynamic-factor 2");
        outcome.Has("loadFactor", 355 / 450.0, 1e-6);
        Assert.Equal(-355 / 3.0, outcome["suddenLoads"].GetProperty("H")[1].GetDouble(), 1e-3);
    }

    [Fact]
    public void A_saved_design_keeps_the_factor()
    {
        Json("optimize", Write(Hangers), "--min-volume --dynamic-factor 2 --out", In("best.truss.json"));
        Json("analyze", In("best.truss.json")).Has("loadFactor", 1, 1e-3).Has("dynamicFactor", 2, 0);
    }

    [Fact]
    public void The_MILP_is_not_saved()
    {
        var outcome = Json("analyze", Write(Hangers), "--dynamic-factor 2 --save-milp", In("worst.mps"));
        Assert.Contains("sudden loss", Assert.Single(outcome.Texts("errors")));
        Assert.False(File.Exists(In("worst.mps")));
    }
}
