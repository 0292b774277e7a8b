using System.Runtime.CompilerServices;
using Redundancy.Execution;
using Redundancy.Limit;
using Redundancy.Numerics;

namespace Redundancy.Search.Screening;

/// <summary>A scenario, in live events, that was not cleared. A null state means that it needs an LP.</summary>
internal sealed record Survivor(int[] Events, LimitState? State);

/// <summary>
/// One worker's means of clearing scenarios at a load factor, and of solving those that fall short of it. Its answers
/// depend on the centre and the question alone, never on earlier questions.
/// </summary>
internal sealed class ScenarioScreen
{
    private readonly Centre centre;
    private readonly Func<int[], bool>? skips;
    private readonly Work work;
    private readonly ForceLimits limits;
    private readonly FieldRepair repair;
    private readonly HeldSet parent = new();
    private readonly SpillTest spillTest;

    public ScenarioScreen(Centre centre, Func<int[], bool>? skips, Work work)
    {
        (this.centre, this.skips, this.work, limits) = (centre, skips, work, new ForceLimits(centre));
        repair = new FieldRepair(centre, limits, work);
        spillTest = new SpillTest(centre, limits);
    }

    private Damage[] Events => centre.Truss.Events;

    /// <summary>The scenario as a survivor, or null if it carries the level.</summary>
    public Survivor? Examine(int[] events, double level)
    {
        var verdict = Begin(events, level);
        return verdict == Verdict.Carried ? null : new Survivor(events, Descend(events, verdict));
    }

    /// <summary>Screens the prefix with each last event of a range, and returns where it left off: it pauses when the list is full.</summary>
    [MethodImpl(Simd.Hot)]
    public int Screen(int[] prefix, int from, int to, double level, List<Survivor> survivors, int mostSurvivors)
    {
        bool parentStands = Begin(prefix, level) == Verdict.Carried;
        if (!parentStands)
            repair.Held.Clear();
        parent.CopyFrom(repair.Held);
        var cleared = parentStands ? spillTest.Run(repair, from, to) : [];

        int changes = limits.Changes;
        for (int last = from; last < to; last++)
        {
            if (survivors.Count >= mostSurvivors)
                return last;
            if ((parentStands && cleared[last - from]) || (skips is not null && skips([.. prefix, last])))
                continue;

            if (parent.Count > 8 || last % 16 == 0)
                work.ThrowIfStopped();
            repair.Held.CopyFrom(parent);
            limits.Apply(Events[last]);
            var verdict = repair.Run(parentStands ? changes : 0);
            if (verdict != Verdict.Carried)
            {
                int[] events = [.. prefix, last];
                survivors.Add(new Survivor(events, Descend(events, verdict)));
                limits.SetLevel(level);
            }

            limits.Restore(changes);
        }

        return to;
    }

    private Verdict Begin(int[] events, double level)
    {
        limits.Restore(0);
        limits.SetLevel(level);
        foreach (int e in events)
            limits.Apply(Events[e]);
        repair.Held.Clear();
        return repair.Run(0);
    }

    /// <summary>
    /// Lowers the load factor to the bound of each collapse mode that turns up, until a field carries it: then the two
    /// prove each other. Returns null if that proof fails its check.
    /// </summary>
    private LimitState? Descend(int[] events, Verdict verdict)
    {
        var (truss, loads) = (centre.Truss, centre.Loads);
        double[]? elongations = null;
        double backOff = 1e-13;
        for (int round = 0; verdict == Verdict.Overloaded && round < 60; round++)
        {
            double level = repair.RelievingLevel(), drop = limits.Level - level;
            elongations = repair.Elongations();
            if (!(level > 1e-9 * limits.Level))
            {
                if (WithoutField(truss.Problem.After(truss.ModelEvents(events)), centre.Movement(elongations)) is { } state)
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
        double[] forces = new double[truss.Problem.Matrix.ColumnCount];
        for (int i = 0; i < truss.Members.Length; i++)
            forces[truss.Members[i]] = limits.Force(i, repair.Field[i]);
        return loads.Certify(truss.Problem.After(truss.ModelEvents(events)), limits.Level, forces, centre.Movement(elongations));
    }

    /// <summary>The states that a mode proves by itself: a collapse, and a mechanism where there is no permanent load.</summary>
    private LimitState? WithoutField(Capacities left, double[] mode)
    {
        var loads = centre.Loads;
        if (loads.HeldSize == 0)
            return loads.Certify(left, 0, new double[left.Tension.Length], mode);
        var alone = new LimitCheck(loads.Structure, new double[mode.Length], loads.Held);
        return alone.WorkEquation(left, mode).Upper < LimitCheck.Standing ? new LimitState(LimitState.Collapsed, null, mode) : null;
    }
}
