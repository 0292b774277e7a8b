using Redundancy.Elastic;
using Redundancy.Statics;

namespace Redundancy.Measures.Envelope;

/// <summary>
/// The stress measure, with a record of the extreme forces in every state that a scan evaluates it in. A scan thus
/// finds the envelope by the same updates, and with the same fallbacks, as the worst stress.
/// </summary>
/// <param name="problem">The truss.</param>
/// <param name="floors">By extreme and column, the value that a state must pass to count.</param>
internal sealed class RecordedStress(ElasticProblem problem, double[][] floors) : IElasticMeasure, IDisposable
{
    private readonly StressMeasure stress = new();

    private readonly ThreadLocal<Ledger> ledgers = new(
        () => new Ledger(new Extremes(floors), new double[problem.ColumnCount], new double[problem.ColumnCount]),
        trackAllValues: true
    );

    public Measure Id => stress.Id;

    public bool NeedsComponents => false;

    /// <summary>What all threads have recorded.</summary>
    public Extremes Collect()
    {
        var all = new Extremes(floors);
        foreach (var ledger in ledgers.Values)
            all.Add(ledger.Extremes);
        return all;
    }

    public double ValueOf(ElasticState state)
    {
        if (!state.IsCollapsed)
            ledgers.Value!.Extremes.Offer(
                state.Solver.Sections.Events,
                state.LoadCase,
                state.Forces(),
                state.Utilizations()
            );
        return stress.ValueOf(state);
    }

    public Estimator EstimatorFor(Influence influence)
    {
        var estimator = stress.EstimatorFor(influence);
        Rates[] intact = [.. problem.Structure.Sections.Select((section, c) => RatesOf(section, c, influence))];
        return update =>
        {
            var estimate = estimator(update);
            if (LowRankUpdate.Trusted(estimate) is not null)
                Record(update, intact, influence);
            return estimate;
        };
    }

    public void Dispose() => ledgers.Dispose();

    private void Record(LowRankUpdate update, Rates[] intact, Influence influence)
    {
        var (extremes, forces, utilizations) = ledgers.Value!;
        double[] strains = update.Strains();
        void Set(int column, in Rates rates)
        {
            double strain = strains[column];
            forces[column] = strain * (strain > 0 ? rates.Pull : rates.Push);
            utilizations[column] = strain * (strain > 0 ? rates.PullUse : -rates.PushUse);
        }

        for (int column = 0; column < strains.Length; column++)
            Set(column, intact[column]);
        foreach (int column in update.Sections.ChangedColumns)
            Set(column, RatesOf(update.Sections[column], column, influence));
        extremes.Offer(update.Sections.Events, update.LoadCase, forces, utilizations);
    }

    private Rates RatesOf(Section section, int column, Influence influence)
    {
        double area = problem.ColumnAreas[column];
        double force = section.Stiffness(area) * influence.InverseRoot[column];
        if (force == 0)
            return default;
        double pullUse = force / section.Tension(area);
        return section.IsCable
            ? new Rates(force, Push: 0, pullUse, PushUse: 0)
            : new Rates(force, force, pullUse, force / section.Compression(area));
    }

    /// <summary>A column's force and utilization per unit of scaled strain, when it is pulled and pushed.</summary>
    private readonly record struct Rates(double Pull, double Push, double PullUse, double PushUse);

    /// <summary>The record of one thread, with its scratch space.</summary>
    private sealed record Ledger(Extremes Extremes, double[] Forces, double[] Utilizations);
}
