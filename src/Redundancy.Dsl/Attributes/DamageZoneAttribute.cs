namespace Redundancy;

/// <summary>
/// Declares damage to every unprotected member near a point, on a <c>static partial DamageEvent</c> property.
/// </summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class DamageZoneAttribute : TrussPartAttribute
{
    /// <summary>Takes the centre in the plane.</summary>
    public DamageZoneAttribute(double x, double y) => At = new(x, y);

    /// <summary>Takes the centre in space.</summary>
    public DamageZoneAttribute(double x, double y, double z) => At = new(x, y, z);

    /// <summary>The centre.</summary>
    public TrussVector At { get; }

    /// <summary>The distance from the centre within which a member is damaged. It must be given.</summary>
    public double Radius { get; set; }

    /// <summary>
    /// γ, the share of their area that is left. The default is that of <see cref="DamageAttribute"/>.
    /// </summary>
    public double Residual { get; set; }
}
