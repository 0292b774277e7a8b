namespace Redundancy;

/// <summary>
/// Euler buckling, which caps a member's compression capacity at π²EI/(KL)². Give either <see cref="SecondMoment"/> or
/// <see cref="ShapeFactor"/>. What a member leaves out comes from its material.
/// </summary>
public sealed record Buckling
{
    /// <summary>K, the buckling length over the member's length. The default is 1.</summary>
    public double? EffectiveLengthFactor { get; init; }

    /// <summary>I, the second moment of area, in the square of the area unit.</summary>
    public double? SecondMoment { get; init; }

    /// <summary>k in I = k·A², for a family of similar sections: 1/(4π) for solid round bars.</summary>
    public double? ShapeFactor { get; init; }
}
