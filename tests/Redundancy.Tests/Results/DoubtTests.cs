using Redundancy.Tests.Sudden;
using static Redundancy.Tests.Hinges.Spans;

namespace Redundancy.Tests.Results;

/// <summary>A number that meets its limit is no pass if a warning says that it may be on the unsafe side.</summary>
public sealed class DoubtTests
{
    [Fact]
    public void A_free_node_denies_every_pass()
    {
        var model = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 355, youngsModulus: 210_000)
            .AddNode("A", (0, 0), Axes.XY)
            .AddNode("M", (0, 3))
            .AddNode("T", (0, 6), Axes.X)
            .AddMember("lower", "A", "M", 1000)
            .AddMember("upper", "M", "T", 1000)
            .AddLoadCase("load")
            .AddVariableLoad("load", "T", (0, -100))
            .SetDamage(0)
            .Build();
        Assert.True(model.CheckRequirements().AreMet);
        Assert.False(model.CheckRequirements().MeetsRequirements());
        Assert.False(model.WorstCase().Meets(1));
        Assert.False(model.CollapseWorstCase().Meets(1));
        Assert.False(model.ElasticWorstCase(Measure.Stress).Meets(1));
        Assert.False(model.Envelope().Meets(1));
        Assert.False(model.Rate(Measure.LoadFactor, 1).Meets(0));
        Assert.False(model.Optimize().Meets(1));
        Assert.False(model.Optimize().WorstCase.Meets(1));
        Assert.False(model.MinimizeVolume().MeetsRequirements());
    }

    [Fact]
    public void Members_that_shed_load_pass_only_by_the_collapse_factor()
    {
        var model = Brackets.Three().AddVariableLoad("load", "tip", (0, -10)).SetAfterYield("steel", 0).Build();
        Assert.False(model.WorstCase().Meets(1));
        Assert.False(model.WorstCase().Scenarios[0].Meets(1));
        Assert.True(model.CollapseWorstCase().Meets(1));
    }

    [Fact]
    public void Members_that_fail_together_leave_only_the_first_failure_certain()
    {
        // Two brittle hangers break at 2 × 100 kN and their share of a ductile one, which then carries 355 kN alone.
        var model = Hangers
            .Builder(1, 0, 100)
            .AddMaterial("glass", 100, youngsModulus: 210_000)
            .SetAfterYield("glass", 0)
            .AddNode("G1", (0, 3), Axes.XY)
            .AddNode("G2", (0, 3), Axes.XY)
            .AddMember("g1", "G1", "H", 1000, "glass")
            .AddMember("g2", "G2", "H", 1000, "glass")
            .Build();
        var result = model.AnalyzeCollapse();
        Near.Equal(3.55, result.CollapseFactor);
        Assert.True(result.Meets(2.9) && !result.Meets(3.1));
    }

    [Fact]
    public void A_displacement_of_yielding_members_is_no_pass()
    {
        var overloaded = Brackets.Loaded(variable: -200);
        Assert.False(overloaded.ElasticWorstCase(Measure.Displacement).Meets(1));
        Assert.True(overloaded.ElasticWorstCase(Measure.Stress).Meets(2));
    }

    [Fact]
    public void A_displacement_is_judged_between_the_nodes()
    {
        // wL⁴/384EI is 3.33e-6 m, and no node moves.
        var model = Cantilever(4).SetSupport("B", Axes.Y, Axes.Z).AddVariableDistributedLoad("load", "AB", (0, -1));
        var worst = model.Build().ElasticWorstCase(Measure.Displacement);
        Assert.True(worst.Meets(3.4e-6) && !worst.Meets(3.3e-6));
        Assert.False(model.Build().CheckRequirements([new(Measure.Displacement, 3.3e-6)]).MeetsRequirements());
    }

    [Theory]
    [InlineData(250, 1e7, false)]
    [InlineData(250, 4e7, false)]
    [InlineData(1, null, false)]
    [InlineData(1, 1e7, true)]
    public void A_frame_passes_only_at_loads_that_sway_leaves_alone(double load, double? secondMoment, bool passes)
    {
        // π²EI/4L² is 308 or 1,234 kN, and the squash load is 1,000 kN.
        var worst = Cantilever(4, Given with { SecondMomentY = secondMoment })
            .AddVariableLoad("load", "B", (-load, 0))
            .Build()
            .WorstCase();
        Assert.Equal(passes, worst.Meets(1));
        Assert.False(worst.Meets(900 / load));
    }

    [Fact]
    public void Shear_a_slender_plate_and_a_twisting_section_each_deny_a_pass()
    {
        static bool Passes(TrussBuilder frame) =>
            frame.AddVariableLoad("load", "B", (0, -1)).Build().WorstCase().Meets(1);
        Assert.True(Passes(Cantilever(4, SectionInput.I(300, 150, 7.1, 10.7))));
        Assert.False(Passes(Cantilever(1, SectionInput.I(300, 150, 7.1, 10.7))));
        Assert.False(Passes(Cantilever(6, SectionInput.I(500, 300, 12, 9))));
        Assert.False(Passes(Cantilever(4).SetSection("AB", "UPE 200")));
    }

    [Fact]
    public void A_critical_factor_needs_the_second_moments_of_the_struts()
    {
        Assert.False(Brackets.Loaded().StabilityWorstCase().Meets(1));

        // The strut's Euler load is π² × 20 kNm² / 2 m², and it carries 10√2 kN without the tie.
        var model = Brackets.Three(buckling: new() { SecondMoment = 1e5 }).AddVariableLoad("load", "tip", (0, -10));
        var worst = model.Build().StabilityWorstCase();
        Assert.True(worst.Meets(6.9) && !worst.Meets(7) && worst.Scenarios[0].Meets(6.9));
    }

    [Fact]
    public void An_approximate_sudden_loss_passes_only_at_the_stated_load()
    {
        var worst = Hangers
            .Builder(2, 100, -60)
            .AddMaterial("cable", 355, 0, 210_000)
            .AddNode("G", (0, -3), Axes.XY)
            .AddMember("cable", "G", "H", 1000, "cable")
            .Build()
            .WorstCase(new() { DynamicFactor = 2 });
        Assert.True(worst.LoadFactor > 2 && worst.Meets(1) && !worst.Meets(2));
    }

    [Fact]
    public void Scenarios_that_the_load_cases_leave_out_deny_a_pass()
    {
        var capped = Brackets.Three().AddVariableLoad("load", "tip", (0, -10)).SetMaxEvents("load", 1).Build();
        Assert.True(capped.WorstCase().Meets(1));
        Assert.False(capped.WorstCase(new() { MaxEvents = 2 }).Meets(1));
    }
}
