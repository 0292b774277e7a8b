using Redundancy.Measures;
using Redundancy.Numerics;

namespace Redundancy.Design.Sensitivity;

/// <summary>
/// Proved bounds from rows that have a plane below them. A weighted mean of such planes, intercept − gain·x, is below
/// the greatest row for every design, whatever the weights. The best design for that one plane is a
/// <see cref="Knapsack"/>.
/// </summary>
internal sealed class DualBound
{
    /// <summary>
    /// A multiplier below this share of their sum is the QP's rounding, and its scenario is not named.
    /// </summary>
    private const double NegligibleWeight = 1e-10;

    /// <summary>The plane need only come this near to 1, so that its last digits buy no area of little use.</summary>
    private const double PlaneRounding = 1e-13;

    /// <summary>
    /// It proves infeasibility only if it stays this far above 1: ten times what passes as meeting a limit.
    /// </summary>
    private const double ClearExcess = 1e-8;

    private readonly Row[] rows;
    private readonly double intercept;
    private readonly Knapsack knapsack;

    private DualBound(AreaSpace space, List<(Row Row, double Weight)> weighted)
    {
        rows = [.. weighted.Select(pair => pair.Row)];
        double total = weighted.Sum(pair => pair.Weight);
        double[] gain = new double[space.Count];
        foreach (var (row, weight) in weighted)
        {
            intercept += weight / total * row.Intercept!.Value;
            Dense.Add(gain, -weight / total, row.Gradient);
        }

        knapsack = new Knapsack(space, gain);
    }

    /// <summary>The scenarios from which the bounds follow.</summary>
    public IEnumerable<Scenario> Scenarios =>
        rows.Select(row => row.Scenario).DistinctBy(scenario => scenario.ToString());

    /// <summary>
    /// The mean plane of some rows, weighted by their multipliers; null if none with a plane has weight.
    /// </summary>
    public static DualBound? Of(AreaSpace space, IReadOnlyList<Row> rows, double[] multipliers)
    {
        List<(Row Row, double Weight)> weighted = [.. rows.Zip(multipliers)];
        weighted.RemoveAll(pair => pair.Row.Intercept is null);
        double total = weighted.Sum(pair => pair.Weight);
        weighted = weighted.FindAll(pair => pair.Weight > NegligibleWeight * total);
        return weighted.Count > 0 ? new DualBound(space, weighted) : null;
    }

    /// <summary>A value that the greatest row reaches in every design within a volume.</summary>
    public double LeastRow(double maxVolume) => intercept - knapsack.MostGain(maxVolume).Gain;

    /// <summary>A volume below which no design keeps every row within 1; infinite where no design does.</summary>
    public double LeastVolume()
    {
        var lightest = knapsack.LeastVolume(intercept - 1 - PlaneRounding);
        return intercept - lightest.Gain > 1 + ClearExcess ? double.PositiveInfinity : lightest.Volume;
    }
}
