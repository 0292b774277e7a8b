using Redundancy.Definition;
using Redundancy.Sections;

namespace Redundancy.Validation;

/// <summary>Whether each of a model's own sections has the dimensions of its shape, and can be drawn.</summary>
internal sealed class SectionDataCheck(SectionDefinition section, Place place, ProblemList problems)
{
    private bool sound = true;

    /// <summary>Returns the sections whose properties can be worked out.</summary>
    public static SectionDefinition[] Run(TrussDefinition truss, Numbers numbers, ProblemList problems) =>
        [
            .. truss.Sections.Where(
                (section, i) => new SectionDataCheck(section, truss.SectionAt(i), problems).Check(numbers)
            ),
        ];

    /// <summary>The dimensions that a shape needs.</summary>
    private static string[] Needed(SectionShape shape) =>
        shape switch
        {
            SectionShape.Chs => ["diameter", "thickness"],
            SectionShape.Round => ["diameter"],
            SectionShape.Flat => ["depth", "width"],
            SectionShape.Rhs or SectionShape.Angle => ["depth", "width", "thickness"],
            _ => ["depth", "width", "web", "flange"],
        };

    private static bool HasCorners(SectionShape shape) =>
        shape is SectionShape.Rhs or SectionShape.Angle or SectionShape.I or SectionShape.Channel;

    private static string Noun(SectionShape shape) =>
        shape switch
        {
            SectionShape.Chs => "a round tube",
            SectionShape.Rhs => "a rectangular tube",
            SectionShape.I => "an I section",
            SectionShape.Angle => "an angle",
            SectionShape.Channel => "a channel",
            SectionShape.Round => "a round bar",
            _ => "a flat bar",
        };

    private bool Check(Numbers numbers)
    {
        problems.ThrowIfCancelled();
        foreach (var (key, name, value) in SectionValues.Dimensions(section).Concat(SectionValues.Stated(section)))
        {
            if (key == "radius")
                numbers.NotNegative(value, place, key, name);
            else
                numbers.Positive(value, place, key, name);
            sound &= key == "radius" ? Numbers.IsNotNegative(value) : Numbers.IsPositive(value);
        }

        if (section.Shape is not { } shape)
            CheckWithoutShape();
        else if (shape is < SectionShape.Chs or > SectionShape.Flat)
            Report(Rules.OutOfRange, "shape", $"The shape of {place} is not one of the known shapes");
        else
            CheckKeys(shape);
        if (sound)
            CheckProportions();
        if (sound)
            CheckComputed();
        return sound;
    }

    private void CheckWithoutShape()
    {
        if (SectionValues.Dimensions(section).FirstOrDefault() is { } dimension)
            Report(Rules.SectionDimensions, dimension.Key, $"{place.Subject} has a {dimension.Name}, but no shape");
        else if (section.Area is null)
            Report(Rules.SectionDimensions, "", $"{place.Subject} needs a shape with its dimensions, or an area");
    }

    private void CheckKeys(SectionShape shape)
    {
        string[] needed = Needed(shape);
        string[] given = [.. SectionValues.Dimensions(section).Select(dimension => dimension.Key)];
        string[] missing = [.. needed.Except(given)];
        string[] allowed = HasCorners(shape) ? [.. needed, "radius"] : needed;
        if (missing.Length > 0)
            Report(Rules.SectionDimensions, "", $"{place.Subject} is {Noun(shape)}, and lacks {Names.List(missing)}");
        foreach (string key in given.Except(allowed))
            Report(
                Rules.SectionDimensions,
                key,
                $"{place.Subject} is {Noun(shape)}, which has no '{key}'; "
                    + $"its dimensions are {Names.List(allowed, allowed.Length)}"
            );
    }

    private void CheckProportions()
    {
        double depth = section.Depth ?? 0;
        double width = section.Width ?? 0;
        double least = Math.Min(depth, width);
        switch (section.Shape)
        {
            case SectionShape.Chs:
                Below("thickness", section.Thickness, section.Diameter / 2, "half its diameter");
                break;
            case SectionShape.Rhs:
                Below("thickness", section.Thickness, least / 2, "half its shorter side");
                RadiusAtMost(least / 2);
                break;
            case SectionShape.Angle:
                Below("thickness", section.Thickness, least, "its shorter leg");
                RadiusAtMost(least - section.Thickness!.Value);
                break;
            case SectionShape.I or SectionShape.Channel:
                Below("web", section.Web, width, "its width");
                Below("flange", section.Flange, depth / 2, "half its depth");
                double outstand = (width - section.Web!.Value) / (section.Shape == SectionShape.I ? 2 : 1);
                RadiusAtMost(Math.Min(outstand, depth / 2 - section.Flange!.Value));
                break;
        }
    }

    private void Below(string key, double? value, double? limit, string what)
    {
        if (value >= limit)
            Report(
                Rules.ImpossibleSection,
                key,
                $"The {key} of {place} is {value:G6}; it must be less than {what}, {limit:G6}"
            );
    }

    /// <summary>Where a plate is too thick, there is no room to speak of.</summary>
    private void RadiusAtMost(double room)
    {
        // A radius that just fits must still fit once the section is scaled, whichever way that rounds.
        const double Rounding = 1e-12;
        if (sound && section.Radius > room * (1 + Rounding))
            Report(
                Rules.ImpossibleSection,
                "radius",
                $"The radius of {place} is {section.Radius:G6}, but there is room for at most {room:G6}"
            );
    }

    /// <summary>Dimensions that are each in range can give a property that is not, or that rounds to nothing.</summary>
    private void CheckComputed()
    {
        var properties = SectionProperties.Of(section);
        bool InRange(double? value) => value is null or (> 0 and < double.PositiveInfinity);
        bool usable = Numbers.IsNotNegative(properties.Area) && properties.Area > 0;
        if (!usable || !InRange(properties.SecondMomentY) || !InRange(properties.SecondMomentZ))
            Report(Rules.ImpossibleSection, "", $"The dimensions of {place} are too extreme to compute with");
    }

    private void Report(Rule rule, string key, Sentence message)
    {
        sound = false;
        problems.Add(rule, place.Key(key), message);
    }
}
