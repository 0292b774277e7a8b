using static Redundancy.Cli.Tests.Trusses;

namespace Redundancy.Cli.Tests;

/// <summary>Models on which truss programs tend to go wrong, from the file to the printed number.</summary>
public class HandCalculationTests : ToolTest
{
    private const string PostLoad = """ "variable": [{ "node": "D", "force": [0, -10] }] """;

    // Each bar shortens by (25/3)·5/EA, and C sinks by that over 0.6.
    private const double Sag = 25.0 / 3 * 5 / 20000 / 0.6;

    [Theory]
    [InlineData("0, 0, 0", "8, 0, 0", "4, 3, 0", "0, -10, 0")]
    [InlineData("0, 2, 0", "8, 2, 0", "4, 2, 3", "0, 0, -10")]
    [InlineData("0, 0, 0", "8, 0, 0", "4, 1.8, 2.4", "0, -6, -8")]
    public void A_plane_truss_written_in_3D_has_its_ordinary_answer(string a, string b, string c, string force) =>
        ExpectTwoBars(TwoBars(a, b, c, $$"""{ "node": "C", "force": [{{force}}] }""", "xyz"), 2.4, 10 * Sag);

    [Theory]
    [InlineData("5000000, 5000000", "5000008, 5000000", "5000004, 5000003", 1)]
    [InlineData("5000000.1, -4999999.7", "5000008.1, -4999999.7", "5000004.1, -4999996.7", 1)]
    [InlineData("0, 0", "8e-4, 0", "4e-4, 3e-4", 1e-4)]
    public void Far_and_tiny_coordinates_change_nothing(string a, string b, string c, double size) =>
        ExpectTwoBars(TwoBars(a, b, c), 2.4, 10 * Sag * size);

    [Fact]
    public void Pure_SI_units_give_the_same_load_factor() =>
        ExpectTwoBars(
            TwoBars(loads: """{ "node": "C", "force": [0, -1e4] }""", area: "1e-4")
                .Replace("mm2", "m2")
                .Replace("\"kN", "\"N")
                .Replace("MPa", "Pa")
                .Replace("200000", "2e11")
                .Replace(": 200,", ": 2e8,")
                .Replace(": 77", ": 77000"),
            2.4,
            1e4 * Sag
        );

    [Theory]
    [InlineData("1e-9", 1e-9)]
    [InlineData("1e7", 1e7)]
    public void Extreme_loads_beside_capacities_of_100_keep_their_digits(string text, double load) =>
        ExpectTwoBars(
            TwoBars(loads: $$"""{ "node": "C", "force": [0, -{{text}}] }""", area: "500"),
            120 / load,
            load * load / 10 * Sag / 5
        );

    [Fact]
    public void Two_loads_on_one_node_add_up() =>
        ExpectTwoBars(
            TwoBars(loads: """{ "node": "C", "force": [3, -4] }, { "node": "C", "force": [-3, -6] }"""),
            2.4,
            10 * Sag
        );

    [Fact]
    public void A_load_on_a_roller_splits_between_the_tie_and_the_support() =>
        Json("analyze", Write(KingPost(""" "variable": [{ "node": "B", "force": [5, -7] }] """)), "--scenario intact")
            .Ends(0, "solved")
            .Has("loadFactor", 4)
            .Has("forces/AD", 20)
            .Has("forces/AC", 0)
            .Has("reactions/B/0", 0)
            .Has("reactions/B/1", 28)
            .Has("reactions/A/0", -20);

    [Fact]
    public void A_king_post_truss_yields_in_its_post()
    {
        var run = Json("analyze", Write(KingPost(PostLoad)), "--scenario intact")
            .Ends(0, "solved")
            .Has("loadFactor", 2)
            .Has("forces/CD", 20)
            .Has("forces/AC", -50.0 / 3)
            .Has("forces/DB", 40.0 / 3)
            .Has("reactions/A/1", 10)
            .Has("collapseMode/D/1", -1)
            .Has("collapseMode/C/1", 0);
        Assert.Equal(["CD"], run.Texts("yieldingMembers"));
    }

    [Fact]
    public void A_king_post_truss_deflects_as_virtual_work_says() =>
        Json("analyze", Write(KingPost(PostLoad)), "--scenario intact --measure displacement")
            .Ends(0, "solved")
            .Has("value", 10 * (3 + 2 * 5 * 25.0 / 36 + 2 * 4 * 4.0 / 9) / 20000)
            .Has("forces/CD", 10)
            .Has("utilizations/CD", 0.5)
            .Has("stress", 0.5);

    [Fact]
    public void Self_weight_on_a_symmetric_truss_is_symmetric()
    {
        // Bars weigh 0.0077 kN/m. D carries half of 11 m, C half of 13 m, and the truss has 21 m in all.
        double factor = (20 - 5.5 * 0.0077) / 10,
            rafter = -(20 + 6.5 * 0.0077) / 1.2,
            reaction = (10 * factor + 21 * 0.0077) / 2;
        Json("analyze", Write(KingPost($"\"selfWeight\": [0, -1], {PostLoad}")), "--scenario intact")
            .Ends(0, "solved")
            .Has("loadFactor", factor)
            .Has("forces/AC", rafter)
            .Has("forces/BC", rafter)
            .Has("reactions/A/1", reaction)
            .Has("reactions/B/1", reaction)
            .Has("reactions/A/0", 0);
    }

    [Theory]
    [InlineData("check")]
    [InlineData("analyze")]
    [InlineData("optimize")]
    public void A_truss_without_supports_is_an_error_that_says_so(string command) =>
        Assert.Contains("no supports", Json(command, Write(TwoBars(fix: ""))).Ends(2, "invalid").Error);

    /// <summary>
    /// The two bars are equal and fully stressed, so the given areas are also the optimum, and volume is in proportion
    /// to λ.
    /// </summary>
    private void ExpectTwoBars(string model, double loadFactor, double compliance)
    {
        string path = Write(model);
        foreach (string method in new[] { "auto", "milp", "enumerate" })
            Json("analyze", path, $"--method {method}").Ends(0, "solved").Has("loadFactor", loadFactor);
        Json("analyze", path, "--alpha 1 --residual 0.5").Ends(0, "solved").Has("loadFactor", loadFactor / 2);
        Json("analyze", path, "--alpha 1").Ends(0, "solved").Has("loadFactor", 0);
        Json("analyze", path, "--measure compliance").Ends(0, "solved").Has("value", compliance);
        Json("analyze", path, "--measure stress").Ends(0, "solved").Has("value", 1 / loadFactor);
        double volume = Json("check", path).Ends(0, "solved")["volume"].GetDouble();
        Json("optimize", path, "--gap 1e-7").Ends(0, "solved").Has("loadFactor", loadFactor);
        Json("optimize", path, "--gap 1e-7 --min-volume").Ends(0, "solved").Has("volume", volume / loadFactor);
    }
}
