using Redundancy.Execution;
using Redundancy.Measures;

namespace Redundancy.Tests.Elastic;

/// <summary>The rows for sizing, with groups, self-weight, partial damage, buckling and two-column elements.</summary>
public class SizingRowTests
{
    [Theory]
    [InlineData(Measure.Compliance)]
    [InlineData(Measure.Displacement)]
    [InlineData(Measure.Stress)]
    public void Gradients_match_finite_differences(Measure measure)
    {
        var tested = new Share("models had rows");
        Seeds.ForEach(0.1, seed =>
        {
            var (step, rows) = RowsAlongStep(seed, measure);
            tested.Count(rows.Count > 0);
            foreach (var (behind, here, ahead) in rows)
                Assert.Equal((ahead.Value - behind.Value) / 2, Dot(here.Gradient, step), 1e-10 * here.Value);
        });
        tested.AssertAbove(0.5);
    }

    [Fact]
    public void The_curvature_of_compliance_matches_finite_differences()
    {
        var tested = new Share("models had rows");
        Seeds.ForEach(0.1, seed =>
        {
            var (step, rows) = RowsAlongStep(seed, Measure.Compliance);
            tested.Count(rows.Count > 0);
            foreach (var (behind, here, ahead) in rows)
            {
                double[][] lower = [.. step.Select(_ => new double[step.Length])];
                here.AddCurvature(lower, 1);
                double predicted = step.Select((s, i) => s * (2 * Dot(lower[i], step) - lower[i][i] * s)).Sum();
                double measured = (Dot(ahead.Gradient, step) - Dot(behind.Gradient, step)) / 2;

                // The step is about 1e-5 of the areas, so both are about 1e-10 of the value.
                Assert.Equal(measured, predicted, 1e-16 * here.Value);
            }
        });
        tested.AssertAbove(0.5);
    }

    [Theory]
    [InlineData(Measure.Compliance)]
    [InlineData(Measure.Stress)]
    public void Rows_do_not_depend_on_the_memory_for_analyses(Measure measure)
    {
        var model = Faults.Load("guyed-mast");
        var space = AreaSpace.ForDenseMethod(model);
        double[] NumbersWith(long bytes)
        {
            var goal = new ElasticGoal(space, new(measure, double.PositiveInfinity, 1), Work.Start())
            {
                KeptBytes = bytes,
            };
            var rows = goal.Examine(space.Of(model), new Dictionary<string, double>()).Rows;
            double[][] hessian = [.. Enumerable.Range(0, space.Count).Select(_ => new double[space.Count])];
            rows[0].AddCurvature(hessian, 1);
            return [.. rows.SelectMany(row => row.Gradient.Append(row.Value)), .. hessian.SelectMany(row => row)];
        }

        Assert.Equal(NumbersWith(long.MaxValue), NumbersWith(0));
    }

    /// <summary>
    /// A cut is the work equation of a mode, so at the worst load factor the tightest one is just met.
    /// </summary>
    [Fact]
    public void The_cuts_of_a_load_factor_are_tight_at_the_worst_case()
    {
        var tested = new Share("models had a load factor");
        Seeds.ForEach(0.15, seed =>
        {
            var space = SpaceOf(seed);
            double[] x = space.Of(space.Model);
            double? factor = space.Design(x).WorstCase().LoadFactor;
            if (!tested.Count(factor > 0))
                return;
            var rows = Rows(space, new Requirement(Measure.LoadFactor, factor.Value, 1), x);
            Near.Equal(1, rows.Values.Max(row => row.Value));
        });
        tested.AssertAbove(0.3);
    }

    private static AreaSpace SpaceOf(int seed)
    {
        var truss = RandomTruss.Create(seed, designRules: true).WithDamage(1).Definition;
        var buckling = seed % 2 == 0 ? new Buckling { ShapeFactor = 0.1 } : new Buckling { SecondMoment = 1e5 };
        var materials = truss.Materials.Select(material => material with { Buckling = buckling }).ToArray();
        return new AreaSpace(TwoColumnElement.Mixed(TrussModel.Create(truss with { Materials = materials }), seed));
    }

    /// <summary>A small random step, and the rows that exist at the design and a step to either side of it.</summary>
    private static (double[] Step, List<(Row Behind, Row Here, Row Ahead)> Rows) RowsAlongStep(
        int seed,
        Measure measure
    )
    {
        var space = SpaceOf(seed);
        var random = new Random(seed);
        double[] x = space.Of(space.Model);
        double[] step = [.. x.Select(area => 1e-5 * area * (random.NextDouble() - 0.5))];
        Dictionary<string, Row> At(double sign) =>
            Rows(space, new Requirement(measure, 1, 1), [.. x.Zip(step, (area, change) => area + sign * change)]);

        var behind = At(-1);
        var here = At(0);
        var ahead = At(1);
        var shared = here.Keys.Where(key => behind.ContainsKey(key) && ahead.ContainsKey(key));
        return (step, [.. shared.Select(key => (behind[key], here[key], ahead[key]))]);
    }

    private static Dictionary<string, Row> Rows(AreaSpace space, Requirement requirement, double[] x)
    {
        var goal = KnownMeasures.Of(requirement).Goal(space, requirement, Work.Start(threads: 1));
        return goal.Examine(x, new Dictionary<string, double>()).Rows.ToDictionary(row => row.Key);
    }

    private static double Dot(double[] a, double[] b) => a.Zip(b, (left, right) => left * right).Sum();
}
