using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Measures;

namespace Redundancy.Tests.Elastic;

/// <summary>
/// The numbers of the low-rank update itself. A search hides its faults, since it replaces what it reports with a
/// checked analysis and falls back on factorizations.
/// </summary>
internal sealed class Updates
{
    private readonly Dictionary<Measure, (Influence Influence, LowRankUpdate Update)> byMeasure = [];

    public Updates(TrussModel model)
    {
        var work = Work.Start(threads: 1);
        var problem = new ElasticProblem(model, work);
        foreach (var measure in ElasticPropertyTests.Measures)
        {
            var influence = new Influence(problem, KnownMeasures.Elastic(measure).NeedsComponents, work);
            byMeasure[measure] = (influence, new LowRankUpdate(influence, influence.TryAllResponses(work)));
        }
    }

    /// <summary>Null where the update does not trust itself.</summary>
    public double? ValueOf(Measure measure, Scenario scenario)
    {
        var (influence, update) = byMeasure[measure];
        double[] values = new double[influence.Loads.Length];
        var estimator = KnownMeasures.Elastic(measure).EstimatorFor(influence);
        return update.TryEvaluate(influence.Problem.Model.SectionsIn(scenario), estimator, values)
            ? values[scenario.LoadCase.Index]
            : null;
    }
}
