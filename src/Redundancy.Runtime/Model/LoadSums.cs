using Redundancy.Definition;

namespace Redundancy;

/// <summary>Adds up the stated moments on each node, and the stated loads along each member.</summary>
internal static class LoadSums
{
    public static NodeVectors Moments(Structure structure, EquatableArray<LoadDefinition> loads)
    {
        var byNode = loads.ToLookup(load => load.Node, load => load.Moment);
        return new(structure, [.. structure.Nodes.Select(node => Sum(byNode[node.Id], dimension: 3))]);
    }

    public static MemberVectors Distributed(Structure structure, EquatableArray<LoadDefinition> loads)
    {
        var byMember = loads.ToLookup(load => load.Member, load => load.Distributed);
        return new(structure, [.. structure.Members.Select(member => Sum(byMember[member.Id], structure.Dimension))]);
    }

    private static TrussVector Sum(IEnumerable<TrussVector?> vectors, int dimension)
    {
        var sum = vectors.OfType<TrussVector>().Aggregate(default(TrussVector), Geometry.Sum);
        return Geometry.OfDimension(dimension, sum.X, sum.Y, sum.Z);
    }
}
