using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Measures;

namespace Redundancy.Tests.Elastic;

/// <summary>
/// The numbers of the low-rank update itself. A search hides its faults, since it replaces what it reports with a
/// checked analysis and falls back on factorizations.
/// </summary>
internal sealed class Updates(TrussModel model)
{
    private readonly Work work = Work.Start(threads: 1);
    private readonly Dictionary<(Measure, int LoadCase), (Estimator Estimator, LowRankUpdate Update)> prepared = [];
    private readonly ElasticProblem problem = new(model, Work.Start(threads: 1));

    /// <summary>Null where the update does not trust itself.</summary>
    public double? ValueOf(Measure measure, Scenario scenario)
    {
        int loadCase = scenario.LoadCase.Index;
        if (!prepared.TryGetValue((measure, loadCase), out var found))
            prepared[(measure, loadCase)] = found = Prepare(KnownMeasures.Elastic(measure), loadCase);
        var (estimator, update) = found;
        int[] events = [.. scenario.Events.Select(damage => damage.Index)];
        if (problem.Cables.Length > 0)
            return update.EvaluateWithCables(events, loadCase, estimator, work);
        double[] values = new double[problem.Loads.Length];
        return update.TryEvaluate(events, estimator, values) ? values[loadCase] : null;
    }

    private (Estimator, LowRankUpdate) Prepare(ElasticMeasure measure, int loadCase)
    {
        var allTaut = new StiffnessFactor(problem, problem.SectionsAfter([]), work);
        var influence = new Influence(SlackGuess.WithoutSlackCables(allTaut, loadCase, work), measure.NeedsComponents);
        return (measure.EstimatorFor(influence), new LowRankUpdate(influence, influence.TryAllResponses(work)));
    }
}
