namespace Redundancy.Cli.Tests;

public class InitTests : ToolTest
{
    [Fact]
    public void The_starter_roof_has_no_finding_and_meets_its_requirements_without_waste()
    {
        string path = In("roof.truss.json");
        Json("init", path, "--starter", "roof").Ends(0, "solved");
        var roof = TrussModel.Load(path);
        Assert.Empty(roof.Check());
        Assert.Equal(["ultimate snow", "ultimate uplift", "accidental"], roof.LoadCases.Select(c => c.Id));
        Json("analyze", path, "--requirements").Ends(0, "solved");
        Assert.InRange(roof.WorstCase().LoadFactor.Value, 1, 1.5);
    }

    [Fact]
    public void The_default_starter_is_the_bracket_in_format_1()
    {
        string path = In("model.truss.json");
        Json("init", path).Ends(0, "solved");
        Assert.Contains("\"format\": 1", File.ReadAllText(path));
        Assert.Equal("Bracket", TrussModel.Load(path).Name);
    }
}
