namespace Redundancy.Tests.Elastic;

public class SlackCableTests
{
    [Fact]
    public void A_gate_falls_once_its_taut_rod_is_lost()
    {
        var model = Faults.Load("slack-gate");
        var intact = model.AnalyzeElastic();
        var worst = model.ElasticWorstCase(Measure.Displacement);

        // Virtual work, Σ N n L / EA, over the rod AC, the beam DC and the post BC.
        double sway = 50 * 1.25 * 5 / 63_000 + (40 * 4 + 30 * 0.75 * 3) / 630_000;
        Near.Equal(sway, intact.Displacement);
        Assert.Equal("BD", Assert.Single(intact.SlackCables).Id);
        Assert.Equal(ResultStatus.Collapsed, worst.Status);
        Assert.Equal("AC", Assert.Single(Assert.Single(worst.Scenarios).Scenario.Events).Id);
        Assert.Equal(0, model.Rate(Measure.Displacement, 0.007).Redundancy);
    }

    [Theory]
    [InlineData("tension-only-bay", Measure.Displacement, 0.006346, 6)]
    [InlineData("tension-only-bay", Measure.Stress, 0.7092, 4)]
    [InlineData("guyed-mast", Measure.Displacement, 0.0697511, 7)]
    [InlineData("guyed-mast", Measure.Stress, 0.295120, 6)]
    public void The_worst_case_leaves_out_slack_cables(string name, Measure measure, double expected, int decimals) =>
        Assert.Equal(expected, Faults.Load(name).ElasticWorstCase(measure).Value.Value, decimals);

    [Fact]
    public void The_play_between_slack_guys_is_left_out_with_a_warning()
    {
        var result = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 355, youngsModulus: 200_000)
            .AddMaterial("cable", 1000, 0, 160_000)
            .AddNode("foot", (0, 0), Axes.XY)
            .AddNode("west", (-3, 0), Axes.XY)
            .AddNode("hill", (3, 7), Axes.XY)
            .AddNode("top", (0, 4))
            .AddMember("mast", "foot", "top", 1000, "steel")
            .AddMember("low", "west", "top", 100, "cable")
            .AddMember("high", "hill", "top", 100, "cable")
            .AddLoadCase("weight")
            .AddVariableLoad("weight", "top", (0, -50))
            .Build()
            .AnalyzeElastic();

        // The top sinks 1 mm. The high guy then keeps it at least 1 mm east, and the low one at most 4/3 mm.
        Near.Equal(0.001, result.Displacements["top"].X);
        Near.Equal(-0.001, result.Displacements["top"].Y);
        Assert.Equal("low", Assert.Single(result.SlackCables).Id);
        Assert.Contains(result.Warnings, warning => warning.StartsWith("Slack cables leave", StringComparison.Ordinal));
    }

    [Fact]
    public void Each_rod_is_sized_for_the_wind_that_pulls_it()
    {
        var result = Faults.Load("tension-only-two-winds").MinimizeVolume([new(Measure.Stress, 1)]);

        // Each case is determinate: 50 kN in a rod of 5 m, 30 kN in a post of 3 m and 40 kN in the beam of 4 m.
        Near.Equal((2 * 50 * 5 + 2 * 30 * 3 + 40 * 4) / 0.235, result.Volume, 1e-6);
    }
}
