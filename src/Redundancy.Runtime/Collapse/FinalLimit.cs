using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Plastic;
using Redundancy.Scenarios;

namespace Redundancy.Collapse;

/// <summary>
/// Confirms the end of a path by limit analysis, with what the members then hold. The tolerances of
/// <see cref="PathCheck"/> are shares of the largest force and movement. At a joint that is all but flat those are so
/// large that a tolerance can hide a wrong factor, and only such paths need this.
/// </summary>
internal static class FinalLimit
{
    /// <summary>Forces this many times the variable load let their imbalance show in its factor.</summary>
    private const double Amplification = 1e3;

    /// <summary>A mechanism that bounds the factor within this share proves it: it is half of a tie.</summary>
    private const double Agreement = 5e-7;

    /// <summary>A member that stretches by less than this share of the movement does so by rounding alone.</summary>
    private const double RoundingShare = 1e-13;

    /// <param name="state">The last state.</param>
    /// <param name="mode">Its mechanism.</param>
    /// <param name="reached">The collapse factor that the path gives.</param>
    /// <param name="work">The clock.</param>
    /// <exception cref="SolverException">Limit analysis gives another factor.</exception>
    public static void Confirm(PathState state, double[] mode, double reached, Work work)
    {
        if (!HasLargeForces(state) && !MayHaveReserve(state, mode))
            return;
        var structure = state.Flexibility.Problem.Model.Structure;
        var loads = new LimitCheck(structure, state.Loads.Permanent.Load, state.Loads.Variable.Load);
        using var solver = new StateSolver(loads, work.Inner());
        double limit = solver.Solve(Held(state)).Value;

        // After a drop, what is left may carry less than the load at which it dropped.
        var sense = Sense.GreaterIsBetter;
        bool endedEarly = sense.IsWorse(reached, limit, Sense.TieTolerance);
        bool wentTooFar = !state.Limits.HasDropped && sense.IsWorse(limit, reached, Sense.TieTolerance);
        if (endedEarly || wentTooFar)
            throw new SolverException("Limit analysis does not confirm the end of the path.");
    }

    private static bool HasLargeForces(PathState state)
    {
        double variableLoad = state.LoadFactor * Dense.LargestSize(state.Loads.Variable.Load);
        double largestForce = Dense.LargestSize(state.Flexibility.Unscaled(state.Forces));
        return variableLoad > 0 && largestForce > Amplification * variableLoad;
    }

    /// <summary>Whether the work equation, with the nearly rigid members in it, leaves the factor open.</summary>
    private static bool MayHaveReserve(PathState state, double[] mode)
    {
        double reserve = PathCheck.Reserve(state, mode, RoundingShare);
        double variableWork = state.LoadFactor * Simd.Dot(state.Loads.Variable.Load, mode);
        if (variableWork <= 0)
            return reserve > 0;
        double imbalance = PathCheck.InnerWork(state, mode) - Simd.Dot(state.Load(), mode);
        return reserve + Math.Abs(imbalance) > Agreement * variableWork;
    }

    private static Capacities Held(PathState state)
    {
        var columns = Enumerable.Range(0, state.Forces.Length);
        double[] tension = state.Flexibility.Unscaled([.. columns.Select(state.Limits.Greatest)]);
        double[] compression = state.Flexibility.Unscaled([.. columns.Select(c => Math.Abs(state.Limits.Least(c)))]);
        return new Capacities(tension, compression);
    }
}
