using static Redundancy.Reports.Words;

namespace Redundancy.Reports;

/// <summary>The HTML page of a report. The answer, the first drawing and the tables read without its script.</summary>
internal static class Page
{
    private static readonly string[] Scripts = ["viewer.js", "members.js", "player.js", "report.js"];

    public static string Html(Report report)
    {
        List<ReportView> views = [.. report.Views];
        Scene[] scenes = [.. views.Select(view => new Scene(view, new()))];
        Film?[] films = Array.ConvertAll(scenes, Film.Of);

        // Where the designs stand side by side further down, the page opens on a scenario.
        int opening = report.Comparison.Count > 0 ? Math.Max(0, views.FindIndex(view => view.Scenario is not null)) : 0;
        var figures = report.KeyFigures.Select(figure =>
            $"<div><dt>{Markup(figure.Label)}</dt><dd>{Markup(figure.Value)}</dd></div>"
        );
        string compared =
            report.Comparison.Count == 2 && report.History.Count > 0 ? "Before and after" : "The designs, to one scale";
        var units = report.Model.Units;
        string symbols = $"{units.LengthSymbol}, {units.Area()}, {units.ForceSymbol}, {units.StressSymbol}";
        const string Pager =
            """<button id="previous">Previous</button><button id="next">Next</button>"""
            + """<button id="all">Show all</button>""";
        return $"""
            {Head(report.Model, report.Kind, Resource("report.css"))}
            <body>
            <header>
            <p class="kind">{Markup(report.Kind)}</p>
            <h1>{NameOf(report.Model)}</h1>
            {Answer(report)}
            {Items("notes", report.Notes)}
            <dl class="figures">{string.Concat(figures)}</dl>
            </header>
            <main>
            {Viewer(scenes, films, opening)}{PagePlayer.Stills(films[opening])}
            {Section("Findings", Items("findings", [.. report.Findings.Select(Finding)]))}
            {string.Join('\n', report.Tables.Select(table => PageTable.Html(table, views)))}
            {Section(compared, Comparison(report, views))}
            {Section("Convergence", ConvergenceChart.Svg(report.History, report.HistoryLabel))}
            <section id="members" hidden>
            <h2>Members <span id="members-view"></span></h2>
            <div class="tools"><input id="filter" type="search" placeholder="Filter" aria-label="Filter the members">
            <span class="hint">Click a heading to sort, a row to find the member.</span></div>
            <div class="scroll"><table><thead></thead><tbody></tbody></table></div>
            <div class="tools pager"><span id="rows" class="hint" aria-live="polite"></span>
            {Pager}</div>
            </section>
            <div id="reactions"></div>
            {Section("Assumptions", Items("assumptions", [.. report.Assumptions, .. Assumed.Of(report.Model)]))}
            </main>
            <footer>Made with Redundancy. Units: {symbols}.</footer>
            <script id="data" type="application/json">{PageData.Json(report, scenes, films, opening)}</script>
            <script>{string.Concat(Scripts.Select(Resource))}</script>
            </body>
            </html>

            """;
    }

    public static string Head(TrussModel model, string kind, string style) =>
        $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
            <title>{NameOf(model)}: {Markup(kind)}</title>
            <link rel="icon" href="data:,">
            <style>{style}</style>
            </head>
            """;

    public static string NameOf(TrussModel model) =>
        Markup(string.IsNullOrWhiteSpace(model.Name) ? Words.Capital(Words.Noun(model)) : model.Name);

    public static string Answer(Report report) =>
        $"""
            <p class="answer {report.Verdict.Tone}"><strong class="verdict">{report.Verdict.Word}</strong>
            <span id="answer">{Markup(report.Summary)}</span></p>
            """;

    private static string Viewer(Scene[] scenes, Film?[] films, int opening)
    {
        bool rotates = scenes[0].View.Model.Dimension == 3;
        string Choice(Scene scene, int i) =>
            $"<button data-view=\"{Ink.Px(i)}\">{Markup(scene.Title)}<small>{Markup(scene.Caption)}</small></button>";
        const string Cameras =
            """<button data-camera="0,0">Front</button><button data-camera="90,0">Side</button>"""
            + """<button data-camera="0,90">Plan</button>""";
        const string Keys = "Drawing of the truss. Arrow keys move it; plus and minus zoom.";
        string dragging = rotates ? "Drag to rotate, Shift+drag to move" : "Drag to move";
        bool plays = films.Any(film => film is not null);
        return $"""
            <section class="viewer{(scenes.Length > 1 ? " several" : "")}{(plays ? " plays" : "")}">
            <div>
            <div id="figure" tabindex="0" aria-label="{Keys}">{Drawing(scenes[opening])}</div>
            <div id="tools" class="tools" hidden>
            <button id="zoom-in" aria-label="Zoom in">+</button><button id="zoom-out" aria-label="Zoom out">−</button>
            <button id="reset">Reset</button>{(rotates ? Cameras : "")}
            <label><input id="show-movement" type="checkbox" checked> Movement</label>
            <label><input id="show-ids" type="checkbox"{(scenes[0].ShowsNodeIds ? " checked" : "")}> Node ids</label>
            <label><input id="show-names" type="checkbox" checked> Member ids</label>
            <label><input id="show-moments" type="checkbox" checked> Moments</label>
            <button id="save">Save SVG</button>
            <span class="hint">{dragging}; click, then scroll to zoom.</span>
            </div>
            <div id="tip" hidden></div>
            </div>
            <aside>{(plays ? PagePlayer.Html(films[opening]) : "")}
            <nav id="views" aria-label="Views" hidden><div>{string.Concat(scenes.Select(Choice))}</div></nav>
            </aside>
            </section>
            """;
    }

    private static string Drawing(Scene scene) => PageFigure.Adaptive(Figure.Svg(scene), scene, scene.Legend);

    private static string Comparison(Report report, List<ReportView> views)
    {
        string Small(ReportView view)
        {
            string svg = Drawing(new Scene(view, new() { ShowNodeIds = false, ShowMemberIds = false }));
            return $"""<figure data-view="{Ink.Px(views.IndexOf(view))}">{svg}</figure>""";
        }

        string drawings = string.Concat(report.Comparison.Select(Small));
        return drawings.Length == 0 ? "" : $"""<div class="compare">{drawings}</div>""";
    }

    /// <summary>A report is passed on, so it names the file without the folders of its author's machine.</summary>
    public static string Finding(Finding finding) =>
        finding.File is { } file ? Path.GetFileName(file) + finding.ToString()[file.Length..] : finding.ToString();

    private static string Section(string title, string content) =>
        content.Length == 0 ? "" : $"<section><h2>{title}</h2>{content}</section>";

    public static string Items(string kind, IReadOnlyList<string> items) =>
        items.Count == 0
            ? ""
            : $"<ul class=\"{kind}\">{string.Concat(items.Select(item => $"<li>{Markup(item)}</li>"))}</ul>";

    public static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
