using Redundancy.Execution;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// Limit analysis of a large truss under given loads by the interior point method: the permanent load first, then the
/// variable one. What it cannot prove is left for the simplex method.
/// </summary>
internal static class InteriorStateSolver
{
    /// <summary>The checked state, or null.</summary>
    public static LimitState? Solve(LiveTruss truss, LimitCheck loads, Capacities capacities, Work work)
    {
        if (loads.FixedSize > 0 && !Stands(truss, loads, capacities, work, out var collapse))
            return collapse;
        return loads.GrowingSize == 0
            ? LimitState.Unbounded
            : new InteriorLimit(truss, loads, capacities, work).Prove();
    }

    /// <summary>Whether a field was found for the permanent load, which must not be zero.</summary>
    /// <param name="truss">The live truss.</param>
    /// <param name="loads">The loads.</param>
    /// <param name="capacities">Those of the scenario.</param>
    /// <param name="work">The clock.</param>
    /// <param name="collapse">Otherwise the collapsed state; null if that is not proved either.</param>
    public static bool Stands(
        LiveTruss truss,
        LimitCheck loads,
        Capacities capacities,
        Work work,
        out LimitState? collapse
    )
    {
        collapse = null;
        var interior = new InteriorLimit(
            truss,
            LimitCheck.OfLoadAlone(loads.Structure, loads.FixedLoad),
            capacities,
            work
        );
        interior.Run(InteriorLimit.ProofTolerance, enough: 1);
        if (interior.Carries(1))
            return true;

        var alone = interior.Prove();
        if (alone?.Value < LimitCheck.Standing)
            collapse = new LimitState(LimitState.Collapsed, null, alone.Mode);
        return alone?.Value >= 1;
    }
}
