using Redundancy.Definition;
using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Tests.Beams;
using static Redundancy.Tests.Beams.HandBeams;

namespace Redundancy.Tests.Design;

/// <summary>Beams whose optimum is known by hand. An area of 10,000 has Mp = 100 and EI = 20,000.</summary>
public class FrameDesignTests
{
    private const double Load = 10;
    private const double AreaPerMoment = 1e4 / Mp;

    [Fact]
    public void A_propped_cantilever_is_sized_for_its_hinge_within_the_span()
    {
        var result = Propped().MinimizeVolume();

        double moment = Load * Length * Length / (6 + 4 * Math.Sqrt(2));
        Assert.False(result.IsLocal);
        Near.Equal(moment * AreaPerMoment * Length, result.Volume, 1e-4);
        Assert.InRange(result.Bound.Value, 0.9999 * result.Volume.Value, moment * AreaPerMoment * Length * (1 + 1e-9));
        Assert.Contains(result.Warnings, warning => warning.Contains("kept their depth"));
    }

    [Theory]
    [InlineData(OptimizeMethod.Exact)]
    [InlineData(OptimizeMethod.Sqp)]
    public void A_stepped_cantilever_shares_its_volume_as_its_moments_do(OptimizeMethod method)
    {
        var result = Stepped((0, -Load)).Optimize(new() { Method = method });

        // The moments are 2PL and PL, so the areas are 4/3 and 2/3 of the mean.
        Near.Equal(4.0 / 3 * Mp / (2 * Load * Length), result.LoadFactor, 1e-4);
        Assert.Equal(method == OptimizeMethod.Sqp, result.IsLocal);
    }

    [Fact]
    public void Stress_sizes_each_step_for_its_moment()
    {
        var result = Stepped((0, -Load)).MinimizeVolume([new(Measure.Stress, 0.5)]);

        Near.Equal(3 * Load * Length * AreaPerMoment * Length / 0.5, result.Volume, 1e-3);
    }

    /// <summary>The tip moves by (7/A₁ + 1/A₂)·PL³/3EI per area, which is least for areas as √7 to 1.</summary>
    [Fact]
    public void A_limit_on_displacement_gives_the_areas_of_virtual_work()
    {
        const double Limit = 0.05;
        var result = Stepped((0, -Load))
            .MinimizeVolume([new(Measure.Displacement, Limit), new(Measure.LoadFactor, 0.1)]);

        double perArea = Load * Math.Pow(Length, 3) / (3 * EIy / 1e4);
        Near.Equal(Math.Pow(Math.Sqrt(7) + 1, 2) * perArea / Limit * Length, result.Volume, 1e-3);
        Assert.True(result.IsLocal);
    }

    [Fact]
    public void Stability_sizes_a_cantilever_column_for_its_euler_load()
    {
        var column = Clamped().AddNode("B", (Length, 0)).AddBeam("AB", "A", "B", "s");
        var model = column.AddVariableLoad("load", "B", (-Load, 0)).Build();

        var result = model.MinimizeVolume([new(Measure.Stability, 15)]);

        double eulerPerArea = Math.PI * Math.PI * EIy / 1e4 / (4 * Length * Length);
        Near.Equal(15 * Load / eulerPerArea * Length, result.Volume, 2e-3);
    }

    [Fact]
    public void The_saved_design_is_the_one_that_was_verified()
    {
        var result = Cases.Load("frame-3x3-shapes").MinimizeVolume(options: new() { Gap = 1e-2 });

        var saved = TrussModel.Parse(result.Design.ToJson());

        Near.Equal(result.LoadFactor, saved.WorstCase().LoadFactor);
        Near.Equal(result.Design.AnalyzeElastic().Compliance, saved.AnalyzeElastic().Compliance);
    }

    /// <summary>11.657 Mp ≥ wL² asks for 137 cm³ at 100 MPa. IPE 160 has 124 and IPE 180 has 166.</summary>
    [Fact]
    public void A_catalogue_gives_the_lightest_beam_that_carries_the_load()
    {
        var model = TrussModel.Create(Propped().Definition with { Catalogues = FrameDesignPropertyTests.Of(["IPE"]) });

        var result = model.MinimizeVolume();

        Assert.Equal("IPE 180", result.Design.Members[0].Section.Id);
        Assert.False(result.IsLocal);
    }

    [Fact]
    public void A_bound_that_finer_fibres_cross_moves_out_to_the_design()
    {
        var post = LoadedTube(down: 0);
        var model = LoadedTube(down: 0.99e-3 * post.Analyze().LoadFactor.Value);
        var usual = new LimitProblem(model.OnFibres());
        double onUsualFibres = LimitSolver.SolveOnce(usual, 0, usual.Intact, Work.Start()).Value;

        var result = model.Optimize();

        Assert.InRange(result.LoadFactor.Value, 1.05 * onUsualFibres, double.MaxValue);
        Assert.Equal((ResultStatus.Solved, result.LoadFactor), (result.Status, result.Bound));
    }

    /// <summary>Under so heavy a permanent load, the analysis gives the shape finer fibres than usual.</summary>
    [Fact]
    public void A_catalogue_keeps_a_section_that_only_just_passes()
    {
        TrussDefinition With(double down) => LoadedTube(down).Definition;
        double spare = 1e-3 * (TrussModel.Create(With(0)).Analyze().LoadFactor.Value - 1);
        while (TrussModel.Create(With(1.0002 * spare)).Analyze().LoadFactor >= 1)
            spare *= 1.0002;
        var coarse = new LimitProblem(TrussModel.Create(With(spare)).OnFibres());
        Assert.InRange(LimitSolver.SolveOnce(coarse, 0, coarse.Intact, Work.Start()).Value, -1, 0.9);

        var catalogues = FrameDesignPropertyTests.Of(["CHS 114.3x5", "CHS 139.7x5"]);
        var result = TrussModel.Create(With(spare) with { Catalogues = catalogues }).MinimizeVolume();

        Assert.Equal("CHS 114.3x5", result.Design.Members[0].Section.Id);
    }

    private static TrussBuilder Clamped() => Start().AddNode("A", (0, 0)).SetClamped("A");

    private static TrussModel Propped() =>
        Clamped().AddNode("B", (Length, 0), Axes.Y).AddBeam("AB", "A", "B", "s").Loaded(Load).Build();

    private static TrussModel Stepped(TrussVector atTip) =>
        Clamped()
            .AddNode("B", (Length, 0))
            .AddNode("C", (2 * Length, 0))
            .AddBeam("AB", "A", "B", "s")
            .AddBeam("BC", "B", "C", "s")
            .AddVariableLoad("load", "C", atTip)
            .Build();

    /// <summary>A cantilever with a push along it, a permanent load across it, and a variable one of 1 N.</summary>
    private static TrussModel LoadedTube(double down) =>
        Clamped()
            .AddNode("B", (Length, 0))
            .AddBeam("AB", "A", "B", "CHS 114.3x5")
            .AddPermanentLoad("load", "B", (-60, -down))
            .AddVariableLoad("load", "B", (0, -1e-3))
            .Build();
}
