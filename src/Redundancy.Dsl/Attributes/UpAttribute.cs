namespace Redundancy;

/// <summary>
/// Turns the section of a beam in space, so that its depth lies in the plane of the member and a direction. Without it
/// that direction is z, or x for a vertical member.
/// </summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class UpAttribute : Attribute
{
    /// <summary>Takes the direction in global axes.</summary>
    public UpAttribute(double x, double y, double z) => Direction = new(x, y, z);

    /// <summary>The direction.</summary>
    public TrussVector Direction { get; }
}
