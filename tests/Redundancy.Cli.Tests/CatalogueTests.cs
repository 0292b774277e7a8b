namespace Redundancy.Cli.Tests;

public class CatalogueTests : ToolTest
{
    private static string Roof => Case("roof-truss");

    [Fact]
    public void A_design_gives_its_sections_and_its_bill_in_every_form()
    {
        string[] files = ["--out", In("sized.truss.json"), "--bill", In("bill.csv"), "--report", In("page.html")];
        var sized = Json("optimize", Roof, "--min-volume", files).Ends(0, "solved").Has("volume", 272402.964);
        string top = sized["sections"].GetProperty("T0-T1").GetString();
        var lines = sized["bill"].EnumerateArray().ToArray();
        Assert.Equal(51, lines.Sum(line => line.GetProperty("count").GetInt32()));
        sized.Has("mass", lines.Sum(line => line.GetProperty("mass").GetDouble()));

        string[] csv = File.ReadAllLines(In("bill.csv"));
        Assert.Equal("Section,Material,Count,Length (m),Volume (mm²·m),Mass (kg)", csv[0]);
        Assert.Equal(
            lines.Select(line => line.GetProperty("section").GetString()),
            csv[1..].Select(row => row.Split(',')[0])
        );
        Assert.Contains("Bill of steel", File.ReadAllText(In("page.html")), StringComparison.Ordinal);

        Json("analyze", In("sized.truss.json")).Has("loadFactor", sized["loadFactor"].GetDouble(), 1e-12);
        Assert.Equal(top, Json("check", In("sized.truss.json"))["sections"].GetProperty("T0-T1").GetString());
        Assert.Contains("Bill of steel", Run("check", In("sized.truss.json")).Out, StringComparison.Ordinal);
    }

    [Fact]
    public void Where_nothing_will_do_the_groups_are_named_and_no_bill_is_written()
    {
        var outcome = Json("optimize", Roof, "--min-volume --load-factor 30", "--bill", In("bill.csv"));
        outcome.Ends(1, "infeasible").Lacks("sections", "bill");
        Assert.NotEmpty(outcome.Texts("infeasibleGroups"));
        Assert.False(File.Exists(In("bill.csv")));
    }

    [Fact]
    public void Continuous_areas_must_be_asked_for()
    {
        var refused = Run("optimize", Roof, "--method", "sqp");
        Assert.Equal(2, refused.Exit);
        Assert.Contains("add --continuous", refused.Error, StringComparison.Ordinal);
        var continuous = Json("optimize", Roof, "--min-volume --alpha 0 --continuous").Ends(0, "solved");
        Assert.False(continuous["fromCatalogues"].GetBoolean());
    }
}
