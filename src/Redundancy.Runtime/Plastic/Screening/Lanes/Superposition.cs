using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Redundancy.Numerics;

namespace Redundancy.Plastic.Screening.Lanes;

/// <summary>
/// Clears a scenario by a sum of its events' reliefs, with the multiples that bring each damaged column to its target.
/// If the reliefs' greatest usages add up to at most 1, that takes the same time on any truss. Otherwise the sum is
/// checked column by column. It needs events of one column each, and is for one thread.
/// </summary>
internal sealed class Superposition(ReliefTable table, LiveTruss truss, int size)
{
    /// <summary>
    /// The reliefs are rounded to 6e-8. The two limits below keep what that does to a usage under the rest of 1.
    /// </summary>
    private const float MostUsage = 0.995f;

    /// <summary>A pivot below this share of its relief's own entry would magnify the rounding too much.</summary>
    private const double LeastPivot = 0.02;

    /// <summary>So would reliefs that cancel each other, with usages that add up to more than this.</summary>
    private const double MostCancelling = 20;

    private readonly float[] perBelow = [.. table.PerBelow];
    private readonly float[] perAbove = [.. table.PerAbove];
    private readonly Relief[] reliefs = new Relief[size];
    private readonly int[] columns = new int[size];
    private readonly double[] multiples = new double[size];

    /// <summary>By rows, what each relief does to each damaged column.</summary>
    private readonly double[] influence = new double[size * size];

    /// <summary>Whether <see cref="multiples"/> are those of the last scenario.</summary>
    private bool isSolved;

    public ReliefTable Table => table;

    /// <summary>
    /// Whether the scenario carries the table's level, given that its events change only their own columns.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public bool Clears(ReadOnlySpan<int> events)
    {
        isSolved = table.Proves && TrySolve(events);
        if (!isSolved)
            return false;

        double usage = 0;
        double imbalance = 0;
        for (int a = 0; a < size; a++)
        {
            usage += Math.Max(multiples[a] * reliefs[a].Usage, -multiples[a] * reliefs[a].ReverseUsage);
            imbalance += Math.Abs(multiples[a]) * reliefs[a].Imbalance;
        }

        isSolved = usage <= MostCancelling && imbalance <= table.Allowance;
        return isSolved && (usage <= MostUsage || FitsEveryColumn());
    }

    /// <summary>What writes a start for the repair of a scenario.</summary>
    /// <param name="events">Its events.</param>
    /// <param name="wasTested">Whether <see cref="Clears"/> has just been asked about it.</param>
    public Action<double[]> StartFor(int[] events, bool wasTested)
    {
        double[]? found = wasTested && isSolved ? [.. multiples] : null;
        return field =>
        {
            for (int a = 0; a < events.Length; a++)
            {
                if (table[events[a]] is { } relief)
                    Add(field, found?[a] ?? 1, relief.Coordinates);
            }
        };
    }

    [MethodImpl(Simd.Hot)]
    private static void Add(double[] field, double multiple, float[] coordinates)
    {
        for (int column = 0; column < field.Length; column++)
            field[column] += multiple * coordinates[column];
    }

    /// <summary>Finds the multiples by Gaussian elimination.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TrySolve(ReadOnlySpan<int> events)
    {
        for (int a = 0; a < size; a++)
        {
            columns[a] = truss.SoleColumns[events[a]];
            if (columns[a] < 0)
                return false;
            reliefs[a] = table[events[a]]!;
            multiples[a] = reliefs[a].Target;
        }

        for (int a = 0; a < size; a++)
        {
            for (int b = 0; b < size; b++)
                influence[a * size + b] = reliefs[b].Coordinates[columns[a]];
        }

        for (int a = 0; a < size; a++)
        {
            double pivot = influence[a * size + a];
            if (!(Math.Abs(pivot) >= LeastPivot * Math.Abs(reliefs[a].Coordinates[columns[a]])))
                return false;
            for (int below = a + 1; below < size; below++)
            {
                double factor = influence[below * size + a] / pivot;
                for (int b = a + 1; b < size; b++)
                    influence[below * size + b] -= factor * influence[a * size + b];
                multiples[below] -= factor * multiples[a];
            }
        }

        for (int a = size - 1; a >= 0; a--)
        {
            for (int b = a + 1; b < size; b++)
                multiples[a] -= influence[a * size + b] * multiples[b];
            multiples[a] /= influence[a * size + a];
        }

        return true;
    }

    private bool FitsEveryColumn()
    {
        // The damaged columns are at their targets, and their intact limits do not count.
        foreach (int column in columns)
            perBelow[column] = perAbove[column] = 0;
        bool fits = SumFits();
        foreach (int column in columns)
        {
            perBelow[column] = table.PerBelow[column];
            perAbove[column] = table.PerAbove[column];
        }

        return fits;
    }

    [MethodImpl(Simd.Hot)]
    private bool SumFits()
    {
        var most = Vector512.Create(MostUsage);
        for (int first = 0; first < perAbove.Length; first += ReliefTable.Tile)
        {
            var sum = Vector512<float>.Zero;
            for (int a = 0; a < size; a++)
                sum += (float)multiples[a] * Vector512.Create(reliefs[a].Coordinates, first);
            if (
                !Vector512.LessThanOrEqualAll(sum * Vector512.Create(perBelow, first), most)
                || !Vector512.LessThanOrEqualAll(sum * Vector512.Create(perAbove, first), most)
            )
                return false;
        }

        return true;
    }
}
