namespace Redundancy.Cli.Tests;

public class StabilityTests : ToolTest
{
    /// <summary>
    /// Each brace has a stiffness of 1000 kN/m, so the post sways at 6000 kN, and at 3000 kN with one.
    /// </summary>
    private const string Post = """
        {
          "units": { "length": "m", "area": "mm2", "force": "kN", "stress": "MPa" },
          "materials": [{ "id": "steel", "yieldStress": 355, "youngsModulus": 200000 }],
          "nodes": [
            { "id": "foot", "at": [0, 0], "fixed": "xy" }, { "id": "top", "at": [0, 3] },
            { "id": "L", "at": [-2, 3], "fixed": "xy" }, { "id": "R", "at": [2, 3], "fixed": "xy" }
          ],
          "members": [
            { "id": "post", "from": "foot", "to": "top", "area": 1000, "protected": true },
            { "id": "left", "from": "L", "to": "top", "area": 10 },
            { "id": "right", "from": "R", "to": "top", "area": 10 }
          ],
          "loadCases": [{ "id": "load", "variable": [{ "node": "top", "force": [0, -100] }] }]
        }
        """;

    [Fact]
    public void The_worst_case_is_judged_ranked_and_rated()
    {
        string model = Write(Post);

        var outcome = Json("analyze", model, "--measure stability --limit 40 --top 3 --criticality").Ends(1, "solved");

        outcome.Has("value", 30).Has("intactValue", 60).Has("capacityRatio", 0.5);
        Assert.Equal(
            [2, 3, 2],
            [
                outcome["worst"].GetArrayLength(),
                outcome["top"].GetArrayLength(),
                outcome["criticality"].GetArrayLength(),
            ]
        );
        Json("analyze", model, "--require stability=25").Ends(0, "solved");
        Json("rate", model, "--measure stability --limit 25").Ends(0, "solved").Has("redundancy", 1);
    }

    [Fact]
    public void One_scenario_gives_its_mode()
    {
        var outcome = Json("analyze", Write(Post), "--measure stability --scenario left,right");

        Assert.Equal(0, outcome["value"].GetDouble());
        Assert.Equal(1, outcome["bucklingMode"].GetProperty("top")[0].GetDouble(), 1e-12);
    }

    /// <summary>The post needs 100 kN / 355 MPa, and each brace a tenth of its area for a factor of 3.</summary>
    [Fact]
    public void A_design_keeps_the_braces_that_strength_alone_would_remove()
    {
        var outcome = Json("optimize", Write(Post), "--min-volume --require load-factor=1 --require stability=3");

        outcome.Ends(0, "solved").Has("volume", 3 * 100 / 0.355 + 2 * 2 * 1, 2e-4).Has("bound", 3 * 100 / 0.355, 2e-4);
        Assert.True(outcome["local"].GetBoolean());
    }
}
