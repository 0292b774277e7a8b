using Redundancy.Definition;

namespace Redundancy;

/// <summary>A way in which the supports let a node move or turn: one row of the equilibrium matrix.</summary>
public sealed class DegreeOfFreedom
{
    private DegreeOfFreedom(Node node, TrussVector direction, bool isRotation)
    {
        Node = node;
        Direction = direction;
        IsRotation = isRotation;
    }

    /// <summary>The node.</summary>
    public Node Node { get; }

    /// <summary>
    /// The unit vector along which it moves: a global axis, unless it rolls on an incline. For a rotation it is the
    /// axis, in three components.
    /// </summary>
    public TrussVector Direction { get; }

    /// <summary>Whether it is a rotation in radians, whose load is a moment.</summary>
    public bool IsRotation { get; }

    /// <summary>The node and the direction.</summary>
    public override string ToString() => $"{Node} {(IsRotation ? "about" : "along")} {Direction}";

    internal static IEnumerable<DegreeOfFreedom> AllOf(Structure structure)
    {
        var freedoms = structure.Freedoms;
        foreach (var node in structure.Nodes)
        {
            for (int row = freedoms.Start[node.Index]; row < freedoms.Start[node.Index + 1]; row++)
            {
                var along = freedoms.Direction[row];
                bool turns = freedoms.IsRotation[row];
                int components = turns ? 3 : structure.Dimension;
                yield return new(node, Geometry.OfDimension(components, along.X, along.Y, along.Z), turns);
            }
        }
    }
}
