namespace Redundancy.Generators.Reading;

/// <summary>The library's attributes, each named as it is written.</summary>
internal enum AttributeKind
{
    Truss,
    Damage,
    DamageJoints,
    Requirement,
    Material,
    Node,
    Member,
    LoadCase,
    DamageEvent,
    DamageZone,
    Pinned,
    Fixed,
    Roller,
    MaxDisplacement,
    PermanentLoad,
    VariableLoad,
    SelfWeight,
    Buckling,
    CrossSection,
    LoadAction,
    ActionLoad,
    PermanentAction,
    VariableAction,
    Catalogue,
    Clamped,
    FixedRotation,
    Up,
    PermanentMoment,
    VariableMoment,
    ActionMoment,
    PermanentDistributedLoad,
    VariableDistributedLoad,
    ActionDistributedLoad,
    SharedParts,
    PartsFrom,
}

/// <summary>The list that a load attribute adds to.</summary>
internal enum LoadRole
{
    Permanent,
    Variable,
    OfAction,
}

/// <summary>What each attribute declares, and where it may stand.</summary>
internal static class AttributeKinds
{
    public static readonly IReadOnlyDictionary<string, AttributeKind> ByClassName = Enum.GetValues(
            typeof(AttributeKind)
        )
        .Cast<AttributeKind>()
        .ToDictionary(kind => kind + "Attribute");

    /// <summary>
    /// The kind of part that the attribute declares; null for one that only adds to a part or to the truss.
    /// </summary>
    public static PartKind? Declares(this AttributeKind kind) =>
        kind switch
        {
            AttributeKind.Material => PartKind.Material,
            AttributeKind.CrossSection => PartKind.CrossSection,
            AttributeKind.LoadAction => PartKind.LoadAction,
            AttributeKind.Node => PartKind.Node,
            AttributeKind.Member => PartKind.Member,
            AttributeKind.LoadCase => PartKind.LoadCase,
            AttributeKind.DamageEvent or AttributeKind.DamageZone => PartKind.DamageEvent,
            _ => null,
        };

    /// <summary>Whether the attribute can describe a part that trusses share.</summary>
    public static bool CanBeShared(this AttributeKind kind) =>
        kind is AttributeKind.Material or AttributeKind.CrossSection or AttributeKind.Buckling;

    /// <summary>The kinds of part to which the attribute can add.</summary>
    public static PartKind[] AddsTo(this AttributeKind kind) =>
        kind switch
        {
            AttributeKind.Pinned or AttributeKind.Fixed or AttributeKind.Roller or AttributeKind.MaxDisplacement =>
            [
                PartKind.Node,
            ],
            AttributeKind.Clamped or AttributeKind.FixedRotation => [PartKind.Node],
            AttributeKind.Up => [PartKind.Member],
            _ when kind.IsDistributedLoad() => [PartKind.Member],
            _ when kind.Role() is not null => [PartKind.Node],
            AttributeKind.SelfWeight => [PartKind.LoadCase, PartKind.LoadAction],
            AttributeKind.PermanentAction or AttributeKind.VariableAction => [PartKind.LoadCase],
            AttributeKind.Buckling => [PartKind.Material, PartKind.Member],
            _ => [],
        };

    /// <summary>The attributes that say part of what this one says, and so cannot stand beside it.</summary>
    public static AttributeKind[] Excludes(this AttributeKind kind) =>
        kind switch
        {
            AttributeKind.Pinned => [AttributeKind.Fixed],
            AttributeKind.Clamped => [AttributeKind.Pinned, AttributeKind.Fixed, AttributeKind.FixedRotation],
            _ => [],
        };

    /// <summary>Null for an attribute that is no load.</summary>
    public static LoadRole? Role(this AttributeKind kind) =>
        kind switch
        {
            AttributeKind.PermanentLoad or AttributeKind.PermanentMoment => LoadRole.Permanent,
            AttributeKind.PermanentDistributedLoad => LoadRole.Permanent,
            AttributeKind.VariableLoad or AttributeKind.VariableMoment => LoadRole.Variable,
            AttributeKind.VariableDistributedLoad => LoadRole.Variable,
            AttributeKind.ActionLoad or AttributeKind.ActionMoment => LoadRole.OfAction,
            AttributeKind.ActionDistributedLoad => LoadRole.OfAction,
            _ => null,
        };

    public static bool IsMoment(this AttributeKind kind) =>
        kind is AttributeKind.PermanentMoment or AttributeKind.VariableMoment or AttributeKind.ActionMoment;

    public static bool IsDistributedLoad(this AttributeKind kind) =>
        kind
            is AttributeKind.PermanentDistributedLoad
                or AttributeKind.VariableDistributedLoad
                or AttributeKind.ActionDistributedLoad;

    /// <summary>The named arguments of which one must be given, as they have no default.</summary>
    public static string[] Needs(this AttributeKind kind) =>
        kind switch
        {
            AttributeKind.Material => ["YieldStress"],
            AttributeKind.Member => ["Area", "Section"],
            AttributeKind.DamageZone => ["Radius"],
            _ => [],
        };
}
