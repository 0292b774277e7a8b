using Redundancy.Design.Sqp;
using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Numerics;
using Redundancy.Tests.Elastic;

namespace Redundancy.Tests.Design;

public class SqpTests
{
    private static readonly OptimizeOptions Default = new() { Method = OptimizeMethod.Sqp };

    [Theory]
    [InlineData("kanno-1", 1, 14.4979, 14.553735)]
    [InlineData("kanno-1", 2, 6.5509, 6.556042)]
    [InlineData("kanno-2", 1, 7.2812, 7.333055)]
    [InlineData("kanno-2", 2, 3.2773, 3.356134)]
    public void Default_options_reach_the_published_values(string name, int alpha, double published, double optimum)
    {
        var result = Cases.Load(name).Optimize(Default with { MaxEvents = alpha });

        Assert.Equal((ResultStatus.Solved, true, null), (result.Status, result.IsLocal, result.Bound));
        Assert.InRange(result.LoadFactor.Value, published, optimum * (1 + 1e-6));
        Near.Equal(optimum, result.LoadFactor, 1e-3);
        Near.Equal(result.LoadFactor, result.History[^1].Value);
        SizingPropertyTests.AssertWithinRules(result.Design, result.Start.MaxVolume);
    }

    [Fact]
    public void It_follows_a_ridge_beside_the_edge_of_collapse()
    {
        var model = Faults.Load("sqp-short");

        // A short first run keeps the test quick, and ends further from the optimum than the default does.
        var result = model.Optimize(
            Default with
            {
                Sqp = new() { MinStencilRadius = 0.02, MaxBacktracks = 15 },
            }
        );

        Assert.Equal(ResultStatus.Solved, result.Status);
        Near.Equal(0.5890, result.LoadFactor, 1e-3);
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e9)]
    public void A_users_measure_is_minimized_whatever_its_size(double size)
    {
        // Σ 1/x within Σ c·x = V is least where x goes with 1/√c.
        var result = Fan.Builder((0, -100))
            .SetDamage(0)
            .Build()
            .Optimize(new() { CustomMeasure = (truss, _) => truss.Areas.Sum(area => size / area) });

        Assert.Equal((Objective.Custom, true), (result.Objective, result.IsLocal));
        Near.Equal(size * Math.Pow(2 + 2 * Math.Sqrt(5), 2) / 14_000, result.Value);
        Near.Equal(result.Value, result.CustomWorstCase.Value);
    }

    [Fact]
    public void Neither_units_nor_threads_change_the_steps()
    {
        var model = Cases.Load("kanno-1");
        var definition = model.Definition;
        var metres = TrussModel.Create(
            definition with
            {
                Units = definition.Units with { Area = AreaUnit.SquareMetre },
                Members = definition.Members.Select(member => member with { Area = member.Area * 1e-6 }).ToArray(),
            }
        );
        var brief = Default with
        {
            Sqp = new() { MaxIterations = 8, Persist = false },
        };

        var result = model.Optimize(brief with { Threads = 1 });

        Assert.Equal(ResultStatus.Stopped, result.Status);
        Assert.Equal(result.Areas, model.Optimize(brief with { Threads = 4 }).Areas);
        Near.Equal(result.LoadFactor, metres.Optimize(brief).LoadFactor);
        Assert.True(result.LoadFactor > 1.2 * 6.71866849);
    }

    [Fact]
    public void It_keeps_to_groups_and_bounds_and_never_beats_the_proved_compliance() => Seeds.ForEach(0.04, seed =>
        {
            var model = SizingPropertyTests.FirstThatStands(seed, Measure.Compliance, maxEvents: 1);
            var result = model.Optimize(
                Default with
                {
                    Measure = Measure.Compliance,
                    Sqp = new() { MaxIterations = 20 },
                }
            );

            SizingPropertyTests.AssertWithinRules(result.Design, model.MaxVolume);
            double bound = model.Optimize(new() { Measure = Measure.Compliance }).Bound.Value;
            double start = model.ElasticWorstCase(Measure.Compliance).Value.Value;
            Assert.InRange(result.Value.Value, bound * (1 - 1e-9), start * (1 + 1e-9));

            // Even these few iterations gain at least half of what can be gained.
            Assert.InRange(result.Value.Value, 0, Math.Max((start + bound) / 2, bound * (1 + 1e-3)));
        });

    [Fact]
    public void A_start_that_collapses_is_replaced_or_reported()
    {
        var model = Fan.Builder((0, -100)).AddPermanentLoad("load", "hook", (0, -100)).Build();
        var rescued = model.WithAreas([0, 3500, 0]).Optimize(Default);
        var hopeless = model.Optimize(Default with { MaxEvents = 2 });

        // 14,000 mm²·m carries P in the upright and 0.625 P in each diagonal at 0.2 kN/mm².
        Near.Equal(14_000 * 0.2 / (4 + 6.25) / 100 - 1, rescued.LoadFactor, 1e-3);
        Assert.Contains("started from equal", Assert.Single(rescued.Warnings));
        Assert.Equal((ResultStatus.Collapsed, null, null), (hopeless.Status, hopeless.Design, hopeless.LoadFactor));
    }

    [Fact]
    public void Beyond_the_edge_of_collapse_the_objective_goes_on_but_the_design_does_not_count()
    {
        // The fan holds 520 kN either way: 0.8 of this permanent load, and then a lift of 1040 kN.
        var model = Fan.Builder((0, 100)).AddPermanentLoad("load", "hook", (0, -650)).SetDamage(0).Build();

        var sample = Sample.OfLoadFactor(model, Work.Start());

        Assert.False(sample.Stands);
        Near.Equal(-10.4 * (1 - 2 * 0.2), sample.Value);
    }

    [Fact]
    public void A_parameter_out_of_range_is_named() =>
        Assert.Contains(
            "Sqp.RadiusFactor",
            Assert
                .Throws<ArgumentOutOfRangeException>(() =>
                    Cases.Load("kanno-1").Optimize(Default with { Sqp = new() { RadiusFactor = 1 } })
                )
                .Message
        );

    [Theory]
    [InlineData(3, 3)]
    [InlineData(-1, 0.2)]
    public void The_update_meets_the_secant_condition_with_damping(double curvature, double kept)
    {
        double[][] hessian =
        [
            [1, 0],
            [0, 1],
        ];

        DampedBfgs.Update(hessian, [2, 0], [2 * curvature, 0]);

        Near.Equal(kept, hessian[0][0]);
        Near.Equal(1, hessian[1][1]);
    }

    [Fact]
    public void The_qp_solver_gives_the_point_and_its_multiplier()
    {
        // The point nearest to (3, 2, −1) with x + y + z ≤ 2 and z ≥ 0.
        double none = double.PositiveInfinity;
        var program = new QuadraticProgram(
            DenseMatrix.Diagonal(3, 1),
            [-3, -2, 1],
            [
                [1, 1, 1],
            ],
            [2],
            [-none, -none, 0],
            [none, none, none]
        );

        var solution = InteriorPoint.Solve(program, Work.Start());

        Assert.All(new[] { 1.5, 0.5, 0 }.Zip(solution.X), pair => Near.Equal(pair.First, pair.Second, 1e-10));
        Near.Equal(1.5, solution.Multipliers[0], 1e-10);
    }
}
