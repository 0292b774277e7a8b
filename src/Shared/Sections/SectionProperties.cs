using Redundancy.Definition;

namespace Redundancy.Sections;

/// <summary>What analysis needs of a cross-section. Y is the strong axis.</summary>
internal sealed record SectionProperties(double Area, double? SecondMomentY, double? SecondMomentZ)
{
    /// <summary>The properties of a valid definition.</summary>
    public static SectionProperties Of(SectionDefinition section)
    {
        if (section.Shape != SectionShape.Chs)
            return new(section.Area!.Value, section.SecondMomentY, section.SecondMomentZ);
        double outer = section.Diameter!.Value;
        double inner = outer - 2 * section.Thickness!.Value;
        double area = Math.PI / 4 * (outer * outer - inner * inner);
        double moment = area * (outer * outer + inner * inner) / 16;
        return new(section.Area ?? area, section.SecondMomentY ?? moment, section.SecondMomentZ ?? moment);
    }
}
