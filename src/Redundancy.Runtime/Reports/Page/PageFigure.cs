using static Redundancy.Reports.Words;

namespace Redundancy.Reports;

/// <summary>
/// A drawing on a page. Its heading and legend are set as text where the figure's own would be too small.
/// </summary>
internal static class PageFigure
{
    /// <summary>A figure as it is saved, and the text that a narrow screen shows in place of its own.</summary>
    public static string Adaptive(string svg, Scene scene, IEnumerable<(string Swatch, string Text)> legend) =>
        $"""{svg}<div class="narrow">{Heading(scene)}{Key(legend)}</div>""";

    /// <summary>A figure whose text is that of the page at any width.</summary>
    public static string Plain(Scene scene) =>
        $"""<figure class="plain">{Heading(scene)}<div>{Figure.Bare(scene)}</div>{Key(scene.Legend)}</figure>""";

    public static string Key(IEnumerable<(string Swatch, string Text)> legend)
    {
        static string Entry((string Swatch, string Text) entry)
        {
            string swatch = entry.Swatch.Length > 0 ? $"""<svg viewBox="-2 -11 28 22">{entry.Swatch}</svg>""" : "";
            return $"<li>{swatch}{Markup(entry.Text)}</li>";
        }

        return $"""<ul class="key">{string.Concat(legend.Select(Entry))}</ul>""";
    }

    private static string Heading(Scene scene) =>
        $"""<p class="caption"><strong>{Markup(scene.Title)}</strong> <span>{Markup(scene.Caption)}</span></p>""";
}
