using Redundancy.Definition;

namespace Redundancy.Sections;

/// <summary>
/// The properties of a section, in powers of the length whose square is the area unit; null where one is not known. Y
/// is the axis across the depth, which is the strong one. An angle's axes are its principal ones.
/// </summary>
internal sealed record SectionProperties(
    double Area,
    double? SecondMomentY,
    double? SecondMomentZ,
    double? TorsionConstant,
    double? PlasticModulusY,
    double? PlasticModulusZ,
    double? TorsionModulus
)
{
    /// <summary>The properties that a valid definition states, and the rest from its dimensions.</summary>
    public static SectionProperties Of(SectionDefinition section)
    {
        var computed = section.Shape is null ? null : FromDimensions(section);
        return new SectionProperties(
            section.Area ?? computed?.Area ?? throw new ArgumentException("The section has no area.", nameof(section)),
            section.SecondMomentY ?? computed?.SecondMomentY,
            section.SecondMomentZ ?? computed?.SecondMomentZ,
            section.TorsionConstant ?? computed?.TorsionConstant,
            section.PlasticModulusY ?? computed?.PlasticModulusY,
            section.PlasticModulusZ ?? computed?.PlasticModulusZ,
            section.TorsionModulus ?? computed?.TorsionModulus
        );
    }

    private static SectionProperties FromDimensions(SectionDefinition section)
    {
        var torsion = Torsion.Of(section);
        if (section.Shape is SectionShape.Chs or SectionShape.Round)
            return Circular(section, torsion);
        var outline = Outlines.Of(section);
        return new SectionProperties(
            outline.Area,
            outline.SecondMomentY,
            outline.SecondMomentZ,
            torsion.Constant,
            outline.PlasticModulusY(),
            outline.InAxesAt(Math.PI / 2).PlasticModulusY(),
            torsion.Modulus
        );
    }

    private static SectionProperties Circular(SectionDefinition section, Torsion torsion)
    {
        double outer = section.Diameter!.Value;
        double inner = section.Shape == SectionShape.Chs ? outer - 2 * section.Thickness!.Value : 0;
        double area = Math.PI * (outer - inner) * (outer + inner) / 4;
        double secondMoment = area * (outer * outer + inner * inner) / 16;
        double plastic = (Math.Pow(outer, 3) - Math.Pow(inner, 3)) / 6;
        return new(area, secondMoment, secondMoment, torsion.Constant, plastic, plastic, torsion.Modulus);
    }
}
