namespace Redundancy;

/// <summary>Puts a load that the load factor multiplies on a node. Loads on one node add up.</summary>
[AttributeUsage(AttributeTargets.Property, AllowMultiple = true, Inherited = false)]
public sealed class VariableLoadAttribute : Attribute
{
    /// <summary>Takes the force in the plane.</summary>
    public VariableLoadAttribute(double x, double y) => Force = new(x, y);

    /// <summary>Takes the force in space.</summary>
    public VariableLoadAttribute(double x, double y, double z) => Force = new(x, y, z);

    /// <summary>The force.</summary>
    public TrussVector Force { get; }

    /// <summary>Its load case, as <c>nameof(…)</c>. It may be left out when there is only one.</summary>
    public string? LoadCase { get; set; }
}
