using Redundancy.Definition;

namespace Redundancy.Statics;

/// <summary>
/// The free degrees of freedom: for each node, orthonormal directions in which its supports let it move.
/// </summary>
internal sealed class Freedoms
{
    private readonly int dimension;

    public Freedoms(TrussDefinition truss)
    {
        dimension = truss.Dimension;
        Start = new int[truss.Nodes.Count + 1];
        var directions = new List<TrussVector>();
        for (int node = 0; node < truss.Nodes.Count; node++)
        {
            directions.AddRange(FreeDirections(truss.Nodes[node], dimension));
            Start[node + 1] = directions.Count;
        }

        Direction = [.. directions];
    }

    public int Count => Direction.Length;

    /// <summary>Node i owns the degrees of freedom Start[i] to Start[i + 1] − 1.</summary>
    public int[] Start { get; }

    public TrussVector[] Direction { get; }

    /// <summary>
    /// The component of a vector along a degree of freedom. What is only the rounding of an inclined direction is zero.
    /// </summary>
    public double Component(int freedom, TrussVector vector)
    {
        var direction = Direction[freedom];
        double component = Geometry.Dot(direction, vector);
        double terms =
            Math.Abs(direction.X * vector.X) + Math.Abs(direction.Y * vector.Y) + Math.Abs(direction.Z * vector.Z);
        return Math.Abs(component) <= 1e-14 * terms ? 0 : component;
    }

    /// <summary>
    /// Adds a force on a node to a load vector. The part along held directions goes into the support.
    /// </summary>
    public void AddForce(int node, TrussVector force, double[] load)
    {
        for (int k = Start[node]; k < Start[node + 1]; k++)
            load[k] += Component(k, force);
    }

    /// <summary>The global vector at one node of a vector over the degrees of freedom.</summary>
    public TrussVector AtNode(int node, double[] values)
    {
        double x = 0,
            y = 0,
            z = 0;
        for (int k = Start[node]; k < Start[node + 1]; k++)
        {
            x += values[k] * Direction[k].X;
            y += values[k] * Direction[k].Y;
            z += values[k] * Direction[k].Z;
        }

        return Geometry.OfDimension(dimension, x, y, z);
    }

    private static TrussVector[] FreeDirections(NodeDefinition node, int dimension)
    {
        TrussVector[] axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];
        var free = axes.Where((_, axis) => axis < dimension && ((int)node.Fixed & (1 << axis)) == 0).ToArray();
        if (node.RollerNormal is not { } normal)
            return free;

        double[] n = [.. free.Select(axis => Geometry.Dot(axis, normal) / normal.Length)];
        double size = Math.Sqrt(n.Sum(component => component * component));
        if (size <= 1e-12)
            return free;
        if (free.Length == 1)
            return [];
        if (free.Length == 2)
            return [Geometry.Difference(Geometry.Scale(free[0], n[1] / size), Geometry.Scale(free[1], n[0] / size))];

        // Two tangents of the plane, from the axis that is furthest from its normal.
        var unit = Geometry.Scale(normal, 1 / normal.Length);
        var first = Cross(unit, axes.OrderBy(axis => Math.Abs(Geometry.Dot(axis, unit))).First());
        first = Geometry.Scale(first, 1 / first.Length);
        return [first, Cross(unit, first)];
    }

    private static TrussVector Cross(TrussVector a, TrussVector b) =>
        new(a.Y * b.Z - a.Z * b.Y, a.Z * b.X - a.X * b.Z, a.X * b.Y - a.Y * b.X);
}
