using Redundancy.Elastic;

namespace Redundancy.Measures.Envelope;

/// <summary>
/// The stress measure, with a record of the greatest readings in every state that a scan evaluates it in. A scan thus
/// finds the envelope by the same updates, and with the same fallbacks, as the worst stress.
/// </summary>
/// <param name="problem">The truss.</param>
/// <param name="gauges">What is read.</param>
/// <param name="floors">By gauge, the value that a state must pass to count.</param>
internal sealed class RecordedStress(ElasticProblem problem, Gauges gauges, double[] floors)
    : IElasticMeasure,
        IDisposable
{
    private readonly StressMeasure stress = new();

    private readonly ThreadLocal<Ledger> ledgers = new(
        () =>
            new Ledger(
                new Maxima(floors),
                new double[problem.ColumnCount],
                new double[problem.ColumnCount],
                new double[gauges.Count]
            ),
        trackAllValues: true
    );

    public Measure Id => stress.Id;

    public bool NeedsComponents => false;

    /// <summary>What all threads have recorded.</summary>
    public Maxima Collect()
    {
        var all = new Maxima(floors);
        foreach (var ledger in ledgers.Values)
            all.Add(ledger.Maxima);
        return all;
    }

    public double ValueOf(ElasticState state)
    {
        if (!state.IsCollapsed)
            ledgers.Value!.Maxima.Offer(state.Solver.Sections.Events, state.LoadCase, gauges.Read(state));
        return stress.ValueOf(state);
    }

    public Estimator EstimatorFor(Influence influence)
    {
        var rates = new StrainRates(influence);
        return update =>
        {
            var estimate = rates.LargestUtilization(update);
            if (LowRankUpdate.Trusted(estimate) is not null)
                Record(update, rates);
            return estimate;
        };
    }

    public void Dispose() => ledgers.Dispose();

    private void Record(LowRankUpdate update, StrainRates rates)
    {
        var (maxima, forces, utilizations, readings) = ledgers.Value!;
        rates.Read(update, forces, utilizations);
        foreach (var beam in problem.Strengths)
        {
            double floor = floors[gauges.IndexOf(Extreme.Utilization, beam.Member)];
            var span = update.Spans!.Along(beam.Member, forces);
            utilizations[beam.AxialColumn] = beam.Utilization(span, update.Sections, floor);
        }

        gauges.Read(update.LoadCase, forces, utilizations, update.Spans, readings);
        maxima.Offer(update.Sections.Events, update.LoadCase, readings);
    }

    /// <summary>The record of one thread, with its scratch space.</summary>
    private sealed record Ledger(Maxima Maxima, double[] Forces, double[] Utilizations, double[] Readings);
}
