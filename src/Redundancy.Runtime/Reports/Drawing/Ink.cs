using System.Globalization;

namespace Redundancy.Reports;

/// <summary>
/// The colours, and numbers as SVG takes them. Blue against orange, and a scale that runs from dark to light, stay
/// apart under every common kind of colour blindness. Damage is shown by dashes and a cross, never by colour alone.
/// </summary>
internal static class Ink
{
    public const string Text = "#1c2430",
        Muted = "#5b6675",
        Steel = "#46536a",
        Idle = "#b9c0ca",
        Rule = "#d8dde4",
        Ghost = "#7d8694";
    public const string Tension = "#0f56a3",
        PaleTension = "#8fbbe8",
        Compression = "#e05c00",
        PaleCompression = "#f8c291";
    public const string Font = "system-ui, -apple-system, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";

    /// <summary>From the most critical to the least.</summary>
    public static readonly string[] Scale = ["#4a0c6b", "#a52c60", "#e8602d", "#f6ae2d", "#d5d29b"];

    public static string Px(double value) => (Math.Round(value, 1) + 0.0).ToString(CultureInfo.InvariantCulture);
}
