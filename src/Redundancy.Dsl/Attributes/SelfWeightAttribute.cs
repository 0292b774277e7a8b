namespace Redundancy;

/// <summary>
/// Adds the members' weight to an action, or to the permanent load of a load case. On the class, it serves every load
/// case that states none of its own.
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
