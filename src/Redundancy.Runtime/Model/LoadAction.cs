using Redundancy.Definition;

namespace Redundancy;

/// <summary>Loads of one origin, such as snow, which load cases combine with factors.</summary>
public sealed class LoadAction : TrussPart
{
    private readonly ActionDefinition definition;

    internal LoadAction(Structure owner, int index, ActionDefinition definition)
        : base(owner, index, definition.Id) => this.definition = definition;

    /// <summary>The direction of gravity times the factor on self-weight; null without self-weight.</summary>
    public TrussVector? SelfWeight => definition.SelfWeight;

    /// <summary>The load on each node, without self-weight and before any factor.</summary>
    public NodeVectors Loads => NodeSums.Of(Owner, definition.Loads);
}
