using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>Points that are further apart than a tolerance, in a grid of cells of that size.</summary>
internal sealed class PointSet(double tolerance)
{
    private readonly Dictionary<(double, double, double), List<int>> cells = [];

    public List<TrussVector> Points { get; } = [];

    /// <summary>The nearest point within the tolerance, or else a new one.</summary>
    public int Take(TrussVector at)
    {
        if (Nearest(at) is { } known)
            return known;
        var cell = CellOf(at, 0, 0, 0);
        cells.TryAdd(cell, []);
        cells[cell].Add(Points.Count);
        Points.Add(at);
        return Points.Count - 1;
    }

    private int? Nearest(TrussVector at)
    {
        // The tolerance is as typed, and a gap of just that size may come out a little larger.
        const double Rounding = 1e-9;
        int? nearest = null;
        double least = tolerance * (1 + Rounding);
        for (int k = 0; k < 27; k++)
        {
            if (!cells.TryGetValue(CellOf(at, k % 3 - 1, k / 3 % 3 - 1, k / 9 - 1), out var inCell))
                continue;
            foreach (int point in inCell)
            {
                double distance = Geometry.Difference(Points[point], at).Length;
                if (distance <= least)
                    (nearest, least) = (point, distance);
            }
        }

        return nearest;
    }

    private (double, double, double) CellOf(TrussVector at, int x, int y, int z) =>
        (Math.Floor(at.X / tolerance) + x, Math.Floor(at.Y / tolerance) + y, Math.Floor(at.Z / tolerance) + z);
}
