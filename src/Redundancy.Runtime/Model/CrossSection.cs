using Redundancy.Sections;

namespace Redundancy;

/// <summary>
/// A cross-section with its properties worked out, in powers of the length whose square is the model's area unit. The
/// id of a standard section is its name in the usual spelling.
/// </summary>
public sealed class CrossSection : TrussPart
{
    private readonly SectionProperties properties;

    internal CrossSection(Structure owner, int index, KnownSection section)
        : base(owner, index, section.Definition.Id)
    {
        properties = section.Properties;
        Input = SectionInput.Of(section.Definition);
    }

    /// <summary>Its shape and dimensions, and the properties that were stated.</summary>
    public SectionInput Input { get; }

    /// <summary>The area.</summary>
    public double Area => properties.Area;

    /// <summary>The second moment of area about the strong axis, if known.</summary>
    public double? SecondMomentY => properties.SecondMomentY;

    /// <summary>The second moment of area about the weak axis, if known.</summary>
    public double? SecondMomentZ => properties.SecondMomentZ;

    /// <summary>Saint-Venant's torsion constant, if known.</summary>
    public double? TorsionConstant => properties.TorsionConstant;

    /// <summary>The plastic modulus about the strong axis, if known.</summary>
    public double? PlasticModulusY => properties.PlasticModulusY;

    /// <summary>The plastic modulus about the weak axis, if known.</summary>
    public double? PlasticModulusZ => properties.PlasticModulusZ;

    /// <summary>The torque per greatest shear stress, if known.</summary>
    public double? TorsionModulus => properties.TorsionModulus;
}
