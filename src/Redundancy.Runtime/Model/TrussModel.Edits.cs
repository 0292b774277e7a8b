using System.Globalization;
using System.Runtime.CompilerServices;
using Redundancy.Validation;

namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>
    /// A builder that holds all of this model, with its present areas, damage model and <see cref="Scale"/>. Handles of
    /// this model work on what it builds, wherever their part is still there.
    /// </summary>
    public TrussBuilder ToBuilder() => TrussBuilder.Of(Definition, stated, Structure.SourceOfEdits);

    /// <summary>
    /// The same truss with other areas, one per member in the order of <see cref="Members"/>. The
    /// <see cref="MemberValues"/> of an edited copy go to the same members, whatever their order.
    /// </summary>
    public TrussModel WithAreas(IEnumerable<double> areas)
    {
        ArgumentNullException.ThrowIfNull(areas);
        double[] copy = areas is MemberValues values ? InOwnOrder(values) : [.. areas];
        if (copy.Length != Members.Count)
            throw new ArgumentException(
                $"The truss has {Members.Count} members, but {copy.Length} areas were given.",
                nameof(areas)
            );
        if (Array.FindIndex(copy, area => !Numbers.IsNotNegative(area)) is >= 0 and int bad)
            throw new ArgumentException(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"The area of '{Members[bad]}' is {copy[bad]}; it must be 0 or between 1e-60 and 1e30."
                ),
                nameof(areas)
            );

        // Bracing that is assumed does not follow the areas.
        var sameBracing = Assumptions is null ? null : bracing;
        return new TrussModel(stated, Structure, copy, Events, Warnings, locate, Assumptions, sameBracing);
    }

    /// <summary>The same truss with other areas for some members. The others keep theirs.</summary>
    /// <exception cref="ArgumentException">A member is not of this truss, or is given twice.</exception>
    [OverloadResolutionPriority(-1)]
    public TrussModel WithAreas(IEnumerable<(Member Member, double Area)> areas)
    {
        double[] all = [.. Areas];
        foreach (var (member, area) in ByIndex(areas, nameof(areas)))
            all[member] = area;
        return WithAreas(all);
    }

    /// <summary>
    /// The same truss with other sections for some members: ids of its <see cref="Sections"/>, or standard names.
    /// </summary>
    /// <exception cref="ArgumentException">A member is not of this truss, or is given twice.</exception>
    /// <exception cref="InvalidModelException">A section is unknown, or does not suit its member.</exception>
    public TrussModel WithSections(IEnumerable<(Member Member, string Section)> sections)
    {
        var chosen = ByIndex(sections, nameof(sections));
        var members = stated.Members.ToArray();
        foreach (var (member, section) in chosen)
        {
            ArgumentNullException.ThrowIfNull(section, nameof(sections));
            members[member] = members[member] with { Area = double.NaN, Section = section };
        }

        var changed = Rebuilt(stated with { Members = members });
        return changed.WithAreas(Areas.Select((area, i) => chosen.ContainsKey(i) ? changed.Areas[i] : area));
    }

    /// <summary>
    /// The same truss without its members of zero area, which an optimizer has removed. The events, catalogues and
    /// nodes that served only them go too, but a node with a load or a displacement limit stays.
    /// </summary>
    /// <exception cref="InvalidOperationException">Such a member has a load along it.</exception>
    /// <exception cref="InvalidModelException">What is left has errors, as when no member is.</exception>
    public TrussModel WithoutRemovedMembers()
    {
        var removed = Members.Where(member => Areas[member] == 0).Select(member => member.Id).ToHashSet();
        if (removed.Count == 0)
            return this;
        return Create(PrunedDefinition.Of(stated, removed, Events), null, Structure.SourceOfEdits).WithAreas(Areas);
    }

    private double[] InOwnOrder(MemberValues areas)
    {
        if (areas.Owner.Family == Structure.Family)
            return areas.Values;
        if (areas.Owner.Lineage != Structure.Lineage)
            throw new ArgumentException("These areas belong to another truss.", nameof(areas));
        string[] lacking = [.. Members.Except(areas.Owner.Members).Select(member => member.Id)];
        if (lacking.Length > 0)
            throw new ArgumentException(
                $"These areas are of a copy without {Names.Parts("member", lacking)}. Give them as pairs of a member "
                    + "and its area, which leaves the other members as they are.",
                nameof(areas)
            );
        return [.. Members.Select(member => areas[member])];
    }

    private Dictionary<int, T> ByIndex<T>(IEnumerable<(Member Member, T Value)> values, string parameter)
    {
        ArgumentNullException.ThrowIfNull(values, parameter);
        var byIndex = new Dictionary<int, T>();
        foreach (var (member, value) in values)
        {
            if (!byIndex.TryAdd(TrussPart.IndexIn(Structure, member), value))
                throw new ArgumentException($"Member {Names.Quote(member.Id)} is given twice.", parameter);
        }

        return byIndex;
    }
}
