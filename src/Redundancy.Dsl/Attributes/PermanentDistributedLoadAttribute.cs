namespace Redundancy;

/// <summary>Spreads a permanent load evenly along a member.</summary>
[AttributeUsage(AttributeTargets.Property, AllowMultiple = true, Inherited = false)]
public sealed class PermanentDistributedLoadAttribute : Attribute
{
    /// <summary>Takes the force per length in the plane.</summary>
    public PermanentDistributedLoadAttribute(double x, double y) => ForcePerLength = new(x, y);

    /// <summary>Takes the force per length in space.</summary>
    public PermanentDistributedLoadAttribute(double x, double y, double z) => ForcePerLength = new(x, y, z);

    /// <summary>The force on each unit of the member's own length, in global axes.</summary>
    public TrussVector ForcePerLength { get; }

    /// <summary>Its load case, as <c>nameof(…)</c>. By default it acts in every load case.</summary>
    public string? LoadCase { get; set; }
}
