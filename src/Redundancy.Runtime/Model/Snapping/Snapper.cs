using Redundancy.Definition;
using Redundancy.Execution;
using Redundancy.Validation;

namespace Redundancy.Snapping;

/// <summary>Finds the nearly straight and nearly flat joints of a truss, and moves nodes to make them exact.</summary>
internal sealed class Snapper(TrussDefinition truss, Topology topology, double distance, Work work)
{
    /// <summary>A kink above this angle, in radians, is part of the shape, however great the distance.</summary>
    private const double WidestAngle = 0.05;

    /// <summary>Moves can bring further joints within reach, which the next pass takes in.</summary>
    private const int MostPasses = 4;

    /// <summary>Three members can lie near one plane by chance, but so many hardly do.</summary>
    private const int MembersOfMeantPlane = 4;

    /// <summary>A move below this share of the distance is the rounding of the fit, where none was needed.</summary>
    private const double NoMoveShare = 1e-9;

    private readonly ResolvedEvent[] events = DamageEvents.Resolve(truss, topology);

    /// <summary>The truss with its nodes moved, and the nodes whose joints are still not exact.</summary>
    public (TrussDefinition Truss, int[] Inexact) Run()
    {
        TrussVector[] at = [.. truss.Nodes.Select(node => node.At)];
        var survey = Survey(at);
        for (int pass = 0; pass < MostPasses; pass++)
        {
            var moved = Fit(survey.WithinReach, at);
            if (moved.SequenceEqual(at))
                break;
            at = moved;
            survey = Survey(at);
        }

        return (KeepingZones(Placed(at)), survey.Inexact);
    }

    /// <summary>The joints in sets that share no node. Exact ones are among them, so that they stay exact.</summary>
    private static IEnumerable<IEnumerable<FlatJoint>> Groups(List<FlatJoint> joints, int nodeCount)
    {
        var links = joints
            .SelectMany(joint => joint.Conditions)
            .SelectMany(condition => condition.Nodes.Select(node => (From: condition.Node, To: node)))
            .ToList();
        var parts = ConnectionCheck.Parts(nodeCount, [.. links.Select(l => l.From)], [.. links.Select(l => l.To)]);
        var atNode = joints.ToLookup(joint => joint.Node);
        return parts.Select(part => part.SelectMany(node => atNode[node]));
    }

    private TrussVector[] Fit(List<FlatJoint> joints, TrussVector[] start)
    {
        TrussVector[] at = [.. start];
        var snap = new GroupSnap(truss, start, distance, work);
        foreach (var group in Groups(joints, at.Length))
        {
            var fitted = snap.Run(group);
            Coplanarity[] conditions = [.. group.SelectMany(joint => joint.Conditions)];
            Coplanarity[] met = [.. conditions.Where(condition => condition.IsExact(fitted))];
            int[] nodes = [.. conditions.SelectMany(condition => condition.Nodes).Distinct()];
            foreach (int node in nodes)
            {
                bool hasMoved = Geometry.Difference(fitted[node], start[node]).Length > NoMoveShare * distance;
                at[node] = hasMoved ? fitted[node] : start[node];
            }

            // Where the least moves were needed after all, they are made.
            if (met.All(condition => condition.IsExact(at)))
                continue;
            foreach (int node in nodes)
                at[node] = fitted[node];
        }

        return at;
    }

    /// <summary>
    /// The joints that the distance could make exact, and the nodes of all that are near but not exact. Those include
    /// joints that rounding explains but the distance does not reach.
    /// </summary>
    private (List<FlatJoint> WithinReach, int[] Inexact) Survey(TrussVector[] at)
    {
        var arms = new NodeArms(Placed(at), topology);
        var rounding = new CoordinateRounding(at, truss.Units);
        double Reach(Coplanarity condition) => distance * condition.Nodes.Sum(n => condition.Gradient(n, at).Length);
        var reach = new JointTolerance(at, WidestAngle, Reach);
        var near = new JointTolerance(at, WidestAngle, c => Math.Max(Reach(c), rounding.Allowance(c)));
        var lines = new MemberLines(arms, near);
        var search = new FlatJointSearch(arms, events, near);

        // A member that remains may hold nothing, as its far end is loose. So one more loss is tried than α allows.
        int alpha = Math.Max(1, truss.GreatestAlpha());
        int searched = Math.Min(alpha, events.Length) + 1;
        bool IsMeant(FlatJoint joint) => joint.Lost.Length <= alpha || joint.Members.Length >= MembersOfMeantPlane;
        var joints = new List<FlatJoint>();
        foreach (int node in Enumerable.Range(0, at.Length).Where(node => !arms.IsPinned(node)))
        {
            work.ThrowIfStopped();
            joints.AddRange(lines.At(node).Where(line => !line.Members.Any(arms.Bends)));
            joints.AddRange(search.At(node, searched).Where(IsMeant));
        }

        int[] inexact = [.. joints.Where(joint => !joint.IsExact(at)).Select(joint => joint.Node).Distinct()];
        bool CanSnap(FlatJoint joint) =>
            reach.AdmitsAll(joint.Conditions) && !lines.IsOnCurve(joint) && !CouldMergeEnds(joint, arms);
        return (joints.FindAll(CanSnap), inexact);
    }

    /// <summary>
    /// Whether a member of a joint has a near twin at the node. A snap would lay one on the other, though the small
    /// angle between them is all that tells them apart.
    /// </summary>
    private bool CouldMergeEnds(FlatJoint joint, NodeArms arms)
    {
        bool AreTwins(Arm a, Arm b) =>
            arms.At[a.End] != arms.At[b.End]
            && Geometry.Difference(arms.At[a.End], arms.At[b.End]).Length <= 2 * distance;
        return joint.Members.Any(member => arms.Members[joint.Node].Exists(other => AreTwins(member, other)));
    }

    private TrussDefinition Placed(TrussVector[] at) =>
        truss with
        {
            Nodes = truss.Nodes.Select((node, n) => node with { At = at[n] }).ToArray(),
        };

    /// <summary>A member that just touched a zone must not move out of it, so the zone grows to follow.</summary>
    private TrussDefinition KeepingZones(TrussDefinition moved)
    {
        if (truss.Damage.Zones is not { } zones)
            return moved;
        var before = events.ToDictionary(damage => damage.Id, damage => damage.Members);
        var after = DamageEvents.Resolve(moved, topology).ToDictionary(damage => damage.Id, damage => damage.Members);
        ZoneDefinition Grown(ZoneDefinition zone)
        {
            double DistanceTo(int i) =>
                Geometry.DistanceToSegment(zone.At, moved.Nodes[topology.From[i]].At, moved.Nodes[topology.To[i]].At);
            var escaped = before[zone.Id].Except(after[zone.Id]);
            return zone with { Radius = escaped.Select(DistanceTo).Append(zone.Radius).Max() };
        }

        return moved with
        {
            Damage = moved.Damage with { Zones = new(zones.Select(Grown).ToArray()) },
        };
    }
}
