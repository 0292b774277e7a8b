namespace Redundancy.Cli.Tests;

/// <summary>
/// A post of 4 m under 100 kN. Its Euler load is 47.1 kN as CHS 60.3x5.6 and 150.7 kN as CHS 88.9x5, which has an area
/// of 1317.9 mm².
/// </summary>
public class SteelPostTests : ToolTest
{
    private const double EulerLoad = 150.75;

    private string Post(string member, string catalogue = "") =>
        Write(
            $$"""
            {
              "format": 2,
              "units": { "length": "m", "area": "mm2", "force": "kN", "stress": "MPa" },
              "materials": [{ "id": "steel", "yieldStress": 355, "youngsModulus": 210000, "unitWeight": 77 }],
              "nodes": [{ "id": "A", "at": [0, 0], "fixed": "xy" }, { "id": "B", "at": [0, 4], "fixed": "x" }],
              "members": [{ "id": "post", "from": "A", "to": "B", {{member}} }],
              "loadCases": [{ "id": "load", "selfWeight": [0, 0], "variable": [{ "node": "B", "force": [0, -100] }] }],
              "damage": { "maxEvents": 0 },
              "design": { "catalogues": { "*": [{{catalogue}} "CHS 60.3x5.6", "CHS 88.9x5"] } }
            }
            """
        );

    [Theory]
    [InlineData("\"shapeFactor\": 2")]
    [InlineData("\"secondMoment\": 5e6, \"curve\": \"euler\"")]
    public void A_chosen_section_buckles_with_its_own_second_moment(string buckling)
    {
        string model = Post($"\"area\": 2000, \"buckling\": {{ {buckling} }}");
        var sized = Json("optimize", model, "--min-volume", "--out", In("sized.truss.json")).Ends(0, "solved");
        Assert.Equal("CHS 88.9x5", sized["sections"].GetProperty("post").GetString());
        Json("analyze", In("sized.truss.json")).Has("loadFactor", EulerLoad / 100, 1e-3);
    }

    [Fact]
    public void A_design_gives_its_mass_beside_its_volume() =>
        // 1317.9 mm² × 4 m × 77 kN/m³ / g
        Json("optimize", Post("\"area\": 2000"), "--min-volume").Says("mm²·m (41.39");

    [Fact]
    public void A_finding_of_the_model_is_not_repeated_for_its_design()
    {
        var sized = Json("optimize", Post("\"area\": 2000", "\"CHS 88.9x5\","), "--min-volume");
        Assert.Single(sized["findings"].EnumerateArray(), finding => finding.GetProperty("id").GetString() == "RED019");
    }

    [Fact]
    public void The_summary_says_when_the_whole_load_is_scaled()
    {
        string model = Post("\"section\": \"CHS 88.9x5\"");
        Json("analyze", model, "--scale total").Says("Load factors multiply the whole load.");
        Assert.DoesNotContain("whole load", Run("analyze", model).Out, StringComparison.Ordinal);
    }
}
