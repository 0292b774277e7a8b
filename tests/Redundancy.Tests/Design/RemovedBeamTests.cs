using static Redundancy.Tests.Hinges.Spans;

namespace Redundancy.Tests.Design;

/// <summary>Frames in which a beam has no area, or far less than its section, as an optimizer leaves them.</summary>
public sealed class RemovedBeamTests
{
    [Theory]
    [InlineData(Measure.Stress)]
    [InlineData(Measure.Displacement)]
    [InlineData(Measure.Compliance)]
    public void A_load_along_a_beam_of_no_area_has_no_path(Measure measure)
    {
        var model = Floor().WithAreas([1e4, 0, 1e4]);

        var result = model.ElasticWorstCase(measure);

        Assert.Equal(0, model.WorstCase().LoadFactor);
        Assert.Equal(ResultStatus.Collapsed, result.Status);
        Assert.Equal("Nothing carries the load along 'BC', whose area is 0.", Assert.Single(result.Warnings));
    }

    [Fact]
    public void A_lost_beam_still_passes_its_load_to_its_nodes()
    {
        var model = Floor().WithDamage(1);

        var result = model.AnalyzeElastic(new Scenario(model.LoadCases[0], [model.Events["BC"]]));

        Assert.Equal(30 / Np, result.Stress!.Value, 1e-12);
    }

    [Fact]
    public void A_design_for_stiffness_keeps_a_beam_that_is_loaded()
    {
        var design = Floor().Optimize(new OptimizeOptions { Measure = Measure.Displacement }).Design!;

        Assert.True(design.Areas[design.Members["BC"]] > 0);
    }

    [Fact]
    public void A_saved_beam_without_a_section_is_not_sized_unless_it_is_left_out()
    {
        string saved = Columns().AddVariableLoad("load", "B", new(1, 0)).Build().WithAreas([1e4, 0, 1e4]).ToJson();
        var leftOut = TrussModel.Parse(saved.Replace("\"area\": 0", "\"area\": 0, \"maxArea\": 0"));

        var refusal = Assert.Throws<InvalidModelException>(() => TrussModel.Parse(saved).MinimizeVolume());

        Assert.Contains("'BC' has a rigid end but no section, so it cannot be sized", refusal.Message);

        // The cantilever takes 4 kN·m, and its area of 1e4 would resist Mp.
        Assert.Equal(4 / Mp * 1e4, leftOut.MinimizeVolume().Design!.Areas[0], 0.1);
    }

    [Fact]
    public void A_beam_that_was_sized_at_its_depth_reads_back_without_a_warning()
    {
        var model = Cantilever(4).SetSection("AB", "HEB 200").AddVariableLoad("load", "B", new(0, -1)).Build();

        Assert.Empty(TrussModel.Parse(model.WithAreas([160]).ToJson()).Warnings);
    }

    [Fact]
    public void A_rating_calls_a_frame_a_frame()
    {
        var model = Cantilever(4).AddVariableLoad("load", "B", new(0, -2 * Mp)).Build();

        Assert.StartsWith("The frame fails even intact", Report.Of(model.Rate(Measure.LoadFactor, 1)).Summary);
    }

    private static TrussModel Floor() => Columns().AddVariableDistributedLoad("load", "BC", new(0, -10)).Build();

    private static TrussBuilder Columns() =>
        Empty()
            .AddNode("A", new(0, 0))
            .AddNode("B", new(0, 4))
            .AddNode("C", new(6, 4))
            .AddNode("D", new(6, 0))
            .SetClamped("A")
            .SetClamped("D")
            .AddBeam("AB", "A", "B", "s")
            .AddBeam("BC", "B", "C", "s")
            .AddBeam("CD", "C", "D", "s");
}
