using Redundancy.Definition;
using Redundancy.Statics;

namespace Redundancy.Validation;

/// <summary>What meets at each node of a valid definition: its members, its supports and its loads.</summary>
internal sealed class NodeArms
{
    private readonly TrussDefinition truss;
    private readonly ILookup<int, CappedLoad> loads;
    private readonly CappedLoad[] gravity;

    public NodeArms(TrussDefinition truss, Topology topology)
    {
        this.truss = truss;
        At = [.. truss.Nodes.Select(node => node.At)];
        Members = [.. At.Select(_ => new List<Arm>())];
        for (int i = 0; i < truss.Members.Count; i++)
        {
            Members[topology.From[i]].Add(Arm.To(topology.To[i], i));
            Members[topology.To[i]].Add(Arm.To(topology.From[i], i));
        }

        var loadCases = Expansion.OfActions(truss).LoadCases;
        var sums =
            from loadCase in loadCases
            from list in new[] { loadCase.Permanent, loadCase.Variable }
            from forces in list.Where(load => !load.IsAlongMember)
                .GroupBy(load => topology.NodeIndex[load.Node!], load => load.Force)
            select new { Node = forces.Key, Load = new CappedLoad(forces.Aggregate(Geometry.Sum), loadCase.Cap()) };
        loads = sums.ToLookup(sum => sum.Node, sum => sum.Load);
        gravity =
        [
            .. from loadCase in loadCases
            from weight in new[] { loadCase.SelfWeight, loadCase.VariableSelfWeight }.OfType<TrussVector>()
            select new CappedLoad(weight, loadCase.Cap()),
        ];
    }

    public TrussVector[] At { get; }

    public List<Arm>[] Members { get; }

    /// <summary>The directions in which a node is held.</summary>
    public List<Arm> Supports(int node)
    {
        var stated = truss.Nodes[node];
        var held = new List<Arm>();
        if (stated.Fixed.HasFlag(Axes.X))
            held.Add(Arm.Along((1, 0, 0)));
        if (stated.Fixed.HasFlag(Axes.Y))
            held.Add(Arm.Along((0, 1, 0)));
        if (stated.Fixed.HasFlag(Axes.Z))
            held.Add(Arm.Along((0, 0, 1)));
        if (stated.RollerNormal is { } normal)
            held.Add(Arm.Along(normal));
        return held;
    }

    public bool IsPinned(int node) => truss.Nodes[node].Fixed == (truss.Dimension == 2 ? Axes.XY : Axes.XYZ);

    /// <summary>The directions in which a node is loaded, in any load case that allows so many events.</summary>
    public IEnumerable<Arm> Loads(int node, int events) =>
        loads[node]
            .Concat(gravity)
            .Where(load => load.Force.Length > 0 && load.MaxEvents >= events)
            .Select(load => Arm.Along(load.Force))
            .Distinct();

    private sealed record CappedLoad(TrussVector Force, int MaxEvents);
}
