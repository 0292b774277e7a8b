using System.Numerics;

namespace Redundancy.Reports;

/// <summary>
/// The drawing's coordinates: the truss centred, with its longest side 1 and its vertical along Z. They are made in
/// double precision first, so a truss far from the origin draws like any other.
/// </summary>
internal sealed class Space
{
    /// <summary>An extent below this share of the size is rounding: the truss is flat along that axis.</summary>
    private const double FlatShare = 1e-9;

    /// <summary>A support within this share of the size of the lowest node stands on the ground.</summary>
    private const double GroundShare = 1e-6;

    /// <summary>Turned this far, in degrees, the front and back of a regular grid do not hide each other.</summary>
    private const double ObliqueAzimuth = 28;

    // A truss lower than this share of its size is a roof, and is seen from higher up than a tower. In degrees.
    private const double RoofShare = 0.3;
    private const double RoofElevation = 34;
    private const double TowerElevation = 16;

    private readonly bool yIsUp;

    public Space(TrussModel model)
    {
        double[] low = [.. Enumerable.Range(0, 3).Select(axis => model.Nodes.Min(node => node.At[axis]))];
        double[] extent =
        [
            .. Enumerable.Range(0, 3).Select(axis => model.Nodes.Max(node => node.At[axis]) - low[axis]),
        ];
        Size = extent.Max();
        Extent = extent;
        bool StandsOn(int axis) =>
            model.Nodes.All(node => !node.IsSupport || node.At[axis] - low[axis] <= GroundShare * Size);
        bool Pulls(int axis) => model.LoadCases.Any(c => c.Permanent.Concat(c.Variable).Any(force => force[axis] != 0));

        // Gravity says which way is up. Without it, z is, unless the truss stands on the lowest y and is loaded along y
        // alone.
        if (IsFlat(2))
            yIsUp = true;
        else if (
            model.LoadCases.Select(c => c.SelfWeight ?? c.VariableSelfWeight).FirstOrDefault(g => g?.Length > 0) is
            { } gravity
        )
            yIsUp = Math.Abs(gravity.Y) > Math.Abs(gravity.Z);
        else
            yIsUp = !IsFlat(1) && StandsOn(1) && !StandsOn(2) && Pulls(1) && (extent[1] == Size || !Pulls(2));

        if (IsFlat(2) || IsFlat(1))
        {
            Azimuth = 0;
        }
        else if (IsFlat(0))
        {
            Azimuth = 90;
        }
        else
        {
            bool isRoof = extent[yIsUp ? 1 : 2] < RoofShare * Size;
            Azimuth = ObliqueAzimuth;
            Elevation = isRoof ? RoofElevation : TowerElevation;
        }

        double Centred(Node node, int axis) => (node.At[axis] - low[axis] - extent[axis] / 2) / Size;
        Points = [.. model.Nodes.Select(node => Turn(new(Centred(node, 0), Centred(node, 1), Centred(node, 2)), 1))];
    }

    /// <summary>The longest side of the bounding box, in the length unit.</summary>
    public double Size { get; }

    /// <summary>The sides of the bounding box, by the model's axes.</summary>
    public double[] Extent { get; }

    public Vector3[] Points { get; }

    /// <summary>The default camera, which faces a plane truss squarely.</summary>
    public double Azimuth { get; }

    public double Elevation { get; }

    public bool IsFlat(int axis) => Extent[axis] <= FlatShare * Size;

    /// <summary>The point at a share of a member's length.</summary>
    public Vector3 At(Member member, double place) =>
        Points[member.From.Index] * (float)(1 - place) + Points[member.To.Index] * (float)place;

    public Vector3 Along(Member member) => Direction(Definition.Geometry.Difference(member.To.At, member.From.At));

    /// <summary>A vector of the model, scaled and turned into the drawing's axes.</summary>
    public Vector3 Turn(TrussVector vector, double scale)
    {
        float x = (float)(vector.X * scale);
        float y = (float)(vector.Y * scale);
        float z = (float)(vector.Z * scale);
        return yIsUp ? new(x, -z, y) : new(x, y, z);
    }

    public Vector3 Direction(TrussVector vector) => Turn(vector, 1 / vector.Length);

    public Vector3 Axis(int axis) => Direction(new(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0));
}
