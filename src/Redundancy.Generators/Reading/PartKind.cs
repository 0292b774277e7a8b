namespace Redundancy.Generators.Reading;

/// <summary>The kinds of part, each named as the type of its handle.</summary>
internal enum PartKind
{
    Material,
    Node,
    Member,
    LoadCase,
    DamageEvent,
}

internal static class PartKinds
{
    /// <summary>The property of a model that lists the parts of this kind.</summary>
    public static string List(this PartKind kind) => kind == PartKind.DamageEvent ? "Events" : kind + "s";

    public static string Noun(this PartKind kind) =>
        kind switch
        {
            PartKind.LoadCase => "load case",
            PartKind.DamageEvent => "damage event",
            _ => kind.ToString().ToLowerInvariant(),
        };
}
