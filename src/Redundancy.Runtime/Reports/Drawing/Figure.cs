using System.Text;
using static Redundancy.Reports.Ink;

namespace Redundancy.Reports;

/// <summary>The SVG document of a scene: a heading, the stage and the legend.</summary>
internal static class Figure
{
    // In pixels: the card's margin, the two lines of the heading, and a line of the legend.
    private const float Margin = 22;
    private const float HeadingHeight = 58;
    private const float RowHeight = 23;

    // In pixels: the space above the legend, and between its entries.
    private const float LegendGap = 14;
    private const float EntryGap = 24;

    // The letters that fit across the card, at the size of each kind of text.
    private const int TitleLetters = 92;
    private const int CaptionLetters = 122;
    private const int EntryLetters = 110;

    /// <summary>Room for an id or a dimension beyond the outermost line, in pixels.</summary>
    private const float CropMargin = 28;

    private const string StageStyle = "fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\"";

    public static string Svg(Scene scene) => Frame(scene, Stage.Draw(scene));

    /// <summary>The document around a stage. The page takes it with an empty one, and draws that itself.</summary>
    public static string Frame(Scene scene, string stage) => Frame(scene, stage, scene.Legend);

    /// <summary>The same with another legend.</summary>
    public static string Frame(Scene scene, string stage, IEnumerable<(string Swatch, string Text)> entries)
    {
        var (legend, lastRow) = Legend(scene, entries);
        float height = lastRow + Margin;
        string size = $"width=\"{Px(Camera.Width)}\" height=\"{Px(height)}\"";
        string box = $"viewBox=\"0 0 {Px(Camera.Width)} {Px(height)}\"";

        // On a narrow screen the page cuts off the legend, and sets it as text.
        string legendShare =
            $"style=\"--legend:{Px(100 * (height - HeadingHeight - scene.Camera.Height) / Camera.Width)}%\"";
        string stagePlace = $"y=\"{Px(HeadingHeight)}\" width=\"{Px(Camera.Width)}\"";
        string stageSize = $"{stagePlace} height=\"{Px(scene.Camera.Height)}\"";
        string title = Words.Markup(Words.Shorten(scene.Title, TitleLetters));
        string caption = Words.Markup(Words.Shorten(scene.Caption, CaptionLetters));
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" {size} {box} {legendShare} role="img" {Lettering}>
            <title>{Words.Markup(scene.Title)}</title><desc>{Words.Markup(scene.Caption)}</desc>
            {Card(Camera.Width, height)}
            <text x="{Px(Margin)}" y="30" font-size="16" font-weight="600" fill="{Text}">{title}</text>
            <text x="{Px(Margin)}" y="50" font-size="13.5" fill="{Muted}">{caption}</text>
            <svg class="stage" {stageSize} {StageStyle}>
            {stage}</svg>
            <g class="legend">
            {legend}</g>
            </svg>

            """;
    }

    /// <summary>
    /// The stage alone and without its empty margins, for a page that sets the heading and the legend as text.
    /// </summary>
    public static string Bare(Scene scene)
    {
        // A space truss keeps the corner that has its axes.
        float[] levels = [.. scene.Outline().Select(point => point.Y)];
        float top = Math.Max(0, levels.Min() - CropMargin);
        float bottom = scene.View.Model.Dimension == 3 ? scene.Camera.Height : levels.Max() + CropMargin;
        string box = $"viewBox=\"0 {Px(top)} {Px(Camera.Width)} {Px(bottom - top)}\"";
        return $"""
            <svg class="stage" {box} role="img" {Lettering} {StageStyle}><title>{Words.Markup(scene.Title)}</title>
            {Stage.Draw(scene)}</svg>
            """;
    }

    /// <summary>The entries in rows under the stage, and the y of the last row.</summary>
    private static (string Svg, float LastRow) Legend(Scene scene, IEnumerable<(string Swatch, string Text)> entries)
    {
        var svg = new StringBuilder();
        float x = Margin;
        float y = HeadingHeight + scene.Camera.Height + LegendGap;
        foreach (var (swatch, words) in entries)
        {
            string text = Words.Shorten(words, EntryLetters);
            float indent = swatch.Length > 0 ? SwatchIndent : 0;
            float width = indent + LetterWidth * text.Length + EntryGap;
            if (x > Margin && x + width > Camera.Width)
            {
                x = Margin;
                y += RowHeight;
            }

            string label = $"""<text x="{Px(indent)}" y="{Px(Baseline)}" fill="{Text}">{Words.Markup(text)}</text>""";
            string entry = $"""<g transform="translate({Px(x)} {Px(y)})">{swatch}{label}</g>""";
            svg.Append(entry).Append('\n');
            x += width;
        }

        return (svg.ToString(), y);
    }
}
