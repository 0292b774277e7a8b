using System.Collections;

namespace Redundancy;

/// <summary>
/// One vector for each member of a truss, in global axes and in the order of <see cref="TrussModel.Members"/>.
/// </summary>
public sealed class MemberVectors : IReadOnlyList<TrussVector>
{
    private readonly Structure owner;
    private readonly TrussVector[] vectors;

    internal MemberVectors(Structure owner, TrussVector[] vectors)
    {
        this.owner = owner;
        this.vectors = vectors;
    }

    /// <summary>The number of members.</summary>
    public int Count => vectors.Length;

    /// <summary>The vector of the member at a position.</summary>
    public TrussVector this[int index] => vectors[index];

    /// <summary>The vector of a member.</summary>
    /// <exception cref="ArgumentException">The member belongs to another truss.</exception>
    public TrussVector this[Member member] => vectors[TrussPart.IndexIn(owner, member)];

    /// <summary>The vector of the member with an id.</summary>
    public TrussVector this[string id] => this[owner.Members[id]];

    /// <inheritdoc/>
    public IEnumerator<TrussVector> GetEnumerator() => ((IEnumerable<TrussVector>)vectors).GetEnumerator();

    /// <summary>The first few members with their vectors.</summary>
    public override string ToString() => ListText.Of(Count, i => $"{owner.Members[i]}: {vectors[i]}");

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
