using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>A number that a section states, with its key in a file and its name in a message.</summary>
internal sealed record SectionValue(string Key, string Name, double? Value);

/// <summary>The numbers that a section states.</summary>
internal static class SectionValues
{
    public static IEnumerable<SectionValue> Dimensions(SectionDefinition section) =>
        Given(
            new("diameter", "diameter", section.Diameter),
            new("thickness", "thickness", section.Thickness),
            new("depth", "depth", section.Depth),
            new("width", "width", section.Width),
            new("web", "web thickness", section.Web),
            new("flange", "flange thickness", section.Flange),
            new("radius", "radius", section.Radius)
        );

    /// <summary>The properties that are stated, and not computed.</summary>
    public static IEnumerable<SectionValue> Stated(SectionDefinition section) =>
        Given(
            new("area", "area", section.Area),
            new("secondMomentY", "second moment about y", section.SecondMomentY),
            new("secondMomentZ", "second moment about z", section.SecondMomentZ),
            new("torsionConstant", "torsion constant", section.TorsionConstant),
            new("plasticModulusY", "plastic modulus about y", section.PlasticModulusY),
            new("plasticModulusZ", "plastic modulus about z", section.PlasticModulusZ),
            new("torsionModulus", "torsion modulus", section.TorsionModulus)
        );

    private static IEnumerable<SectionValue> Given(params SectionValue[] values) =>
        values.Where(each => each.Value is not null);
}
