namespace Redundancy;

/// <summary>Holds a node along some of the axes.</summary>
/// <param name="axes">The axes along which it cannot move.</param>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class FixedAttribute(Axes axes) : Attribute
{
    /// <summary>The axes along which the node cannot move.</summary>
    public Axes Axes { get; } = axes;
}
