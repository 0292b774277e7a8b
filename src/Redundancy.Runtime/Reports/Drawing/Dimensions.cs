using System.Numerics;

namespace Redundancy.Reports;

/// <summary>
/// The overall size along each axis: a dimension line outside the symbols, or else a line of the legend.
/// </summary>
internal static class Dimensions
{
    private const string Kind = "dimension";

    // In pixels: from the outermost symbol to the line, and half the length of the stroke at each of its ends.
    private const float Gap = 14;
    private const float HalfTick = 6;

    /// <summary>Six digits give any size up to a kilometre to the millimetre.</summary>
    private const int Digits = 6;

    private static readonly Pen Line = new(0, Ink.Muted, 0.7);

    public static void AddTo(Scene scene)
    {
        var space = scene.Space;
        var low = space.Points.Aggregate(Vector3.Min);
        var high = space.Points.Aggregate(Vector3.Max);
        List<Vector3[]> lines = [];
        List<string> notDrawn = [];
        foreach (int axis in Enumerable.Range(0, scene.View.Model.Dimension).Where(axis => !space.IsFlat(axis)))
        {
            string text = $"{Words.Number(space.Extent[axis], Digits)} {scene.View.Model.Units.LengthSymbol}";
            var along = Vector3.Abs(space.Axis(axis));
            var span = (high - low) * along;
            if (Placed(scene, Edges(low, high, along), span) is not var (start, side))
            {
                notDrawn.Add($"{text} along {"xyz"[axis]}");
                continue;
            }

            var tick = side * HalfTick / scene.Camera.Scale;
            var end = start + span;
            lines.AddRange([
                [start, end],
                [start - tick, start + tick],
                [end - tick, end + tick],
            ]);
            scene.Layout.Add(new Tag(Kind, start + span / 2, along, text, Ink.Text, TagLayout.Radius + 2));
        }

        scene.Traces.Add(Trace.Of(Kind, Line, lines));
        if (notDrawn.Count > 0)
            scene.Legend.Add(("", $"Overall {Words.List(notDrawn)}"));
    }

    /// <summary>
    /// The edges of the bounding box along an axis that the usual camera sees in front, each with a way outwards.
    /// </summary>
    private static (Vector3 Start, Vector3 Side)[] Edges(Vector3 low, Vector3 high, Vector3 along)
    {
        var right = low with { X = high.X };
        if (along.X > 0)
            return [(low, -Vector3.UnitY), (low, -Vector3.UnitZ), (low with { Z = high.Z }, Vector3.UnitZ)];
        if (along.Y > 0)
            return [(right, Vector3.UnitX), (right, -Vector3.UnitZ)];
        return [(low, -Vector3.UnitX), (right with { Y = high.Y }, Vector3.UnitX), (low, -Vector3.UnitY)];
    }

    /// <summary>The first edge that, moved clear of the symbols, is seen from the side and is on the stage.</summary>
    private static (Vector3 Start, Vector3 Side)? Placed(
        Scene scene,
        (Vector3 Start, Vector3 Side)[] edges,
        Vector3 span
    )
    {
        var camera = scene.Camera;
        var image = camera.Flatten(span) * camera.Scale;
        if (image.Length() < 2 * Gap)
            return null;
        var normal = Vector2.Normalize(new(image.Y, -image.X));
        foreach (var (corner, side) in edges)
        {
            // The pixels by which the line moves across itself for each one that it moves outwards.
            float rate = Vector2.Dot(camera.Flatten(side), normal);
            if (Math.Abs(rate) < Stage.LeastStretch)
                continue;
            var outwards = Math.Sign(rate) * normal;
            float clearance = scene.Outline().Max(point => Vector2.Dot(point - camera.Project(corner), outwards));
            var start = corner + side * (Math.Max(0, clearance) + Gap) / Math.Abs(rate) / camera.Scale;
            if (camera.Shows(camera.Project(start)) && camera.Shows(camera.Project(start + span)))
                return (start, side / Math.Abs(rate));
        }

        return null;
    }
}
