namespace Redundancy;

/// <summary>
/// Declares a section on a <c>static partial CrossSection</c> property: a <see cref="Shape"/> with its dimensions, or
/// an <see cref="Area"/> with any other properties. Lengths are in the unit whose square is the area unit. A standard
/// section, such as "CHS 114.3x5", needs no declaration. Among <see cref="SharedPartsAttribute">shared parts</see> it
/// stands on a constant.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field, Inherited = false)]
public sealed class CrossSectionAttribute : TrussPartAttribute
{
    /// <summary>The shape. Leave it out for a section that is given by its properties alone.</summary>
    public SectionShape Shape { get; set; }

    /// <summary>The outer diameter of a round tube or bar.</summary>
    public double Diameter { get; set; }

    /// <summary>The thickness of a tube's wall or of an angle's legs.</summary>
    public double Thickness { get; set; }

    /// <summary>The overall depth.</summary>
    public double Depth { get; set; }

    /// <summary>The overall width.</summary>
    public double Width { get; set; }

    /// <summary>The thickness of the web.</summary>
    public double Web { get; set; }

    /// <summary>The thickness of a flange.</summary>
    public double Flange { get; set; }

    /// <summary>The root radius, or the outer radius of a rectangular tube's corners. The default is 0.</summary>
    public double Radius { get; set; }

    /// <summary>The area.</summary>
    public double Area { get; set; }

    /// <summary>The second moment of area about the strong axis.</summary>
    public double SecondMomentY { get; set; }

    /// <summary>The second moment of area about the weak axis.</summary>
    public double SecondMomentZ { get; set; }

    /// <summary>Saint-Venant's torsion constant.</summary>
    public double TorsionConstant { get; set; }

    /// <summary>The plastic modulus about the strong axis.</summary>
    public double PlasticModulusY { get; set; }

    /// <summary>The plastic modulus about the weak axis.</summary>
    public double PlasticModulusZ { get; set; }

    /// <summary>The torque per greatest shear stress.</summary>
    public double TorsionModulus { get; set; }
}
