using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>
/// The condition that three arms of a node lie in one plane: a · (b × c) = 0 for their unit vectors. Two arms lie in
/// one line when they are coplanar with each fixed direction across it, so this one condition serves lines too.
/// </summary>
internal sealed record Coplanarity(int Node, Arm A, Arm B, Arm C)
{
    /// <summary>Half the elongation, in a unit movement, that the analyses count as none.</summary>
    private const double NoAngle = 5e-13;

    /// <summary>The relative rounding of a double, for each of the four nodes.</summary>
    private const double DoubleRounding = 4 * 2.3e-16;

    /// <summary>The node, and then those that its arms point to.</summary>
    public IEnumerable<int> Nodes => new[] { Node, A.End, B.End, C.End }.Where(node => node >= 0).Distinct();

    /// <summary>The conditions that two arms lie in one line: one in the plane, and two in space.</summary>
    public static Coplanarity[] OfLine(int node, Arm a, Arm b, TrussVector[] at)
    {
        TrussVector[] axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];
        if (at[node].Dimension == 2)
            return [new(node, a, b, Arm.Along(axes[2]))];
        var along = a.Direction(node, at);
        var furthest = axes.OrderBy(axis => Math.Abs(Geometry.Dot(axis, along))).First();
        var across = Geometry.Cross(along, furthest);
        return [new(node, a, b, Arm.Along(across)), new(node, a, b, Arm.Along(Geometry.Cross(along, across)))];
    }

    /// <summary>a · (b × c), which is about the angle by which the condition is missed.</summary>
    public double Residual(TrussVector[] at) =>
        Geometry.Dot(A.Direction(Node, at), Geometry.Cross(B.Direction(Node, at), C.Direction(Node, at)));

    /// <summary>The length of the shortest arm that points to a node.</summary>
    public double ShortestArm(TrussVector[] at) =>
        new[] { A, B, C }.Where(arm => !arm.IsFixed).Min(arm => arm.Length(Node, at));

    /// <summary>Whether the condition holds as well as doubles can state it.</summary>
    public bool IsExact(TrussVector[] at)
    {
        double residual = Math.Abs(Residual(at));
        return residual <= NoAngle || residual <= DoubleRounding * at[Node].Length / ShortestArm(at);
    }

    /// <summary>The gradient of a small residual with respect to the position of one node.</summary>
    public TrussVector Gradient(int node, TrussVector[] at)
    {
        Arm[] arms = [A, B, C];
        var gradient = new TrussVector(0, 0, 0);
        for (int k = 0; k < arms.Length; k++)
        {
            if (arms[k].IsFixed || (node != Node && node != arms[k].End))
                continue;

            // Moving the end of a by δ adds δ · (b × c) / length, and moving the node itself takes that away.
            var normal = Geometry.Cross(arms[(k + 1) % 3].Direction(Node, at), arms[(k + 2) % 3].Direction(Node, at));
            double sign = node == Node ? -1 : 1;
            gradient = Geometry.Sum(gradient, Geometry.Scale(normal, sign / arms[k].Length(Node, at)));
        }

        return gradient;
    }

    /// <summary>The least distance by which one node alone must move to meet the condition.</summary>
    public double Offset(TrussVector[] at) =>
        IsExact(at) ? 0 : Math.Abs(Residual(at)) / Nodes.Max(node => Gradient(node, at).Length);
}
