using System.Numerics;
using static Redundancy.Reports.Ink;

namespace Redundancy.Reports;

/// <summary>
/// Projects a scene into SVG. viewer.js draws the same elements with the same constants, and a browser test holds the
/// two together. Distances are in pixels, with y down.
/// </summary>
internal static class Stage
{
    // The origin of the axes, from the lower left corner: room for an axis and its letter on any side.
    private const float CornerX = 48;
    private const float CornerY = 40;

    /// <summary>An arrow that points at the eye keeps this share of its length, so that it stays visible.</summary>
    public const float LeastStretch = 0.2f;

    /// <summary>A unit vector whose image is shorter than this has no direction on the screen.</summary>
    public const float LeastImage = 0.02f;

    /// <summary>A direction with a greater cosine to the horizontal counts as level.</summary>
    private const double LevelCosine = 0.9;

    /// <summary>Half the height of a line, by which a label clears the end of an upright arrow.</summary>
    private const float HalfLine = 7;

    // Where the label of a level arrow starts, and its baseline over or under the arrow.
    private const float LevelLabelStart = 16;
    private const float LabelAbove = -11;
    private const float LabelBelow = 21;

    // A node's id stands clear of its circle, to the right.
    private const float IdRight = 10;
    private const float IdBelow = 20;

    public static string Draw(Scene scene)
    {
        var model = scene.View.Model;
        var camera = scene.Camera;
        List<string> elements = [.. scene.Traces.Select(trace => Draw(trace, camera))];
        Vector2[] points = [.. scene.Space.Points.Select(camera.Project)];
        var byPen = model.Members.ToLookup(member => scene.PenOf[member.Index]);
        foreach (var pen in scene.Pens)
            elements.Add(Lines(pen.Dashed ? "members damaged" : "members", pen, byPen[pen], points));
        elements.AddRange(scene.Marks.SelectMany(mark => DrawMark(mark, camera)));
        elements.AddRange(model.Nodes.SelectMany(node => DrawNode(node, points[node.Index], scene)));
        elements.AddRange(scene.Layout.Tags.Select(tag => Draw(tag, camera)));
        return string.Concat(elements.Select(element => element + "\n"));
    }

    private static string Point(Vector2 point) => $"{Px(point.X)} {Px(point.Y)}";

    /// <summary>A node at mid-height counts as upper, whatever the rounding.</summary>
    private static bool IsInLowerHalf(Vector2 at, Camera camera) => at.Y > camera.Height / 2 + 1;

    /// <summary>How far a mark at some place reaches with its label.</summary>
    public static Vector2 EndOf(Mark mark, Camera camera)
    {
        var image = camera.Flatten(mark.Direction);
        var at = camera.Project(mark.At!.Value);
        if (mark.Label.Length == 0 || image.Length() < LeastImage)
            return at + image * mark.Reach;
        var along = Vector2.Normalize(image);
        bool isLevel = Math.Abs(along.X) > LevelCosine;
        float label = isLevel ? LevelLabelStart + LetterWidth * mark.Label.Length : mark.Reach + 2 * HalfLine;
        return at + along * Math.Max(mark.Reach, label);
    }

    /// <summary>Where the id of a node starts.</summary>
    public static Vector2 PlaceOfId(Vector2 node, Scene scene) =>
        node + new Vector2(IdRight, scene.HasIdsBelow || IsInLowerHalf(node, scene.Camera) ? IdBelow : LabelAbove);

    public static string Lines(string kind, Pen pen, IEnumerable<Member> members, Vector2[] at) =>
        Path(kind, pen, members.Select(member => new[] { member.From.Index, member.To.Index }), at);

    public static string Draw(Trace trace, Camera camera) =>
        Path(trace.Kind, trace.Pen, trace.Lines, Array.ConvertAll(trace.Points, camera.Project));

    private static string Path(string kind, Pen pen, IEnumerable<int[]> lines, Vector2[] at)
    {
        string path = string.Concat(lines.Select(line => "M" + string.Join('L', line.Select(k => Point(at[k])))));
        return $"""<path class="{kind}" {pen.Attributes} stroke-width="{Px(pen.Width)}" d="{path}"/>""";
    }

    private static string Draw(Tag tag, Camera camera)
    {
        string transform =
            $"translate({Point(camera.Project(tag.At))}) rotate({Degrees(tag.ReadingDirection(camera))})";
        string label = Label(new(0, Baseline - tag.Lift), "middle", Words.Markup(tag.Text), tag.Colour);
        return $"""<g class="{tag.Kind}" transform="{transform}" font-size="{Px(Tag.FontSize)}">{label}</g>""";
    }

    private static string Degrees(Vector2 direction) => Px(Math.Atan2(direction.Y, direction.X) * 180 / Math.PI);

    private static IEnumerable<string> DrawMark(Mark mark, Camera camera)
    {
        var at = mark.At is { } place ? camera.Project(place) : new Vector2(CornerX, camera.Height - CornerY);
        var image = camera.Flatten(mark.Direction);
        float length = image.Length();
        float stretch = mark.IsArrow ? Math.Max(length, LeastStretch) : 1;
        var along = length > LeastImage ? image / length : Vector2.UnitY;
        string transform = $"translate({Point(at)}) rotate({Degrees(along)}) scale({Px(stretch)} 1)";
        yield return $"""<g transform="{transform}">{mark.Shape}</g>""";
        if (mark.Label.Length == 0)
            yield break;

        bool isLevel = Math.Abs(along.X) > LevelCosine;
        string levelAnchor = along.X > 0 ? "start" : "end";
        if (mark.At is not null && isLevel)
        {
            // The label of a level arrow lies along it, as the margin has no room for both end to end.
            var aside = new Vector2(0, IsInLowerHalf(at, camera) ? LabelAbove : LabelBelow);
            yield return Label(at + along * LevelLabelStart + aside, levelAnchor, mark.Label, Text);
        }
        else
        {
            var end = at + along * (mark.Reach * stretch) + new Vector2(0, Baseline + HalfLine * along.Y);
            yield return Label(end, isLevel ? levelAnchor : "middle", mark.Label, Text);
        }
    }

    private static IEnumerable<string> DrawNode(Node node, Vector2 at, Scene scene)
    {
        if (scene.NodeRadius > 0)
        {
            string centre = $"cx=\"{Px(at.X)}\" cy=\"{Px(at.Y)}\"";
            yield return $"""<circle {centre} r="{Px(scene.NodeRadius)}" fill="#fff" stroke="{Text}"/>""";
        }

        if (scene.ShowsNodeIds)
            yield return Label(PlaceOfId(at, scene), "start", Words.Markup(node.Id), Muted);
    }

    /// <summary>
    /// Text over a white outline of itself. Two elements, since not every SVG reader knows paint-order.
    /// </summary>
    private static string Label(Vector2 at, string anchor, string text, string colour)
    {
        string place = $"x=\"{Px(at.X)}\" y=\"{Px(at.Y)}\" text-anchor=\"{anchor}\"";
        string outline = $"""<text {place} stroke="#fff" stroke-width="3">{text}</text>""";
        return $"""{outline}<text {place} fill="{colour}">{text}</text>""";
    }
}
