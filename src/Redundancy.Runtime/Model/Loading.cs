using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy;

/// <summary>The loads of a scenario over the free degrees of freedom, for any areas.</summary>
/// <param name="Nodal">The permanent load without self-weight.</param>
/// <param name="SelfWeight">Column i is the permanent load per unit area of member i; null without self-weight.</param>
/// <param name="Variable">The load that the load factor multiplies.</param>
internal sealed record Loading(double[] Nodal, SparseColumns? SelfWeight, double[] Variable)
{
    /// <summary>Whether the weight of some member reaches a free degree of freedom.</summary>
    public bool HasSelfWeight => SelfWeight is { Value.Length: > 0 };

    public bool HasPermanentLoad => HasSelfWeight || Dense.Largest(Nodal) > 0;

    public bool HasVariableLoad => Dense.Largest(Variable) > 0;

    /// <summary>The permanent load, with the self-weight of the given areas of the members.</summary>
    public double[] Permanent(double[] areas)
    {
        double[] load = SelfWeight?.Multiply(areas) ?? new double[Nodal.Length];
        for (int k = 0; k < load.Length; k++)
            load[k] += Nodal[k];
        return load;
    }

    /// <summary>The part of the load at a load factor that does not follow the areas.</summary>
    public double[] WithoutSelfWeight(double loadFactor) => Dense.Sum(Nodal, loadFactor, Variable);

    /// <summary>The whole load at a load factor.</summary>
    public double[] Total(double[] areas, double loadFactor) => Dense.Sum(Permanent(areas), loadFactor, Variable);
}
