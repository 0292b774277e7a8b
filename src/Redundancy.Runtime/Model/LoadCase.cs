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

    /// <summary>The permanent load on each node, without self-weight.</summary>
    public NodeVectors Permanent => NodeSums.Of(Owner, definition.Permanent);

    /// <summary>The variable load on each node, without self-weight.</summary>
    public NodeVectors Variable => NodeSums.Of(Owner, definition.Variable);

    /// <summary>Its definition, expanded.</summary>
    internal LoadCaseDefinition Definition => definition;

    /// <summary>Its cap on α, as a number in any case.</summary>
    internal int Cap => MaxEvents ?? int.MaxValue;

    internal bool HasSelfWeight => (SelfWeight ?? VariableSelfWeight) is not null;

    /// <summary>Whether a search combines it with so many events.</summary>
    internal bool Allows(int events) => events <= Cap;
}
