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

    /// <summary>The same for self-weight that the load factor multiplies; null if it multiplies none.</summary>
    public TrussVector? VariableSelfWeight => definition.VariableSelfWeight;

    /// <summary>The most events with which a search combines this case; null leaves that to the model's α.</summary>
    public int? MaxEvents => definition.MaxEvents;

    /// <summary>The permanent force on each node, without self-weight and distributed loads.</summary>
    public NodeVectors Permanent => NodeSums.Of(Owner, definition.Permanent);

    /// <summary>The variable force on each node, without self-weight and distributed loads.</summary>
    public NodeVectors Variable => NodeSums.Of(Owner, definition.Variable);

    /// <summary>Its definition, expanded.</summary>
    internal LoadCaseDefinition Definition => definition;

    /// <summary>The permanent moment on each node, about x, y and z.</summary>
    public NodeVectors PermanentMoments => LoadSums.Moments(Owner, definition.Permanent);

    /// <summary>The variable moment on each node, about x, y and z.</summary>
    public NodeVectors VariableMoments => LoadSums.Moments(Owner, definition.Variable);

    /// <summary>The permanent force per length along each member, without self-weight.</summary>
    public MemberVectors PermanentDistributedLoads => LoadSums.Distributed(Owner, definition.Permanent);

    /// <summary>The variable force per length along each member, without self-weight.</summary>
    public MemberVectors VariableDistributedLoads => LoadSums.Distributed(Owner, definition.Variable);

    /// <summary>Its cap on α, as a number in any case.</summary>
    internal int Cap => MaxEvents ?? int.MaxValue;

    internal bool HasSelfWeight => (SelfWeight ?? VariableSelfWeight) is not null;

    /// <summary>Whether a search combines it with so many events.</summary>
    internal bool Allows(int events) => events <= Cap;
}
