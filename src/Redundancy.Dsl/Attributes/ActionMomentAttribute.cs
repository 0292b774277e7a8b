namespace Redundancy;

/// <summary>Puts a moment of an action on a node, in force × length.</summary>
[AttributeUsage(AttributeTargets.Property, AllowMultiple = true, Inherited = false)]
public sealed class ActionMomentAttribute : Attribute
{
    /// <summary>Takes the moment in the plane. A positive one turns x towards y.</summary>
    public ActionMomentAttribute(double z) => Moment = new(0, 0, z);

    /// <summary>Takes the moment about each global axis.</summary>
    public ActionMomentAttribute(double x, double y, double z) => Moment = new(x, y, z);

    /// <summary>The moment about x, y and z.</summary>
    public TrussVector Moment { get; }

    /// <summary>Its action, as <c>nameof(…)</c>. It must be given.</summary>
    public string? Action { get; set; }
}
