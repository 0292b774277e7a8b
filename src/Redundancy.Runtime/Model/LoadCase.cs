using Redundancy.Definition;

namespace Redundancy;

/// <summary>A permanent load, and a variable load that the load factor multiplies.</summary>
public sealed class LoadCase : TrussPart
{
    private readonly LoadCaseDefinition definition;

    internal LoadCase(Structure owner, int index, LoadCaseDefinition definition)
        : base(owner, index, definition.Id) => this.definition = definition;

    /// <summary>The direction of gravity times the factor on self-weight; null without self-weight.</summary>
    public TrussVector? SelfWeight => definition.SelfWeight;

    /// <summary>The permanent load on each node, without self-weight.</summary>
    public NodeVectors Permanent => Sum(definition.Permanent);

    /// <summary>The variable load on each node.</summary>
    public NodeVectors Variable => Sum(definition.Variable);

    private NodeVectors Sum(EquatableArray<LoadDefinition> loads)
    {
        var sums = new NodeSums(Owner);
        foreach (var load in loads)
            sums.Add(Owner.Topology.NodeIndex[load.Node], load.Force, 1);
        return sums.ToVectors();
    }
}
