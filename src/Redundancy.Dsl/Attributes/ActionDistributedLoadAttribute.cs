namespace Redundancy;

/// <summary>Spreads a load of an action evenly along a member.</summary>
[AttributeUsage(AttributeTargets.Property, AllowMultiple = true, Inherited = false)]
public sealed class ActionDistributedLoadAttribute : Attribute
{
    /// <summary>Takes the force per length in the plane.</summary>
    public ActionDistributedLoadAttribute(double x, double y) => ForcePerLength = new(x, y);

    /// <summary>Takes the force per length in space.</summary>
    public ActionDistributedLoadAttribute(double x, double y, double z) => ForcePerLength = new(x, y, z);

    /// <summary>The force on each unit of the member's own length, in global axes.</summary>
    public TrussVector ForcePerLength { get; }

    /// <summary>Its action, as <c>nameof(…)</c>. It must be given.</summary>
    public string? Action { get; set; }
}
