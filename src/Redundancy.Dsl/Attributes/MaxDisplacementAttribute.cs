namespace Redundancy;

/// <summary>
/// Limits the size of a node's displacement, in the length unit. An axis that is left out has no limit.
/// </summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class MaxDisplacementAttribute : Attribute
{
    /// <summary>The limit along x.</summary>
    public double X { get; set; }

    /// <summary>The limit along y.</summary>
    public double Y { get; set; }

    /// <summary>The limit along z.</summary>
    public double Z { get; set; }
}
