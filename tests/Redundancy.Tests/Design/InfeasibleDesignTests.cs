using System.Text.Json;

namespace Redundancy.Tests.Design;

/// <summary>Problems without a design are called infeasible, and those with one are not.</summary>
public class InfeasibleDesignTests
{
    [Fact]
    public void A_jacket_that_no_areas_can_save_is_infeasible()
    {
        var jacket = Faults.Load("jacket-stall");

        var result = jacket.Optimize();

        // Its second moments are given and it weighs nothing, so vast areas are the strongest design there is.
        Assert.Equal(ResultStatus.Infeasible, result.Status);
        var vast = jacket.WithAreas([.. jacket.Areas.Select(area => 1000 * area)]);
        var collapses = vast.WorstCase(new() { Method = SearchMethod.Enumerate }).Scenarios;
        Assert.All(collapses, collapse => Assert.Equal(ResultStatus.Collapsed, collapse.Status));
        Assert.InRange(result.InfeasibleScenarios.Count, 1, 3);
        Assert.Subset(
            collapses.Select(collapse => collapse.Scenario.ToString()).ToHashSet(),
            result.InfeasibleScenarios.Select(scenario => scenario.ToString()).ToHashSet()
        );
    }

    [Theory]
    [InlineData("dome-buckling-slow")]
    [InlineData("no-path-not-infeasible")]
    public void A_requirement_out_of_reach_is_infeasible(string name)
    {
        var result = Faults.Load(name).MinimizeVolume();

        Assert.Equal((ResultStatus.Infeasible, false, null), (result.Status, result.IsLocal, result.Design));
        Assert.NotEmpty(result.InfeasibleScenarios);
    }

    [Fact]
    public void With_self_weight_the_greatest_areas_are_not_the_strongest()
    {
        var dome = Faults.Load("dome-buckling-slow");
        var greatest = dome.WithAreas([.. dome.Members.Select(member => member.MaxArea)]);

        var result = dome.MinimizeVolume([new Requirement(Measure.LoadFactor, 0.95, 1)]);

        Near.Equal(0.795, greatest.WorstCase().LoadFactor, 1e-3);
        Assert.True(result.Design.WorstCase(new() { Method = SearchMethod.Enumerate }).LoadFactor >= 0.95 - 1e-7);
    }

    [Theory]
    [InlineData(0.99, ResultStatus.Infeasible)]
    [InlineData(1.01, ResultStatus.Solved)]
    public void The_volume_decides_whether_a_strut_can_carry_its_permanent_load(double share, ResultStatus expected)
    {
        // Euler's load π²·E·k·A²/L² is 10 kN at this area. Yield would need a twentieth of it.
        double area = 4000 / Math.PI * Math.Sqrt(10_000 / 200_000.0 / 0.1);
        var strut = TrussModel.Parse(
            $$"""
            {
              "units": { "length": "mm", "area": "mm2", "force": "N", "stress": "MPa" },
              "materials": [
                { "id": "steel", "yieldStress": 235, "youngsModulus": 200000, "buckling": { "shapeFactor": 0.1 } }
              ],
              "nodes": [{ "id": "A", "at": [0, 0], "fixed": "xy" }, { "id": "B", "at": [0, 4000], "fixed": "x" }],
              "members": [{ "id": "AB", "from": "A", "to": "B", "area": {{JsonSerializer.Serialize(share * area)}} }],
              "loadCases": [
                {
                  "id": "load",
                  "permanent": [{ "node": "B", "force": [0, -10000] }],
                  "variable": [{ "node": "B", "force": [0, -1000] }]
                }
              ],
              "damage": { "maxEvents": 0 }
            }
            """
        );

        Assert.Equal(expected, strut.Optimize().Status);
    }

    [Fact]
    public void A_load_on_a_support_needs_no_volume()
    {
        var result = Faults.Load("load-on-support").MinimizeVolume();

        Assert.Equal((ResultStatus.Solved, 0), (result.Status, result.Design.Volume));
    }
}
