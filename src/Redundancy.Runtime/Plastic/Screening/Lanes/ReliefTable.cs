using System.Runtime.CompilerServices;
using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Plastic.Screening.Lanes;

/// <summary>
/// A self-stress that takes one event's damage off the centre, and uses little of the other columns' room.
/// </summary>
/// <param name="Coordinates">ξ, in single precision and padded with zeros to whole cache lines.</param>
/// <param name="Imbalance">The nodal force that it leaves unbalanced.</param>
internal sealed record Relief(float[] Coordinates, double Imbalance)
{
    /// <summary>For an event of one column: the coordinate to which it brings that column.</summary>
    public double Target { get; init; }

    /// <summary>The greatest usage of any other column.</summary>
    public double Usage { get; init; }

    /// <summary>The same for the reverse of this self-stress.</summary>
    public double ReverseUsage { get; init; }
}

/// <summary>
/// A relief for each event, at the level of the centre. Their sums carry most scenarios of several events, and are a
/// close start for the rest.
/// </summary>
internal sealed class ReliefTable
{
    /// <summary>The entries in a cache line.</summary>
    public const int Tile = 16;

    /// <summary>A gigabyte, which is enough for 16,000 members. A larger truss does without the table.</summary>
    private const long MostEntries = 1L << 28;

    /// <summary>The reliefs of a scenario aim to use this share of the room between them.</summary>
    private const double WantedUsage = 0.6;

    /// <summary>
    /// A relief moves its own column at least this far. An event may leave an idle column as it is, but the reliefs of
    /// other events load it, and that must be undone.
    /// </summary>
    private const double LeastMove = 0.01;

    /// <summary>The events that a thread takes at a time: enough to keep its lanes full for most of the time.</summary>
    private const int Batch = 128;

    private readonly Centre centre;
    private readonly Relief?[] reliefs;

    private ReliefTable(Centre centre, ForceLimits limits)
    {
        this.centre = centre;
        reliefs = new Relief?[centre.Truss.Events.Length];
        int length = (centre.Scale.Length + Tile - 1) / Tile * Tile;
        PerBelow = new float[length];
        PerAbove = new float[length];
        Proves = true;
        for (int column = 0; column < centre.Scale.Length; column++)
        {
            var room = Room.Of(limits, column);
            Proves &= room is { Origin: 0, IsFixed: false };
            PerBelow[column] = (float)(1 / room.Below);
            PerAbove[column] = (float)(1 / room.Above);
        }
    }

    /// <summary>The load factor that its sums carry.</summary>
    public double Level => centre.Level;

    /// <summary>The imbalance that a sum may have.</summary>
    public double Allowance => centre.Allowance(Level);

    /// <summary>
    /// Whether the centre is within every limit, so that usages add up. Otherwise it gives only starts.
    /// </summary>
    public bool Proves { get; }

    /// <summary>The usage of each column for a unit of a negative coordinate; negative.</summary>
    public float[] PerBelow { get; }

    /// <summary>The same for a positive one.</summary>
    public float[] PerAbove { get; }

    /// <summary>The relief of a live event; null if none was found.</summary>
    public Relief? this[int liveEvent] => reliefs[liveEvent];

    /// <summary>The table for scenarios of so many events; null if it would be too large.</summary>
    /// <param name="centre">The centre.</param>
    /// <param name="size">The number of events in a scenario.</param>
    /// <param name="screenOf">The screen of each worker.</param>
    /// <param name="work">The threads and the clock.</param>
    public static ReliefTable? Build(Centre centre, int size, Func<int, LaneScreen> screenOf, Work work)
    {
        int events = centre.Truss.Events.Length;
        if ((long)events * centre.Scale.Length > MostEntries)
            return null;

        var table = new ReliefTable(centre, screenOf(0).IntactAt(centre.Level));
        work.For((events + Batch - 1) / Batch, (batch, worker) =>
        {
            var screen = screenOf(worker);
            var batchEvents = Enumerable.Range(batch * Batch, Math.Min(Batch, events - batch * Batch));
            table.Fill(batchEvents, WantedUsage / size, screen.IntactAt(centre.Level), screen.Repair);
        });
        return table;
    }

    private void Fill(IEnumerable<int> events, double goal, ForceLimits limits, LaneRepair repair)
    {
        var targets = new Dictionary<int, double>();
        RepairTask TaskOf(int e)
        {
            limits.Apply(centre.Truss.Events[e]);
            var changes = LaneScreen.ChangesOf(limits);
            if (centre.Truss.SoleColumns[e] is >= 0 and var column)
            {
                double target = targets[e] = Math.Clamp(0, limits.Lower[column], limits.Upper[column]);
                double move = Math.CopySign(Math.Max(Math.Abs(target), LeastMove), target);
                changes = [new ChangedLimit(column, Room.FixedAt(move))];
            }

            limits.Restore(0);
            return new RepairTask(e, changes, goal);
        }

        repair.Run(events.Select(TaskOf), (task, field) =>
        {
            int column = centre.Truss.SoleColumns[task.Id];
            var relief = field is { } found ? ReliefOf(repair.Coordinates(found), found.Imbalance, column) : null;
            reliefs[task.Id] = column < 0 ? relief : (relief ?? Unbalanced(column)) with { Target = targets[task.Id] };
        });
    }

    [MethodImpl(Simd.Hot)]
    private Relief ReliefOf(double[] field, double imbalance, int ownColumn)
    {
        float[] coordinates = new float[PerAbove.Length];
        double usage = 0;
        double reverseUsage = 0;
        for (int column = 0; column < field.Length; column++)
        {
            coordinates[column] = (float)field[column];
            double coordinate = column == ownColumn ? 0 : field[column];
            double ofBelow = coordinate * PerBelow[column];
            double ofAbove = coordinate * PerAbove[column];
            usage = Math.Max(usage, Math.Max(ofBelow, ofAbove));
            reverseUsage = Math.Max(reverseUsage, -Math.Min(ofBelow, ofAbove));
        }

        return new Relief(coordinates, imbalance) { Usage = usage, ReverseUsage = reverseUsage };
    }

    /// <summary>
    /// No self-stress moves a column that statics alone determines. It is moved by itself instead, which is allowed for
    /// as long as the move is only rounding.
    /// </summary>
    private Relief Unbalanced(int column)
    {
        float[] coordinates = new float[PerAbove.Length];
        coordinates[column] = 1;
        var scaled = centre.SelfStress.Scaled;
        return new Relief(
            coordinates,
            Dense.Largest(scaled.Value.AsSpan(scaled.Start[column]..scaled.Start[column + 1]))
        );
    }
}
