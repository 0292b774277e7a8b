using Redundancy.Definition;
using Redundancy.Sections;

namespace Redundancy.Validation;

/// <summary>
/// A model's own sections in another unit than the length whose square is its area unit: dimensions that no member
/// has, or properties that do not fit each other.
/// </summary>
internal static class SectionUnitCheck
{
    /// <summary>In metres: a thin wire. Any section in metres is smaller than this when read as millimetres.</summary>
    private const double LeastSize = 1e-3;

    /// <summary>In metres: more than the legs of offshore platforms.</summary>
    private const double LargestSize = 10;

    /// <summary>A net or effective value stays within this factor of the gross one. A slip of units does not.</summary>
    public const double LargestRatio = 5;

    /// <summary>Tabulated properties differ from those of the dimensions by less than this factor.</summary>
    private const double SameFactor = 1.25;

    /// <summary>Returns whether the dimensions and the areas are believable.</summary>
    public static bool CheckSizes(TrussDefinition truss, Sizes sizes, ProblemList problems)
    {
        if (truss.Sections.Count == 0)
            return true;
        var users = Enumerable.Range(0, truss.Members.Count).ToLookup(i => truss.Members[i].Section);
        double metres = Math.Sqrt(truss.Units.SquareMetres());
        bool IsUnbelievable(SectionDefinition section)
        {
            if (Size(section) is not { } size)
                return false;

            // An optimizer may scale a section down to next to nothing. It then states the area too.
            if (size * metres > LargestSize || (size * metres < LeastSize && section.Area is null))
                return true;

            // Even a stub may have the section of the other members.
            int[] members = [.. users[section.Id]];
            return members.Length > 0
                && members.All(i =>
                    ScaleCheck.IsTooThick(
                        truss.Members[i].Area,
                        Math.Max(sizes.Lengths[i], sizes.TypicalLength),
                        [sizes.Materials[i]],
                        truss.Units
                    )
                );
        }

        int[] found = [.. Enumerable.Range(0, truss.Sections.Count).Where(s => IsUnbelievable(truss.Sections[s]))];
        if (found.Length == 0)
            return true;
        var place = truss.SectionAt(found[0]);
        string unit = Power(truss, "");
        problems.Add(
            Rules.SectionUnit,
            place.Path,
            $"{place.Subject} is {Size(truss.Sections[found[0]]):G6} {unit} across, which does not fit this "
                + $"{truss.Noun()}; write its dimensions in {unit}, as the area unit is {truss.Units.AreaSymbol}"
                + $"{Names.Also(found.Select(s => truss.Sections[s].Id))}"
        );
        return false;
    }

    public static void CheckProperties(TrussDefinition truss, ProblemList problems)
    {
        for (int s = 0; s < truss.Sections.Count; s++)
        {
            if (truss.Sections[s].Shape is null)
                CheckAgainstArea(truss, s, problems);
            else
                CheckAgainstShape(truss, s, problems);
        }
    }

    private static void CheckAgainstShape(TrussDefinition truss, int index, ProblemList problems)
    {
        var section = truss.Sections[index];
        if ((section.Area ?? section.SecondMomentY ?? section.SecondMomentZ) is null)
            return;
        var drawn = SectionProperties.Of(section with { Area = null, SecondMomentY = null, SecondMomentZ = null });
        if (HasOtherWalls(section, drawn))
            return;
        var place = truss.SectionAt(index);
        foreach (var (key, name, stated) in SectionValues.Stated(section))
        {
            double? computed = key switch
            {
                "area" => drawn.Area,
                "secondMomentY" => drawn.SecondMomentY,
                "secondMomentZ" => drawn.SecondMomentZ,
                _ => null,
            };
            string unit = Power(truss, key == "area" ? "2" : "4");
            if (stated > LargestRatio * computed || computed > LargestRatio * stated)
                problems.Add(
                    Rules.SectionUnit,
                    place.Key(key),
                    $"The {name} of {place} is {stated:G6} {unit}, but its dimensions give {computed:G6}; write it in "
                        + $"{unit}, or leave it out"
                );
        }
    }

    /// <summary>
    /// Whether the area and both second moments differ from the shape's by one factor, as those of a beam that was
    /// sized at its own depth do. A slip of units gives the second moments the square of the area's factor.
    /// </summary>
    private static bool HasOtherWalls(SectionDefinition section, SectionProperties drawn)
    {
        double? ofArea = section.Area / drawn.Area;
        bool IsAlike(double? factor) => factor < SameFactor * ofArea && ofArea < SameFactor * factor;
        return IsAlike(section.SecondMomentY / drawn.SecondMomentY)
            && IsAlike(section.SecondMomentZ / drawn.SecondMomentZ);
    }

    /// <summary>Of all sections of one area, the round bar has the least product of its second moments.</summary>
    private static void CheckAgainstArea(TrussDefinition truss, int index, ProblemList problems)
    {
        var section = truss.Sections[index];
        var place = truss.SectionAt(index);
        double squaredArea = section.Area!.Value * section.Area.Value;
        string unit = Power(truss, "4");
        double? mean = section.SecondMomentY * section.SecondMomentZ is { } product
            ? Math.Sqrt(product)
            : section.SecondMomentY;
        if (mean < SectionCheck.LeastShapeFactor * squaredArea)
            problems.Add(
                Rules.SecondMomentTooSmall,
                place.Key("secondMomentY"),
                $"The second moments of area of {place} are less than the {SectionCheck.RoundBar * squaredArea:G6} "
                    + $"{unit} of a solid round bar of its area; write them in {unit}"
            );
        else if (
            new[] { section.SecondMomentY, section.SecondMomentZ }.Max()
            > SectionCheck.LargestShapeFactor * squaredArea
        )
            problems.Add(
                Rules.SecondMomentTooLarge,
                place.Key(section.SecondMomentZ > (section.SecondMomentY ?? 0) ? "secondMomentZ" : "secondMomentY"),
                $"A second moment of area of {place} is more than any real section of its area has; write it in {unit}"
            );
    }

    /// <summary>The greatest dimension of a shape.</summary>
    private static double? Size(SectionDefinition section) =>
        SectionValues.Dimensions(section).Max(dimension => dimension.Value);

    /// <summary>A power of the length whose square is the area unit: mm2 becomes mm or mm4.</summary>
    public static string Power(TrussDefinition truss, string exponent) => truss.Units.AreaSymbol.Replace("2", exponent);
}
