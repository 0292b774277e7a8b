using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>Turns elements into members and sections, and says where a member differs from its element.</summary>
/// <param name="plane">The plane of a plane frame; null in space.</param>
/// <param name="loaded">The ids of the elements that have a load along them.</param>
/// <param name="log">The findings.</param>
internal sealed class DeckMembers(DeckPlane? plane, HashSet<string> loaded, FileLog log)
{
    /// <summary>The cards that each note is about.</summary>
    private readonly Dictionary<string, List<Card>> notes = [];
    private readonly Dictionary<string, (SectionDefinition Definition, Card Card)> sections = [];
    private readonly HashSet<Card> bent = [];

    /// <summary>The sections that the members name, each with its card.</summary>
    public IEnumerable<(SectionDefinition Definition, Card Card)> Sections => sections.Values;

    public MemberDefinition[] Read(List<DeckElement> elements, bool groupByProperty)
    {
        MemberDefinition[] members = [.. elements.Select(Member)];
        if (plane is null)
            NoteLostTorque(elements, members);
        foreach (var (note, cards) in notes)
        {
            string more = cards.Count > 1 ? $" (and {ImportLog.Counted(cards.Count - 1, "more card")})" : "";
            log.Add(FileRules.DeckLeftOut, cards[0].Span, $"{cards[0].Title}{more} {note}");
        }

        // A group of one member says nothing, and a group of all would leave nothing to optimize.
        var groups = members.ToLookup(member => member.Group);
        bool IsGrouped(MemberDefinition member) =>
            groupByProperty && groups.Count > 1 && groups[member.Group].Count() > 1;
        return [.. members.Select(member => IsGrouped(member) ? member : member with { Group = null })];
    }

    private MemberDefinition Member(DeckElement element)
    {
        var section = element.Section;
        var member = new MemberDefinition(element.Card.Number, element.From.Number, element.To.Number, double.NaN)
        {
            Material = section.Material?.Number,
            Group = element.Card.Name == "CONROD" ? null : section.Definition.Id,
            Ends = EndsOf(element),
        };
        if (section.IsAreaOnly)
            return member with { Area = section.Definition.Area ?? 0 };

        bool isBeam = member.HasRigidEnd || loaded.Contains(member.Id);
        var depth = section.IsTurned ? element.Z : element.Y;
        var definition = isBeam && plane?.IsAcross(depth) == true ? section.OnItsSide() : section.Definition;
        sections[definition.Id] = (definition, section.Card);
        if (isBeam && bent.Add(section.Card))
            CheckBending(section);
        return member with { Section = definition.Id, Up = isBeam && plane is null ? DeckReader.Tidy(depth) : null };
    }

    private void CheckBending(DeckSection section)
    {
        if (section.IsSkew)
        {
            const string Mend = "give its principal values, and turn the orientation vector to match";
            section.Card.Refuse(
                Card.Whole,
                $"bends about axes that are not its principal ones (I12), which is not supported; {Mend}"
            );
            return;
        }

        foreach (string note in section.BeamNotes)
            Note(note, section.Card);
    }

    private MemberEnds EndsOf(DeckElement element)
    {
        if (element.Y is null)
            return MemberEnds.Pinned;
        bool from = IsRigid(element, element.ReleasedAtFrom, DeckElement.PinFlags);
        bool to = IsRigid(element, element.ReleasedAtTo, DeckElement.PinFlags + 1);
        if (from && to && plane is null && ReleasesTorque(element) && element.Section.HasTorsionConstant)
            element.Card.Refuse(
                DeckElement.PinFlags,
                "releases its torque alone, but an end is either rigid or a ball joint"
            );
        if (from)
            return to ? MemberEnds.Rigid : MemberEnds.RigidPinned;
        return to ? MemberEnds.PinnedRigid : MemberEnds.Pinned;
    }

    /// <summary>
    /// In a plane only the releases within it count, and in space those of the moments that it can carry.
    /// </summary>
    private bool IsRigid(DeckElement element, Components released, int field)
    {
        var section = element.Section;
        bool inPlane1 = plane?.IsAcross(element.Y) != true && section.HasSecondMoment(aboutY: !section.IsTurned);
        bool inPlane2 = plane?.IsAcross(element.Z) != true && section.HasSecondMoment(aboutY: section.IsTurned);
        var moments = (inPlane1 ? Axes.Z : Axes.None) | (inPlane2 ? Axes.Y : Axes.None);
        var shears = (inPlane1 ? Axes.Y : Axes.None) | (inPlane2 ? Axes.Z : Axes.None);
        var freed = released.Rotations & moments;
        if ((released.Translations & (Axes.X | shears)) != Axes.None)
            element.Card.Refuse(
                field,
                "releases an axial force or a shear, but an end is either rigid or a ball joint"
            );
        else if (freed != Axes.None && freed != moments)
            element.Card.Refuse(
                field,
                "releases one bending moment of two, but an end is either rigid or a ball joint"
            );
        return freed != moments;
    }

    private static bool ReleasesTorque(DeckElement element) =>
        (element.ReleasedAtFrom | element.ReleasedAtTo).Rotations.HasFlag(Axes.X);

    /// <summary>A torque matters only where a joint can turn a member, which takes a rigid end somewhere.</summary>
    private void NoteLostTorque(List<DeckElement> elements, MemberDefinition[] members)
    {
        if (!members.Any(member => member.HasRigidEnd))
            return;
        foreach (var (element, member) in elements.Zip(members))
        {
            bool twists = element.Y is null
                ? element.Section.CarriesTorque
                : element.Section.HasTorsionConstant && !ReleasesTorque(element);
            if (twists && member.Ends != MemberEnds.Rigid)
                Note("can carry a torque in the deck, but not in the model, where a pin is a ball joint", element.Card);
        }
    }

    private void Note(string note, Card card)
    {
        notes.TryAdd(note, []);
        notes[note].Add(card);
    }
}
