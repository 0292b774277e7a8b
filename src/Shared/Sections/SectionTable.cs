using Redundancy.Definition;

namespace Redundancy.Sections;

/// <summary>A section with its properties worked out.</summary>
internal sealed record KnownSection(SectionDefinition Definition, SectionProperties Properties);

/// <summary>The sections that a model can name: its own, and then the standard ones. It is not thread-safe.</summary>
/// <param name="truss">A definition whose own sections are valid.</param>
internal sealed class SectionTable(TrussDefinition truss)
{
    private readonly ILookup<string, SectionDefinition> own = truss.Sections.ToLookup(section => section.Id);
    private readonly Dictionary<string, KnownSection?> known = new(StringComparer.Ordinal);

    /// <summary>Null where there is no name, or no section of that name.</summary>
    public KnownSection? Find(string? name)
    {
        if (name is null)
            return null;
        if (known.TryGetValue(name, out var found))
            return found;
        var section = own[name].FirstOrDefault() ?? StandardSections.Find(name, truss.Units.Area);
        return known[name] = section is null ? null : new KnownSection(section, SectionProperties.Of(section));
    }
}
