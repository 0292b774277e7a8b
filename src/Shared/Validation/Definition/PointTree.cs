using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>A k-d tree of nodes, which finds one near a point or a segment without looking at all of them.</summary>
internal sealed class PointTree
{
    /// <summary>So few points are tested sooner than they are split.</summary>
    private const int LeafSize = 8;

    private readonly TrussVector[] points;
    private readonly int[] order;

    // Cell c covers a range of the order. Its halves are the cells 2c + 1 and 2c + 2, split at a coordinate of one
    // axis.
    private readonly int[] axis;
    private readonly double[] split;

    public PointTree(TrussVector[] points, IEnumerable<int> nodes, Action checkpoint)
    {
        this.points = points;
        order = [.. nodes];

        // A leaf is at least half full, and a binary tree has fewer than twice as many cells as leaves.
        axis = new int[4 * order.Length / LeafSize + 1];
        split = new double[axis.Length];
        Build(0, 0, order.Length, new double[order.Length], checkpoint);
    }

    /// <summary>
    /// The first node found that is wanted, of a set that holds all within a margin of the segment; −1 if there is
    /// none.
    /// </summary>
    public int Find(TrussVector from, TrussVector to, double margin, Func<int, bool> wanted) =>
        Find(0, 0, order.Length, 0, 1, new Query(from, Geometry.Difference(to, from), margin, wanted));

    private void Build(int cell, int first, int end, double[] keys, Action checkpoint)
    {
        if (end - first <= LeafSize)
            return;
        checkpoint();
        double widest = -1;
        for (int a = 0; a < 3; a++)
        {
            double low = double.MaxValue;
            double high = double.MinValue;
            for (int k = first; k < end; k++)
            {
                low = Math.Min(low, points[order[k]][a]);
                high = Math.Max(high, points[order[k]][a]);
            }

            if (high - low > widest)
            {
                widest = high - low;
                axis[cell] = a;
            }
        }

        for (int k = first; k < end; k++)
            keys[k] = points[order[k]][axis[cell]];
        Array.Sort(keys, order, first, end - first);
        int middle = (first + end) / 2;
        split[cell] = keys[middle];
        Build(2 * cell + 1, first, middle, keys, checkpoint);
        Build(2 * cell + 2, middle, end, keys, checkpoint);
    }

    /// <summary>
    /// Searches a cell for the piece of the segment between the shares <paramref name="enter"/> and
    /// <paramref name="leave"/>.
    /// </summary>
    private int Find(int cell, int first, int end, double enter, double leave, Query query)
    {
        if (end - first <= LeafSize)
        {
            for (int k = first; k < end; k++)
            {
                if (query.Wanted(order[k]))
                    return order[k];
            }

            return -1;
        }

        int middle = (first + end) / 2;
        for (int side = 1; side >= -1; side -= 2)
        {
            // The piece on this side of the split, or within the margin of it: slope × share ≤ room.
            double slope = side * query.Along[axis[cell]];
            double room = side * (split[cell] - query.From[axis[cell]]) + query.Margin;
            double low = slope < 0 ? Math.Max(enter, room / slope) : enter;
            double high = slope > 0 ? Math.Min(leave, room / slope) : leave;
            if (low > high || (slope == 0 && room < 0))
                continue;
            int found =
                side > 0
                    ? Find(2 * cell + 1, first, middle, low, high, query)
                    : Find(2 * cell + 2, middle, end, low, high, query);
            if (found >= 0)
                return found;
        }

        return -1;
    }

    private sealed record Query(TrussVector From, TrussVector Along, double Margin, Func<int, bool> Wanted);
}
