namespace Redundancy;

/// <summary>
/// Adds the members' weight to the permanent load of a load case; on the class, of every case that states none.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Property, Inherited = false)]
public sealed class SelfWeightAttribute : Attribute
{
    /// <summary>Takes the direction of gravity times the factor on self-weight in the plane.</summary>
    public SelfWeightAttribute(double x, double y) => Gravity = new(x, y);

    /// <summary>Takes the direction of gravity times the factor on self-weight in space.</summary>
    public SelfWeightAttribute(double x, double y, double z) => Gravity = new(x, y, z);

    /// <summary>The direction of gravity times the factor on self-weight.</summary>
    public TrussVector Gravity { get; }
}
