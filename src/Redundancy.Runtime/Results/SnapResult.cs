namespace Redundancy;

/// <summary>What <see cref="TrussModel.Snap"/> did. Every node named here is one of <see cref="Model"/>.</summary>
public sealed partial class SnapResult
{
    internal SnapResult(TrussModel original, TrussModel model, double distance, NodeMove[] moves, Node[] inexactNodes)
    {
        Original = original;
        Model = model;
        Distance = distance;
        Moves = moves.AsReadOnly();
        InexactNodes = inexactNodes.AsReadOnly();
    }

    /// <summary>The truss with its nodes moved. The handles of the original work on it.</summary>
    public TrussModel Model { get; }

    /// <summary>The greatest move that was allowed, in the model's unit of length.</summary>
    public double Distance { get; }

    /// <summary>The nodes that moved, the furthest first.</summary>
    public IReadOnlyList<NodeMove> Moves { get; }

    /// <summary>
    /// The nodes that are still nearly straight or flat, as moves within <see cref="Distance"/> did not make them
    /// exact. The nodes of a finely cambered chord are among them.
    /// </summary>
    public IReadOnlyList<Node> InexactNodes { get; }

    /// <summary>The truss before any node moved.</summary>
    internal TrussModel Original { get; }
}
