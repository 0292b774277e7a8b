namespace Redundancy;

/// <summary>Puts a moment that the load factor multiplies on a node, in force × length.</summary>
[AttributeUsage(AttributeTargets.Property, AllowMultiple = true, Inherited = false)]
public sealed class VariableMomentAttribute : Attribute
{
    /// <summary>Takes the moment in the plane. A positive one turns x towards y.</summary>
    public VariableMomentAttribute(double z) => Moment = new(0, 0, z);

    /// <summary>Takes the moment about each global axis.</summary>
    public VariableMomentAttribute(double x, double y, double z) => Moment = new(x, y, z);

    /// <summary>The moment about x, y and z.</summary>
    public TrussVector Moment { get; }

    /// <summary>Its load case, as <c>nameof(…)</c>. It may be left out when there is only one.</summary>
    public string? LoadCase { get; set; }
}
