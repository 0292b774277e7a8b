using Redundancy.Definition;
using Redundancy.Sections;

namespace Redundancy.Validation;

/// <summary>What each catalogue is for, what it lists, and whether its members can take any of that.</summary>
internal sealed class CatalogueCheck
{
    private readonly TrussDefinition truss;
    private readonly References references;
    private readonly SectionNames sections;
    private readonly ProblemList problems;

    /// <summary>The members of each group, and each member without one, by their name in a catalogue.</summary>
    private readonly ILookup<string, int> owners;

    private CatalogueCheck(TrussDefinition truss, References references, SectionNames sections, ProblemList problems)
    {
        this.truss = truss;
        this.references = references;
        this.sections = sections;
        this.problems = problems;
        owners = Enumerable
            .Range(0, truss.Members.Count)
            .ToLookup(i => truss.Members[i].Group ?? truss.Members[i].Id ?? "", StringComparer.Ordinal);
    }

    public static void Run(TrussDefinition truss, References references, SectionNames sections, ProblemList problems)
    {
        if (truss.Catalogues.Count == 0)
            return;
        var check = new CatalogueCheck(truss, references, sections, problems);
        var seen = new HashSet<string>(StringComparer.Ordinal);
        for (int k = 0; k < truss.Catalogues.Count; k++)
        {
            problems.ThrowIfCancelled();
            var catalogue = truss.Catalogues[k];
            var place = new Place("design.catalogues", k, "catalogue for", catalogue.Group ?? "");
            bool isFirst = seen.Add(place.Id!);
            if (!isFirst)
                problems.Add(Rules.DuplicateId, place.Path, $"There is already a {place}");
            string[] served = isFirst ? check.Served(place) : [];
            if (check.CheckEntries(catalogue, place))
                check.CheckFit(catalogue, place, served);
        }
    }

    /// <summary>The groups and members that a catalogue is for.</summary>
    private string[] Served(Place place)
    {
        string name = place.Id!;
        if (name == CatalogueDefinition.Rest)
        {
            string[] rest = [.. owners.Select(owner => owner.Key).Except(truss.Catalogues.Select(c => c.Group))];
            if (rest.Length == 0 && owners.Count > 0 && !owners.Contains(name))
                problems.Add(Rules.NoEffect, place.Path, $"The {place} has no effect: every member has another");
            return rest;
        }

        if (owners.Contains(name))
            return [name];
        if (owners.Count > 0)
            ReportUnknownGroup(name, place);
        return [];
    }

    private void ReportUnknownGroup(string name, Place place)
    {
        bool isFull = problems.IsFull(Rules.UnknownGroup);
        if (!isFull && truss.Members.FirstOrDefault(member => member.Id == name) is { Group: { } group })
        {
            problems.Add(
                Rules.UnknownGroup,
                place.Path,
                $"Member {Names.Quote(name)} takes the section of its group, "
                    + $"so a catalogue must name {Names.Quote(group)}",
                group
            );
            return;
        }

        string? nearest = isFull ? null : Names.Nearest(name, owners.Select(owner => owner.Key));
        problems.Add(
            Rules.UnknownGroup,
            place.Path,
            $"There is no group or member {Names.Quote(name)}{Names.Offer(nearest)}",
            nearest
        );
    }

    /// <summary>Returns whether there are entries, and all are sound.</summary>
    private bool CheckEntries(CatalogueDefinition catalogue, Place place)
    {
        if (catalogue.Sections.Count == 0)
            problems.Add(Rules.Empty, place.Path, $"The {place} lists no sections");
        bool sound = catalogue.Sections.Count > 0;
        var seen = new HashSet<string>(StringComparer.Ordinal);
        for (int k = 0; k < catalogue.Sections.Count; k++)
        {
            string entry = catalogue.Sections[k];
            string path = (place with { List = place.Path, Index = k }).Path;
            if (!sections.CheckEntry(entry, path))
                sound = false;
            else if (!seen.Add(sections.Find(entry)?.Definition.Id ?? entry))
                problems.Add(Rules.ListedTwice, path, $"{Names.Quote(entry)} is listed twice in the {place}");
        }

        return sound;
    }

    private void CheckFit(CatalogueDefinition catalogue, Place place, string[] served)
    {
        // The properties of a whole family take a while, and most models need none of them here.
        var sizes = new Lazy<SectionProperties[]>(() => [.. catalogue.Sections.SelectMany(sections.SizesOf)]);
        foreach (string owner in served)
            CheckBounds(owner, place, sizes);

        var lacking = served.SelectMany(owner => owners[owner]).Where(LacksModulusToBuckle);
        foreach (int material in lacking.Select(i => references.Material[i]).Distinct())
        {
            bool reported = problems.Has(Rules.MissingModulus, truss.MaterialAt(material).Path);
            if (!reported && sizes.Value.Any(size => (size.SecondMomentY ?? size.SecondMomentZ) is not null))
                MaterialCheck.RequireModulus(truss, material, $"the buckling of the {place}", problems);
        }
    }

    private void CheckBounds(string owner, Place place, Lazy<SectionProperties[]> sizes)
    {
        problems.ThrowIfCancelled();
        var members = owners[owner].Select(i => truss.Members[i]).ToList();
        double least = members.Select(member => member.MinArea).Where(Numbers.IsNotNegative).Max() ?? 0;
        double most = members.Select(m => m.MaxArea).Where(Numbers.IsNotNegative).Min() ?? double.PositiveInfinity;

        // Bounds that contradict each other have a finding of their own.
        bool unbounded = least == 0 && double.IsPositiveInfinity(most);
        if (unbounded || least > most || sizes.Value.Any(size => size.Area >= least && size.Area <= most))
            return;
        Sentence bounds = $"at least {least:G6}";
        if (!double.IsPositiveInfinity(most))
            bounds = $"from {least:G6} to {most:G6}";
        problems.Add(
            Rules.ContradictoryBounds,
            place.Path,
            $"No section in the {place} fits {Names.Quote(owner)}, whose area must be {bounds}; the catalogue's "
                + $"areas run from {sizes.Value.Min(size => size.Area):G6} to {sizes.Value.Max(size => size.Area):G6}"
        );
    }

    private bool LacksModulusToBuckle(int member)
    {
        if (references.Material[member] == References.Unknown)
            return false;
        var material = truss.Materials[references.Material[member]];
        var curve = truss.Members[member].Buckling?.Curve ?? material.Buckling?.Curve;
        return material is { YoungsModulus: null, CompressionYieldStress: not 0 } && curve != BucklingCurve.None;
    }
}
