using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>
/// Refuses a model beyond the <see cref="Limits"/> from its counts alone, before anything is allocated for it.
/// </summary>
internal static class SizeCheck
{
    public static void Run(TrussDefinition truss, ProblemList problems)
    {
        var events = truss.Damage.Events ?? default;
        long zones = truss.Damage.Zones?.Count ?? 0;
        long actionLoads = truss.Actions.Sum(action => (long)action.Loads.Count);
        long entries = truss.Catalogues.Sum(catalogue => Math.Max(1L, catalogue.Sections.Count));
        long eventMembers = events.Sum(listed => (long)listed.Members.Count);
        AtMost(Limits.Materials, truss.Materials.Count, "materials", "materials", problems);
        AtMost(Limits.Nodes, truss.Nodes.Count, "nodes", "nodes", problems);
        AtMost(Limits.Members, truss.Members.Count, "members", "members", problems);
        AtMost(Limits.LoadCases, truss.LoadCases.Count, "loadCases", "load cases", problems);
        AtMost(Limits.Sections, truss.Sections.Count, "sections", "sections", problems);
        AtMost(Limits.Actions, truss.Actions.Count, "actions", "actions", problems);
        AtMost(Limits.Loads, actionLoads, "actions", "loads in its actions", problems);
        AtMost(Limits.Loads, CombinedLoads(truss), "loadCases", "loads", problems);
        AtMost(Limits.CatalogueEntries, entries, "design.catalogues", "names in its catalogues", problems);
        AtMost(Limits.Events, events.Count + zones, "damage", "events and zones", problems);
        AtMost(Limits.EventMembers, eventMembers, "damage.events", "members in its events", problems);
        AtMost(Limits.Requirements, truss.Requirements.Count, "design.requirements", "requirements", problems);
        if (problems.HasErrors)
            return;

        long parts = truss.Nodes.Count + truss.Members.Count;
        AtMost(
            Limits.LoadCasesTimesParts,
            truss.LoadCases.Count * parts,
            "loadCases",
            "load cases × (nodes + members)",
            problems
        );
        AtMost(Limits.ZonesTimesMembers, zones * truss.Members.Count, "damage.zones", "zones × members", problems);
    }

    public static void AtMost(long limit, long count, string path, string what, ProblemList problems)
    {
        if (count > limit)
            problems.Add(Rules.TooLarge, path, $"The model has {count:N0} {what}; the limit is {limit:N0}");
    }

    /// <summary>The loads of all load cases, with their actions spelled out. An empty action counts as one.</summary>
    private static long CombinedLoads(TrussDefinition truss)
    {
        var counts = truss.Actions.ToLookup(action => action.Id, action => action.Loads.Count);
        long Count(FactoredAction term) => Math.Max(1, counts[term.Action].FirstOrDefault());
        return truss.LoadCases.Sum(c =>
            c.PermanentActions.Concat(c.VariableActions).Sum(Count) + c.Permanent.Count + c.Variable.Count
        );
    }
}
