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
    private readonly double[] parentField, scratch;
    private double parentRoom, parentAllowance;

    public ScenarioScreen(Centre centre, Func<int[], bool>? skips, Work work)
    {
        (this.centre, this.skips, this.work, limits) = (centre, skips, work, new ForceLimits(centre));
        repair = new FieldRepair(centre, limits, work);
        (parentField, scratch) = (new double[repair.Field.Length], new double[repair.Field.Length]);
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
        if (parentStands)
            RememberParent();
        else
            parent.Clear();

        int changes = limits.Changes;
        for (int last = from; last < to; last++)
        {
            if (survivors.Count >= mostSurvivors)
                return last;
            if ((parentStands && IsClearlyCarried(Events[last])) || (skips is not null && skips([.. prefix, last])))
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

    [MethodImpl(Simd.Hot)]
    private void RememberParent()
    {
        parent.CopyFrom(repair.Held);
        double[] field = repair.Field, lower = limits.Lower, upper = limits.Upper;
        field.CopyTo(parentField, 0);
        for (int a = 0; a < parent.Count; a++)
            field[parent.Members[a]] = double.NaN;
        double room = double.PositiveInfinity;
        for (int i = 0; i < field.Length; i++)
        {
            room = field[i] - lower[i] < room ? field[i] - lower[i] : room;
            room = upper[i] - field[i] < room ? upper[i] - field[i] : room;
        }

        (parentRoom, parentAllowance) = (room, centre.Allowance(limits.Level) - repair.Imbalance);
    }

    /// <summary>
    /// A test whose cost does not grow with the truss: unload the event's one member while the parent's held members stay
    /// put, and bound what spills on any other member by the room that the tightest of them has.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private bool IsClearlyCarried(Damage damage)
    {
        if (damage.Members.Length != 1)
            return false;
        int member = damage.Members[0], count = parent.Count;
        double force = limits.Force(member, parentField[member]);
        double gap = Math.Max(force - damage.Left.Tension[0], -force - damage.Left.Compression[0]) / centre.Scale[member];
        if (gap <= 0)
            return true;

        // With an earlier event's damage on the same member, the limit to reach is not this event's alone.
        var column = centre.SelfStress[member];
        double freedom = column.Own, spill = column.Spill, imbalance = column.Imbalance;
        if (gap * spill > parentRoom * freedom || limits.IsChanged(member))
            return false;
        for (int a = 0; a < count; a++)
            scratch[a] = parent.Columns[a].Values[member];
        parent.Forward(scratch);
        for (int a = 0; a < count; a++)
            freedom -= scratch[a] * scratch[a];
        parent.Backward(scratch);
        for (int a = 0; a < count; a++)
        {
            spill += Math.Abs(scratch[a]) * parent.Columns[a].Spill;
            imbalance += Math.Abs(scratch[a]) * parent.Columns[a].Imbalance;
        }

        return freedom > 1e-4 && gap * spill <= parentRoom * freedom && gap * imbalance <= parentAllowance * freedom;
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
