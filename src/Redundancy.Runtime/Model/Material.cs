using Redundancy.Definition;

namespace Redundancy;

/// <summary>What members are made of.</summary>
public sealed class Material : TrussPart
{
    internal Material(Structure owner, int index, MaterialDefinition definition)
        : base(owner, index, definition.Id) => Definition = definition;

    /// <summary>The strength in tension.</summary>
    public double YieldStress => Definition.YieldStress;

    /// <summary>The strength in compression; zero for a cable.</summary>
    public double CompressionYieldStress => Definition.CompressionYieldStress ?? YieldStress;

    /// <summary>The elastic modulus, if given.</summary>
    public double? YoungsModulus => Definition.YoungsModulus;

    /// <summary>The shear modulus as given, or else the elastic modulus over 2.6, if that is given.</summary>
    public double? ShearModulus => Definition.ShearModulusOrDefault;

    /// <summary>The weight in force per length³, if given.</summary>
    public double? UnitWeight => Definition.UnitWeight;

    /// <summary>What divides its yield and buckling resistances; 1 by default.</summary>
    public double PartialFactor => Definition.PartialFactor ?? 1;

    /// <summary>The share of its resistance that a member holds once it has buckled; 1 by default.</summary>
    public double AfterBuckling => Definition.AfterBuckling ?? 1;

    /// <summary>The share of its resistance that a member holds once it has failed in tension; 1 by default.</summary>
    public double AfterYield => Definition.AfterYield ?? 1;

    /// <summary>The buckling data that its members take by default, if any.</summary>
    public Buckling? Buckling => Definition.Buckling;

    internal MaterialDefinition Definition { get; }
}
