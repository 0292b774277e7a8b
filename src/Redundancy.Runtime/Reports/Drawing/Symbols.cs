using System.Numerics;

namespace Redundancy.Reports;

/// <summary>Places the symbols of supports, damage and axes. A support goes where the members leave room.</summary>
internal sealed class Symbols(TrussModel model, Space space, Spokes spokes, List<(string Swatch, string Text)> legend)
{
    /// <summary>A roller whose normal rises less than this, under 30°, is a wall and has no natural side.</summary>
    private const float WallSine = 0.5f;

    /// <summary>A roller hangs above its node only if about one more member would cross it below.</summary>
    private const float OneMemberInTheWay = 0.9f;

    /// <summary>A cross is off the middle of its member, where crossed diagonals would share it.</summary>
    private const float CrossPosition = 0.42f;

    /// <summary>From the origin of the triad to each letter, just beyond its axis, in pixels.</summary>
    private const float LetterReach = 28;

    /// <summary>Also adds their entries to the legend.</summary>
    public List<Mark> Supports()
    {
        var supports = model.Nodes.Where(node => node.IsSupport).ToList();
        var everyAxis = model.Dimension == 2 ? Axes.XY : Axes.XYZ;
        var pins = supports.Where(node => (node.Fixed & everyAxis) == everyAxis).ToList();
        double scale = Detail.SupportScale(supports.Count);
        var pinSide = PinSide(pins);
        var marks = pins.ConvertAll(pin => new Mark(At(pin), pinSide, Shapes.Support(scale, pinned: true)));

        // A plane truss written in 3D may fix every node out of its plane. Those supports would bury the drawing.
        int[] unseen = [.. Enumerable.Range(0, model.Dimension).Where(IsOutOfPlane)];
        foreach (var node in supports.Except(pins))
        {
            foreach (var normal in Normals(node, unseen))
                marks.Add(new(At(node), RollerSide(node, normal), Shapes.Support(scale, pinned: false)));
        }

        if (pins.Count > 0)
            legend.Add((Shapes.SupportSwatch(pinned: true), "Pinned"));
        if (marks.Count > pins.Count)
            legend.Add((Shapes.SupportSwatch(pinned: false), "Held in one direction"));
        foreach (int axis in unseen)
            legend.Add(("", $"Every node is held along {AxisName(axis)}"));
        return marks;
    }

    public IEnumerable<Mark> Crosses(double[] shares)
    {
        Mark Cross(Member member) =>
            new(Vector3.Lerp(At(member.From), At(member.To), CrossPosition), Vector3.Zero, Shapes.Cross);
        var damaged = model.Members.Where(member => shares[member.Index] < 1).ToList();
        return damaged.Count > Detail.MostCrosses ? [] : damaged.Select(Cross);
    }

    public IEnumerable<Mark> Triad() =>
        Enumerable
            .Range(0, model.Dimension)
            .Select(axis => new Mark(null, space.Axis(axis), Shapes.Axis, IsArrow: true, AxisName(axis), LetterReach));

    private static string AxisName(int axis) => "xyz"[axis..(axis + 1)];

    private static bool IsFixed(Node node, int axis) => node.Fixed.HasFlag((Axes)(1 << axis));

    private Vector3 At(Node node) => space.Points[node.Index];

    private bool IsOutOfPlane(int axis) =>
        model.Nodes.All(node => IsFixed(node, axis) && node.At[axis] == model.Nodes[0].At[axis]);

    /// <summary>All pins stand on one side: below in a view from above, and otherwise the least crowded.</summary>
    private Vector3 PinSide(List<Node> pins)
    {
        if (model.Dimension == 3 && space.Elevation != 0)
            return -Vector3.UnitZ;
        Vector3[] sides = [-Vector3.UnitZ, -Vector3.UnitX, Vector3.UnitX, Vector3.UnitZ];
        return sides.MinBy(side => pins.Sum(pin => spokes.Crowding(pin, side)));
    }

    /// <summary>The directions in which a roller restrains its node.</summary>
    private IEnumerable<Vector3> Normals(Node node, int[] unseen)
    {
        var axes = Enumerable.Range(0, model.Dimension).Except(unseen).Where(axis => IsFixed(node, axis));
        var normals = axes.Select(space.Axis);
        return node.RollerNormal is { } inclined ? normals.Append(space.Direction(inclined)) : normals;
    }

    private Vector3 RollerSide(Node node, Vector3 normal)
    {
        var below = normal.Z < 0 ? normal : -normal;
        float crowdingBelow = spokes.Crowding(node, below);
        float crowdingAbove = spokes.Crowding(node, -below);
        bool isWall = below.Z > -WallSine;
        bool goesAbove = isWall
            ? crowdingAbove < crowdingBelow
            : model.Dimension == 2 && crowdingBelow > OneMemberInTheWay + crowdingAbove;
        return goesAbove ? -below : below;
    }
}
