namespace Redundancy;

/// <summary>Sets the damage model of a truss. Without it, any one unprotected member may be lost.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class DamageAttribute : Attribute
{
    /// <summary>α, the greatest number of events in a scenario. The default is 1.</summary>
    public int MaxEvents { get; set; } = 1;

    /// <summary>γ, the share of area left by events that state none. The default is 0.</summary>
    public double Residual { get; set; }

    /// <summary>
    /// Whether each unprotected member is an event. By default it is, unless events, zones or joints are declared.
    /// </summary>
    public bool EachMember { get; set; }

    /// <summary>Makes every loss sudden: 2 without damping, 1.854 at 5%. The default, 1, is a slow loss.</summary>
    public double DynamicFactor { get; set; }
}
