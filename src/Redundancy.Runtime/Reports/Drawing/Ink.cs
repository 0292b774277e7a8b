using System.Globalization;

namespace Redundancy.Reports;

/// <summary>
/// The colours, and numbers as SVG takes them. Blue against orange, and a scale that runs from dark to light, stay
/// apart under every common kind of colour blindness. Damage, buckling and movement each have a pattern, so that they
/// are never shown by colour alone.
/// </summary>
internal static class Ink
{
    public const string Text = "#1c2430";
    public const string Muted = "#5b6675";
    public const string Steel = "#46536a";
    public const string Idle = "#b9c0ca";
    public const string Rule = "#d8dde4";
    public const string Ghost = "#7d8694";
    public const string Tension = "#0f56a3";
    public const string PaleTension = "#8fbbe8";
    public const string Compression = "#e05c00";
    public const string PaleCompression = "#f8c291";
    public const string Beam = "#97a1af";
    public const string Buckled = "#b3124a";
    public const string Moved = "#0a7d55";
    public const string StrongMoment = "#5b34a8";
    public const string WeakMoment = "#8a6a00";

    /// <summary>The attributes of ordinary text, in the reader's own system font.</summary>
    public const string Lettering =
        "font-family=\"system-ui, -apple-system, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif\" font-size=\"12.5\"";

    /// <summary>Ordinary text is centred on a point when its baseline is this many pixels lower.</summary>
    public const float Baseline = 4;

    /// <summary>No font is at hand to measure with; this is a little above the mean width of a letter.</summary>
    public const float LetterWidth = 6.7f;

    // The sample beside a legend's entry is long enough to show two dashes, and the text starts clear of it.
    public const float SwatchLength = 24;
    public const float SwatchIndent = 32;

    /// <summary>From the most critical to the least.</summary>
    public static readonly string[] Scale = ["#4a0c6b", "#a52c60", "#e8602d", "#f6ae2d", "#d5d29b"];

    /// <summary>To a tenth of a pixel, and never as −0.</summary>
    public static string Px(double value) => (Math.Round(value, 1) + 0.0).ToString(CultureInfo.InvariantCulture);

    /// <summary>The white background of a figure, inset by half a pixel so that its border is sharp.</summary>
    public static string Card(double width, double height) =>
        $"""<rect x="0.5" y="0.5" width="{Px(width - 1)}" height="{Px(height - 1)}" """
        + $"""rx="8" fill="#fff" stroke="{Rule}"/>""";
}
