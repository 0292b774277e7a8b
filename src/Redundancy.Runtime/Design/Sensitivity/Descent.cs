using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Design.Sensitivity;

/// <summary>
/// Sequential quadratic programming on the rows that govern. Every iterate is searched over all scenarios, which adds
/// the rows that have come to matter. Areas that are zero stay zero; the others stay above a floor that falls as it
/// converges.
/// </summary>
/// <param name="problem">The variables and the goals.</param>
/// <param name="gap">The relative distance from the bound, or the relative gain, at which to stop.</param>
/// <param name="onStep">Called after each step.</param>
/// <param name="work">The threads and the clock.</param>
internal sealed class Descent(SizingProblem problem, double gap, Action onStep, Work work)
{
    /// <summary>A descent that converges needs far fewer steps, so this only ends one that cycles.</summary>
    private const int MostSteps = 400;

    /// <summary>
    /// The first floor, as a share of the mean area. A member at it can still grow back in a few steps.
    /// </summary>
    private const double FirstFloor = 1e-3;

    /// <summary>
    /// The lowest floor, as a share of the gap, so that members at it cost a negligible part of that.
    /// </summary>
    private const double FloorPerGap = 1e-2;

    /// <summary>Areas further apart than this would spoil the accuracy of an elastic analysis.</summary>
    private const double LowestFloor = 1e-9;

    /// <summary>The floor falls once a step changes the design by less than this share of it.</summary>
    private const double SettledOnFloor = 0.1;

    /// <summary>The factor by which it falls: about what the move limits let an area follow in a step.</summary>
    private const double FloorRatio = 0.3;

    /// <summary>A step that changes the design by less than this share of the gap has gained nothing.</summary>
    private const double NegligibleChange = 1e-2;

    /// <summary>So many such steps in a row end the descent. One alone may be due to a short move limit.</summary>
    private const int MostIdleSteps = 4;

    /// <summary>A prediction is believed up to this many times the change that really followed.</summary>
    private const double MostOverprediction = 10;

    /// <summary>
    /// Restoring feasibility costs searches, so until the design is near it, one step in so many does.
    /// </summary>
    private const int StepsPerRestoration = 5;

    /// <summary>Each attempt to restore doubles the enlargement. If so many fail, scaling is not the cure.</summary>
    private const int MostRestorations = 3;

    /// <summary>A restoration goes this much further, so that rounding does not leave it short.</summary>
    private const double Overshoot = 2 * Sense.LimitRounding;

    /// <summary>A step whose constraints are exceeded by more than this, the QP's error, could not meet them.</summary>
    private const double VisibleExcess = 1e-6;

    /// <summary>
    /// Rows and objective are scaled to 1, so the multipliers of a feasible step sum to about this or less.
    /// </summary>
    private const double UsualMultipliers = 2;

    /// <summary>A multiplier below this is the QP's rounding, and its row is not active.</summary>
    private const double NegligibleMultiplier = 1e-9;

    private readonly AreaSpace space = problem.Space;

    /// <summary>The last multiplier of each active row, by key.</summary>
    private Dictionary<string, double> active = [];

    /// <summary>The best design that meets every requirement. The bound is infinite where none does.</summary>
    public Incumbent<Trial> Incumbent { get; } = new(Sense.SmallerIsBetter);

    /// <summary>The scenarios from which the bound follows.</summary>
    public IReadOnlyList<Scenario> Proof { get; private set; } = [];

    /// <summary>Whether the last run ended at its limit on steps.</summary>
    public bool RanOut { get; private set; }

    public bool IsInfeasible => double.IsPositiveInfinity(Incumbent.Bound);

    /// <summary>Whether the best design is within a share of the gap.</summary>
    public bool IsWithin(double share) => Incumbent.Best is not null && Incumbent.Gap <= share * gap;

    /// <summary>Examines a design, and keeps it if it is the best.</summary>
    public Trial Try(double[] values)
    {
        var trial = new Trial(problem, values, active);
        if (trial.IsFeasible)
            Incumbent.Offer(trial, trial.Objective);
        return trial;
    }

    /// <summary>Steps from a design until the best is within a share of the gap, or nothing more is gained.</summary>
    public void Run(Trial trial, double share)
    {
        var limits = new MoveLimits(space, curvatureIsExact: problem.IsConvex);
        double floor = FirstFloor;
        double lowestFloor = Math.Max(LowestFloor, FloorPerGap * gap);
        int steps = 0;
        int idleSteps = 0;
        bool IsOpen() => trial.Collapse is null && !IsWithin(share);
        while (steps < MostSteps && idleSteps < MostIdleSteps && IsOpen())
        {
            var range = limits.Range(trial.Values, floor * space.MeanArea(space.Volume(trial.Values)));
            var step = new SizingQp(problem, trial, range, work).Solve(Weights(trial.Rows), limits.Caution);
            KeepMultipliers(trial, step);
            TightenBound(trial, step);
            if (IsInfeasible)
                return;
            if (!trial.IsFeasible && (steps % StepsPerRestoration == 0 || trial.Utilization < 1 + gap))
                Restore(trial);
            onStep();
            if (IsWithin(share))
                break;

            limits.Adapt(step.Change);
            var before = trial;
            trial = Try(Moved(trial.Values, step.Change));
            double change = SizeOfChange(before, step, trial);
            bool idle = floor <= lowestFloor && change < NegligibleChange * gap;
            idleSteps = idle ? idleSteps + 1 : 0;
            if (change < SettledOnFloor * floor)
                floor = Math.Max(lowestFloor, FloorRatio * floor);
            steps++;
        }

        RanOut = steps == MostSteps;
        if (!trial.IsFeasible && IsOpen())
            Restore(trial);
    }

    /// <summary>
    /// The relative change that a step promised in the objective and the constraints, if it is credible.
    /// </summary>
    private static double SizeOfChange(Trial before, SizingStep step, Trial after)
    {
        double predicted = Math.Abs(step.Gain) + Math.Abs(before.Excess - step.Excess);
        double inObjective = Math.Abs(after.Objective / before.Objective - 1);
        double inConstraints = Math.Abs(after.Utilization - before.Utilization);
        double credible = MostOverprediction * (inObjective + inConstraints);

        // An objective of zero makes the credible change no number, and then the prediction counts.
        return credible < predicted ? credible : predicted;
    }

    private double[] Moved(double[] values, double[] change)
    {
        double[] moved = space.Clamp(values.Select((area, variable) => area * (1 + change[variable])));
        return problem.MaxVolume is { } volume ? space.Within(moved, volume) : moved;
    }

    /// <summary>The last multipliers; at the start, all the weight is on the row that governs.</summary>
    private double[] Weights(Row[] rows)
    {
        double[] weights = Array.ConvertAll(rows, row => active.GetValueOrDefault(row.Key));
        if (rows.Length > 0 && Dense.Largest(weights) == 0)
            weights[Array.IndexOf(rows, rows.MaxBy(row => row.Value))] = 1;
        return weights;
    }

    private void KeepMultipliers(Trial trial, SizingStep step)
    {
        // While the constraints cannot be met, the multipliers are the penalty's, and would overstate the curvature.
        double total = step.Multipliers.Sum();
        bool penalized = step.Excess > VisibleExcess && total > UsualMultipliers;
        double factor = penalized ? UsualMultipliers / total : 1;
        active = [];
        foreach (var (row, multiplier) in trial.Rows.Zip(step.Multipliers))
        {
            if (multiplier > NegligibleMultiplier)
                active.Add(row.Key, factor * multiplier);
        }
    }

    private void TightenBound(Trial trial, SizingStep step)
    {
        if (DualBound.Of(space, trial.Rows, step.Multipliers) is not { } dual)
            return;
        double bound = problem.MaxVolume is { } volume
            ? trial.Findings[0].Scale * dual.LeastRow(volume)
            : dual.LeastVolume();
        if (Incumbent.Tighten(Math.Max(0, bound)))
            Proof = [.. dual.Scenarios];
    }

    /// <summary>
    /// Scales up a design that falls short, if that promises a new best. Self-weight and bounds may call for more than
    /// its excess.
    /// </summary>
    private void Restore(Trial trial)
    {
        if (!problem.MinimizesVolume)
            return;
        double enlargement = trial.Excess + Overshoot;
        for (int attempt = 0; attempt < MostRestorations; attempt++)
        {
            double[] scaled = space.Scale(trial.Values, 1 + enlargement);
            if (space.Volume(scaled) >= Incumbent.Objective || Try(scaled).IsFeasible)
                return;
            enlargement *= 2;
        }
    }
}
