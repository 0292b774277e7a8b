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
            from forces in list.SelectMany(load => AtNodes(load, topology)).GroupBy(at => at.Node, at => at.Force)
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

    public bool IsPinned(int node) => truss.Nodes[node].Fixed == Geometry.Translations(truss.Dimension);

    /// <summary>Whether a member has a rigid end, so that it holds both its nodes sideways by bending.</summary>
    public bool Bends(Arm member) => truss.Members[member.Member].HasRigidEnd;

    /// <summary>The directions in which a node is loaded, in any load case that allows so many events.</summary>
    public IEnumerable<Arm> Loads(int node, int events) =>
        loads[node]
            .Concat(gravity)
            .Where(load => load.Force.Length > 0 && load.MaxEvents >= events)
            .Select(load => Arm.Along(load.Force))
            .Distinct();

    /// <summary>Half of a load along a member goes to each of its ends.</summary>
    private NodeForce[] AtNodes(LoadDefinition load, Topology topology)
    {
        if (load.Distributed is not { } perLength)
            return [new(topology.NodeIndex[load.Node!], load.Force)];
        int member = topology.MemberIndex[load.Member!];
        var half = Geometry.Scale(perLength, topology.Span(truss, member).Length / 2);
        return [new(topology.From[member], half), new(topology.To[member], half)];
    }

    private sealed record NodeForce(int Node, TrussVector Force);

    private sealed record CappedLoad(TrussVector Force, int MaxEvents);
}
