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
    private const int ClampHatches = 5;
    private const double HeldRotationRadius = 7;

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

    /// <summary>How far a support reaches from its node, at full size.</summary>
    public const float SupportDepth = (float)(TriangleHeight + RollerGap);

    public static string Support(double scale, bool pinned)
    {
        double ground = pinned ? TriangleHeight : TriangleHeight + RollerGap;
        string corner = $"{Px(TriangleHeight * scale)} {Px(-TriangleBase / 2 * scale)}";
        string triangle = $"M0 0L{corner}v{Px(TriangleBase * scale)}z";
        string line = $"M{Px(ground * scale)} {Px(-GroundLength / 2 * scale)}v{Px(GroundLength * scale)}";
        return Outline(triangle + line, pinned ? Muted : "#fff", Text, SupportStroke * scale);
    }

    /// <summary>A support that holds every movement and rotation: a line of ground with hatching behind it.</summary>
    public static string Clamp(double scale)
    {
        double half = GroundLength / 2 * scale;
        double hatch = 2 * half / ClampHatches;
        var hatches = Enumerable
            .Range(0, ClampHatches + 1)
            .Select(k => $"M0 {Px(k * hatch - half)}l{Px(1.4 * hatch)} {Px(hatch)}");
        return Outline($"M0 {Px(-half)}v{Px(2 * half)}", "none", Text, 2 * SupportStroke * scale)
            + Outline(string.Concat(hatches), "none", Text, SupportStroke * scale);
    }

    /// <summary>A frame around a node that is kept from turning, but is not clamped.</summary>
    public static string HeldRotation(double scale) =>
        Outline(Square(HeldRotationRadius * scale), "none", Text, SupportStroke);

    /// <summary>A support that stands upright in the middle of a swatch.</summary>
    public static string SupportSwatch(Func<double, string> atScale) =>
        $"""<g transform="translate(12 -6) rotate(90)">{atScale(LegendScale)}</g>""";

    /// <summary>A symbol at the size of a swatch, where it lies about its origin or starts there.</summary>
    public static string InSwatch(string shape, bool isCentred) =>
        $"""<g transform="translate({Px(isCentred ? SwatchLength / 2 : 0)} 0) scale({Px(LegendScale)})">{shape}</g>""";

    public static string RigidJoint(double radius) => Outline(Square(radius), Text, Text, 1);

    public static string Pin(double radius) => $"""<circle r="{Px(radius)}" fill="#fff" stroke="{Text}"/>""";

    public static string Hinge(double radius) => $"""<circle r="{Px(radius)}" fill="{Buckled}" stroke="#fff"/>""";

    public static string Twist(double radius) =>
        Outline($"M0 {Px(-radius)}L{Px(radius)} 0L0 {Px(radius)}L{Px(-radius)} 0z", "#fff", Buckled, GreatestStroke);

    /// <summary>A zigzag in place of the middle of a member that buckles.</summary>
    public static string Ripple(double scale)
    {
        const string Zigzag = "M-12 0l3-6 6 12 6-12 6 12 3-6";
        string lines = Outline(Zigzag, "none", "#fff", 5.5) + Outline(Zigzag, "none", Buckled, 2.2);
        return $"""<g transform="scale({Px(scale)})"><path d="M-11 0h22" stroke="#fff" stroke-width="9" """
            + $"""stroke-linecap="butt"/>{lines}</g>""";
    }

    /// <summary>
    /// A moment in the plane: three quarters of a circle, with a head that is filled if it is variable.
    /// </summary>
    public static string Turn(bool isAnticlockwise, bool isVariable)
    {
        string colour = isVariable ? Text : Muted;
        string radius = isVariable ? "1" : "1.4";
        string arc = Outline("M0 14A14 14 0 1 0-14 0", "none", colour, GreatestStroke);
        string head = Outline("M-18-1h8l-4 9z", isVariable ? Text : "#fff", colour, 1);
        return $"""<g transform="scale({(isAnticlockwise ? "" : "-")}{radius} {radius})">{arc}{head}</g>""";
    }

    /// <summary>A moment in space, by the right-hand rule.</summary>
    public static string Torque(bool isVariable) => Arrow(4, 36, 30, isVariable) + Arrow(4, 28, 30, isVariable);

    public static string CombSwatch(Pen pen) =>
        Outline("M2 6v-12h20v12M12-6v12M0 2l2 4 2-4M10 2l2 4 2-4M20 2l2 4 2-4", "none", pen.Colour, pen.Width);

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

    private static string Square(double half) => $"M{Px(-half)} {Px(-half)}H{Px(half)}V{Px(half)}H{Px(-half)}z";

    private static string Outline(string path, string fill, string stroke, double width) =>
        $"""<path d="{path}" fill="{fill}" stroke="{stroke}" stroke-width="{Px(width)}"/>""";
}
