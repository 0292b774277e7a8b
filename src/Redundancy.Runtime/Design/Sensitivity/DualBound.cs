using Redundancy.Measures;
using Redundancy.Numerics;

namespace Redundancy.Design.Sensitivity;

/// <summary>
/// Proved bounds from rows that have a plane below them. A weighted mean of such planes is below the greatest row for
/// every design, whatever the weights, and the best design for one plane is a continuous knapsack, solved exactly by
/// sorting.
/// </summary>
internal static class DualBound
{
    /// <summary>The rows that take part in a proof.</summary>
    public static List<(Row Row, double Weight)> Weighted(IReadOnlyList<Row> rows, double[] multipliers)
    {
        var usable = rows.Zip(multipliers, (row, weight) => (Row: row, Weight: weight))
            .Where(pair => pair.Row.Intercept is not null)
            .ToList();
        double total = usable.Sum(pair => pair.Weight);
        return usable.FindAll(pair => pair.Weight > 1e-10 * total);
    }

    /// <summary>A value that the greatest row reaches in every design within a volume.</summary>
    public static double LeastRow(AreaSpace space, List<(Row Row, double Weight)> rows, double maxVolume)
    {
        var (least, slopes) = MeanPlane(space, rows);
        double spare = Math.Max(0, maxVolume - space.Volume(space.Lower));
        foreach (int j in Helpful(space, slopes))
        {
            double added = Math.Min(space.Upper[j] - space.Lower[j], spare / space.Lengths[j]);
            (least, spare) = (least + slopes[j] * added, Math.Max(0, spare - added * space.Lengths[j]));
        }

        return least;
    }

    /// <summary>A volume below which no design keeps every row within 1; infinite where no design does.</summary>
    public static double LeastVolume(AreaSpace space, List<(Row Row, double Weight)> rows)
    {
        var (value, slopes) = MeanPlane(space, rows);
        double volume = space.Volume(space.Lower);
        foreach (int j in Helpful(space, slopes))
        {
            double added = Math.Clamp((1 - value) / slopes[j], 0, space.Upper[j] - space.Lower[j]);
            (value, volume) = (value + slopes[j] * added, volume + added * space.Lengths[j]);
            if (value <= 1 + 1e-13)
                break;
        }

        return value > 1 + 1e-8 ? double.PositiveInfinity : volume;
    }

    private static (double AtLowerBounds, double[] Slopes) MeanPlane(
        AreaSpace space,
        List<(Row Row, double Weight)> rows
    )
    {
        double total = rows.Sum(pair => pair.Weight),
            intercept = 0;
        double[] slopes = new double[space.Count];
        foreach (var (row, weight) in rows)
        {
            intercept += weight / total * row.Intercept!.Value;
            Dense.Add(slopes, weight / total, row.Gradient);
        }

        return (intercept + Simd.Dot(slopes, space.Lower), slopes);
    }

    private static IEnumerable<int> Helpful(AreaSpace space, double[] slopes) =>
        Enumerable.Range(0, space.Count).Where(j => slopes[j] < 0).OrderBy(j => slopes[j] / space.Lengths[j]);
}
