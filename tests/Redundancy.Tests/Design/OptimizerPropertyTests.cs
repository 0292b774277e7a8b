using Redundancy.Design.Exact;
using Redundancy.Execution;

namespace Redundancy.Tests.Design;

public class OptimizerPropertyTests
{
    private const double Gap = 1e-4;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_greatest_load_factor_is_that_of_the_LP_with_every_scenario(bool interiorPoint) =>
        Seeds.ForEach(0.4, seed =>
        {
            var model = Model(seed);
            double? optimum = FullDesignLp.Solve(model);

            var best = Solve(ExactOptimizer.Strongest(model), interiorPoint);

            Assert.Equal(
                optimum is null ? ResultStatus.Infeasible
                    : double.IsInfinity(optimum.Value) ? ResultStatus.Unbounded
                    : ResultStatus.Solved,
                best.Status
            );
            if (best.Status != ResultStatus.Solved)
                return;
            Assert.InRange(
                optimum.Value,
                best.LoadFactor.Value * (1 - 1e-7) - 1e-8,
                best.Bound.Value * (1 + 1e-7) + 1e-8
            );
            Assert.True(best.Gap <= Gap && best.Volume <= model.MaxVolume);
            AssertRespectsRules(best);
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_least_volume_is_that_of_the_LP_with_every_scenario(bool interiorPoint) => Seeds.ForEach(0.4, seed =>
        {
            var model = Model(seed);
            Requirement[] requirements = [new(Measure.LoadFactor, 1), new(Measure.LoadFactor, 0.5 + seed % 3, 0)];
            double? optimum = FullDesignLp.Solve(model, requirements);

            var best = Solve(ExactOptimizer.Lightest(model, requirements), interiorPoint);

            Assert.Equal(optimum is null ? ResultStatus.Infeasible : ResultStatus.Solved, best.Status);
            if (best.Status != ResultStatus.Solved)
                return;
            Assert.InRange(optimum.Value, best.Bound.Value * (1 - 1e-7), best.Volume.Value * (1 + 1e-7));
            Assert.True(best.Gap <= Gap);
            Assert.All(requirements, requirement =>
                Assert.False(
                    best.Design.WorstCase(new() { MaxEvents = requirement.MaxEvents }).LoadFactor
                        < requirement.Limit * (1 - 1e-8)
                )
            );
            AssertRespectsRules(best);
        });

    [Theory]
    [InlineData(341241508)]
    [InlineData(455495258)]
    public void A_bound_that_is_finite_only_by_rounding_means_infeasible(int seed)
    {
        Requirement[] requirements = [new(Measure.LoadFactor, 1), new(Measure.LoadFactor, 0.5 + seed % 3, 0)];

        Assert.Null(FullDesignLp.Solve(Model(seed), requirements));
        Assert.Equal(
            ResultStatus.Infeasible,
            Solve(ExactOptimizer.Lightest(Model(seed), requirements), interiorPoint: false).Status
        );
    }

    [Fact]
    public void No_design_beats_a_bound_even_on_nasty_trusses() => Seeds.ForEach(0.3, seed =>
        {
            var (random, model) = (new Random(seed), RandomTruss.Create(seed, nasty: true));
            var best = Solve(ExactOptimizer.Strongest(model), seed % 2 == 0);
            for (int trial = 0; trial < 3 && model.Volume > 0; trial++)
            {
                var rival = model.WithAreas(
                    (best.Design ?? model).Areas.Select(area => area * (1 + 0.1 * random.NextDouble()) + 1e-3)
                );
                var worst = rival.WithAreas(rival.Areas.Select(area => area * model.Volume / rival.Volume)).WorstCase();

                Assert.False(worst.LoadFactor > best.Bound * (1 + 1e-6) + 1e-8);
                Assert.True(best.Status != ResultStatus.Infeasible || worst.Status == ResultStatus.Collapsed);
            }
        });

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

            var best = model.Optimize();

            Assert.NotEqual(ResultStatus.Stopped, best.Status);
            Assert.False(
                best.LoadFactor > best.Bound * (1 + 1e-7)
                    || model.WorstCase().LoadFactor > (best.LoadFactor ?? -1) * (1 + Gap)
            );
            Assert.Equal(best.LoadFactor is null, best.Design?.WorstCase().LoadFactor is null);
        });

    private static TrussModel Model(int seed) =>
        seed % 4 == 0
            ? WithBuckling(RandomTruss.Create(seed, designRules: true), new() { SecondMoment = 2e5 })
            : RandomTruss.Create(seed, designRules: true);

    private static TrussModel WithBuckling(TrussModel model, Buckling buckling) =>
        TrussModel.Create(
            model.Definition with
            {
                Materials = model
                    .Definition.Materials.Select(material => material with { Buckling = buckling })
                    .ToArray(),
            }
        );

    private static DesignResult Solve(DesignProblem problem, bool interiorPoint) =>
        new ExactOptimizer(
            Gap,
            Work.Start(threads: 1),
            interiorPoint ? DesignEngine.InteriorPoint : DesignEngine.Highs
        ).Solve(problem);

    private static void AssertRespectsRules(DesignResult best)
    {
        Assert.All(best.Design.Members, member => Assert.InRange(best.Areas[member], member.MinArea, member.MaxArea));
        Assert.All(best.Design.Members.Where(m => m.Group is not null).GroupBy(m => m.Group), group =>
            Assert.Single(group.Select(m => best.Areas[m]).Distinct())
        );
    }
}
