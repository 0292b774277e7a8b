namespace Redundancy.Definition;

/// <summary>
/// The references of a definition as indices. The definition's ids must be unique and its references known.
/// </summary>
internal sealed class Topology
{
    public Topology(TrussDefinition truss)
    {
        NodeIndex = Index(truss.Nodes.Select(node => node.Id));
        MemberIndex = Index(truss.Members.Select(member => member.Id));
        var materialIndex = Index(truss.Materials.Select(material => material.Id));
        From = [.. truss.Members.Select(member => NodeIndex[member.From])];
        To = [.. truss.Members.Select(member => NodeIndex[member.To])];
        Material = [.. truss.Members.Select(member => member.Material is null ? 0 : materialIndex[member.Material])];
    }

    public Dictionary<string, int> NodeIndex { get; }

    public Dictionary<string, int> MemberIndex { get; }

    public int[] From { get; }

    public int[] To { get; }

    public int[] Material { get; }

    /// <summary>The vector from the first node of a member to its second.</summary>
    public TrussVector Span(TrussDefinition truss, int member) =>
        Geometry.Difference(truss.Nodes[To[member]].At, truss.Nodes[From[member]].At);

    /// <summary>Whether supports hold both ends of a member along every axis, so that it cannot be stretched.</summary>
    public bool JoinsTwoPins(TrussDefinition truss, int member)
    {
        var pinned = Geometry.Translations(truss.Dimension);
        return truss.Nodes[From[member]].Fixed == pinned && truss.Nodes[To[member]].Fixed == pinned;
    }

    private static Dictionary<string, int> Index(IEnumerable<string> ids)
    {
        var index = new Dictionary<string, int>(StringComparer.Ordinal);
        foreach (string id in ids)
            index.Add(id, index.Count);
        return index;
    }
}
