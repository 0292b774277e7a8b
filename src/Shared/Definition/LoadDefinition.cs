namespace Redundancy.Definition;

/// <summary>A force and a moment on a node, or a uniform load along a member. All are in global axes.</summary>
/// <param name="Node">Null for a load along a member.</param>
/// <param name="Force">The default vector, which is zero, where the load states no force.</param>
internal sealed record LoadDefinition(string? Node, TrussVector Force)
{
    /// <summary>In force × length. It has three components, also in a plane, where it is about z.</summary>
    public TrussVector? Moment { get; init; }

    /// <summary>Null for a load on a node.</summary>
    public string? Member { get; init; }

    /// <summary>The force on each unit of the member's own length. Null for a load on a node.</summary>
    public TrussVector? Distributed { get; init; }

    public bool IsAlongMember => Distributed is not null;

    public bool StatesForce => !IsAlongMember && (Moment is null || Force != default);

    public static LoadDefinition OfMoment(string node, TrussVector moment) => new(node, default) { Moment = moment };

    public static LoadDefinition Along(string member, TrussVector distributed) =>
        new(null, default) { Member = member, Distributed = distributed };

    public LoadDefinition Times(double factor) =>
        this with
        {
            Force = Geometry.Times(Force, factor),
            Moment = Moment is { } moment ? Geometry.Times(moment, factor) : null,
            Distributed = Distributed is { } distributed ? Geometry.Times(distributed, factor) : null,
        };
}
