using Redundancy.Design.Exact;
using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Tests.Design;

public class OptimizerPropertyTests
{
    private const int Stalls = 512449397;

    /// <summary>HiGHS fails on the full least-volume LP of these towers, so it gives no reference.</summary>
    private static readonly int[] HardForHighs = [1094192566, 986857505];

    private const double Gap = 1e-4;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_greatest_load_factor_is_that_of_the_LP_with_every_scenario(bool interiorPoint) =>
        Seeds.ForEach(0.4, seed => AssertStrongest(Model(seed), interiorPoint));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_least_volume_is_that_of_the_LP_with_every_scenario(bool interiorPoint) =>
        Seeds.ForEach(0.4, seed => AssertLightest(Model(seed), Requirements(seed), interiorPoint));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void With_two_columns_the_greatest_load_factor_is_that_of_the_LP(bool interiorPoint) =>
        Seeds.ForEach(0.1, seed => AssertStrongest(TwoColumnModel(seed), interiorPoint));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void With_two_columns_the_least_volume_is_that_of_the_LP(bool interiorPoint) => Seeds.ForEach(0.1, seed =>
        {
            if (seed != Stalls || !interiorPoint)
                AssertLightest(TwoColumnModel(seed), Requirements(seed), interiorPoint);
        });

    [Fact]
    public void Splitting_or_the_solver_after_it_finds_the_optima_of_the_LP() => Seeds.ForEach(0.1, seed =>
        {
            var model = seed % 3 == 0 ? TwoColumnModel(seed) : Model(seed);
            AssertStrongest(model, [DesignEngine.Splitting]);
            AssertLightest(model, Requirements(seed), [DesignEngine.Splitting]);
        });

    [Fact]
    public void Members_in_line_with_two_columns_have_the_optima_of_the_LP()
    {
        const int Seed = 426232040;

        Assert.Equal(ResultStatus.Solved, AssertStrongest(TwoColumnModel(Seed), false, true));
        Assert.Equal(ResultStatus.Solved, AssertLightest(TwoColumnModel(Seed), Requirements(Seed), false, true));
    }

    /// <summary>The design that is found misses by rounding, and no enlargement mends that.</summary>
    [Fact]
    public void A_stall_gives_the_bound_and_no_design()
    {
        var model = TwoColumnModel(Stalls);
        var stalled = Solve(ExactOptimizer.Lightest(model, Requirements(Stalls)), interiorPoint: true);

        Assert.Equal(ResultStatus.Stopped, stalled.Status);
        Assert.Null(stalled.Design);
        Near.Equal(FullDesignLp.Solve(model, Requirements(Stalls)), stalled.Bound);
    }

    [Theory]
    [InlineData(TrussFamily.Bridge)]
    [InlineData(TrussFamily.Tower)]
    [InlineData(TrussFamily.Dome)]
    [InlineData(TrussFamily.Roof)]
    public void A_realistic_structure_has_the_optima_of_the_LP(TrussFamily family) =>
        Seeds.ForEach(0.005, seed => AssertRealistic(family, seed));

    [Fact]
    public void Where_the_full_LP_fails_the_design_still_meets_its_bound() => Assert.All(HardForHighs, seed =>
        {
            var model = WithFewEvents(RealisticTruss.Create(TrussFamily.Tower, seed, grouped: true), seed);
            var best = Solve(ExactOptimizer.Lightest(model, Requirements(seed)), interiorPoint: true);

            Assert.Equal(ResultStatus.Solved, best.Status);
            Assert.InRange(best.Gap.Value, 0, Gap);
            Assert.InRange(WorstFactor(best.Design), 1 - 1e-8, double.PositiveInfinity);
        });

    [Fact]
    public void A_bound_that_is_positive_only_by_rounding_means_an_optimum_of_zero() =>
        Assert.Equal(ResultStatus.Solved, AssertStrongest(Model(1976177940), true));

    [Theory]
    [InlineData(341241508)]
    [InlineData(455495258)]
    public void A_bound_that_is_finite_only_by_rounding_means_infeasible(int seed) =>
        Assert.Equal(ResultStatus.Infeasible, AssertLightest(Model(seed), Requirements(seed), false, true));

    // The weight of a hinged bar can balance the lift on its end, but not also the load from the side.
    [Fact]
    public void A_mechanism_that_only_self_weight_balances_is_infeasible()
    {
        const int Seed = 1115391546;

        Assert.Equal(ResultStatus.Infeasible, AssertLightest(Model(Seed), Requirements(Seed), false, true));
    }

    [Fact]
    public void No_design_beats_a_bound_even_on_nasty_trusses()
    {
        int models = 0;
        int stopped = 0;
        Seeds.ForEach(0.3, seed =>
        {
            var random = new Random(seed);
            var model = RandomTruss.Create(seed, nasty: true);

            var best = Solve(ExactOptimizer.Strongest(model), seed % 2 == 0);

            models++;
            stopped += best.Status == ResultStatus.Stopped ? 1 : 0;
            for (int trial = 0; trial < 3 && model.Volume > 0; trial++)
            {
                var near = (best.Design ?? model).Areas.Select(area => area * (1 + 0.1 * random.NextDouble()) + 1e-3);
                var rival = model.WithAreas(near);
                double factor = WorstFactor(rival.WithAreas(rival.Areas.Select(a => a * model.Volume / rival.Volume)));
                if (best.Status == ResultStatus.Infeasible)
                    Assert.Equal(Collapse, factor);
                else if (best.Status == ResultStatus.Unbounded)
                    Assert.Contains(factor, new[] { Collapse, double.PositiveInfinity });
                else if (best.Bound is null)
                    Assert.Equal(ResultStatus.Stopped, best.Status);
                else
                    Assert.InRange(factor, Collapse, best.Bound.Value * (1 + 1e-6) + 1e-8);
            }
        });

        // Rounding may keep a gap open on such trusses, but seldom.
        Assert.InRange(stopped, 0, models / 50);
    }

    [Fact]
    public void A_nasty_truss_that_rounding_leaves_open_gets_no_number()
    {
        var open = Solve(ExactOptimizer.Strongest(RandomTruss.Create(2076062172, nasty: true)), interiorPoint: true);

        Assert.Equal((ResultStatus.Stopped, null, null), (open.Status, open.LoadFactor, open.Bound));
    }

    [Fact]
    public void Adding_members_reaches_the_optimum_of_the_whole_ground_structure()
    {
        var builder = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200)
            .AddGroundStructure(6, 5, (1, 1), 100, reach: 6);
        foreach (string node in builder.NodesWhere(at => at.X == 0))
            builder.SetSupport(node, Axes.XY);
        var model = builder
            .AddLoadCase("tip")
            .AddVariableLoad("tip", builder.NodeAt((6, 2)), (0, -10))
            .AddZone("hit", (2, 0), 0.4)
            .AddZone("top", (3, 5), 0.4)
            .Build();
        double optimum = FullDesignLp.Solve(model).Value;

        Assert.True(new MemberPool(ExactOptimizer.Strongest(model), null).Active.Length < model.Members.Count / 2);
        Assert.All([true, false], interiorPoint =>
        {
            var best = Solve(ExactOptimizer.Strongest(model), interiorPoint);
            Assert.InRange(optimum, best.LoadFactor.Value * (1 - 1e-8), best.Bound.Value * (1 + 1e-8));
            Assert.InRange(best.Gap.Value, 0, Gap);
        });
    }

    [Fact]
    public void A_design_against_buckling_is_checked_exactly_and_beats_its_start() => Seeds.ForEach(0.1, seed =>
        {
            var model = WithBuckling(RandomTruss.Create(seed), new() { ShapeFactor = 0.1 });
            if (seed % 4 == 0)
                model = TwoColumnElement.Mixed(model, seed);

            var best = model.Optimize();

            if (best.Status is ResultStatus.Infeasible or ResultStatus.Collapsed)
            {
                Assert.Equal(Collapse, WorstFactor(model));
                return;
            }

            double factor = WorstFactor(best.Design);
            Assert.Equal(double.IsFinite(factor) ? ResultStatus.Solved : ResultStatus.Unbounded, best.Status);
            Assert.InRange(WorstFactor(model), Collapse, factor * (1 + Gap));
            if (best.Status == ResultStatus.Unbounded)
                return;
            Near.Equal(factor, best.LoadFactor);
            Assert.InRange(factor, 0, best.Bound.Value * (1 + 1e-7));
        });

    private static double Collapse => Sense.GreaterIsBetter.Failure;

    /// <summary>
    /// The worst load factor as a number: <see cref="Collapse"/> for a collapse, and infinite if unbounded.
    /// </summary>
    private static double WorstFactor(TrussModel design)
    {
        var worst = design.WorstCase();
        return worst.Status switch
        {
            ResultStatus.Collapsed => Collapse,
            ResultStatus.Unbounded => double.PositiveInfinity,
            _ => worst.LoadFactor.Value,
        };
    }

    /// <summary>
    /// Compares each of the given engines with the full LP, and returns the status on which they agree.
    /// </summary>
    private static ResultStatus AssertStrongest(TrussModel model, params bool[] interiorPoint) =>
        AssertStrongest(model, interiorPoint.Select(EngineFor));

    private static ResultStatus AssertStrongest(TrussModel model, IEnumerable<DesignEngine> engines)
    {
        double? optimum = FullDesignLp.Solve(model);
        var status = optimum switch
        {
            null => ResultStatus.Infeasible,
            double.PositiveInfinity => ResultStatus.Unbounded,
            _ => ResultStatus.Solved,
        };
        foreach (var best in engines.Select(engine => Solve(ExactOptimizer.Strongest(model), engine)))
        {
            Assert.Equal(status, best.Status);
            if (status != ResultStatus.Solved)
                continue;
            double reached = best.LoadFactor.Value;
            Assert.InRange(optimum.Value, reached * (1 - 1e-7) - 1e-8, best.Bound.Value * (1 + 1e-7) + 1e-8);
            Assert.InRange(best.Bound.Value, reached, reached * (1 + Gap));
            Assert.InRange(best.Gap.Value, 0, Gap);
            Assert.InRange(best.Volume.Value, 0, model.MaxVolume);
            SizingPropertyTests.AssertWithinRules(best.Design, model.MaxVolume);
        }

        return status;
    }

    private static ResultStatus AssertLightest(
        TrussModel model,
        Requirement[] requirements,
        params bool[] interiorPoint
    ) => AssertLightest(model, requirements, interiorPoint.Select(EngineFor));

    private static ResultStatus AssertLightest(
        TrussModel model,
        Requirement[] requirements,
        IEnumerable<DesignEngine> engines
    )
    {
        double? optimum = FullDesignLp.Solve(model, requirements);
        var status = optimum is null ? ResultStatus.Infeasible : ResultStatus.Solved;
        foreach (var best in engines.Select(engine => Solve(ExactOptimizer.Lightest(model, requirements), engine)))
        {
            Assert.Equal(status, best.Status);
            if (status != ResultStatus.Solved)
                continue;
            Assert.InRange(optimum.Value, best.Bound.Value * (1 - 1e-7), best.Volume.Value * (1 + 1e-7));
            Assert.InRange(best.Gap.Value, 0, Gap);
            SizingPropertyTests.AssertWithinRules(best.Design, best.Bound.Value * (1 + Gap));
            foreach (var requirement in requirements)
            {
                double factor = WorstFactor(best.Design.WithDamage(requirement.MaxEvents));
                Assert.InRange(factor, requirement.Limit * (1 - 1e-8), double.PositiveInfinity);
            }
        }

        return status;
    }

    private static void AssertRealistic(TrussFamily family, int seed)
    {
        var model = WithFewEvents(RealisticTruss.Create(family, seed, grouped: true), seed);

        Assert.Equal(ResultStatus.Solved, AssertStrongest(model, false, true));
        if (family != TrussFamily.Tower || !HardForHighs.Contains(seed))
            Assert.Equal(ResultStatus.Solved, AssertLightest(model, Requirements(seed), false, true));
    }

    private static Requirement[] Requirements(int seed) =>
        [new(Measure.LoadFactor, 1), new(Measure.LoadFactor, 0.5 + seed % 3, 0)];

    private static TrussModel TwoColumnModel(int seed) => Braced(TwoColumnElement.Mixed(Model(seed), seed));

    /// <summary>The model as the exact optimizer gets it: with buckling lengths that do not follow the areas.</summary>
    private static TrussModel Braced(TrussModel model)
    {
        bool[] all = [.. model.Members.Select(_ => true)];
        return model.Structure.HasStrutJoints ? model.Assuming(new(all, new double[all.Length])) : model;
    }

    /// <summary>Protects all but three members, which keeps the full LP small.</summary>
    private static TrussModel WithFewEvents(TrussModel model, int seed)
    {
        int[] order = [.. Enumerable.Range(0, model.Members.Count)];
        new Random(seed).Shuffle(order);
        var members = model.Definition.Members.Select((member, i) => member with { Protected = order[i] >= 3 });
        return TrussModel.Create(model.Definition with { Members = members.ToArray() });
    }

    private static TrussModel Model(int seed) =>
        seed % 4 == 0
            ? Braced(WithBuckling(RandomTruss.Create(seed, designRules: true), new() { SecondMoment = 2e5 }))
            : RandomTruss.Create(seed, designRules: true);

    private static TrussModel WithBuckling(TrussModel model, Buckling buckling)
    {
        var materials = model.Definition.Materials.Select(material => material with { Buckling = buckling });
        return TrussModel.Create(model.Definition with { Materials = materials.ToArray() });
    }

    private static DesignEngine EngineFor(bool interiorPoint) =>
        interiorPoint ? DesignEngine.InteriorPoint : DesignEngine.Highs;

    private static DesignResult Solve(DesignProblem problem, bool interiorPoint) =>
        Solve(problem, EngineFor(interiorPoint));

    private static DesignResult Solve(DesignProblem problem, DesignEngine engine) =>
        new ExactOptimizer(Gap, Work.Start(threads: 1), engine).Solve(problem);
}
