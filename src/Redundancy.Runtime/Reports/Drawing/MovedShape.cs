using System.Numerics;

namespace Redundancy.Reports;

/// <summary>
/// The collapse mode or the deflected shape, exaggerated. It is dotted and has a colour of its own, so that it cannot
/// be taken for members. A beam bends between its nodes, and kinks at its hinges.
/// </summary>
internal static class MovedShape
{
    public const string Kind = "movement";

    // The largest movement is drawn as a share of the mean member, so that the shape is still the truss's; but in
    // pixels it is large enough to see, and small enough for the margin.
    private const double MovementPerLength = 0.3;
    private const double LeastMovement = 24;
    private const double GreatestMovement = 42;

    /// <summary>A member that moves less than this share of the most would be drawn under itself.</summary>
    private const double VisibleShare = 0.01;

    /// <summary>From one dot to the next, in widths of the line.</summary>
    private const double DotPitch = 2.2;

    public static void AddTo(Scene scene, NodeVectors movement)
    {
        var view = scene.View;
        var model = view.Model;
        var space = scene.Space;
        Member[] remaining = [.. model.Members.Where(each => model.Areas[each] * scene.Results.Shares[each.Index] > 0)];
        var within = Array.ConvertAll(remaining, member => Within(view, member));
        var inSpans = within.SelectMany(points => points).Select(point => point.Movement);
        double largest = movement.Concat(inSpans).Max(vector => vector.Length);
        if (largest == 0)
            return;

        double reach = scene.Reach(MovementPerLength, LeastMovement, GreatestMovement);
        Vector3 Moved(Vector3 point, TrussVector by) => point + space.Turn(by, reach / largest);
        List<Vector3> points = [.. model.Nodes.Select(node => Moved(space.Points[node.Index], movement[node]))];
        List<int[]> lines = [];
        foreach (var (member, span) in remaining.Zip(within))
        {
            var all = span.Select(point => point.Movement).Append(movement[member.From]).Append(movement[member.To]);
            if (all.Max(vector => vector.Length) <= VisibleShare * largest)
                continue;
            lines.Add([member.From.Index, .. Enumerable.Range(points.Count, span.Length), member.To.Index]);
            points.AddRange(span.Select(point => Moved(space.At(member, point.Place), point.Movement)));
        }

        scene.Traces.Add(new Trace(Kind, Dotted(Detail.MovedWidth(model.Members.Count)), [.. points], [.. lines]));
        string exaggeration = Words.Number(reach * space.Size / largest, Words.RoughDigits);
        bool isDeflection = view.IsElastic && view.Forces is not null;
        string name = isDeflection ? $"Deflected shape, × {exaggeration}" : view.ModeName;
        scene.Legend.Add((Dotted(Detail.MovedWidth(members: 0)).Swatch, name));
    }

    private static Pen Dotted(double width) => new(0, Ink.Moved, width) { Dots = DotPitch * width };

    /// <summary>The movement of a beam between its ends. A mechanism is straight from hinge to hinge.</summary>
    private static (double Place, TrussVector Movement)[] Within(ReportView view, Member member)
    {
        if (view.Shape is not { } shape)
            return [];
        var hinges = view.Hinges.Where(hinge => hinge.Member.Index == member.Index).Select(hinge => hinge.Place);
        var places = view.Limit is null ? Detail.PlacesAlong(view.Model.Members.Count) : hinges;
        return [.. places.Where(place => place is > 0 and < 1).Order().Select(at => (at, shape.At(member, at)))];
    }
}
