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

    /// <summary>A ripple is on the other side of the middle.</summary>
    private const float RipplePosition = 0.68f;

    /// <summary>From the origin of the triad to each letter, just beyond its axis, in pixels.</summary>
    private const float LetterReach = 28;

    /// <summary>Also adds their entries to the legend.</summary>
    public List<Mark> Supports()
    {
        var supports = model.Nodes.Where(node => node.IsSupport).ToList();
        var everyAxis = model.Dimension == 2 ? Axes.XY : Axes.XYZ;
        var pins = supports.Where(node => (node.Fixed & everyAxis) == everyAxis).ToList();
        double scale = Detail.SupportScale(supports.Count);
        var everyRotation = model.Dimension == 2 ? Axes.Z : Axes.XYZ;
        var clamps = pins.FindAll(node => (node.FixedRotation & everyRotation) == everyRotation);
        var pinSide = PinSide(pins);
        Mark Support(Node node, Vector3 side, string shape) =>
            new(At(node), side, shape, Reach: (float)scale * Shapes.SupportDepth);
        List<Mark> marks = [];
        void Add(IEnumerable<Mark> more, string swatch, string name)
        {
            int before = marks.Count;
            marks.AddRange(more);
            if (marks.Count > before)
                legend.Add((swatch, name));
        }

        Add(
            pins.Except(clamps).Select(pin => Support(pin, pinSide, Shapes.Support(scale, pinned: true))),
            Shapes.SupportSwatch(size => Shapes.Support(size, pinned: true)),
            "Pinned"
        );
        Add(
            clamps.Select(clamp => Support(clamp, ClampSide(clamp, pinSide), Shapes.Clamp(scale))),
            Shapes.SupportSwatch(Shapes.Clamp),
            "Fixed"
        );

        // A plane truss written in 3D may fix every node out of its plane. Those supports would bury the drawing.
        int[] unseen = [.. Enumerable.Range(0, model.Dimension).Where(IsOutOfPlane)];
        var rollers =
            from node in supports.Except(pins)
            from normal in Normals(node, unseen)
            select Support(node, RollerSide(node, normal), Shapes.Support(scale, pinned: false));
        Add(rollers, Shapes.SupportSwatch(size => Shapes.Support(size, pinned: false)), "Held in one direction");
        var keptFromTurning = supports.Except(clamps).Where(node => node.FixedRotation != Axes.None);
        Add(
            keptFromTurning.Select(node => new Mark(At(node), Vector3.Zero, Shapes.HeldRotation(scale))),
            Shapes.InSwatch(Shapes.HeldRotation(1), isCentred: true),
            "Rotation held"
        );
        foreach (int axis in unseen)
            legend.Add(("", $"Every node is held along {AxisName(axis)}"));
        return marks;
    }

    public IEnumerable<Mark> Crosses(double[] shares)
    {
        Mark Cross(Member member) => new(space.At(member, CrossPosition), Vector3.Zero, Shapes.Cross);
        var damaged = model.Members.Where(member => shares[member.Index] < 1).ToList();
        return damaged.Count > Detail.MostCrosses ? [] : damaged.Select(Cross);
    }

    /// <summary>One on each member whose pen says that it buckles, clear of a crossing and of a cross.</summary>
    public IEnumerable<Mark> Ripples(Pen?[] penOf)
    {
        string ripple = Shapes.Ripple(Detail.RippleScale(model.Members.Count));
        var buckled = model.Members.Where(member => penOf[member.Index]?.Colour == Ink.Buckled);
        return buckled.Select(member => new Mark(space.At(member, RipplePosition), space.Along(member), ripple)
        {
            IsOfResult = true,
        });
    }

    public IEnumerable<Mark> Triad() =>
        Enumerable
            .Range(0, model.Dimension)
            .Select(axis => new Mark(null, space.Axis(axis), Shapes.Axis, IsArrow: true, AxisName(axis), LetterReach));

    private static string AxisName(int axis) => "xyz"[axis..(axis + 1)];

    private static bool IsFixed(Node node, int axis) => node.Fixed.HasFlag((Axes)(1 << axis));

    private Vector3 At(Node node) => space.Points[node.Index];

    /// <summary>A beam on rollers lies in no one plane, and its supports are drawn.</summary>
    private bool IsOutOfPlane(int axis) =>
        Enumerable.Range(0, model.Dimension).Count(each => !space.IsFlat(each)) > 1
        && model.Nodes.All(node => IsFixed(node, axis) && node.At[axis] == model.Nodes[0].At[axis]);

    /// <summary>All pins stand on one side: below in a view from above, and otherwise the least crowded.</summary>
    private Vector3 PinSide(List<Node> pins)
    {
        if (model.Dimension == 3 && space.Elevation != 0)
            return -Vector3.UnitZ;
        Vector3[] sides = [-Vector3.UnitZ, -Vector3.UnitX, Vector3.UnitX, Vector3.UnitZ];
        return sides.MinBy(side => pins.Sum(pin => spokes.Crowding(pin, side)));
    }

    /// <summary>A clamp faces its members, be it under a column or behind a cantilever.</summary>
    private Vector3 ClampSide(Node node, Vector3 usual)
    {
        Vector3[] sides = [usual, -Vector3.UnitZ, -Vector3.UnitX, Vector3.UnitX, Vector3.UnitZ];
        return sides.MaxBy(side => spokes.Crowding(node, -side) - spokes.Crowding(node, side));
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
