namespace Redundancy;

/// <summary>Spreads a load that the load factor multiplies evenly along a member.</summary>
[AttributeUsage(AttributeTargets.Property, AllowMultiple = true, Inherited = false)]
public sealed class VariableDistributedLoadAttribute : Attribute
{
    /// <summary>Takes the force per length in the plane.</summary>
    public VariableDistributedLoadAttribute(double x, double y) => ForcePerLength = new(x, y);

    /// <summary>Takes the force per length in space.</summary>
    public VariableDistributedLoadAttribute(double x, double y, double z) => ForcePerLength = new(x, y, z);

    /// <summary>The force on each unit of the member's own length, in global axes.</summary>
    public TrussVector ForcePerLength { get; }

    /// <summary>Its load case, as <c>nameof(…)</c>. It may be left out when there is only one.</summary>
    public string? LoadCase { get; set; }
}
