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
    public NodeVectors Permanent => NodeSums.Of(Owner, definition.Permanent);

    /// <summary>The variable load on each node.</summary>
    public NodeVectors Variable => NodeSums.Of(Owner, definition.Variable);
}
