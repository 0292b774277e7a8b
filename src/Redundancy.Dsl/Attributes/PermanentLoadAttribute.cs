namespace Redundancy;

/// <summary>Puts a permanent load on a node. Loads on one node add up.</summary>
[AttributeUsage(AttributeTargets.Property, AllowMultiple = true, Inherited = false)]
public sealed class PermanentLoadAttribute : Attribute
{
    /// <summary>Takes the force in the plane.</summary>
    public PermanentLoadAttribute(double x, double y) => Force = new(x, y);

    /// <summary>Takes the force in space.</summary>
    public PermanentLoadAttribute(double x, double y, double z) => Force = new(x, y, z);

    /// <summary>The force.</summary>
    public TrussVector Force { get; }

    /// <summary>Its load case, as <c>nameof(…)</c>. By default it acts in every load case.</summary>
    public string? LoadCase { get; set; }
}
