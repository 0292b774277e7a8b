using static Redundancy.Reports.Words;

namespace Redundancy.Reports;

/// <summary>What the page shows of a collapse: the player beside the drawing, and its figures on paper.</summary>
internal static class PagePlayer
{
    /// <summary>Two rows of three fill a third of a sheet.</summary>
    private const int MostStills = 6;

    /// <summary>The curve of the opening view reads without the script, which adds the controls.</summary>
    public static string Html(Film? opening) =>
        $"""
            <div id="player"{(opening is null ? " hidden" : "")}>
            <div id="curve">{(opening is null ? "" : new LoadCurve(opening.Result).Svg())}</div>
            <div id="controls" class="tools" hidden>
            <button id="step-back">Back</button><button id="play">Play</button><button id="step-on">Step</button>
            <button id="step-result">Result</button>
            <input id="step" type="range" min="0" value="0" aria-label="Step of the collapse">
            <p id="step-text" aria-live="polite"></p>
            </div>
            </div>
            """;

    /// <summary>The first and the last failure, some evenly between them, and the mechanism.</summary>
    public static string Stills(Film? film)
    {
        if (film is null)
            return "";
        var steps = film.Result.Steps;
        int[] failures = [.. Enumerable.Range(0, steps.Count).Where(k => steps[k].Changes.Any(each => each.IsFailure))];
        int count = Math.Min(MostStills - 1, failures.Length);
        var chosen = Enumerable
            .Range(0, count)
            .Select(k => failures[k * (failures.Length - 1) / Math.Max(1, count - 1)]);
        string Still(int frame) =>
            $"<figure>{film.Still(frame)}<figcaption><b>{Markup(film.Frames[frame].Title)}</b> "
            + $"{Markup(film.Frames[frame].Text)}</figcaption></figure>";
        return $"""
            <section id="stills" class="printed"><h2>The collapse {Markup(Phrase(film.Result.Scenario))}</h2>
            <div>{string.Concat(chosen.Append(steps.Count).Select(Still))}</div>
            {PageFigure.Key(film.Legend)}</section>
            """;
    }
}
