namespace Redundancy.Definition;

/// <summary>The damage model as stated. <see cref="DamageEvents"/> expands it into events.</summary>
internal sealed record DamageDefinition
{
    public int MaxEvents { get; init; } = 1;

    /// <summary>The residual of every event that states none.</summary>
    public double Residual { get; init; }

    /// <summary>K of a sudden loss. Null or 1 is a loss so slow that the structure does not swing.</summary>
    public double? DynamicFactor { get; init; }

    /// <summary>
    /// Whether each unprotected member is an event. Null: only when no events, zones or joints are given.
    /// </summary>
    public bool? EachMember { get; init; }

    public EquatableArray<EventDefinition>? Events { get; init; }

    public EquatableArray<ZoneDefinition>? Zones { get; init; }

    public JointsDefinition? Joints { get; init; }

    /// <summary>Whether each unprotected member is an event of its own, as stated or by default.</summary>
    public bool LosesEachMember => EachMember ?? (Events is null && Zones is null && Joints is null);
}

internal sealed record EventDefinition(string Id, EquatableArray<string> Members, double? Residual = null);

/// <summary>One event for all the unprotected members that come within a radius of a point.</summary>
internal sealed record ZoneDefinition(string Id, TrussVector At, double Radius, double? Residual = null);

/// <summary>One event per node for all the unprotected members that meet there. Null nodes means every node.</summary>
internal sealed record JointsDefinition(EquatableArray<string>? Nodes = null, double? Residual = null);
