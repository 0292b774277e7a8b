using static Redundancy.Reports.Ink;

namespace Redundancy.Reports;

/// <summary>The outline of each symbol, as SVG about the origin and along the x axis, in pixels.</summary>
internal static class Shapes
{
    /// <summary>A cross in a white disc, over a damaged member.</summary>
    public const string Cross =
        $"""<circle r="8.5" fill="#fff" stroke="{Text}" stroke-width="1.4"/>"""
        + $"""<path d="M-4-4l8 8m0-8l-8 8" stroke="{Text}" stroke-width="2"/>""";

    /// <summary>One axis of the triad.</summary>
    public const string Axis = $"""<path d="M0 0h24" stroke="{Muted}"/>""";

    // A support is a triangle on a line of ground. A gap between them shows that it rolls.
    private const double TriangleHeight = 15;
    private const double TriangleBase = 18;
    private const double RollerGap = 5;
    private const double GroundLength = 26;
    private const double SupportStroke = 1.3;

    /// <summary>At this scale a support fits a row of the legend.</summary>
    private const double LegendScale = 0.7;

    // An arrow's head and stroke follow the length of the longest arrow, within what stays legible and slim.
    private const float HeadPerLength = 0.3f;
    private const float LeastHead = 3.5f;
    private const float GreatestHead = 11;
    private const double HalfWidthPerHead = 0.4;
    private const float LengthPerStroke = 30;
    private const double LeastStroke = 0.5;
    private const double GreatestStroke = 1.6;

    public static string Support(double scale, bool pinned)
    {
        double ground = pinned ? TriangleHeight : TriangleHeight + RollerGap;
        string corner = $"{Px(TriangleHeight * scale)} {Px(-TriangleBase / 2 * scale)}";
        string triangle = $"M0 0L{corner}v{Px(TriangleBase * scale)}z";
        string line = $"M{Px(ground * scale)} {Px(-GroundLength / 2 * scale)}v{Px(GroundLength * scale)}";
        return Outline(triangle + line, pinned ? Muted : "#fff", Text, SupportStroke * scale);
    }

    /// <summary>A support that stands upright in the middle of a swatch.</summary>
    public static string SupportSwatch(bool pinned) =>
        $"""<g transform="translate(12 -7) rotate(90)">{Support(LegendScale, pinned)}</g>""";

    /// <summary>An arrow that is filled for a variable load, and hollow for a permanent one.</summary>
    public static string Arrow(float tail, float tip, float longest, bool isVariable)
    {
        float head = Math.Clamp(HeadPerLength * longest, LeastHead, GreatestHead);
        float back = tip - Math.Sign(tip - tail) * head;
        double halfWidth = HalfWidthPerHead * head;
        string path = $"M{Px(tail)} 0H{Px(back)}v{Px(-halfWidth)}L{Px(tip)} 0L{Px(back)} {Px(halfWidth)}V0z";
        double stroke = Math.Clamp(longest / LengthPerStroke, LeastStroke, GreatestStroke);
        return isVariable ? Outline(path, Text, Text, stroke) : Outline(path, "#fff", Muted, stroke);
    }

    public static string ArrowSwatch(bool isVariable) => Arrow(0, SwatchLength, SwatchLength, isVariable);

    private static string Outline(string path, string fill, string stroke, double width) =>
        $"""<path d="{path}" fill="{fill}" stroke="{stroke}" stroke-width="{Px(width)}"/>""";
}
