namespace Redundancy;

/// <summary>
/// What a Nastran deck does not say. A deck's units are consistent, so its areas are in length² and its stresses in
/// force/length².
/// </summary>
/// <param name="Length">The deck's unit of length.</param>
/// <param name="Force">The deck's unit of force.</param>
public sealed record NastranOptions(LengthUnit Length, ForceUnit Force)
{
    /// <summary>
    /// The yield stress of every material, in the deck's force/length². Null takes ST from each MAT1.
    /// </summary>
    public double? YieldStress { get; init; }

    /// <summary>
    /// The yield stress in compression, in the same unit. Null takes SC from each MAT1, or else the yield stress.
    /// </summary>
    public double? CompressionYieldStress { get; init; }

    /// <summary>
    /// Whether rods that share a PROD form a group, with one area when optimized. One PROD for all rods makes none.
    /// </summary>
    public bool GroupByProperty { get; init; } = true;
}
