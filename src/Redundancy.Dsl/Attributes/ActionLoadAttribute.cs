namespace Redundancy;

/// <summary>Puts a load of an action on a node. Loads on one node add up.</summary>
[AttributeUsage(AttributeTargets.Property, AllowMultiple = true, Inherited = false)]
public sealed class ActionLoadAttribute : Attribute
{
    /// <summary>Takes the force in the plane.</summary>
    public ActionLoadAttribute(double x, double y) => Force = new(x, y);

    /// <summary>Takes the force in space.</summary>
    public ActionLoadAttribute(double x, double y, double z) => Force = new(x, y, z);

    /// <summary>The force.</summary>
    public TrussVector Force { get; }

    /// <summary>Its action, as <c>nameof(…)</c>. It must be given.</summary>
    public string? Action { get; set; }
}
