namespace Redundancy.Generators.Reading;

/// <summary>The kinds of part, each named as the type of its handle.</summary>
internal enum PartKind
{
    Material,
    Node,
    Member,
    LoadCase,
    DamageEvent,
    CrossSection,
    LoadAction,
}

internal static class PartKinds
{
    /// <summary>The property of a model that lists the parts of this kind.</summary>
    public static string List(this PartKind kind) =>
        kind switch
        {
            PartKind.DamageEvent => "Events",
            PartKind.CrossSection => "Sections",
            PartKind.LoadAction => "Actions",
            _ => kind + "s",
        };

    /// <summary>The same list in a model file.</summary>
    public static string Key(this PartKind kind) => char.ToLowerInvariant(kind.List()[0]) + kind.List().Substring(1);

    public static string NounWithArticle(this PartKind kind) =>
        (kind == PartKind.LoadAction ? "an " : "a ") + kind.Noun();

    public static string Noun(this PartKind kind) =>
        kind switch
        {
            PartKind.LoadCase => "load case",
            PartKind.DamageEvent => "damage event",
            PartKind.CrossSection => "section",
            PartKind.LoadAction => "action",
            _ => kind.ToString().ToLowerInvariant(),
        };
}
