using Redundancy.Definition;

namespace Redundancy;

/// <summary>What members are made of.</summary>
public sealed class Material : TrussPart
{
    private readonly MaterialDefinition definition;

    internal Material(Structure owner, int index, MaterialDefinition definition)
        : base(owner, index, definition.Id) => this.definition = definition;

    /// <summary>The strength in tension.</summary>
    public double YieldStress => definition.YieldStress;

    /// <summary>The strength in compression; zero for a cable.</summary>
    public double CompressionYieldStress => definition.CompressionYieldStress ?? YieldStress;

    /// <summary>The elastic modulus, if given.</summary>
    public double? YoungsModulus => definition.YoungsModulus;

    /// <summary>The weight in force per length³, if given.</summary>
    public double? UnitWeight => definition.UnitWeight;

    /// <summary>The buckling data that its members take by default, if any.</summary>
    public Buckling? Buckling => definition.Buckling;
}
