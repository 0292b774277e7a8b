namespace Redundancy;

/// <summary>Puts a permanent moment on a node, in force × length.</summary>
[AttributeUsage(AttributeTargets.Property, AllowMultiple = true, Inherited = false)]
public sealed class PermanentMomentAttribute : Attribute
{
    /// <summary>Takes the moment in the plane. A positive one turns x towards y.</summary>
    public PermanentMomentAttribute(double z) => Moment = new(0, 0, z);

    /// <summary>Takes the moment about each global axis.</summary>
    public PermanentMomentAttribute(double x, double y, double z) => Moment = new(x, y, z);

    /// <summary>The moment about x, y and z.</summary>
    public TrussVector Moment { get; }

    /// <summary>Its load case, as <c>nameof(…)</c>. By default it acts in every load case.</summary>
    public string? LoadCase { get; set; }
}
