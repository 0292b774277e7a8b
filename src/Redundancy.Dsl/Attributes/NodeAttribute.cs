namespace Redundancy;

/// <summary>Declares a pin joint on a <c>static partial Node</c> property.</summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class NodeAttribute : TrussPartAttribute
{
    /// <summary>Takes the position in the plane.</summary>
    public NodeAttribute(double x, double y) => At = new(x, y);

    /// <summary>Takes the position in space.</summary>
    public NodeAttribute(double x, double y, double z) => At = new(x, y, z);

    /// <summary>The position.</summary>
    public TrussVector At { get; }
}
