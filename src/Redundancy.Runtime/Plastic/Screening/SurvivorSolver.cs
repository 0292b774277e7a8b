using Redundancy.Execution;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// Finds the load factor of a scenario that a repair has not cleared: by going on with that repair at lower levels, or
/// failing that by the interior point method. What neither can prove is left for an LP.
/// </summary>
/// <param name="centre">The centre of the repair.</param>
/// <param name="limits">The limits of the repair. Their level is left wherever the solution ends.</param>
/// <param name="repair">The repair that has just failed.</param>
/// <param name="roughness">See <see cref="LimitBoard.Roughness"/>.</param>
/// <param name="work">The clock.</param>
internal sealed class SurvivorSolver(Centre centre, ForceLimits limits, FieldRepair repair, double roughness, Work work)
{
    /// <summary>A restart goes this share above a bound: enough to be overloaded, and so to yield a mode.</summary>
    private const double AboveBound = 1e-7;

    /// <summary>A descent meets a few modes. One that meets this many is going round on rounding.</summary>
    private const int MostModes = 60;

    /// <summary>A level, or a fall of the level, below this share of it may be only rounding.</summary>
    private const double LevelRounding = 1e-9;

    /// <summary>Where the level stops falling, it is pushed down by a share that starts just above rounding.</summary>
    private const double FirstPush = 8e-13;

    /// <summary>
    /// Each push is so many times the last, so five of them stay within the gap that the check allows.
    /// </summary>
    private const double PushGrowth = 8;

    private readonly LiveTruss truss = centre.Truss;

    /// <summary>The loads of the state at hand.</summary>
    private LimitCheck check = centre.Check;

    /// <summary>The scenario as a survivor, or null if it carries the level of the limits after all.</summary>
    /// <param name="events">The live events, whose limits are in place.</param>
    /// <param name="verdict">How the repair ended.</param>
    /// <param name="capacities">What they leave of all the model's columns.</param>
    /// <param name="loads">The loads of the state that the limits are for.</param>
    public Survivor? Solve(int[] events, Verdict verdict, Capacities capacities, LimitCheck loads)
    {
        check = loads;
        double level = limits.Level;
        var state = Descend(capacities, verdict);
        if (state is not null || level == 0)
            return new Survivor(events, state);

        var interior = new InteriorLimit(truss, check, capacities, work);
        interior.Run(Math.Max(roughness, InteriorLimit.ProofTolerance), enough: level);
        if (interior.Carries(level))
            return null;
        if (interior.Upper > 0 && interior.IsWithin(roughness))
            return new Survivor(events, new LimitState(interior.Upper, null, interior.Mode));

        state = Certify(capacities, interior.Level, interior.Forces, interior.Mode);
        bool repairWasCutShort = repair.Effort <= 0;
        if (state is not null || !repairWasCutShort)
            return new Survivor(events, state);

        // The interior point method ran out of digits, but its bound is a close start for the active set.
        limits.SetLevel(interior.Upper > 0 ? Math.Min(level, interior.Upper * (1 + AboveBound)) : level);
        repair.Active.Clear();
        repair.Effort = double.PositiveInfinity;
        verdict = repair.Run(firstChange: 0);
        if (verdict == Verdict.Carried && limits.Level == level)
            return null;
        return new Survivor(events, Descend(capacities, verdict));
    }

    /// <summary>
    /// Lowers the load factor to the bound of each collapse mode that turns up, until a field carries it: then the two
    /// prove each other. Returns null if that proof fails its check.
    /// </summary>
    private LimitState? Descend(Capacities capacities, Verdict verdict)
    {
        double[]? elongations = null;
        double push = FirstPush;
        for (int modes = 0; verdict == Verdict.Overloaded && modes < MostModes; modes++)
        {
            double bound = repair.RelievingLevel();
            double rounding = LevelRounding * limits.Level;
            elongations = repair.Elongations();
            if (!(bound > rounding))
            {
                if (ProvedByModeAlone(capacities, centre.Movement(elongations)) is { } state)
                    return state;
                if (limits.Level == 0 || double.IsNaN(bound))
                    return null;
            }

            if (limits.Level - bound < rounding)
            {
                bound -= push * limits.Level;
                push *= PushGrowth;
            }

            limits.SetLevel(Math.Max(0, bound));
            repair.ReturnToLimits();
            verdict = repair.Run(firstChange: limits.Changes);
        }

        if (verdict != Verdict.Carried || elongations is null)
            return null;
        double[] forces = new double[truss.Columns.Length];
        for (int column = 0; column < forces.Length; column++)
            forces[column] = limits.Force(column, repair.Field.Coordinates[column]);
        return Certify(capacities, limits.Level, truss.Expand(forces), centre.Movement(elongations));
    }

    /// <summary>
    /// The checked state, settled as an LP's would be if it is borderline; null if it fails the check.
    /// </summary>
    private LimitState? Certify(Capacities capacities, double factor, double[] forces, double[] mode)
    {
        var state = check.Certify(capacities, factor, forces, mode);
        if (state is null || Borderline.IsSharp(check, capacities, state))
            return state;
        return PreciseLimit.Improve(check, capacities, state, work);
    }

    /// <summary>The states that need no field: a collapse, and a mechanism where there is no permanent load.</summary>
    private LimitState? ProvedByModeAlone(Capacities capacities, double[] mode)
    {
        if (check.FixedSize == 0)
            return check.Certify(capacities, 0, new double[capacities.Count], mode);

        var permanentAlone = LimitCheck.OfLoadAlone(check.Structure, check.FixedLoad);
        bool collapses = permanentAlone.WorkEquation(capacities, mode).Upper < LimitCheck.Standing;
        return collapses ? new LimitState(LimitState.Collapsed, null, mode) : null;
    }
}
