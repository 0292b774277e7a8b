using Redundancy.Definition;
using Redundancy.Execution;
using Redundancy.Validation;

namespace Redundancy.Snapping;

/// <summary>
/// Makes joints that share nodes exact together. It first holds the supports, then lets them move, and only then gives
/// up the joints that are furthest out.
/// </summary>
/// <param name="truss">The truss as it was stated. No node ends further than the distance from its place in it.</param>
/// <param name="start">The positions to start from.</param>
/// <param name="distance">The greatest move.</param>
/// <param name="work">The clock.</param>
internal sealed class GroupSnap(TrussDefinition truss, TrussVector[] start, double distance, Work work)
{
    /// <summary>A support that may move costs this much more than a free node, so it moves little.</summary>
    private const double SupportWeight = 100;

    /// <summary>A support that moves by less than this share of another's move only followed the free nodes.</summary>
    private const double NeedlessShare = 0.1;

    /// <summary>How often the nodes that move too far are made dearer, to spread their moves over the others.</summary>
    private const int MostReweightings = 8;

    /// <summary>The least factor by which such a node is made dearer.</summary>
    private const double LeastWeightGrowth = 2;

    /// <summary>A least-squares move of this many distances cannot be spread far enough.</summary>
    private const double HopelessMove = 4;

    /// <summary>Joints within this share of the furthest out are given up with it, so that the tries are few.</summary>
    private const double GivenUpShare = 0.8;

    /// <summary>Each corner of a panel can take out its share of the offset.</summary>
    private const int NodesOfPanel = 4;

    /// <summary>The new positions of all nodes.</summary>
    public TrussVector[] Run(IEnumerable<FlatJoint> group)
    {
        var joints = group.ToList();
        while (!joints.TrueForAll(joint => joint.IsExact(start)))
        {
            var fit = Best(joints);
            if (fit.AtFault.Count == 0)
                return fit.At;

            var inexact = joints.FindAll(joint => !joint.IsExact(start));
            var involved = inexact.FindAll(joint => joint.Conditions.Any(c => fit.AtFault.Overlaps(c.Nodes)));
            var suspects = involved.Count > 0 ? involved : inexact;
            double furthest = suspects.Max(Offset);
            joints = [.. joints.Except(suspects.Where(joint => Offset(joint) >= GivenUpShare * furthest))];
        }

        return start;
    }

    private Fit Best(List<FlatJoint> joints)
    {
        Coplanarity[] conditions = [.. joints.SelectMany(joint => joint.Conditions).Distinct()];
        int[] nodes = [.. conditions.SelectMany(condition => condition.Nodes).Distinct().Order()];
        bool IsNearlyFlat(Coplanarity panel) => panel.Offset(start) <= NodesOfPanel * distance;
        Coplanarity[] panels = truss.Dimension == 2 ? [] : [.. GridPanels.Of(joints).Where(IsNearlyFlat)];
        Fit Moving(IEnumerable<int> moving)
        {
            var fit = Attempt(conditions, [.. moving]);
            if (fit.AtFault.Count == 0 || panels.Length == 0)
                return fit;
            var flat = Attempt([.. conditions, .. panels], [.. moving]);
            return flat.AtFault.Count == 0 ? flat : fit;
        }

        var held = Moving(nodes.Where(node => !IsSupport(node)));
        if (held.AtFault.Count == 0 || !nodes.Any(IsSupport))
            return held;
        var released = Moving(nodes);
        if (released.AtFault.Count > 0)
            return released;

        double needless = NeedlessShare * nodes.Where(IsSupport).Max(node => Move(node, released.At));
        bool MayMove(int node) => !IsSupport(node) || Move(node, released.At) >= needless;
        var fewer = Moving(nodes.Where(MayMove));
        return fewer.AtFault.Count == 0 ? fewer : released;
    }

    private Fit Attempt(Coplanarity[] conditions, int[] moving)
    {
        var solver = new JointFit(conditions, start, moving, work);
        var weights = moving.ToDictionary(node => node, node => IsSupport(node) ? SupportWeight : 1);
        for (int round = 0; ; round++)
        {
            var at = solver.Solve(node => weights[node]);
            HashSet<int> unmet = [.. conditions.Where(c => !c.IsExact(at)).Select(c => c.Node)];
            if (unmet.Count > 0)
                return new Fit(at, unmet);
            HashSet<int> tooFar = [.. moving.Where(node => Move(node, at) > distance)];
            bool hopeless = tooFar.Any(node => Move(node, at) > HopelessMove * distance);
            if (tooFar.Count == 0 || hopeless || round == MostReweightings)
                return new Fit(at, tooFar);
            foreach (int node in tooFar)
                weights[node] *= LeastWeightGrowth * Move(node, at) / distance;
        }
    }

    private double Offset(FlatJoint joint) => joint.Conditions.Max(condition => condition.Offset(start));

    private double Move(int node, TrussVector[] at) => Geometry.Difference(at[node], truss.Nodes[node].At).Length;

    private bool IsSupport(int node) => truss.Nodes[node] is not { Fixed: Axes.None, RollerNormal: null };

    /// <summary>Positions, and the nodes that moved too far or still miss a condition.</summary>
    private sealed record Fit(TrussVector[] At, HashSet<int> AtFault);
}
