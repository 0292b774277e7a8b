using static Redundancy.Tests.Struts.Legs;

namespace Redundancy.Tests.Struts;

public class BracedDesignTests
{
    private static readonly Buckling Tube = new() { ShapeFactor = 0.8 };

    [Fact]
    public void The_only_brace_of_a_strut_is_kept_stiff_enough()
    {
        var best = Faults.Load("chain-mm").MinimizeVolume();
        Assert.Equal(ResultStatus.Solved, best.Status);

        // The strut carries 100 kN × its length over its reach. The brace meets it at twice the strut's slope.
        var brace = best.Design.Members["BM"];
        double force = 100 * Math.Sqrt(58) / 7;
        double stiffness = 210 * best.Areas[brace] / brace.Length * Math.Pow(Math.Sin(2 * Math.Atan2(3, 7)), 2);
        Assert.InRange(stiffness, 2 * force / best.Design.Members["AM"].Length, double.MaxValue);
        Assert.InRange(best.Areas[brace], 0, 0.1 * best.Areas["AM"]);
        Assert.InRange(best.Design.WorstCase().LoadFactor.Value, 1 - 1e-9, 1.001);
        Assert.InRange(best.Bound.Value, 0, best.Volume.Value);
    }

    /// <summary>With I = 0.8·A², a strut of length L needs A = L·√(P / 0.8π²E).</summary>
    [Theory]
    [InlineData(0, 3)]
    [InlineData(1, 6)]
    public void A_leg_is_sized_for_the_length_that_its_scenarios_leave(int alpha, double metres)
    {
        var model = WithTubes(Of(2).Brace("brace", "n1", (2, 3)).SetDamage(alpha).Build());
        double area = 1000 * metres * Math.Sqrt(100_000 / (0.8 * Math.PI * Math.PI * 210_000));
        foreach (var requirement in new Requirement[] { new(Measure.LoadFactor, 1), new(Measure.Stress, 1) })
        {
            var best = model.MinimizeVolume([requirement]);
            Assert.True(best.Design.CheckRequirements([requirement]).AreMet);
            Assert.InRange(best.Areas["leg1"], area * (1 - 1e-8), area * 1.002);
            Assert.InRange(best.Areas["brace"], 0, 0.05 * area);
        }
    }

    [Fact]
    public void A_brace_that_would_cost_more_than_it_saves_is_dropped_and_the_leg_sized_without_it()
    {
        var best = WithTubes(Of(2).Brace("long", "n1", (400, 3)).SetDamage(0).Build()).MinimizeVolume();
        Assert.Equal(0, best.Areas["long"]);
        Near.Equal(6000 * Math.Sqrt(100_000 / (0.8 * Math.PI * Math.PI * 210_000)), best.Areas["leg1"], 2e-3);
        Assert.True(best.IsLocal);
    }

    [Fact]
    public void A_sweep_and_a_maximized_rating_see_the_longer_strut()
    {
        var model = Faults.Load("lost-brace");
        var sweep = model.Sweep();
        Near.Equal(EulerFactor(3), sweep[0].LoadFactor, 1e-4);
        Near.Equal(EulerFactor(6), sweep[1].LoadFactor, 1e-4);
        Assert.Equal(0, model.MaximizeRedundancy(Measure.LoadFactor, 1.5).Redundancy);
        Assert.Equal(ResultStatus.Infeasible, model.MinimizeVolume().Status);
    }

    [Fact]
    public void Every_design_has_the_load_factor_that_a_new_analysis_of_its_file_gives()
    {
        int carrying = 0;
        int tried = 0;
        Seeds.ForEach(0.08, seed =>
        {
            var model = LatticeTruss.Create(seed, seed % 2 == 0 ? Tube : null).WithDamage(seed % 3 == 0 ? 1 : 0);
            var best = model.Optimize(new() { Gap = 1e-3 });
            double start = model.WorstCase().LoadFactor.Value;
            Assert.Equal(ResultStatus.Solved, best.Status);
            Near.Equal(TrussModel.Parse(best.Design.ToJson()).WorstCase().LoadFactor, best.LoadFactor);
            Assert.InRange(best.LoadFactor.Value, start * (1 - 1e-3), best.Bound ?? double.MaxValue);
            Assert.True(best.IsLocal || best.Gap <= 1e-3);
            Assert.Null(best.Design.Assumptions);
            tried++;
            carrying += best.LoadFactor > 0 ? 1 : 0;
        });
        Assert.InRange(carrying, tried / 2, tried);
    }

    /// <summary>One brace carries no load, so the first design has none. Its loss must count all the same.</summary>
    [Fact]
    public void The_loss_of_a_brace_that_has_no_area_yet_is_still_a_scenario()
    {
        var model = LatticeTruss.Create(1534797603).WithDamage(1);
        Near.Equal(
            model.WorstCase(new() { Method = SearchMethod.Enumerate }).LoadFactor,
            model.Optimize().LoadFactor,
            1e-4
        );
    }

    [Fact]
    public void A_design_whose_area_changed_under_a_given_second_moment_says_so()
    {
        var model = Faults.Load("shrink");
        Assert.Contains(model.MinimizeVolume().Warnings, warning =>
            warning.Contains("'strut'") && warning.Contains("no real section")
        );
        Assert.Empty(model.Optimize().Warnings);
        Assert.Empty(WithTubes(model).MinimizeVolume().Warnings);
    }

    private static TrussModel WithTubes(TrussModel model) =>
        TrussModel.Create(
            model.Definition with
            {
                Members = model
                    .Definition.Members.Select(member =>
                        member.Buckling is null ? member : member with { Buckling = Tube }
                    )
                    .ToArray(),
            }
        );
}
