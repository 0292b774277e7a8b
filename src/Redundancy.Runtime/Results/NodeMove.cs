using Redundancy.Definition;

namespace Redundancy;

/// <summary>A node that <see cref="TrussModel.Snap"/> moved.</summary>
public sealed class NodeMove
{
    internal NodeMove(Node node, TrussVector from)
    {
        Node = node;
        From = from;
    }

    /// <summary>The node of the snapped model, at its new position.</summary>
    public Node Node { get; }

    /// <summary>Where it was.</summary>
    public TrussVector From { get; }

    /// <summary>How far it moved, in the model's unit of length.</summary>
    public double Distance => Geometry.Difference(Node.At, From).Length;

    /// <summary>The node, where it was and where it is.</summary>
    public override string ToString() => $"{Node} from {From} to {Node.At}";
}
