using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Json;

namespace Redundancy.Reports;

/// <summary>
/// The JSON from which the page's script draws. Arrays and shapes stand once in a pool and are named by index, since
/// most are the same in every view. Strings are escaped for HTML as well as for JSON, so none can end the script
/// element.
/// </summary>
internal sealed class PageData
{
    /// <summary>The truss has size 1, so this is finer than a pixel until it is zoomed a hundredfold.</summary>
    private const int PointDecimals = 5;

    private readonly Dictionary<string, int> pool = new(StringComparer.Ordinal);

    public static string Json(Report report, IReadOnlyList<Scene> scenes, Film?[] films, int opening)
    {
        var data = new PageData();
        var model = report.Model;
        var camera = scenes[0].Camera;
        bool withReactions = !report.Tables.Any(ScenarioTables.IsOfReactions);
        string views = Array(scenes.Select((scene, k) => data.View(scene, films[k], withReactions)));
        return Object(
            ("opening", Number(opening)),
            ("rotates", model.Dimension == 3 ? "true" : "false"),
            (
                "camera",
                Numbers([camera.Azimuth, camera.Elevation, Camera.Width, camera.Height, camera.MarginX, camera.MarginY])
            ),
            ("points", Points(scenes[0].Space.Points)),
            ("nodeIds", Array(model.Nodes.Select(node => Text(Words.Markup(node.Id))))),
            ("idsBelow", scenes[0].HasIdsBelow ? "true" : "false"),
            ("nodeRadius", Number(scenes[0].NodeRadius)),
            ("from", Numbers(model.Members.Select(member => (double)member.From.Index))),
            ("to", Numbers(model.Members.Select(member => (double)member.To.Index))),
            ("views", views),
            ("pool", Array(data.pool.OrderBy(entry => entry.Value).Select(entry => entry.Key)))
        );
    }

    private static string Object(params (string Key, string Json)[] values) =>
        $"{{{string.Join(',', values.Select(value => $"\"{value.Key}\":{value.Json}"))}}}";

    private static string Array(IEnumerable<string> values) => $"[{string.Join(',', values)}]";

    /// <summary>The round trip through UTF-8 replaces half a surrogate pair, which the encoder would refuse.</summary>
    private static string Text(string text) => $"\"{JsonEncodedText.Encode(Encoding.UTF8.GetBytes(text))}\"";

    /// <summary>JSON has no infinity, but a number too large for a double reads as one.</summary>
    private static string Number(double value) =>
        value switch
        {
            double.NaN => "null",
            double.PositiveInfinity => "1e999",
            double.NegativeInfinity => "-1e999",
            _ => value.ToString("G9", CultureInfo.InvariantCulture),
        };

    private static string Numbers(IEnumerable<double> values) => Array(values.Select(Number));

    private static string Point(Vector3 point) =>
        Numbers(new double[] { point.X, point.Y, point.Z }.Select(value => Math.Round(value, PointDecimals)));

    private static string Points(IEnumerable<Vector3> points) => Array(points.Select(Point));

    private static string Stroke(Pen pen) =>
        Array([Text(pen.Attributes), Number(pen.Width), pen.Dashed ? "true" : "false"]);

    private string Pooled(string json)
    {
        pool.TryAdd(json, pool.Count);
        return pool[json].ToString(CultureInfo.InvariantCulture);
    }

    private string View(Scene scene, Film? film, bool withReactions)
    {
        var order = scene.Pens.Select((pen, i) => (pen, i)).ToDictionary(pair => pair.pen, pair => pair.i);
        var reactions = withReactions ? ScenarioTables.Of(scene.View).Where(ScenarioTables.IsOfReactions) : [];
        return Object(
            ("title", Text(scene.Title)),
            ("frame", Text(PageFigure.Adaptive(Figure.Frame(scene, ""), scene, scene.Legend))),
            ("pens", Array(scene.Pens.Select(Stroke))),
            ("penOf", Pooled(Numbers(scene.PenOf.Select(pen => pen is null ? -1.0 : order[pen])))),
            ("traces", Array(scene.Traces.Select(Trace))),
            ("tags", Array(scene.Layout.Tags.Select(Tag))),
            ("marks", Array(scene.Marks.Select(Mark))),
            ("reactions", Text(string.Concat(reactions.Select(table => PageTable.Html(table, []))))),
            ("columns", Array(scene.Results.Columns().Select(Column))),
            ("film", film is null ? "null" : Film(scene, film))
        );
    }

    private string Film(Scene scene, Film film)
    {
        var curve = new LoadCurve(film.Result);
        string Frame(FilmFrame frame, int k) =>
            Object(
                ("title", Text(frame.Title)),
                ("text", Text(frame.Text)),
                ("changes", Array(frame.Changes.Select(change => Numbers([change.Member, change.Pen])))),
                ("at", Numbers([Math.Round(curve.Points[k].X, 1), Math.Round(curve.Points[k].Y, 1)]))
            );
        return Object(
            ("frame", Text(PageFigure.Adaptive(Figure.Frame(scene, "", film.Legend), scene, film.Legend))),
            ("curve", Text(curve.Svg())),
            ("pens", Array(film.Pens.Select(Stroke))),
            ("start", Pooled(Numbers(film.Start.Select(pen => (double)pen)))),
            ("marks", Array(scene.Marks.Where(mark => !mark.IsOfResult).Select(Mark))),
            ("frames", Array(film.Frames.Select(Frame)))
        );
    }

    private string Trace(Trace trace)
    {
        string lines = Array(trace.Lines.Select(line => Numbers(line.Select(point => (double)point))));
        return Array([Text(trace.Kind), Stroke(trace.Pen), Pooled(Points(trace.Points)), Pooled(lines)]);
    }

    private string Tag(Tag tag) =>
        Pooled(
            Array([
                Text(tag.Kind),
                Point(tag.At),
                Point(tag.Along),
                Text(Words.Markup(tag.Text)),
                Text(tag.Colour),
                Number(tag.Lift),
            ])
        );

    private string Mark(Mark mark) =>
        Pooled(
            Array([
                mark.At is { } at ? Point(at) : "null",
                Point(mark.Direction),
                Pooled(Text(mark.Shape)),
                mark.IsArrow ? "true" : "false",
                Text(mark.Label),
                Number(mark.Reach),
            ])
        );

    private string Column(Column column) =>
        Object(
            ("header", Text(column.Header)),
            ("numeric", column.Texts is null ? "true" : "false"),
            ("decimals", Number(column.Decimals)),
            ("cells", Pooled(column.Texts is { } texts ? Array(texts.Select(Text)) : Numbers(column.Numbers!)))
        );
}
