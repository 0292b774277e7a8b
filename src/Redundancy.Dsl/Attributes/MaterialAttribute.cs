namespace Redundancy;

/// <summary>
/// Declares a material on a <c>static partial Material</c> property, or on a constant among
/// <see cref="SharedPartsAttribute">shared parts</see>.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field, Inherited = false)]
public sealed class MaterialAttribute : TrussPartAttribute
{
    /// <summary>The strength in tension. It must be given.</summary>
    public double YieldStress { get; set; }

    /// <summary>The strength in compression; 0 makes a cable. The default is <see cref="YieldStress"/>.</summary>
    public double CompressionYieldStress { get; set; }

    /// <summary>The elastic modulus, which elastic measures and buckling need.</summary>
    public double YoungsModulus { get; set; }

    /// <summary>The shear modulus, for the torsion of beams. The default is the elastic modulus over 2.6.</summary>
    public double ShearModulus { get; set; }

    /// <summary>The weight in force per length³, which self-weight needs.</summary>
    public double UnitWeight { get; set; }

    /// <summary>What divides its yield and buckling resistances. The default is 1.</summary>
    public double PartialFactor { get; set; }

    /// <summary>The share of its resistance that a member holds once it has buckled. The default is 1.</summary>
    public double AfterBuckling { get; set; }

    /// <summary>The share of its resistance that a member holds once it has yielded. The default is 1.</summary>
    public double AfterYield { get; set; }
}
