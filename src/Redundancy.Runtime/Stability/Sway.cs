using Redundancy.Definition;
using Redundancy.Struts;

namespace Redundancy.Stability;

/// <summary>An end of a member that a mechanism moves across the member, so that the member turns.</summary>
internal readonly record struct FreeEnd(Member Member, Node Node);

/// <summary>What one mechanism does to the members.</summary>
/// <param name="structure">The truss.</param>
/// <param name="movement">The mechanism.</param>
/// <param name="negligible">The size below which a movement in it does not count.</param>
internal sealed class Sway(Structure structure, double[] movement, double negligible)
{
    private readonly NodeVectors moved = structure.AtNodes(movement);

    /// <summary>The ends that move across a member, if it turns.</summary>
    public IEnumerable<FreeEnd> FreeEndsOf(Member member)
    {
        if (!IsAcross(member, Geometry.Difference(moved[member.To], moved[member.From])))
            yield break;
        if (IsAcross(member, moved[member.From]))
            yield return new FreeEnd(member, member.From);
        if (IsAcross(member, moved[member.To]))
            yield return new FreeEnd(member, member.To);
    }

    /// <summary>Whether a member is part of a straight run of buckling members between two held nodes.</summary>
    public bool IsBetweenHeldEnds(Member member, Func<Member, bool> isThere) =>
        ReachesHeldNode(member, member.From.Index, isThere, [])
        && ReachesHeldNode(member, member.To.Index, isThere, []);

    private bool ReachesHeldNode(Member member, int node, Func<Member, bool> isThere, HashSet<Member> visited)
    {
        if (member.Buckling is null || !isThere(member) || !visited.Add(member))
            return false;
        if (!IsAcross(member, moved[node]))
            return true;
        var lines = structure.StrutLines;
        foreach (int index in lines.JointsOf(member, node))
        {
            var joint = lines.Joints[index];
            var next = joint.Other(member);
            if (ReachesHeldNode(next, joint.FarEnd(next), isThere, visited))
                return true;
        }

        return false;
    }

    private bool IsAcross(Member member, TrussVector vector) =>
        vector.Length > negligible
        && Geometry.Cross(vector, Directions.AwayFrom(member.From.Index, member)).Length > negligible;
}
