using Redundancy.Definition;

namespace Redundancy;

/// <summary>Adds up forces on nodes in global axes.</summary>
internal sealed class NodeSums(Structure structure)
{
    private readonly double[] sums = new double[3 * structure.Nodes.Count];

    /// <summary>The sum of some loads at each node.</summary>
    public static NodeVectors Of(Structure structure, EquatableArray<LoadDefinition> loads)
    {
        var sums = new NodeSums(structure);
        foreach (var load in loads.Where(load => !load.IsAlongMember))
            sums.Add(structure.Topology.NodeIndex[load.Node!], load.Force, 1);
        return sums.ToVectors();
    }

    public void Add(int node, TrussVector force, double factor)
    {
        for (int axis = 0; axis < 3; axis++)
            sums[3 * node + axis] += factor * force[axis];
    }

    public NodeVectors ToVectors() =>
        new(
            structure,
            [
                .. Enumerable
                    .Range(0, structure.Nodes.Count)
                    .Select(i =>
                        Geometry.OfDimension(structure.Dimension, sums[3 * i], sums[3 * i + 1], sums[3 * i + 2])
                    ),
            ]
        );
}
