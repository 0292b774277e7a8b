using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Redundancy.Numerics;

namespace Redundancy.Plastic.Screening.Lanes;

/// <summary>The limits of a column's coordinate, as the room on either side of an origin between them.</summary>
/// <param name="Origin">Zero, which is the centre, unless that is not well within the limits.</param>
/// <param name="Below">The lower limit less the origin; negative.</param>
/// <param name="Above">The upper limit less the origin; positive.</param>
internal readonly record struct Room(double Origin, double Below, double Above)
{
    /// <summary>At the centre, a column is about this far from its nearer limit.</summary>
    private const double Usual = 1;

    /// <summary>Whether the coordinate must be the origin, as that of a lost column must.</summary>
    public bool IsFixed => Below == Above;

    /// <summary>Whether the centre is within the limits.</summary>
    public bool HoldsCentre => Origin + Below <= 0 && Origin + Above >= 0;

    public static Room FixedAt(double coordinate) => new(coordinate, 0, 0);

    /// <summary>The room that the limits leave a column now.</summary>
    public static Room Of(ForceLimits limits, int column)
    {
        if (limits.IsLost(column))
            return FixedAt(limits.Lower[column]);
        double lower = limits.Lower[column] - limits.Tolerance[column];
        double upper = limits.Upper[column] + limits.Tolerance[column];
        if (lower < 0 && upper > 0 && !limits.IsDamaged(column))
            return new Room(0, lower, upper);
        double margin = Math.Min(Usual, (upper - lower) / 2);
        double origin = Math.Min(Math.Max(0, lower + margin), upper - margin);
        return new Room(origin, lower - origin, upper - origin);
    }
}

/// <summary>A column whose limits a scenario changes.</summary>
internal readonly record struct ChangedLimit(int Column, Room Room);

/// <summary>
/// The limits of eight scenarios. Those of the intact truss are stored once, and only the few columns that some
/// scenario changes have limits for each lane. The usage of a column is the share of its room that it takes.
/// </summary>
internal sealed class LaneLimits(int columns)
{
    private const int Unchanged = -1;

    private readonly Shared[] shared = new Shared[columns];
    private readonly List<int> changedColumns = [];
    private ByLane[] changed = new ByLane[EightLanes.Count];

    /// <summary>The columns that some scenario changes.</summary>
    public ReadOnlySpan<int> ChangedColumns => CollectionsMarshal.AsSpan(changedColumns);

    /// <summary>Takes the limits of the intact truss.</summary>
    public void SetIntact(Func<int, Room> roomOf)
    {
        changedColumns.Clear();
        for (int column = 0; column < shared.Length; column++)
            shared[column] = Shared.Of(roomOf(column));
    }

    /// <summary>Gives all lanes the limits of the intact truss again.</summary>
    public void Reset()
    {
        foreach (int column in changedColumns)
            shared[column].Slot = Unchanged;
        changedColumns.Clear();
    }

    public void Change(int lane, ChangedLimit limit)
    {
        ref var intact = ref shared[limit.Column];
        if (intact.Slot == Unchanged)
        {
            intact.Slot = changedColumns.Count;
            changedColumns.Add(limit.Column);
            if (changed.Length < changedColumns.Count)
                Array.Resize(ref changed, 2 * changed.Length);
            changed[intact.Slot] = ByLane.Of(intact);
        }

        changed[intact.Slot].Set(lane, Shared.Of(limit.Room), limit.Room.IsFixed);
    }

    /// <summary>For a changed column: 0 in the lanes where it is fixed, and 1 in the others.</summary>
    public EightLanes Freedom(int column) => changed[shared[column].Slot].Freedom;

    /// <summary>How far coordinates lie beyond a share of their room, with their sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EightLanes Excess(int column, EightLanes coordinate, EightLanes share)
    {
        ref var all = ref shared[column];
        if (all.Slot == Unchanged)
            return Beyond(coordinate - EightLanes.All(all.Origin), all.Below * share, all.Above * share);
        ref var each = ref changed[all.Slot];
        return Beyond(coordinate - each.Origin, each.Below * share, each.Above * share);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EightLanes Usage(int column, EightLanes coordinate)
    {
        ref var all = ref shared[column];
        if (all.Slot == Unchanged)
        {
            var fromShared = coordinate - EightLanes.All(all.Origin);
            return EightLanes.Max(all.PerBelow * fromShared, all.PerAbove * fromShared);
        }

        ref var each = ref changed[all.Slot];
        var offset = coordinate - each.Origin;
        return EightLanes.Max(each.PerBelow * offset, each.PerAbove * offset);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static EightLanes Beyond(EightLanes value, EightLanes lower, EightLanes upper) =>
        value - EightLanes.Min(EightLanes.Max(value, lower), upper);

    /// <summary>A room with its reciprocals. A fixed column is never moved, so it needs no limits.</summary>
    private struct Shared
    {
        public double Origin;
        public double Below;
        public double Above;
        public double PerBelow;
        public double PerAbove;

        /// <summary>The place of the column among the changed ones.</summary>
        public int Slot;

        public static Shared Of(Room room)
        {
            double below = room.IsFixed ? double.NegativeInfinity : room.Below;
            double above = room.IsFixed ? double.PositiveInfinity : room.Above;
            return new Shared
            {
                Origin = room.Origin,
                Below = below,
                Above = above,
                PerBelow = 1 / below,
                PerAbove = 1 / above,
                Slot = Unchanged,
            };
        }
    }

    private struct ByLane
    {
        public EightLanes Origin;
        public EightLanes Below;
        public EightLanes Above;
        public EightLanes PerBelow;
        public EightLanes PerAbove;
        public EightLanes Freedom;

        public static ByLane Of(in Shared all) =>
            new()
            {
                Origin = EightLanes.All(all.Origin),
                Below = EightLanes.All(all.Below),
                Above = EightLanes.All(all.Above),
                PerBelow = EightLanes.All(all.PerBelow),
                PerAbove = EightLanes.All(all.PerAbove),
                Freedom = EightLanes.All(1),
            };

        public void Set(int lane, in Shared one, bool isFixed)
        {
            Origin[lane] = one.Origin;
            Below[lane] = one.Below;
            Above[lane] = one.Above;
            PerBelow[lane] = one.PerBelow;
            PerAbove[lane] = one.PerAbove;
            Freedom[lane] = isFixed ? 0 : 1;
        }
    }
}
