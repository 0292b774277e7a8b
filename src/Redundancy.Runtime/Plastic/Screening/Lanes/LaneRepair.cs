using System.Runtime.CompilerServices;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Numerics.Supernodal;

namespace Redundancy.Plastic.Screening.Lanes;

/// <summary>
/// A balanced self-stress that a repair has ended with. Its coordinates can be read until the next step.
/// </summary>
/// <param name="Usage">The greatest share of its room that any column takes. Up to 1, the scenario is carried.</param>
/// <param name="Imbalance">A bound on the nodal force that it leaves unbalanced.</param>
/// <param name="Lane">Where it is.</param>
internal readonly record struct RepairedField(double Usage, double Imbalance, int Lane);

/// <summary>
/// Finds self-stresses that bring the forces of scenarios within their limits, eight scenarios at a time. A lane that
/// has finished takes the next one. Each step is one solve with the intact factor, however many columns yield. It is
/// for one thread, and a scenario's outcome depends on no other scenario.
/// </summary>
internal sealed class LaneRepair
{
    /// <summary>With more lost columns, the scenario is quicker to factorize anew than to downdate.</summary>
    private const int MostFixed = 400;

    /// <summary>One removes the imbalance of the start, and two more the error of a poor factor.</summary>
    private const int MostBalancings = 3;

    /// <summary>
    /// A field is balanced again above this share of the allowance, so that several fit in it together.
    /// </summary>
    private const double WantedImbalance = 0.1;

    private readonly LaneProjector projector;
    private readonly LaneLimits limits;
    private readonly LaneFields fields;
    private readonly Work work;
    private readonly double[] scratch;
    private readonly RepairTask?[] tasks = new RepairTask?[EightLanes.Count];
    private readonly Downdate?[] losses = new Downdate?[EightLanes.Count];
    private readonly int[] balancings = new int[EightLanes.Count];
    private LaneOrders orders = new() { Aim = EightLanes.All(1) };
    private double allowance;

    public LaneRepair(LaneProjector projector, Work work)
    {
        this.projector = projector;
        this.work = work;
        scratch = new double[projector.Scaled.ColumnCount];
        limits = new LaneLimits(scratch.Length);
        fields = new LaneFields(projector, limits);
    }

    /// <summary>Takes the limits of the intact truss, and the imbalance that a field may have.</summary>
    public void SetIntact(Func<int, Room> roomOf, double allowedImbalance)
    {
        limits.SetIntact(roomOf);
        allowance = allowedImbalance;
    }

    /// <summary>The coordinates of a field, in an array that is used again.</summary>
    public double[] Coordinates(RepairedField field)
    {
        fields.Read(field.Lane, scratch);
        return scratch;
    }

    /// <summary>Repairs some scenarios. They end in another order than they come.</summary>
    /// <param name="scenarios">Each is asked for when a lane is free.</param>
    /// <param name="onEnd">Told of each, with its last field; null if that does not balance.</param>
    public void Run(IEnumerable<RepairTask> scenarios, Action<RepairTask, RepairedField?> onEnd)
    {
        using var next = scenarios.GetEnumerator();
        while (Refill(next, onEnd))
        {
            work.ThrowIfStopped();
            fields.Step(orders, losses);
            Judge(onEnd);
        }
    }

    /// <summary>Returns whether any lane has a task.</summary>
    private bool Refill(IEnumerator<RepairTask> next, Action<RepairTask, RepairedField?> onEnd)
    {
        bool hasChanged = false;
        for (int lane = 0; lane < tasks.Length; lane++)
        {
            while (tasks[lane] is null && next.MoveNext())
            {
                if (TryLoad(lane, next.Current))
                    hasChanged = true;
                else
                    onEnd(next.Current, null);
            }
        }

        if (hasChanged)
            ApplyChanges();
        return Array.Exists(tasks, task => task is not null);
    }

    private bool TryLoad(int lane, RepairTask task)
    {
        var lost = Array.FindAll(task.Changes, change => change.Room.IsFixed);
        if (lost.Length > MostFixed)
            return false;

        Array.Clear(scratch);
        task.Start?.Invoke(scratch);
        foreach (var (column, room) in lost)
            scratch[column] = room.Origin;
        fields.Load(lane, scratch);
        losses[lane] = lost.Length == 0 ? null : projector.Without(lost.Select(change => change.Column), work);
        tasks[lane] = task;
        balancings[lane] = 0;
        Order(lane, balance: true);
        return true;
    }

    private void ApplyChanges()
    {
        limits.Reset();
        for (int lane = 0; lane < tasks.Length; lane++)
        {
            foreach (var change in tasks[lane]?.Changes ?? [])
                limits.Change(lane, change);
        }
    }

    [MethodImpl(Simd.Hot)]
    private void Judge(Action<RepairTask, RepairedField?> onEnd)
    {
        EightLanes? imbalances = null;
        for (int lane = 0; lane < tasks.Length; lane++)
        {
            if (tasks[lane] is not { } task)
                continue;
            double usage = fields.Usage[lane];
            double squaredExcess = fields.SquaredExcess[lane];
            if (!(usage <= task.Goal) && task.GoesOn(usage, squaredExcess))
            {
                Order(lane, balance: false);
                continue;
            }

            imbalances ??= fields.Imbalance();
            double imbalance = double.IsFinite(squaredExcess) ? imbalances.Value[lane] : double.NaN;
            if (imbalance > WantedImbalance * allowance && usage <= 1 && balancings[lane] < MostBalancings)
            {
                Order(lane, balance: true);
                continue;
            }

            if (task.OnShortfall is { } onShortfall && RepairTask.IsPromising(usage, squaredExcess))
                onShortfall(Coordinates(new RepairedField(usage, imbalance, lane)));
            onEnd(task, imbalance <= allowance ? new RepairedField(usage, imbalance, lane) : null);
            Release(lane);
        }
    }

    private void Order(int lane, bool balance)
    {
        var task = tasks[lane]!;
        bool continues = !balance && orders.Descend[lane] != 0 && orders.Aim[lane] == task.Aim;
        orders.Balance[lane] = balance ? 1 : 0;
        orders.Descend[lane] = balance ? 0 : 1;
        orders.Continue[lane] = continues ? 1 : 0;
        orders.Aim[lane] = task.Aim;
        if (balance)
            balancings[lane]++;
    }

    private void Release(int lane)
    {
        tasks[lane] = null;
        losses[lane] = null;
        orders.Balance[lane] = 0;
        orders.Descend[lane] = 0;
        orders.Continue[lane] = 0;
    }
}
