using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>What meets at each node of a valid definition: its members, its supports and its loads.</summary>
internal sealed class NodeArms
{
    private readonly TrussDefinition truss;
    private readonly ILookup<int, TrussVector> loads;
    private readonly TrussVector[] gravity;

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

        loads = truss
            .LoadCases.SelectMany(loadCase => new[] { loadCase.Permanent, loadCase.Variable })
            .SelectMany(list => list.GroupBy(load => topology.NodeIndex[load.Node], load => load.Force))
            .ToLookup(forces => forces.Key, forces => forces.Aggregate(Geometry.Sum));
        gravity = [.. truss.LoadCases.Select(loadCase => loadCase.SelfWeight).OfType<TrussVector>()];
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

    /// <summary>The directions in which a node is loaded, in any load case.</summary>
    public IEnumerable<Arm> Loads(int node) =>
        loads[node].Concat(gravity).Where(force => force.Length > 0).Select(Arm.Along).Distinct();
}
