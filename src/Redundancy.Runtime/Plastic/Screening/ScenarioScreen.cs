using System.Runtime.CompilerServices;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Plastic.Screening;

/// <summary>A scenario, in live events, that was not cleared. A null state means that it needs an LP.</summary>
internal sealed record Survivor(int[] Events, LimitState? State);

/// <summary>
/// One worker's means of clearing scenarios at a load factor, and of solving those that fall short of it. Its answers
/// depend on the centre and the question alone, never on earlier questions.
/// </summary>
internal sealed class ScenarioScreen
{
    /// <summary>
    /// The active set may take as long as so many interior point steps before that method takes over.
    /// </summary>
    private const double Patience = 6;

    private readonly Centre centre;
    private readonly Work work;
    private readonly ForceLimits limits;
    private readonly FieldRepair repair;
    private readonly SpillTest spillTest;
    private readonly HeldSet parent = new();
    private (int[] Events, double Level, bool Stands) parentOf = ([], double.NaN, false);

    public ScenarioScreen(Centre centre, Work work)
    {
        (this.centre, this.work, limits) = (centre, work, new ForceLimits(centre));
        (repair, spillTest) = (new FieldRepair(centre, limits, work), new SpillTest(centre, limits));
    }

    /// <inheritdoc cref="CaseScreen.Skips"/>
    public Func<int[], bool>? Skips { get; init; }

    /// <inheritdoc cref="LimitBoard.Roughness"/>
    public double Roughness { get; init; }

    private Damage[] Events => centre.Truss.Events;

    /// <summary>The scenario as a survivor, or null if it carries the level.</summary>
    public Survivor? Examine(int[] events, double level)
    {
        Prepare(events, level);
        repair.Held.Clear();
        return Decide(events, null, 0);
    }

    /// <summary>
    /// Screens the prefix with each last event of a range, and returns where it left off: it pauses when the list is
    /// full.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public int Screen(int[] prefix, int from, int to, double level, List<Survivor> survivors, int mostSurvivors)
    {
        Prepare(prefix, level);
        if (level != parentOf.Level || !prefix.AsSpan().SequenceEqual(parentOf.Events))
            RepairParent(prefix, level);
        var cleared = parentOf.Stands ? spillTest.Run(parent, from, to) : [];
        int changes = limits.Changes;
        for (int last = from; last < to; last++)
        {
            if (survivors.Count >= mostSurvivors)
                return last;
            if ((parentOf.Stands && cleared[last - from]) || (Skips is not null && Skips([.. prefix, last])))
                continue;

            if (parent.Count > 8 || last % 16 == 0)
                work.ThrowIfStopped();
            repair.Held.CopyFrom(parent);
            limits.Apply(Events[last]);
            if (Decide(prefix, last, parentOf.Stands ? changes : 0) is { } survivor)
                survivors.Add(survivor);
            limits.SetLevel(level);
            limits.Restore(changes);
        }

        return to;
    }

    private void Prepare(int[] events, double level)
    {
        limits.Restore(0);
        limits.SetLevel(level);
        foreach (int e in events)
            limits.Apply(Events[e]);
    }

    /// <summary>Many scenarios start from this field, so it is worth more effort than any one of them.</summary>
    private void RepairParent(int[] prefix, double level)
    {
        repair.Held.Clear();
        repair.Effort = 10 * Patience * centre.Truss.StepCost;
        parentOf = (prefix, level, repair.Run(0) == Verdict.Carried);
        if (parentOf.Stands)
            spillTest.Remember(repair);
        else
            repair.Held.Clear();
        parent.CopyFrom(repair.Held);
    }

    /// <summary>Repairs the field for the limits at hand, which are those of the prefix and the last event.</summary>
    [MethodImpl(Simd.Hot)]
    private Survivor? Decide(int[] prefix, int? last, int firstChange)
    {
        double level = limits.Level;
        repair.Effort =
            level > 0 ? (Roughness > 0.01 ? 0.3 : 1) * Patience * centre.Truss.StepCost : double.PositiveInfinity;
        var verdict = repair.Run(firstChange);
        if (verdict == Verdict.Carried)
            return null;

        int[] events = last is { } e ? [.. prefix, e] : prefix;
        var left = centre.Truss.Problem.After(centre.Truss.ModelEvents(events));
        if (Descend(left, verdict) is { } state)
            return new Survivor(events, state);
        if (level == 0)
            return new Survivor(events, null);

        var interior = new InteriorLimit(centre.Truss, centre.Loads, left, work);
        interior.Run(Math.Max(Roughness, 2e-9), level);
        if (interior.Carries(level))
            return null;
        bool willDo = interior.Upper > 0 && Math.Abs(interior.Upper - interior.Level) <= Roughness * interior.Level;
        state = willDo
            ? new LimitState(interior.Upper, null, interior.Mode)
            : centre.Loads.Certify(left, interior.Level, interior.Forces, interior.Mode);
        if (state is null && repair.Effort <= 0)
        {
            // The interior point method ran out of digits, but its bound is a close start for the active set.
            limits.SetLevel(interior.Upper > 0 ? Math.Min(level, interior.Upper * (1 + 1e-7)) : level);
            repair.Held.Clear();
            repair.Effort = double.PositiveInfinity;
            verdict = repair.Run(0);
            if (verdict == Verdict.Carried && limits.Level == level)
                return null;
            state = Descend(left, verdict);
        }

        return new Survivor(events, state);
    }

    /// <summary>
    /// Lowers the load factor to the bound of each collapse mode that turns up, until a field carries it: then the two
    /// prove each other. Returns null if that proof fails its check.
    /// </summary>
    private LimitState? Descend(Capacities left, Verdict verdict)
    {
        var (truss, loads) = (centre.Truss, centre.Loads);
        double[]? elongations = null;
        double backOff = 1e-13;
        for (int round = 0; verdict == Verdict.Overloaded && round < 60; round++)
        {
            double level = repair.RelievingLevel(),
                drop = limits.Level - level;
            elongations = repair.Elongations();
            if (!(level > 1e-9 * limits.Level))
            {
                if (WithoutField(left, centre.Movement(elongations)) is { } state)
                    return state;
                if (limits.Level == 0 || double.IsNaN(level))
                    return null;
            }

            if (drop < 1e-9 * limits.Level)
                level -= (backOff *= 8) * limits.Level;
            limits.SetLevel(Math.Max(0, level));
            repair.Reseat();
            verdict = repair.Run(limits.Changes);
        }

        if (verdict != Verdict.Carried || elongations is null)
            return null;
        double[] forces = [.. truss.Columns.Select((_, i) => limits.Force(i, repair.Field[i]))];
        return loads.Certify(left, limits.Level, truss.Expand(forces), centre.Movement(elongations));
    }

    /// <summary>
    /// The states that a mode proves by itself: a collapse, and a mechanism where there is no permanent load.
    /// </summary>
    private LimitState? WithoutField(Capacities left, double[] mode)
    {
        var loads = centre.Loads;
        if (loads.HeldSize == 0)
            return loads.Certify(left, 0, new double[left.Tension.Length], mode);
        var alone = new LimitCheck(loads.Structure, new double[mode.Length], loads.Held);
        return alone.WorkEquation(left, mode).Upper < LimitCheck.Standing
            ? new LimitState(LimitState.Collapsed, null, mode)
            : null;
    }
}
