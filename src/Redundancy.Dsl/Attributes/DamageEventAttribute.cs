namespace Redundancy;

/// <summary>Declares members that are damaged together, on a <c>static partial DamageEvent</c> property.</summary>
/// <param name="members">The members, each as <c>nameof(…)</c>.</param>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class DamageEventAttribute(params string[] members) : TrussPartAttribute
{
    /// <summary>The members that are damaged.</summary>
    public IReadOnlyList<string> Members { get; } = members;

    /// <summary>
    /// γ, the share of their area that is left. The default is that of <see cref="DamageAttribute"/>.
    /// </summary>
    public double Residual { get; set; }
}
