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

    /// <summary>The kinds of part to which the attribute can add.</summary>
    public static PartKind[] AddsTo(this AttributeKind kind) =>
        kind switch
        {
            AttributeKind.Pinned or AttributeKind.Fixed or AttributeKind.Roller or AttributeKind.MaxDisplacement =>
            [
                PartKind.Node,
            ],
            AttributeKind.PermanentLoad or AttributeKind.VariableLoad or AttributeKind.ActionLoad => [PartKind.Node],
            AttributeKind.SelfWeight => [PartKind.LoadCase, PartKind.LoadAction],
            AttributeKind.PermanentAction or AttributeKind.VariableAction => [PartKind.LoadCase],
            AttributeKind.Buckling => [PartKind.Material, PartKind.Member],
            _ => [],
        };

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
