using System.Numerics;

namespace Redundancy.Reports;

/// <summary>
/// The drawing's coordinates: the truss centred, with its longest side 1 and its vertical along Z. They are made in
/// double precision first, so a truss far from the origin draws like any other.
/// </summary>
internal sealed class Space
{
    private readonly bool yIsUp;

    public Space(TrussModel model)
    {
        double[] low = [.. Enumerable.Range(0, 3).Select(axis => model.Nodes.Min(node => node.At[axis]))];
        double[] extent =
        [
            .. Enumerable.Range(0, 3).Select(axis => model.Nodes.Max(node => node.At[axis]) - low[axis]),
        ];
        Size = extent.Max();
        bool Flat(int axis) => extent[axis] <= 1e-9 * Size;
        bool StandsOn(int axis) => model.Nodes.All(node => !node.IsSupport || node.At[axis] - low[axis] <= 1e-6 * Size);
        bool Pulls(int axis) => model.LoadCases.Any(c => c.Permanent.Concat(c.Variable).Any(force => force[axis] != 0));

        // Gravity says which way is up. Without it, z is, unless the truss stands on the lowest y and is loaded along y
        // alone.
        yIsUp =
            Flat(2)
            || (
                model.LoadCases.Select(c => c.SelfWeight).FirstOrDefault(g => g?.Length > 0) is { } gravity
                    ? Math.Abs(gravity.Y) > Math.Abs(gravity.Z)
                    : !Flat(1) && StandsOn(1) && !StandsOn(2) && Pulls(1) && (extent[1] == Size || !Pulls(2))
            );
        (Azimuth, Elevation) =
            Flat(2) || Flat(1) ? (0, 0)
            : Flat(0) ? (90, 0)
            : (28, extent[yIsUp ? 1 : 2] < 0.3 * Size ? 34 : 16);
        double Centred(Node node, int axis) => (node.At[axis] - low[axis] - extent[axis] / 2) / Size;
        Points = [.. model.Nodes.Select(node => Turn(new(Centred(node, 0), Centred(node, 1), Centred(node, 2)), 1))];
    }

    /// <summary>The longest side of the bounding box, in the length unit.</summary>
    public double Size { get; }

    public Vector3[] Points { get; }

    /// <summary>The default camera, which faces a plane truss squarely.</summary>
    public double Azimuth { get; }

    public double Elevation { get; }

    /// <summary>A vector of the model, scaled and turned into the drawing's axes.</summary>
    public Vector3 Turn(TrussVector vector, double scale)
    {
        var (x, y, z) = ((float)(vector.X * scale), (float)(vector.Y * scale), (float)(vector.Z * scale));
        return yIsUp ? new(x, -z, y) : new(x, y, z);
    }

    public Vector3 Direction(TrussVector vector) => Turn(vector, 1 / vector.Length);

    public Vector3 Axis(int axis) => Direction(new(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0));
}
