using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Measures;

namespace Redundancy.Tests.Elastic;

/// <summary>No value of a low-rank update reaches a result without a checked analysis of its scenario.</summary>
public class CheckedValueTests
{
    [Fact]
    public void Criticality_beside_a_nearly_flat_joint_is_that_of_the_scenarios_own_analysis()
    {
        // An unchecked update gives 8.744858e13.
        var model = RandomTruss.Create(1484426855, nasty: true);

        var ranking = model.Criticality(new() { Measure = Measure.Displacement }).Members;

        Near.Equal(8.744946e13, ranking.Single(entry => entry.Member.Id == "m3_4").Worst.Value, 1e-7);
    }

    // The first error passes for rounding, and is replaced. The second reverses the order, and forces a new search.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_wrong_update_changes_no_reported_value(bool reversesOrder)
    {
        var model = Fan.Builder((0, -100)).Build();
        var work = Work.Start();
        var measure = new MisleadingCompliance(value => reversesOrder ? 1 / value : value * (1 + 5e-8));
        var search = new ElasticSearch(new ElasticProblem(model, work), measure, work);

        // Without a diagonal the upright carries it all; without the upright, the diagonals do.
        double withoutDiagonal = 100 * 100 / 50_000.0;
        double withoutUpright = 100 * 100 / (Fan.Stiffness - 50_000);
        var (intact, byEvent) = search.WorstByEvent();
        Near.Equal(100 * 100 / Fan.Stiffness, intact.Value, 1e-12);
        Near.Equal(withoutDiagonal, byEvent[0].Value, 1e-12);
        Near.Equal(withoutUpright, byEvent[1].Value, 1e-12);
        Near.Equal(withoutDiagonal, search.Worst().Value, 1e-12);
        Near.Equal(withoutDiagonal, search.Solve(new()).Value, 1e-12);
    }

    /// <summary>Compliance, with updates that are wrong and claim to be exact.</summary>
    private sealed class MisleadingCompliance(Func<double, double> distort) : IElasticMeasure
    {
        public Measure Id => Measure.Compliance;

        public bool NeedsComponents => false;

        public double ValueOf(ElasticState state) => new ComplianceMeasure().ValueOf(state);

        public Estimator EstimatorFor(Influence influence) => update => new(distort(update.Compliance().Value), 0);
    }
}
