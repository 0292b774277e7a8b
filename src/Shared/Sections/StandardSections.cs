using System.Globalization;
using System.Text.RegularExpressions;
using Redundancy.Definition;

namespace Redundancy.Sections;

/// <summary>The sections that are known by name.</summary>
internal static class StandardSections
{
    /// <summary>The section of a name, in the length whose square is the area unit; null if unknown.</summary>
    public static SectionDefinition? Find(string name, AreaUnit unit)
    {
        var match = Regex.Match(name, @"^CHS ([0-9]+(?:\.[0-9]+)?)x([0-9]+(?:\.[0-9]+)?)$");
        if (!match.Success)
            return null;
        double Number(int group) => double.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);
        var tube = new SectionDefinition(name)
        {
            Shape = SectionShape.Chs,
            Diameter = Number(1),
            Thickness = Number(2),
        };
        return tube.Scaled(1e-3 / Math.Sqrt((Units.Metric with { Area = unit }).SquareMetres()));
    }
}
