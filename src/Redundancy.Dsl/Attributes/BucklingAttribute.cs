namespace Redundancy;

/// <summary>
/// Caps the compression capacity of a member, or of a material's members, at the Euler load π²EI/(KL)². Give either
/// <see cref="SecondMoment"/> or <see cref="ShapeFactor"/>. What a member leaves out comes from its material.
/// </summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class BucklingAttribute : Attribute
{
    /// <summary>K, the buckling length over the member's length. The default is 1.</summary>
    public double EffectiveLengthFactor { get; set; }

    /// <summary>I, the second moment of area, in the square of the area unit.</summary>
    public double SecondMoment { get; set; }

    /// <summary>k in I = k·A², for a family of similar sections: 1/(4π) for solid round bars.</summary>
    public double ShapeFactor { get; set; }
}
