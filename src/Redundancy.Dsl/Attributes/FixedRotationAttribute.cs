namespace Redundancy;

/// <summary>Keeps a node from turning about some of the axes. A node in the plane turns about z.</summary>
/// <param name="axes">The axes about which it cannot turn.</param>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class FixedRotationAttribute(Axes axes) : Attribute
{
    /// <summary>The axes about which the node cannot turn.</summary>
    public Axes Axes { get; } = axes;
}
