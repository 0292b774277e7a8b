using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy;

/// <summary>The loads of a scenario over the free degrees of freedom, for any areas.</summary>
/// <param name="Nodal">The permanent load without self-weight.</param>
/// <param name="SelfWeight">Column i is the permanent load per unit area of member i; null without self-weight.</param>
/// <param name="VariableNodal">The load that the load factor multiplies, without self-weight.</param>
/// <param name="VariableWeight">Self-weight that the load factor multiplies, in the same form; mostly null.</param>
internal sealed record Loading(
    double[] Nodal,
    SparseColumns? SelfWeight,
    double[] VariableNodal,
    SparseColumns? VariableWeight
)
{
    /// <summary>Whether the weight of some member reaches a free degree of freedom as a permanent load.</summary>
    public bool HasSelfWeight => SelfWeight is { Value.Length: > 0 };

    /// <summary>The same as a variable load.</summary>
    public bool HasVariableWeight => VariableWeight is { Value.Length: > 0 };

    public bool HasPermanentLoad => HasSelfWeight || Dense.Largest(Nodal) > 0;

    public bool HasVariableLoad => HasVariableWeight || Dense.Largest(VariableNodal) > 0;

    /// <summary>The permanent load, with the self-weight of the given areas of the members.</summary>
    public double[] Permanent(double[] areas) => WithWeight(Nodal, SelfWeight, areas);

    /// <summary>The load that the load factor multiplies, for the given areas of the members.</summary>
    public double[] Variable(double[] areas) => WithWeight(VariableNodal, VariableWeight, areas);

    /// <summary>The part of the load at a load factor that does not follow the areas.</summary>
    public double[] WithoutSelfWeight(double loadFactor) => Dense.Sum(Nodal, loadFactor, VariableNodal);

    /// <summary>The whole load at a load factor.</summary>
    public double[] Total(double[] areas, double loadFactor) =>
        Dense.Sum(Permanent(areas), loadFactor, Variable(areas));

    /// <summary>The same with no load on some rows.</summary>
    public Loading Without(int[] rows)
    {
        if (rows.Length == 0)
            return this;
        var dropped = rows.ToHashSet();
        SparseColumns? Cleared(SparseColumns? weights) =>
            weights is null
                ? null
                : new(
                    weights.RowCount,
                    weights.Start,
                    weights.Row,
                    [.. weights.Row.Zip(weights.Value, (row, value) => dropped.Contains(row) ? 0 : value)]
                );
        return new(Without(Nodal, rows), Cleared(SelfWeight), Without(VariableNodal, rows), Cleared(VariableWeight));
    }

    /// <summary>A load without its entries in some rows.</summary>
    public static double[] Without(double[] load, int[] rows)
    {
        double[] rest = [.. load];
        foreach (int row in rows)
            rest[row] = 0;
        return rest;
    }

    /// <summary>Loads that equal these at one load factor, and whose self-weight is all permanent.</summary>
    public Loading WithWeightAt(double loadFactor)
    {
        if (VariableWeight is not { } variable)
            return this;
        var sum = new SparseColumnsBuilder();
        for (int member = 0; member < variable.ColumnCount; member++)
        {
            var entries = Entries(SelfWeight, member, 1).Concat(Entries(variable, member, loadFactor));
            foreach (var row in entries.GroupBy(entry => entry.Row).OrderBy(row => row.Key))
                sum.Add(row.Key, row.Sum(entry => entry.Value));
            sum.EndColumn();
        }

        return this with
        {
            SelfWeight = sum.Build(Nodal.Length),
            VariableWeight = null,
        };
    }

    private static IEnumerable<(int Row, double Value)> Entries(SparseColumns? weights, int member, double factor)
    {
        if (weights is null)
            yield break;
        for (int entry = weights.Start[member]; entry < weights.Start[member + 1]; entry++)
            yield return (weights.Row[entry], factor * weights.Value[entry]);
    }

    private static double[] WithWeight(double[] nodal, SparseColumns? weights, double[] areas)
    {
        double[] load = weights?.Multiply(areas) ?? new double[nodal.Length];
        for (int k = 0; k < load.Length; k++)
            load[k] += nodal[k];
        return load;
    }
}
