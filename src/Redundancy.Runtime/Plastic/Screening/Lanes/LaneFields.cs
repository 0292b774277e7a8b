using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Redundancy.Numerics;
using Redundancy.Numerics.Supernodal;

namespace Redundancy.Plastic.Screening.Lanes;

/// <summary>What a step does in each lane: 1 where it applies, and 0 elsewhere. An idle lane does nothing.</summary>
internal struct LaneOrders
{
    /// <summary>The field is made a self-stress of the damaged structure, by the least change.</summary>
    public EightLanes Balance;

    /// <summary>The field takes one step of conjugate gradients.</summary>
    public EightLanes Descend;

    /// <summary>That step builds on the one before.</summary>
    public EightLanes Continue;

    /// <summary>The usage beyond which a coordinate has an excess. It is positive in every lane.</summary>
    public EightLanes Aim;
}

/// <summary>
/// Eight self-stresses ξ, each of another damaged structure, and the step that lowers the sum of their squared
/// excesses. With the excesses v and the projector P of the lane's structure, the gradient is g = P v, and the
/// direction is d = −g + β d with Polak and Ribière's β. No lane's digits depend on another's.
/// </summary>
internal sealed class LaneFields(LaneProjector projector, LaneLimits limits)
{
    /// <summary>Two of Newton's steps find the best length closely enough to keep the directions conjugate.</summary>
    private const int LengthCorrections = 2;

    private readonly int columns = projector.Scaled.ColumnCount;
    private readonly double[] fieldBuffer = Buffer(projector.Scaled.ColumnCount);
    private readonly double[] gradientBuffer = Buffer(projector.Scaled.ColumnCount);
    private readonly double[] directionBuffer = Buffer(projector.Scaled.ColumnCount);
    private readonly double[] nodalBuffer = Buffer(projector.Scaled.RowCount);

    /// <summary>The columns that had an excess in some lane after the last step, ascending.</summary>
    private readonly int[] exceeding = new int[projector.Scaled.ColumnCount];

    private int exceedingCount;
    private EightLanes lastSquaredGradient;

    /// <summary>The greatest usage of any column, after the last step.</summary>
    public EightLanes Usage { get; private set; }

    /// <summary>The sum of the squared excesses. It is not finite if the field is not.</summary>
    public EightLanes SquaredExcess { get; private set; }

    private Span<EightLanes> Field => EightLanes.AlignedIn(fieldBuffer, columns);

    private Span<EightLanes> Gradient => EightLanes.AlignedIn(gradientBuffer, columns);

    private Span<EightLanes> Direction => EightLanes.AlignedIn(directionBuffer, columns);

    private Span<EightLanes> Nodal => EightLanes.AlignedIn(nodalBuffer, projector.Scaled.RowCount);

    /// <summary>Gives a lane its first field, which need not balance.</summary>
    [MethodImpl(Simd.Hot)]
    public void Load(int lane, ReadOnlySpan<double> coordinates)
    {
        var entries = MemoryMarshal.Cast<EightLanes, double>(Field);
        for (int column = 0; column < columns; column++)
            entries[column * EightLanes.Count + lane] = coordinates[column];
    }

    [MethodImpl(Simd.Hot)]
    public void Read(int lane, Span<double> coordinates)
    {
        var entries = MemoryMarshal.Cast<EightLanes, double>(Field);
        for (int column = 0; column < columns; column++)
            coordinates[column] = entries[column * EightLanes.Count + lane];
    }

    /// <summary>The largest nodal force that each field leaves unbalanced, as measured.</summary>
    [MethodImpl(Simd.Hot)]
    public EightLanes Imbalance()
    {
        var nodal = Nodal;
        nodal.Clear();
        projector.AddLoads(Field, EightLanes.All(1), nodal);
        EightLanes largest = default;
        foreach (var force in nodal)
            largest.RaiseToSizeOf(force);
        return largest;
    }

    /// <param name="orders">What each lane does. A lane that descends must not have lowered its aim.</param>
    /// <param name="losses">The fixed columns of each lane.</param>
    [MethodImpl(Simd.Hot)]
    public void Step(in LaneOrders orders, ReadOnlySpan<Downdate?> losses)
    {
        var alongLastGradient = FindLoads(orders);
        projector.Solve(Nodal, losses);
        var squaredGradient = FindGradient(orders);

        // g·(g − last g) = v·g − v·(last g), since both are projections.
        var conjugacy = EightLanes.Max((squaredGradient - alongLastGradient) / lastSquaredGradient, default);
        lastSquaredGradient = squaredGradient;
        var length = SetDirection(conjugacy.Where(orders.Continue), orders.Aim);
        for (int k = 0; k < LengthCorrections && !orders.Descend.IsZero(); k++)
            length += NewtonCorrection(length, orders.Aim);
        Move(length.Where(orders.Descend) + orders.Balance, orders.Aim);
    }

    /// <summary>Pinned, so that its alignment lasts.</summary>
    private static double[] Buffer(int count) => GC.AllocateArray<double>(EightLanes.BufferLength(count), pinned: true);

    /// <summary>G v in the lanes that descend, and −G ξ in those that balance. Returns v·(last g).</summary>
    [MethodImpl(Simd.Hot)]
    private EightLanes FindLoads(in LaneOrders orders)
    {
        var field = Field;
        var gradient = Gradient;
        var nodal = Nodal;
        nodal.Clear();
        if (!orders.Balance.IsZero())
            projector.AddLoads(field, -1 * orders.Balance, nodal);

        EightLanes alongLastGradient = default;
        foreach (int column in exceeding.AsSpan(0, exceedingCount))
        {
            var excess = limits.Excess(column, field[column], orders.Aim).Where(orders.Descend);
            alongLastGradient.AddProduct(excess, gradient[column]);
            projector.AddLoad(column, excess, nodal);
        }

        return alongLastGradient;
    }

    /// <summary>g = v − Gᵀu, and zero in the fixed columns. Returns v·g.</summary>
    [MethodImpl(Simd.Hot)]
    private EightLanes FindGradient(in LaneOrders orders)
    {
        var field = Field;
        var gradient = Gradient;
        projector.Shorten(Nodal, gradient);
        foreach (int column in limits.ChangedColumns)
            gradient[column] = gradient[column].Where(limits.Freedom(column));

        EightLanes squaredGradient = default;
        foreach (int column in exceeding.AsSpan(0, exceedingCount))
        {
            var excess = limits.Excess(column, field[column], orders.Aim).Where(orders.Descend);
            gradient[column] += excess;
            squaredGradient.AddProduct(excess, gradient[column]);
        }

        return squaredGradient;
    }

    /// <summary>
    /// Returns the step along the new direction that would be best if no other column came to exceed.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private EightLanes SetDirection(EightLanes conjugacy, EightLanes aim)
    {
        var field = Field;
        var gradient = Gradient;
        var direction = Direction;
        for (int column = 0; column < direction.Length; column++)
            direction[column] = (conjugacy * direction[column]).Where(conjugacy) - gradient[column];

        EightLanes slope = default;
        EightLanes curvature = default;
        foreach (int column in exceeding.AsSpan(0, exceedingCount))
        {
            var excess = limits.Excess(column, field[column], aim);
            slope.SubtractProduct(excess, direction[column]);
            curvature.AddSquare(direction[column].Where(excess));
        }

        return (slope / curvature).Where(curvature);
    }

    /// <summary>One step of Newton's method on the length, with the columns that exceed at that length.</summary>
    [MethodImpl(Simd.Hot)]
    private EightLanes NewtonCorrection(EightLanes length, EightLanes aim)
    {
        var field = Field;
        var direction = Direction;
        EightLanes slope = default;
        EightLanes curvature = default;
        for (int column = 0; column < field.Length; column++)
        {
            var trial = field[column];
            trial.AddProduct(length, direction[column]);
            var excess = limits.Excess(column, trial, aim);
            slope.SubtractProduct(excess, direction[column]);
            curvature.AddSquare(direction[column].Where(excess));
        }

        return (slope / curvature).Where(curvature);
    }

    [MethodImpl(Simd.Hot)]
    private void Move(EightLanes length, EightLanes aim)
    {
        var field = Field;
        var direction = Direction;
        EightLanes usage = default;
        EightLanes squaredExcess = default;
        int count = 0;
        for (int column = 0; column < field.Length; column++)
        {
            var moved = field[column];
            moved.AddProduct(length, direction[column]);
            field[column] = moved;
            usage = EightLanes.Max(usage, limits.Usage(column, moved));
            var excess = limits.Excess(column, moved, aim);
            squaredExcess.AddSquare(excess);
            exceeding[count] = column;
            count += excess.IsZero() ? 0 : 1;
        }

        exceedingCount = count;
        Usage = usage;
        SquaredExcess = squaredExcess;
    }
}
