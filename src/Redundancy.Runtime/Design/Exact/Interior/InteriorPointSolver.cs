using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Design.Exact.Interior;

/// <summary>
/// A primal-dual interior point method for the design LP: Mehrotra's predictor and corrector, then Gondzio's centring
/// correctors. This class chooses the directions and the steps. <see cref="NewtonSystem"/> solves for them, at a cost
/// that grows linearly with the number of conditions.
/// </summary>
internal sealed class InteriorPointSolver : IDesignSolver
{
    /// <summary>
    /// The share of the way to the boundary that a step goes. With so many limits, staying central pays.
    /// </summary>
    private const double StepShare = 0.85;

    /// <summary>A step aims at no less than this share of the complementarity, again to stay central.</summary>
    private const double LeastCentring = 0.05;

    /// <summary>
    /// Nor does it aim below this share of the infeasibility. If complementarity ran ahead of feasibility, the point
    /// would end up in a corner from which it cannot restart.
    /// </summary>
    private const double ComplementarityPerResidual = 0.2;

    /// <summary>A corrector costs far less than a factorization, but each gains less than the one before.</summary>
    private const int MostCentrings = 4;

    /// <summary>Steps of this length have too little to gain from centring.</summary>
    private const double LongStep = 0.9;

    // A centring corrector tries for StepGrowth × step + StepIncrement, so that a very short step grows too.
    private const double StepGrowth = 1.5;
    private const double StepIncrement = 0.2;

    /// <summary>
    /// A corrector is kept if it lengthens primal step × dual step by this factor, and so is no noise.
    /// </summary>
    private const double LeastCentringGain = 1.02;

    /// <summary>A gap below this share of the best so far counts as progress.</summary>
    private const double Progress = 0.8;

    /// <summary>After this many steps without progress, the subproblem is infeasible or rounding has won.</summary>
    private const int MostIdleSteps = 25;

    /// <summary>
    /// The scaled complementarity starts near 10. At this size, the duals are running off to infinity.
    /// </summary>
    private const double Diverged = 1e12;

    /// <summary>
    /// The gap is relative to no less than this scaled objective, so that an optimum of zero has one.
    /// </summary>
    private const double LeastObjective = 1e-6;

    private readonly Layout layout;
    private readonly Arena arena;
    private readonly NewtonSystem system;
    private double primalResidual = double.PositiveInfinity;
    private double dualResidual;
    private double bestGap = double.PositiveInfinity;
    private int idleSteps;

    private InteriorPointSolver(Layout layout, SavedPoint? start, Arena arena, Work work)
    {
        this.layout = layout;
        this.arena = arena;
        system = new NewtonSystem(layout, start, arena, work);
        dualResidual = StartingPoint.DualResidual(layout, start);
    }

    public double[] Values
    {
        get
        {
            double[] values = new double[Subproblem.Problem.Variables.Count];
            for (int unknown = 0; unknown < layout.Variables.Length; unknown++)
                values[layout.Variables[unknown]] = system.Unknowns[unknown] * Subproblem.Area;
            return values;
        }
    }

    public double Objective =>
        system.Objective * (Subproblem.Problem.MaximizesLoad ? Subproblem.LoadFactor : Subproblem.Volume);

    /// <summary>By complementarity, and by what is still infeasible.</summary>
    public double Gap
    {
        get
        {
            double relative = system.Complementarity / Math.Max(LeastObjective, Math.Abs(system.Objective));
            return Math.Max(relative, Math.Max(primalResidual, dualResidual));
        }
    }

    private Subproblem Subproblem => layout.Subproblem;

    /// <param name="subproblem">The subproblem.</param>
    /// <param name="work">The threads and the clock.</param>
    /// <param name="start">A point of a subproblem with the same scales, from which to go on.</param>
    /// <exception cref="InsufficientMemoryException">It would take over half of the memory.</exception>
    public static InteriorPointSolver Create(Subproblem subproblem, Work work, SavedPoint? start)
    {
        var layout = new Layout(subproblem, work);
        double needed = NewtonSystem.Bytes(layout, work.Threads);
        if (needed > Memory.ForSolver)
        {
            throw new InsufficientMemoryException(
                FormattableString.Invariant($"Going on would take about {needed / 1e9:G2} GB, over half of the memory.")
                    + " Put members in groups, protect some, or lower α."
            );
        }

        var arena = new Arena();
        try
        {
            return new InteriorPointSolver(layout, start, arena, work);
        }
        catch
        {
            arena.Dispose();
            throw;
        }
    }

    public IReadOnlyList<ConditionMode> Modes() => system.Modes();

    public SavedPoint Save() => system.Save(Gap);

    public void Dispose() => arena.Dispose();

    public bool Step()
    {
        idleSteps++;
        if (idleSteps > MostIdleSteps)
            return false;
        double residual = system.Linearize();
        var predictor = system.FindDirection(slot: 0, new Aim(AimKind.Predictor));
        var (slot, reach) = Correct(Target(predictor, residual));

        var (primal, dual) = reach.Steps(StepShare);
        double after = reach.Complementarity(primal, dual);
        if (!double.IsFinite(after) || after > Diverged || !system.IsFinite(slot))
            return false;
        system.Take(slot, reach, primal, dual);

        // The constraints are linear, so a step removes its own share of each residual.
        primalResidual = residual * (1 - primal);
        dualResidual *= 1 - dual;
        if (Gap < Progress * bestGap)
        {
            bestGap = Gap;
            idleSteps = 0;
        }

        return true;
    }

    private static double Longer(double step) => Math.Min(1, StepGrowth * step + StepIncrement);

    /// <summary>The slack × dual to aim for: the lower, the further the predictor gets.</summary>
    private double Target(in Reach predictor, double residual)
    {
        var (primal, dual) = predictor.Steps();
        double now = predictor.Complementarity(0, 0);
        double centring = Math.Max(LeastCentring, Math.Pow(predictor.Complementarity(primal, dual) / now, 2));
        double floor = ComplementarityPerResidual * Math.Max(residual, dualResidual) * Math.Abs(system.Objective);
        return Math.Max(centring * now, Math.Min(now, floor)) / system.LimitCount;
    }

    /// <summary>Corrects the predictor in slot 0. Returns the slot and the reach of the best direction.</summary>
    private (int Slot, Reach Reach) Correct(double target)
    {
        int slot = 1;
        var reach = system.FindDirection(slot, new Aim(AimKind.Corrector, target));
        for (int round = 0; round < MostCentrings; round++)
        {
            var (primal, dual) = reach.Steps();
            if (!(Math.Min(primal, dual) < LongStep))
                break;
            var trial = system.FindDirection(1 - slot, new Aim(AimKind.Centring, target, Longer(primal), Longer(dual)));
            var (trialPrimal, trialDual) = trial.Steps();
            if (!(trialPrimal * trialDual > LeastCentringGain * primal * dual))
                break;
            reach = trial;
            slot = 1 - slot;
        }

        return (slot, reach);
    }
}
