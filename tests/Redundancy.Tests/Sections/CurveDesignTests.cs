using Redundancy.Definition;
using Redundancy.Design.Exact;
using Redundancy.Execution;
using Redundancy.Tests.Elastic;
using static Redundancy.Tests.Sections.Posts;

namespace Redundancy.Tests.Sections;

/// <summary>The continuous optimizers on models with curves, caps and sections.</summary>
public class CurveDesignTests
{
    private const double Gap = 1e-4;

    private static readonly BucklingCurve[] Curves = [BucklingCurve.A0, BucklingCurve.C, BucklingCurve.Aisc];

    [Theory]
    [InlineData("a0", 20, Measure.LoadFactor)]
    [InlineData("a0", 700, Measure.LoadFactor)]
    [InlineData("d", 3000, Measure.LoadFactor)]
    [InlineData("aisc", 400, Measure.LoadFactor)]
    [InlineData("a", 20, Measure.Stress)]
    [InlineData("aisc", 900, Measure.Stress)]
    public void A_post_is_scaled_until_it_just_carries_its_load(string curve, double load, Measure measure)
    {
        var result = Single(Tube, Curve(curve), load: load).MinimizeVolume([new(measure, 1)]);

        Assert.Equal(ResultStatus.Solved, result.Status);
        Assert.InRange(OfSimilarTube(curve, result.Areas[0], 3) / load, 1 - 1e-8, 1 + 5 * Gap);
        Assert.True(result.IsLocal);
        Assert.Contains(result.Warnings, warning => warning.Contains("cannot be ordered"));
        var saved = TrussModel.Parse(result.Design!.ToJson());
        Near.Equal(OfSimilarTube(curve, result.Areas[0], 3) / load, saved.Analyze().LoadFactor);
    }

    [Theory]
    [InlineData(20)]
    [InlineData(200)]
    public void A_given_second_moment_stays_on_its_curve(double load)
    {
        var model = Single(""" "area": 1000, "buckling": { "secondMoment": 1e6 } """, Curve("b"), load: load);

        var result = model.MinimizeVolume([new(Measure.LoadFactor, 1)]);

        Assert.InRange(Resistance("b", result.Areas[0], 1e6, 3) / load, 1 - 1e-8, 1 + 5 * Gap);
        Near.Equal(3 * load / 0.355, result.Bound, Gap);
    }

    [Theory]
    [InlineData(OptimizeMethod.Exact, Measure.LoadFactor)]
    [InlineData(OptimizeMethod.Exact, Measure.Stress)]
    [InlineData(OptimizeMethod.Sqp, Measure.LoadFactor)]
    public void A_strut_and_a_tie_share_the_volume_so_that_both_fail_together(OptimizeMethod method, Measure measure)
    {
        // Under 3 kN the strut of 4 m carries 4 kN, and the tie of 5 m carries 5 kN.
        var model = Model(
            Curve("a"),
            $$"""
            "nodes": [ { "id": "A", "at": [0, 0], "fixed": "xy" }, { "id": "B", "at": [0, 3], "fixed": "xy" },
              { "id": "tip", "at": [4, 0] } ],
            "members": [ { "id": "strut", "from": "A", "to": "tip", {{Tube}} },
              { "id": "tie", "from": "B", "to": "tip", {{Tube}} } ],
            "loadCases": [ { "id": "load", "variable": [ { "node": "tip", "force": [0, -3] } ] } ],
            "damage": { "maxEvents": 0 }
            """
        );
        double Factor(double strut) =>
            Math.Min(OfSimilarTube("a", strut, 4) / 4, 0.355 * (model.Volume - 4 * strut) / 5 / 5);
        double best = Enumerable.Range(1, 99_999).Max(step => Factor(step * model.Volume / 4e5));

        var result = model.Optimize(new() { Method = method, Measure = measure });

        Near.Equal(best, Factor(result.Areas[0]), 1e-3);
        Near.Equal(best, measure == Measure.Stress ? 1 / result.Value : result.LoadFactor, 1e-3);
        Assert.Contains(result.Warnings, warning => warning.Contains("design.catalogues"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_cap_below_the_load_is_proved_infeasible(double sign)
    {
        string member = Tube + """, "tensionResistance": 90, "compressionResistance": 90""";

        var result = Single(member, Curve("a"), load: 100 * sign).MinimizeVolume([new(Measure.LoadFactor, 1)]);

        Assert.Equal(ResultStatus.Infeasible, result.Status);
    }

    [Theory]
    [InlineData(0.99, ResultStatus.Solved)]
    [InlineData(1.01, ResultStatus.Infeasible)]
    public void The_largest_area_decides_whether_a_design_exists(double share, ResultStatus status)
    {
        var model = Single(Tube + """, "maxArea": 1500""", Curve("c"), load: share * OfSimilarTube("c", 1500, 3));

        Assert.Equal(status, model.MinimizeVolume([new(Measure.LoadFactor, 1)]).Status);
    }

    [Fact]
    public void A_leg_is_sized_for_its_joined_length()
    {
        var result = Braced(Curve("a")).MinimizeVolume([new(Measure.LoadFactor, 300)]);

        Assert.InRange(OfSimilarTube("a", result.Areas[0], 6) / 300, 1 - 1e-8, 1 + 5 * Gap);
    }

    [Fact]
    public void With_caps_the_optimum_is_that_of_the_LP_with_every_scenario() => Seeds.ForEach(0.3, seed =>
        {
            var model = WithRules(seed, curves: false);
            var engine = seed % 2 == 0 ? DesignEngine.InteriorPoint : DesignEngine.BySize;
            Requirement[] required = [new(Measure.LoadFactor, 1)];
            var optimizer = new ExactOptimizer(Gap, Work.Start(), engine);

            var lightest = optimizer.Solve(ExactOptimizer.Lightest(model, required));
            var strongest = optimizer.Solve(ExactOptimizer.Strongest(model));

            Assert.False(lightest.IsLocal || strongest.IsLocal);
            Near.Equal(FullDesignLp.Solve(model, required), lightest.Volume, 2 * Gap);
            if (FullDesignLp.Solve(model) is > 1e-6 and < double.PositiveInfinity and { } factor)
                Near.Equal(factor, strongest.LoadFactor, 2 * Gap);
        });

    [Fact]
    public void With_curves_a_design_is_true_and_no_other_passes_its_bound() => Seeds.ForEach(0.1, seed =>
        {
            var model = FirstThatStands(seed);
            double own = LoadFactor(model);
            var random = new Random(seed);
            var engine = seed % 2 == 0 ? DesignEngine.InteriorPoint : DesignEngine.BySize;
            var optimizer = new ExactOptimizer(Gap, Work.Start(), engine);

            var strongest = optimizer.Solve(ExactOptimizer.Strongest(model));
            var lightest = optimizer.Solve(ExactOptimizer.Lightest(model, [new(Measure.LoadFactor, own)]));

            Near.Equal(LoadFactor(strongest.Design!), strongest.LoadFactor);
            Assert.InRange(strongest.LoadFactor!.Value, own * (1 - 1e-6), strongest.Bound!.Value);
            Assert.InRange(LoadFactor(lightest.Design!), own * (1 - 1e-7), double.MaxValue);
            Assert.InRange(lightest.Volume!.Value, lightest.Bound!.Value, model.Volume * (1 + 1e-6));
            Assert.All([strongest, lightest], result => Assert.Equal(result.Gap > Gap, result.IsLocal));

            double[] near = [.. strongest.Areas.Select(area => area * (0.9 + 0.2 * random.NextDouble()))];
            double scale = model.Volume / model.WithAreas(near).Volume;
            Assert.True(LoadFactor(model.WithAreas(near.Select(area => scale * area))) <= strongest.Bound * (1 + 1e-7));
        });

    [Fact]
    public void With_curves_a_design_for_stress_meets_every_requirement() => Seeds.ForEach(0.06, seed =>
        {
            var model = FirstThatStands(seed);
            double factor = LoadFactor(model);
            if (model.ElasticWorstCase(Measure.Stress).Value is not { } stress)
                return;

            var result = model.MinimizeVolume([new(Measure.Stress, stress), new(Measure.LoadFactor, factor)]);

            var design = result.Design!;
            double worst = DenseElastic.Scenarios(design).Max(each => design.AnalyzeElastic(each).Stress!.Value);
            Assert.InRange(worst, 0, stress * (1 + 1e-7));
            Assert.InRange(LoadFactor(design), factor * (1 - 1e-7), double.MaxValue);
            Assert.InRange(result.Volume!.Value, result.Bound!.Value, model.Volume * (1 + Gap));
        });

    /// <summary>The least over a separate analysis of each scenario; −1 if one collapses.</summary>
    private static double LoadFactor(TrussModel model) =>
        DenseElastic
            .Scenarios(model)
            .Select(scenario => model.Analyze(scenario))
            .Min(state => state.Status == ResultStatus.Unbounded ? double.PositiveInfinity : state.LoadFactor ?? -1);

    /// <summary>Members in line are left out, since the bound for perfect braces has properties of its own.</summary>
    private static TrussModel FirstThatStands(int seed) =>
        Enumerable
            .Range(seed / 2, 1000)
            .Select(next => WithRules(next, curves: true))
            .First(model => !model.Structure.HasStrutJoints && LoadFactor(model) is > 1e-3 and < 1e6);

    /// <summary>A random truss with some caps. Its curves come with tubes, or with given second moments.</summary>
    private static TrussModel WithRules(int seed, bool curves)
    {
        var model = RandomTruss.Create(seed, designRules: !curves);
        var random = new Random(seed);
        double? Cap() => random.Next(4) == 0 ? random.Next(10, 150) : null;
        MemberDefinition Changed(MemberDefinition member)
        {
            member = member with { TensionResistance = Cap(), CompressionResistance = Cap() };
            if (!curves)
                return member;
            var buckling = new Buckling { Curve = Curves[random.Next(Curves.Length)] };
            return random.Next(5) == 0
                ? member with
                {
                    Buckling = buckling with { SecondMoment = 2e5 },
                }
                : member with
                {
                    Area = double.NaN,
                    Section = random.Next(2) == 0 ? "CHS 60.3x4" : "RHS 60x40x5",
                    Buckling = buckling,
                };
        }

        var truss = model.Definition;
        return TrussModel
            .Create(truss with { Members = truss.Members.Select(Changed).ToArray() })
            .WithDamage(Math.Min(model.MaxEvents, 1));
    }
}
