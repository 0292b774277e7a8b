using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// Limit analysis of a large truss under given loads by the interior point method: the permanent load first, then the
/// variable one. What it cannot prove is left for the simplex method.
/// </summary>
internal static class InteriorStateSolver
{
    /// <summary>A point that carries this share of the whole load is a better start than none.</summary>
    private const double NearShare = 0.7;

    /// <summary>The checked state, or null.</summary>
    public static LimitState? Solve(LiveTruss truss, LimitCheck loads, Capacities capacities, Work work)
    {
        if (loads.FixedSize > 0 && !Stands(truss, loads, capacities, work, out var collapse))
            return collapse;
        return loads.GrowingSize == 0
            ? LimitState.Unbounded
            : new InteriorLimit(truss, loads, capacities, work).Prove();
    }

    /// <summary>One state of a scenario as a survivor, or null if it carries a level.</summary>
    /// <param name="truss">The live truss.</param>
    /// <param name="events">The live events.</param>
    /// <param name="loads">The loads. At a positive level, the permanent one is not looked at alone.</param>
    /// <param name="capacities">Those of the scenario.</param>
    /// <param name="level">The load factor.</param>
    /// <param name="roughness">See <see cref="LimitBoard.Roughness"/>.</param>
    /// <param name="work">The clock.</param>
    public static Survivor? Examine(
        LiveTruss truss,
        int[] events,
        LimitCheck loads,
        Capacities capacities,
        double level,
        double roughness,
        Work work
    )
    {
        if (level == 0)
        {
            LimitState? collapse = null;
            bool stands = loads.FixedSize == 0 || Stands(truss, loads, capacities, work, out collapse);
            return stands ? null : new Survivor(events, collapse);
        }

        double[] whole = loads.LoadAt(level);
        if (loads.GrowingSize == 0 || Dense.Largest(whole) == 0)
            return new Survivor(events, State: null);

        // With the whole load growing from zero every step balances, so the first that reaches it is a proof.
        double tolerance = Math.Max(roughness, InteriorLimit.ProofTolerance);
        var interior = new InteriorLimit(truss, LimitCheck.OfLoadAlone(loads.Structure, whole), capacities, work);
        interior.Run(tolerance, enough: 1, tooLittle: 1);
        if (interior.Carries(1))
            return null;

        if (interior.Level > NearShare)
            interior.SwitchTo(loads, interior.Level * level);
        else
            interior = new InteriorLimit(truss, loads, capacities, work);
        if (roughness > 0)
        {
            interior.Run(tolerance);
            if (interior.Upper > 0 && interior.IsWithin(roughness))
                return new Survivor(events, new LimitState(interior.Upper, null, interior.Mode));
        }

        return new Survivor(events, interior.Prove());
    }

    /// <summary>Whether a field was found for the permanent load, which must not be zero.</summary>
    /// <param name="truss">The live truss.</param>
    /// <param name="loads">The loads.</param>
    /// <param name="capacities">Those of the scenario.</param>
    /// <param name="work">The clock.</param>
    /// <param name="collapse">Otherwise the collapsed state; null if that is not proved either.</param>
    private static bool Stands(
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
