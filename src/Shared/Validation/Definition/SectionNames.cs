using Redundancy.Definition;
using Redundancy.Sections;

namespace Redundancy.Validation;

/// <summary>Resolves the names of sections, in a definition whose own sections and units may be at fault.</summary>
internal sealed class SectionNames
{
    private readonly ProblemList problems;
    private readonly TrussDefinition sound;
    private readonly SectionTable table;
    private readonly HashSet<string> own;
    private readonly HashSet<string> faulty;

    /// <summary>The search for the nearest standard name is slow, and many members share one slip.</summary>
    private readonly Dictionary<string, string?> nearestOf = new(StringComparer.Ordinal);

    public SectionNames(TrussDefinition truss, SectionDefinition[] soundSections, ProblemList problems)
    {
        this.problems = problems;
        var units = ValueCheck.UnknownUnits(truss.Units).Any() ? Units.Metric : truss.Units;
        sound = truss with
        {
            Units = units,
            Sections = Array.FindAll(soundSections, section => section.Id is not null),
        };
        table = new SectionTable(sound);
        own = new(truss.Sections.Select(section => section.Id).OfType<string>(), StringComparer.Ordinal);
        faulty = new(own.Except(sound.Sections.Select(section => section.Id)), StringComparer.Ordinal);
    }

    /// <summary>The section of a name; null if there is none, or if it is at fault.</summary>
    public KnownSection? Find(string? name) => name is null || faulty.Contains(name) ? null : table.Find(name);

    /// <summary>Reports a member that names no known section, or that states an area beside its section.</summary>
    public void CheckMember(MemberDefinition member, Place place)
    {
        if (member.Section is not { } name)
            return;
        if (!IsSection(name))
            ReportUnknown(name, place.Key("section"), allowsFamily: false);

        // A definition that has been expanded repeats the area of each section.
        if (!double.IsNaN(member.Area) && member.Area != Find(name)?.Properties.Area)
            problems.Add(
                Rules.StatedTwice,
                place.Key("area"),
                $"{place.Subject} has both an area and a section; give one of them"
            );
    }

    /// <summary>Returns whether an entry of a catalogue is a sound section or a family.</summary>
    public bool CheckEntry(string? name, string path)
    {
        name ??= "";
        if (IsSection(name) || StandardSections.IsFamily(name))
            return !faulty.Contains(name);
        ReportUnknown(name, path, allowsFamily: true);
        return false;
    }

    /// <summary>The properties of the sections that a sound entry of a catalogue stands for.</summary>
    public IEnumerable<SectionProperties> SizesOf(string entry) =>
        Find(entry) is { } section
            ? [section.Properties]
            : StandardSections.Family(entry, sound.Units.Area)!.Select(SectionProperties.Of);

    private bool IsSection(string name) => own.Contains(name) || table.Find(name) is not null;

    private void ReportUnknown(string name, string path, bool allowsFamily)
    {
        if (string.IsNullOrWhiteSpace(name))
        {
            problems.Add(Rules.UnknownSection, path, $"The name of a section is missing");
            return;
        }

        if (!allowsFamily && StandardSections.IsFamily(name))
        {
            var sizes = StandardSections.Family(name, sound.Units.Area)!;
            problems.Add(
                Rules.UnknownSection,
                path,
                $"{Names.Quote(name)} is a family of sections, which only a catalogue can list; "
                    + $"name one size, such as {Names.Quote(sizes[sizes.Count / 2].Id)}"
            );
            return;
        }

        string? nearest = problems.IsFull(Rules.UnknownSection) ? null : Nearest(name);
        if (!allowsFamily && nearest is not null && !IsSection(nearest))
            nearest = null;
        string cause = StandardSections.Explain(name) is { } clause ? ": " + clause : "";
        string kind = allowsFamily ? "section or family" : "section";
        problems.Add(
            Rules.UnknownSection,
            path,
            $"There is no {kind} {Names.Quote(name)}{cause}{Names.Offer(nearest)}",
            nearest
        );
    }

    private string? Nearest(string name)
    {
        if (name.Length > Names.LongestShown)
            return null;
        if (!nearestOf.TryGetValue(name, out string? nearest))
            nearestOf[name] = nearest = Names.Nearest(name, own) ?? StandardSections.Nearest(name);
        return nearest;
    }
}
