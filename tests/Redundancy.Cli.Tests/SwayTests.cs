namespace Redundancy.Cli.Tests;

public class SwayTests : ToolTest
{
    private const string Tube = """, "buckling": { "secondMoment": 963398 }""";

    /// <summary>π² × 210 000 × 963 398 / 6000² = 55.465 kN, against a load of 100 kN.</summary>
    [Fact]
    public void A_leg_that_loses_its_brace_fails_at_its_joined_length()
    {
        var outcome = Json("analyze", Write(Leg(Tube)), "--load-factor 1.5");
        outcome.Ends(1, "solved").Has("loadFactor", 0.55465, 1e-4);
        Assert.Contains("'leg1', 'leg2' over 6 m", Assert.Single(outcome.Texts("warnings")));
    }

    [Fact]
    public void Without_buckling_data_it_passes_only_if_the_node_is_held()
    {
        string model = Write(Leg(""));
        var outcome = Json("analyze", model, "--load-factor 1.5").Ends(0, "solved");
        Assert.Contains("It passes only if", outcome["summary"].GetString());
        Assert.StartsWith("Free to move sideways: node 'M'.", Assert.Single(outcome.Texts("warnings")));
        Assert.Contains("Free to move sideways", Run("analyze", model).Out);
    }

    private static string Leg(string buckling) =>
        $$"""
            {
              "units": { "length": "m", "area": "mm2", "force": "kN", "stress": "MPa" },
              "materials": [{ "id": "steel", "yieldStress": 355, "youngsModulus": 210000{{buckling}} }],
              "nodes": [
                { "id": "A", "at": [0, 0], "fixed": "xy" }, { "id": "M", "at": [0, 3] },
                { "id": "T", "at": [0, 6], "fixed": "x" }, { "id": "W", "at": [2, 3], "fixed": "xy" }
              ],
              "members": [
                { "id": "leg1", "from": "A", "to": "M", "area": 1066.9, "protected": true },
                { "id": "leg2", "from": "M", "to": "T", "area": 1066.9, "protected": true },
                { "id": "brace", "from": "M", "to": "W", "area": 1066.9 }
              ],
              "loadCases": [{ "id": "load", "variable": [{ "node": "T", "force": [0, -100] }] }]
            }
            """;
}
