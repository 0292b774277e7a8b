using Redundancy.Definition;

namespace Redundancy.Statics;

/// <summary>
/// The free degrees of freedom. Each node has orthonormal directions in which its supports let it move. After those
/// come the rotations that no support holds, if an element needs them.
/// </summary>
internal sealed class Freedoms
{
    /// <summary>A component this small beside the terms of its sum is the rounding of an inclined direction.</summary>
    private const double Rounding = 1e-14;

    /// <summary>A roller's unit normal with no more than this along the free axes holds nothing new.</summary>
    private const double AlongHeldAxes = 1e-12;

    private static readonly TrussVector[] Axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];

    private readonly int dimension;

    /// <summary>The freedoms of nodes that are all pins.</summary>
    public Freedoms(TrussDefinition truss)
        : this(truss, []) { }

    public Freedoms(TrussDefinition truss, IReadOnlyList<Element> elements)
    {
        dimension = truss.Dimension;
        MomentArm = elements.Count > 0 ? elements.Average(element => element.Length) : 1;
        bool[] turns = new bool[truss.Nodes.Count];
        foreach (var element in elements)
        {
            turns[element.From] |= element.FreedomsAtFrom == EndFreedoms.TranslationsAndRotations;
            turns[element.To] |= element.FreedomsAtTo == EndFreedoms.TranslationsAndRotations;
        }

        Start = new int[turns.Length + 1];
        RotationStart = new int[turns.Length];
        var directions = new List<TrussVector>();
        var isRotation = new List<bool>();
        for (int node = 0; node < turns.Length; node++)
        {
            directions.AddRange(FreeDirections(truss.Nodes[node]));
            RotationStart[node] = directions.Count;
            if (turns[node])
                directions.AddRange(FreeRotations(truss.Nodes[node]));
            Start[node + 1] = directions.Count;
            for (int freedom = Start[node]; freedom < Start[node + 1]; freedom++)
                isRotation.Add(freedom >= RotationStart[node]);
        }

        Direction = [.. directions];
        IsRotation = [.. isRotation];
        InnerStart = new int[elements.Count + 1];
        InnerStart[0] = Direction.Length;
        for (int member = 0; member < elements.Count; member++)
            InnerStart[member + 1] = InnerStart[member] + elements[member].InnerRowCount;
    }

    /// <summary>The number of rows of B: the freedoms of the nodes, and then any inner rows of the elements.</summary>
    public int Count => InnerStart[InnerStart.Length - 1];

    /// <summary>Member i owns the inner rows InnerStart[i] to InnerStart[i + 1] − 1.</summary>
    public int[] InnerStart { get; }

    public bool HasInnerRows => Count > Direction.Length;

    /// <summary>Node i owns the degrees of freedom Start[i] to Start[i + 1] − 1.</summary>
    public int[] Start { get; }

    /// <summary>The translations of node i are Start[i] to RotationStart[i] − 1.</summary>
    public int[] RotationStart { get; }

    /// <summary>The direction of each translation, or the axis of each rotation.</summary>
    public TrussVector[] Direction { get; }

    public bool[] IsRotation { get; }

    /// <summary>
    /// Moments are divided by this length, so that every row of B is a force and one norm serves all.
    /// </summary>
    public double MomentArm { get; }

    /// <summary>The entry of a load vector that a nodal load gives at a degree of freedom.</summary>
    public double Component(int freedom, NodalLoad load) =>
        IsRotation[freedom] ? Component(freedom, load.Moment) / MomentArm : Component(freedom, load.Force);

    /// <summary>The component of a vector along a degree of freedom. What is only rounding is zero.</summary>
    public double Component(int freedom, TrussVector vector)
    {
        var direction = Direction[freedom];
        double component = Geometry.Dot(direction, vector);
        double terms =
            Math.Abs(direction.X * vector.X) + Math.Abs(direction.Y * vector.Y) + Math.Abs(direction.Z * vector.Z);
        return Math.Abs(component) <= Rounding * terms ? 0 : component;
    }

    /// <summary>Adds a load on a node to a load vector. The part along held directions goes into the support.</summary>
    public void AddLoad(int node, NodalLoad load, double[] vector)
    {
        for (int k = Start[node]; k < Start[node + 1]; k++)
            vector[k] += Component(k, load);
    }

    /// <summary>The translation, or the force, that a vector over the degrees of freedom has at one node.</summary>
    public TrussVector AtNode(int node, double[] values)
    {
        var sum = Sum(Start[node], RotationStart[node], values);
        return Geometry.OfDimension(dimension, sum.X, sum.Y, sum.Z);
    }

    /// <summary>The rotation of one node in a movement, in radians. In a plane it is about z.</summary>
    public TrussVector RotationAt(int node, double[] movement) =>
        Geometry.Scale(Sum(RotationStart[node], Start[node + 1], movement), 1 / MomentArm);

    /// <summary>The moment on one node in a load vector.</summary>
    public TrussVector MomentAt(int node, double[] load) =>
        Geometry.Scale(Sum(RotationStart[node], Start[node + 1], load), MomentArm);

    /// <summary>Two orthonormal tangents of a plane, made from the axis that is furthest from its normal.</summary>
    private static TrussVector[] Tangents(TrussVector normal)
    {
        var unit = Geometry.Scale(normal, 1 / normal.Length);
        var furthest = Axes.OrderBy(axis => Math.Abs(Geometry.Dot(axis, unit))).First();
        var across = Geometry.Cross(unit, furthest);
        var first = Geometry.Scale(across, 1 / across.Length);
        return [first, Geometry.Cross(unit, first)];
    }

    private TrussVector Sum(int first, int end, double[] values)
    {
        var sum = new TrussVector(0, 0, 0);
        for (int k = first; k < end; k++)
            sum = Geometry.Sum(sum, Geometry.Scale(Direction[k], values[k]));
        return sum;
    }

    private IEnumerable<TrussVector> FreeRotations(NodeDefinition node) =>
        Axes.Where((_, axis) => (dimension == 3 || axis == 2) && ((int)node.FixedRotation & (1 << axis)) == 0);

    private TrussVector[] FreeDirections(NodeDefinition node)
    {
        var free = Axes.Where((_, axis) => axis < dimension && ((int)node.Fixed & (1 << axis)) == 0).ToArray();
        if (node.RollerNormal is not { } normal)
            return free;

        // The roller takes away one more direction: its normal, as seen along the free axes.
        double[] seen = [.. free.Select(axis => Geometry.Dot(axis, normal) / normal.Length)];
        double size = Math.Sqrt(seen.Sum(component => component * component));
        if (size <= AlongHeldAxes)
            return free;
        return free.Length switch
        {
            1 => [],
            2 =>
            [
                Geometry.Difference(Geometry.Scale(free[0], seen[1] / size), Geometry.Scale(free[1], seen[0] / size)),
            ],
            _ => Tangents(normal),
        };
    }
}
