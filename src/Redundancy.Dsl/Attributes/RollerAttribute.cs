namespace Redundancy;

/// <summary>Supports a node on a plane, of any inclination, along which it is free to roll.</summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class RollerAttribute : Attribute
{
    /// <summary>Takes the normal of the rolling surface in the plane.</summary>
    public RollerAttribute(double x, double y) => Normal = new(x, y);

    /// <summary>Takes the normal of the rolling surface in space.</summary>
    public RollerAttribute(double x, double y, double z) => Normal = new(x, y, z);

    /// <summary>The normal of the rolling surface.</summary>
    public TrussVector Normal { get; }
}
