using System.Numerics;
using System.Text;
using static Redundancy.Reports.Ink;

namespace Redundancy.Reports;

/// <summary>
/// Projects a scene into SVG. viewer.js draws the same elements, and a browser test holds the two together.
/// </summary>
internal static class Stage
{
    public static string Draw(Scene scene)
    {
        var (model, camera) = (scene.View.Model, scene.Camera);
        var svg = new StringBuilder();
        void Add(string markup) => svg.Append(markup).Append('\n');
        static string Point(Vector2 point) => $"{Px(point.X)} {Px(point.Y)}";
        void Lines(string kind, Pen pen, IEnumerable<Member> members, Vector2[] at) =>
            Add(
                $"<path class=\"{kind}\" {pen.Attributes} stroke-width=\"{Px(pen.Width)}\" "
                    + $"d=\"{string.Concat(members.Select(member => $"M{Point(at[member.From.Index])}L{Point(at[member.To.Index])}"))}\"/>"
            );

        Vector2[] points = [.. scene.Space.Points.Select(camera.Project)];
        if (scene.Moved.Length > 0)
            Lines(
                "movement",
                scene.Ghost,
                scene.Moving.Select(i => model.Members[i]),
                [.. scene.Moved.Select(camera.Project)]
            );
        var byPen = model.Members.ToLookup(member => scene.PenOf[member.Index]);
        foreach (var pen in scene.Pens)
            Lines(pen.Dashed ? "members damaged" : "members", pen, byPen[pen], points);

        foreach (var mark in scene.Marks)
        {
            var at = mark.At is { } place ? camera.Project(place) : new Vector2(48, camera.Height - 40);
            var along = camera.Flatten(mark.Direction);
            float length = along.Length(),
                stretch = mark.IsArrow ? Math.Max(length, 0.2f) : 1;
            along = length > 0.02f ? along / length : Vector2.UnitY;
            Add(
                $"<g transform=\"translate({Point(at)}) rotate({Px(Math.Atan2(along.Y, along.X) * 180 / Math.PI)}) scale({Px(stretch)} 1)\">{mark.Shape}</g>"
            );
            if (mark.Label.Length == 0)
                continue;

            // The label of a level arrow lies along it, as the margin has no room for both end to end.
            var end = at + along * (mark.Reach * stretch) + new Vector2(0, 4 + 7 * along.Y);
            Add(
                mark.At is not null && Math.Abs(along.X) > 0.9
                    ? Label(
                        at + along * 16 + new Vector2(0, at.Y > camera.Height / 2 + 1 ? -11 : 21),
                        along.X > 0 ? "start" : "end",
                        mark.Label
                    )
                    : Label(
                        end,
                        Math.Abs(along.X) <= 0.9 ? "middle"
                            : along.X > 0 ? "start"
                            : "end",
                        mark.Label
                    )
            );
        }

        foreach (var node in model.Nodes)
        {
            var at = points[node.Index];
            if (scene.NodeRadius > 0)
                Add(
                    $"<circle cx=\"{Px(at.X)}\" cy=\"{Px(at.Y)}\" r=\"{Px(scene.NodeRadius)}\" fill=\"#fff\" stroke=\"{Text}\"/>"
                );
            if (scene.ShowsNodeIds)
                Add(
                    Label(
                        at + new Vector2(10, at.Y > camera.Height / 2 + 1 ? 20 : -11),
                        "start",
                        Words.Markup(node.Id),
                        Muted
                    )
                );
        }

        return svg.ToString();
    }

    /// <summary>
    /// Text over a white outline of itself. Two elements, since not every SVG reader knows paint-order.
    /// </summary>
    private static string Label(Vector2 at, string anchor, string text, string colour = Text)
    {
        string place = $"x=\"{Px(at.X)}\" y=\"{Px(at.Y)}\" text-anchor=\"{anchor}\"";
        return $"<text {place} stroke=\"#fff\" stroke-width=\"3\">{text}</text><text {place} fill=\"{colour}\">{text}</text>";
    }
}
