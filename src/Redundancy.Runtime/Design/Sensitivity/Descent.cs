using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Numerics;

namespace Redundancy.Design.Sensitivity;

/// <summary>
/// Sequential quadratic programming on the rows that govern. Every iterate is searched over all scenarios, which adds
/// the rows that have come to matter. Areas that are zero stay zero; the others stay above a floor that falls as it
/// converges.
/// </summary>
/// <param name="space">The variables.</param>
/// <param name="goals">The requirements, or the one objective.</param>
/// <param name="gap">The relative distance from the bound, or the relative gain, at which to stop.</param>
/// <param name="onStep">Called after each step.</param>
/// <param name="work">The threads and the clock.</param>
internal sealed class Descent(AreaSpace space, IReadOnlyList<IGoal> goals, double gap, Action onStep, Work work)
{
    private const int MostSteps = 400;

    private readonly double? maxVolume = double.IsInfinity(goals[0].Requirement.Limit) ? space.Model.MaxVolume : null;
    private Dictionary<string, double> active = [];

    /// <summary>The best design that meets every requirement.</summary>
    public Trial? Best { get; set; }

    /// <summary>The proved bound below the objective; infinite where no design meets the requirements.</summary>
    public double? Bound { get; set; }

    /// <summary>The scenarios from which the bound follows.</summary>
    public IReadOnlyList<Scenario> Proof { get; private set; } = [];

    /// <summary>Whether the last run ended at its limit on steps.</summary>
    public bool RanOut { get; private set; }

    public bool IsWithin(double share) => Best is not null && Best.Objective - Bound <= share * gap * Bound;

    /// <summary>Examines a design, and keeps it if it is the best.</summary>
    public Trial Try(double[] x)
    {
        var trial = new Trial(space, goals, x, active);
        if (trial.IsFeasible && !(trial.Objective >= Best?.Objective))
            Best = trial;
        return trial;
    }

    /// <summary>
    /// Steps from a design that carries its loads until the gap is within a share of the one asked for, or nothing is
    /// gained.
    /// </summary>
    public void Run(Trial trial, double share)
    {
        var limits = new MoveLimits(space, goals.All(goal => KnownMeasures.Of(goal.Requirement).IsConvex));
        double floor = 1e-3,
            lowestFloor = Math.Max(1e-9, 1e-2 * gap);
        int steps = 0;
        for (int calm = 0; steps < MostSteps && calm < 4 && trial.Collapse is null && !IsWithin(share); steps++)
        {
            double[] x = trial.X;
            var range = limits.Range(x, floor * space.MeanArea(space.Volume(x)));
            var step = SizingStep.Solve(
                space,
                x,
                trial.Rows,
                Weights(trial.Rows),
                range,
                limits.Caution,
                maxVolume,
                work
            );
            Learn(trial, step);
            if (double.IsInfinity(Bound ?? 0))
                return;
            if (!trial.IsFeasible && (steps % 5 == 0 || trial.Demand < 1 + gap))
                Restore(trial);
            onStep();
            if (IsWithin(share))
                break;

            limits.Adapt(step.Change);
            double[] next = space.Clamp(x.Select((area, j) => area * (1 + step.Change[j])));
            var before = trial;
            trial = Try(maxVolume is { } most ? space.Within(next, most) : next);
            double predicted = Math.Abs(step.Gain) + Math.Abs(Math.Max(0, before.Demand - 1) - step.Excess);
            double actual = Math.Abs(trial.Merit / before.Merit - 1) + Math.Abs(trial.Demand - before.Demand);
            double unsettled = 10 * actual < predicted ? 10 * actual : predicted;
            calm = floor <= lowestFloor && unsettled < 1e-2 * gap ? calm + 1 : 0;
            floor = unsettled < 0.1 * floor ? Math.Max(lowestFloor, 0.3 * floor) : floor;
        }

        RanOut = steps == MostSteps;
        if (!trial.IsFeasible && trial.Collapse is null && !IsWithin(share))
            Restore(trial);
    }

    /// <summary>The last multipliers; at the start, all the weight is on the row that governs.</summary>
    private double[] Weights(Row[] rows)
    {
        double[] weights = Array.ConvertAll(rows, row => active.GetValueOrDefault(row.Key));
        if (rows.Length > 0 && Dense.Largest(weights) == 0)
            weights[Array.IndexOf(rows, rows.MaxBy(row => row.Value))] = 1;
        return weights;
    }

    /// <summary>Keeps the multipliers, and the bound that they prove.</summary>
    private void Learn(Trial trial, SizingStep step)
    {
        // While the constraints cannot be met, the multipliers are those of the penalty, and would overstate the
        // curvature.
        double total = step.Multipliers.Sum(),
            factor = step.Excess > 1e-6 && total > 2 ? 2 / total : 1;
        active = trial
            .Rows.Zip(step.Multipliers)
            .Where(pair => pair.Second > 1e-9)
            .ToDictionary(pair => pair.First.Key, pair => factor * pair.Second);
        var rows = DualBound.Weighted(trial.Rows, step.Multipliers);
        if (rows.Count == 0)
            return;
        double bound = maxVolume is { } most
            ? trial.Findings[0].Scale * DualBound.LeastRow(space, rows, most)
            : DualBound.LeastVolume(space, rows);
        if (Math.Max(0, bound) is var proved && proved > (Bound ?? -1))
            (Bound, Proof) = (
                proved,
                [.. rows.Select(pair => pair.Row.Scenario).DistinctBy(scenario => scenario.ToString())]
            );
    }

    /// <summary>
    /// Scales up a design that falls short, if that promises a new best. Self-weight and bounds may call for more than
    /// its demand.
    /// </summary>
    private void Restore(Trial trial)
    {
        double excess = Math.Max(0, trial.Demand - 1) + 2e-9;
        for (int attempt = 0; attempt < 3 && maxVolume is null; attempt++, excess *= 2)
        {
            double[] scaled = space.Clamp(Dense.Scaled(trial.X, 1 + excess));
            if (space.Volume(scaled) >= Best?.Objective || Try(scaled).IsFeasible)
                return;
        }
    }
}
