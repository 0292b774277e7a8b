using Redundancy.Statics;

namespace Redundancy.Struts;

/// <summary>Members that continue each other in one straight line, and the joints between them.</summary>
internal sealed record StrutLine(Member[] Members, int[] Joints);

/// <summary>
/// The places where a truss's buckling members could join into longer struts. They follow from its geometry alone.
/// </summary>
internal sealed class StrutLines
{
    private readonly Structure structure;

    /// <summary>
    /// Designs of one optimization seldom differ in which members are there, so the last answer is kept.
    /// </summary>
    private Kinematics<FreedJoints>? lastKinematics;

    public StrutLines(Structure structure)
    {
        this.structure = structure;
        LineOf = new int[structure.Members.Count];
        Array.Fill(LineOf, -1);
        MembersAt = structure
            .Members.SelectMany(member =>
                new[] { (Node: member.From.Index, Member: member), (Node: member.To.Index, Member: member) }
            )
            .ToLookup(end => end.Node, end => end.Member);
        PlaneNormal = Directions.PlaneNormal(structure);
        Joints = structure.HasBuckling ? [.. structure.Nodes.SelectMany(node => FindJoints(node.Index))] : [];
        JointsAt = Enumerable.Range(0, Joints.Length).ToLookup(joint => Joints[joint].Node);
        Braces = Array.ConvertAll(Joints, joint =>
            MembersAt[joint.Node].Where(member => !joint.IsRigid || LeadsToSupport(member, joint)).ToArray()
        );
        var lines = new List<StrutLine>();
        foreach (var member in Joints.Select(joint => joint.First))
        {
            if (LineOf[member.Index] < 0)
                lines.Add(Follow(member, lines.Count));
        }

        Lines = [.. lines];
    }

    public StrutJoint[] Joints { get; }

    public StrutLine[] Lines { get; }

    /// <summary>The members that may hold each joint.</summary>
    public Member[][] Braces { get; }

    /// <summary>The line of each member, or −1.</summary>
    public int[] LineOf { get; }

    /// <summary>The members that meet at each node.</summary>
    public ILookup<int, Member> MembersAt { get; }

    /// <summary>The joints at each node. Where lines cross there are several.</summary>
    public ILookup<int, int> JointsAt { get; }

    /// <summary>The normal of a space truss that is plane as a whole. Something outside is taken to hold it.</summary>
    public TrussVector? PlaneNormal { get; }

    public int LineOfJoint(int joint) => LineOf[Joints[joint].First.Index];

    /// <summary>The joints at one end of a member that it is part of.</summary>
    public IEnumerable<int> JointsOf(Member member, int node) =>
        JointsAt[node].Where(joint => Joints[joint].First == member || Joints[joint].Second == member);

    /// <summary>The mechanisms of the given columns, as what they do to the joints.</summary>
    public Kinematics<FreedJoints> KinematicsOf(bool[] present)
    {
        var last = Volatile.Read(ref lastKinematics);
        if (last is not null && last.Present.AsSpan().SequenceEqual(present))
            return last;
        var kinematics = new Kinematics<FreedJoints>(structure, present, PlaneNormal, Summarize);
        Volatile.Write(ref lastKinematics, kinematics);
        return kinematics;
    }

    private FreedJoints Summarize(double[] movement, double negligible)
    {
        var all = Enumerable.Range(0, Joints.Length);
        return new FreedJoints(
            [.. all.Where(joint => Joints[joint].Sway(structure.Freedoms, movement) > negligible)],
            [.. all.Where(joint => Joints[joint].Kink(structure.Freedoms, movement) > negligible)]
        );
    }

    private IEnumerable<StrutJoint> FindJoints(int node)
    {
        var free = Directions.Free(structure, node, PlaneNormal);
        Member[] struts = [.. MembersAt[node].Where(CanPush)];
        var away = Array.ConvertAll(struts, member => Directions.AwayFrom(node, member));
        for (int a = 0; a < struts.Length; a++)
        {
            for (int b = a + 1; b < struts.Length; b++)
            {
                if (!Directions.AreOpposite(away[a], away[b]))
                    continue;
                var sideways = Directions.Across(free, away[a]);
                if (sideways.Length > 0)
                {
                    yield return new StrutJoint(node, struts[a], struts[b], sideways)
                    {
                        IsRigid = IsRigidAt(node, struts[a]) && IsRigidAt(node, struts[b]),
                    };
                }
            }
        }
    }

    private bool CanPush(Member member) => !structure.Sections[structure.Assembly.FirstColumn[member.Index]].IsCable;

    private bool IsRigidAt(int node, Member member)
    {
        var element = structure.Assembly.Elements[member.Index];
        return (element.From == node ? element.FreedomsAtFrom : element.FreedomsAtTo) != EndFreedoms.Translations;
    }

    /// <summary>
    /// Whether the far end of a member leads to a support by another way than through a joint's node. A bracket that
    /// hangs from the joint does not, and holds nothing.
    /// </summary>
    private bool LeadsToSupport(Member member, StrutJoint joint)
    {
        HashSet<int> seen = [joint.Node];
        Queue<int> waiting = new([joint.FarEnd(member)]);
        while (waiting.TryDequeue(out int node))
        {
            if (!seen.Add(node))
                continue;
            if (
                structure.Nodes[node].IsSupport
                || node == joint.FarEnd(joint.First)
                || node == joint.FarEnd(joint.Second)
            )
                return true;
            foreach (var next in MembersAt[node])
                waiting.Enqueue(next.From.Index == node ? next.To.Index : next.From.Index);
        }

        return false;
    }

    /// <summary>Collects the line that a member is part of, and marks its members.</summary>
    private StrutLine Follow(Member start, int line)
    {
        List<Member> members = [start];
        var joints = new SortedSet<int>();
        LineOf[start.Index] = line;
        for (int k = 0; k < members.Count; k++)
        {
            var member = members[k];
            foreach (int joint in JointsOf(member, member.From.Index).Concat(JointsOf(member, member.To.Index)))
            {
                joints.Add(joint);
                var next = Joints[joint].Other(member);
                if (LineOf[next.Index] >= 0)
                    continue;
                LineOf[next.Index] = line;
                members.Add(next);
            }
        }

        return new StrutLine([.. members], [.. joints]);
    }
}

/// <summary>What a mechanism does to the joints of struts.</summary>
/// <param name="Swayed">The joints whose node it moves sideways, ascending.</param>
/// <param name="Kinked">The joints at which it bends the line, ascending.</param>
internal sealed record FreedJoints(int[] Swayed, int[] Kinked);
