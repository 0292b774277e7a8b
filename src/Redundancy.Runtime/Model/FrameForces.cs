using System.Collections;

namespace Redundancy;

/// <summary>
/// The section forces of every member of a frame, in the order of <see cref="TrussModel.Members"/>. A bar has only its
/// axial force, and a lost member has none.
/// </summary>
public sealed class FrameForces : IReadOnlyList<MemberForces>
{
    private readonly Structure owner;
    private readonly MemberForces[] members;

    /// <param name="owner">The frame.</param>
    /// <param name="forces">The force of each of its columns.</param>
    /// <param name="spanLoads">The load along each member in local axes; zero for one that is lost.</param>
    internal FrameForces(Structure owner, double[] forces, TrussVector[] spanLoads)
    {
        this.owner = owner;
        MemberForces Of(Member member) => new(member, owner.SpanOf(member.Index, forces, spanLoads[member.Index]));
        members = [.. owner.Members.Select(Of)];
    }

    /// <summary>The number of members.</summary>
    public int Count => members.Length;

    /// <summary>The forces of the member at a position.</summary>
    public MemberForces this[int index] => members[index];

    /// <summary>The forces of a member.</summary>
    /// <exception cref="ArgumentException">The member belongs to another truss.</exception>
    public MemberForces this[Member member] => members[TrussPart.IndexIn(owner, member)];

    /// <summary>The forces of the member with an id.</summary>
    public MemberForces this[string id] => this[owner.Members[id]];

    /// <inheritdoc/>
    public IEnumerator<MemberForces> GetEnumerator() => ((IEnumerable<MemberForces>)members).GetEnumerator();

    /// <summary>The first few members with their forces.</summary>
    public override string ToString() => ListText.Of(Count, i => $"{members[i]}");

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
