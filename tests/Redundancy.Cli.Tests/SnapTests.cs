namespace Redundancy.Cli.Tests;

public class SnapTests : ToolTest
{
    /// <summary>
    /// P is meant to lie on the line AK. Then each leg of the V has a slope of 2 in 4.5 and yields at 235 kN, so
    /// λ = 2 × 235 × 2 / √24.25 / 10 = 19.0885, with or without PH.
    /// </summary>
    private const string Rounded = """
        {
          "units": { "length": "m", "area": "mm2", "force": "kN", "stress": "MPa" },
          "materials": [{ "id": "steel", "yieldStress": 235 }],
          "nodes": [
            { "id": "A", "at": [0, 0], "fixed": "xy" }, { "id": "B", "at": [9, 0], "fixed": "xy" },
            { "id": "H", "at": [3, 0], "fixed": "xy" }, { "id": "P", "at": [3, -1.333] }, { "id": "K", "at": [4.5, -2] }
          ],
          "members": [
            { "id": "AP", "from": "A", "to": "P", "area": 1000, "protected": true },
            { "id": "PK", "from": "P", "to": "K", "area": 1000, "protected": true },
            { "id": "KB", "from": "K", "to": "B", "area": 1000, "protected": true },
            { "id": "PH", "from": "P", "to": "H", "area": 200 }
          ],
          "loadCases": [{ "id": "load", "variable": [{ "node": "K", "force": [0, -10] }] }]
        }
        """;

    [Fact]
    public void The_kink_is_named_and_the_snap_mends_it()
    {
        string model = Write(Rounded);
        var plain = Json("analyze", model, "--load-factor 2");
        Assert.Equal(1, plain.Exit);
        Assert.Contains("warning RED065", plain.Error);
        Assert.False(plain.Json.TryGetProperty("snap", out _));
        Json("analyze", model, "--load-factor 2 --snap 0.002").Ends(0, "solved").Has("loadFactor", 19.0885, 1e-3);
    }

    [Theory]
    [InlineData("check", "")]
    [InlineData("analyze", "")]
    [InlineData("analyze", "--scenario PH")]
    [InlineData("analyze", "--criticality")]
    [InlineData("analyze", "--require load-factor=2@1")]
    [InlineData("optimize", "--min-volume")]
    [InlineData("optimize", "--sweep")]
    [InlineData("rate", "--load-factor 2")]
    [InlineData("rate", "--load-factor 2 --maximize")]
    public void Every_command_reports_the_moves(string command, string flags)
    {
        var outcome = Json(command, Write(Rounded), $"{flags} --snap 0.002", "--report", In("page.html"));
        Assert.Equal(0, outcome.Exit);
        Assert.Empty(outcome["findings"].EnumerateArray());
        var snap = outcome["snap"];
        string[] moved = [.. snap.GetProperty("moves").EnumerateArray().Select(m => m.GetProperty("node").GetString())];
        Assert.Equal(["P", "K"], moved);
        Assert.Empty(snap.GetProperty("inexactNodes").EnumerateArray());
        Assert.Contains("Snapping moved 2 nodes", File.ReadAllText(In("page.html")));
        Assert.Contains("Snapped nodes", File.ReadAllText(In("page.html")));
    }

    [Fact]
    public void A_design_is_saved_with_its_snapped_coordinates()
    {
        var outcome = Run("optimize", Write(Rounded), "--snap", "0.002", "--out", In("design.truss.json"));
        Assert.Contains("Snapping moved 2 nodes", outcome.Out);
        var nodes = TrussModel.Load(In("design.truss.json")).Nodes;
        Assert.Equal(nodes["K"].At.Y / nodes["K"].At.X, nodes["P"].At.Y / nodes["P"].At.X, 1e-15);
    }

    [Theory]
    [InlineData("0")]
    [InlineData("-0.002")]
    [InlineData("2mm")]
    [InlineData("0,002")]
    [InlineData("NaN")]
    public void A_bad_distance_is_refused(string distance)
    {
        var outcome = Run("check", Write(Rounded), "--snap", distance);
        Assert.Equal(2, outcome.Exit);
        Assert.Contains("--snap must be a positive length in the model's unit", outcome.Error);
    }
}
