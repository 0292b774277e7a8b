using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>
/// Moments and held rotations at nodes where every member is pinned, so that neither reaches a member. The definition
/// has no other error.
/// </summary>
internal static class RotationCheck
{
    public static void Run(TrussDefinition truss, ProblemList problems)
    {
        var rigid = new HashSet<string?>(truss.Members.Where(member => member.IsRigidAtFrom).Select(m => m.From));
        rigid.UnionWith(truss.Members.Where(member => member.IsRigidAtTo).Select(member => member.To));
        CheckMoments(truss, rigid, problems);

        bool HoldsNothing(int n) => truss.Nodes[n].FixedRotation != Axes.None && !rigid.Contains(truss.Nodes[n].Id);
        int[] idle = [.. Enumerable.Range(0, truss.Nodes.Count).Where(HoldsNothing)];
        if (idle.Length == 0)
            return;
        var node = truss.NodeAt(idle[0]);
        problems.Add(
            Rules.NoEffect,
            node.Key("fixedRotation"),
            $"The fixed rotation of {node} has no effect: every member there is pinned to it; make an end rigid, or "
                + $"let the node turn{Names.Also(idle.Select(n => truss.Nodes[n].Id))}"
        );
    }

    /// <summary>Whether a support takes the whole of a moment.</summary>
    public static bool IsHeld(TrussVector moment, NodeDefinition node) =>
        Enumerable.Range(0, 3).All(axis => moment[axis] == 0 || node.FixedRotation.HasFlag((Axes)(1 << axis)));

    private static void CheckMoments(TrussDefinition truss, HashSet<string?> rigid, ProblemList problems)
    {
        var ofActions = Enumerable.Range(0, truss.Actions.Count).SelectMany(a => truss.LoadsOfAction(a));
        var ofCases = Enumerable.Range(0, truss.LoadCases.Count).SelectMany(c => truss.Loads(c));
        Dictionary<string, NodeDefinition>? nodes = null;
        foreach (var (place, load) in ofActions.Concat(ofCases))
        {
            if (load.Moment is not { } moment || rigid.Contains(load.Node))
                continue;
            nodes ??= truss.Nodes.ToDictionary(node => node.Id);
            if (!IsHeld(moment, nodes[load.Node!]))
                problems.Add(
                    Rules.MomentOnPin,
                    place.Key("moment"),
                    $"{place.Subject} has a moment, but every member there is pinned to the node, so nothing can "
                        + $"carry it; make an end rigid, or give the moment as two forces"
                );
        }
    }
}
