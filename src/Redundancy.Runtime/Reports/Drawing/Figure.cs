using System.Text;
using static Redundancy.Reports.Ink;

namespace Redundancy.Reports;

/// <summary>The SVG document of a scene: a heading, the stage and the legend.</summary>
internal static class Figure
{
    private const float Pad = 22,
        Heading = 58,
        Row = 23;

    public static string Svg(Scene scene) => Frame(scene, Stage.Draw(scene));

    /// <summary>The document around a stage. The page takes it with an empty one, and draws that itself.</summary>
    public static string Frame(Scene scene, string stage)
    {
        var legend = new StringBuilder();
        float x = Pad,
            y = Heading + scene.Camera.Height + 14;
        foreach (var (swatch, words) in scene.Legend)
        {
            // No font is at hand to measure with; this is a little above the mean width of a letter.
            string text = Shorten(words, 110);
            float indent = swatch.Length > 0 ? 32 : 0,
                width = indent + 6.7f * text.Length + 24;
            if (x > Pad && x + width > Camera.Width)
                (x, y) = (Pad, y + Row);
            legend.Append(
                $"<g transform=\"translate({Px(x)} {Px(y)})\">{swatch}<text x=\"{Px(indent)}\" y=\"4\" fill=\"{Text}\">{Words.Markup(text)}</text></g>\n".AsSpan()
            );
            x += width;
        }

        string across = Px(Camera.Width),
            down = Px(y + Pad);
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{across}" height="{down}" viewBox="0 0 {across} {down}" role="img" font-family="{Font}" font-size="12.5">
            <title>{Words.Markup(scene.Title)}</title><desc>{Words.Markup(scene.Caption)}</desc>
            <rect x="0.5" y="0.5" width="{Px(Camera.Width - 1)}" height="{Px(
                y + Pad - 1
            )}" rx="8" fill="#fff" stroke="{Rule}"/>
            <text x="{Px(Pad)}" y="30" font-size="16" font-weight="600" fill="{Text}">{Words.Markup(
                Shorten(scene.Title, 92)
            )}</text>
            <text x="{Px(Pad)}" y="50" font-size="13.5" fill="{Muted}">{Words.Markup(
                Shorten(scene.Caption, 122)
            )}</text>
            <svg class="stage" y="{Px(Heading)}" width="{across}" height="{Px(
                scene.Camera.Height
            )}" fill="none" stroke-linecap="round" stroke-linejoin="round">
            {stage}</svg>
            <g class="legend">
            {legend}</g>
            </svg>

            """;
    }

    private static string Shorten(string text, int most) => text.Length <= most ? text : text[..(most - 1)] + "…";
}
