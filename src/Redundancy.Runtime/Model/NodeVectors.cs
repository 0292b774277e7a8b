using System.Collections;

namespace Redundancy;

/// <summary>
/// One vector for each node of a truss, in global axes and in the order of <see cref="TrussModel.Nodes"/>.
/// </summary>
public sealed class NodeVectors : IReadOnlyList<TrussVector>
{
    private readonly Structure owner;
    private readonly TrussVector[] vectors;

    internal NodeVectors(Structure owner, TrussVector[] vectors)
    {
        this.owner = owner;
        this.vectors = vectors;
    }

    /// <summary>The number of nodes.</summary>
    public int Count => vectors.Length;

    /// <summary>The vector of the node at a position.</summary>
    public TrussVector this[int index] => vectors[index];

    /// <summary>The vector of a node.</summary>
    /// <exception cref="ArgumentException">The node belongs to another truss.</exception>
    public TrussVector this[Node node] => vectors[TrussPart.IndexIn(owner, node)];

    /// <summary>The vector of the node with an id.</summary>
    public TrussVector this[string id] => this[owner.Nodes[id]];

    /// <inheritdoc/>
    public IEnumerator<TrussVector> GetEnumerator() => ((IEnumerable<TrussVector>)vectors).GetEnumerator();

    /// <summary>The first few nodes with their vectors.</summary>
    public override string ToString() => ListText.Of(Count, i => $"{owner.Nodes[i]}: {vectors[i]}");

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
