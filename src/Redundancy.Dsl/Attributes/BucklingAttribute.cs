namespace Redundancy;

/// <summary>
/// States how a member, or the members of a material, buckle. The Euler load is π²EI/(KL)², where I comes from the
/// member's section, from <see cref="SecondMoment"/> or from <see cref="ShapeFactor"/>. What a member leaves out comes
/// from its material.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field, Inherited = false)]
public sealed class BucklingAttribute : Attribute
{
    /// <summary>K, the buckling length over the member's length. The default is 1.</summary>
    public double EffectiveLengthFactor { get; set; }

    /// <summary>I, the second moment of area, in the square of the area unit.</summary>
    public double SecondMoment { get; set; }

    /// <summary>k in I = k·A², for a family of similar sections: 1/(4π) for solid round bars.</summary>
    public double ShapeFactor { get; set; }

    /// <summary>What turns the Euler load into a resistance. The default is the Euler load itself.</summary>
    public BucklingCurve Curve { get; set; }

    /// <summary>K about a section's strong axis, in place of <see cref="EffectiveLengthFactor"/>.</summary>
    public double EffectiveLengthFactorY { get; set; }

    /// <summary>K about a section's weak axis, in place of <see cref="EffectiveLengthFactor"/>.</summary>
    public double EffectiveLengthFactorZ { get; set; }

    /// <summary>The buckling length about a section's strong axis, in the length unit, in place of a factor.</summary>
    public double LengthY { get; set; }

    /// <summary>The buckling length about a section's weak axis, in the length unit, in place of a factor.</summary>
    public double LengthZ { get; set; }
}
