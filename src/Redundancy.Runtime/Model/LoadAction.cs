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

    /// <summary>The force on each node, without self-weight and distributed loads, and before any factor.</summary>
    public NodeVectors Loads => NodeSums.Of(Owner, definition.Loads);

    /// <summary>The moment on each node about x, y and z, before any factor.</summary>
    public NodeVectors Moments => LoadSums.Moments(Owner, definition.Loads);

    /// <summary>The force per length along each member, without self-weight and before any factor.</summary>
    public MemberVectors DistributedLoads => LoadSums.Distributed(Owner, definition.Loads);
}
