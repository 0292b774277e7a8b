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
        long loads = truss.LoadCases.Sum(c => (long)c.Permanent.Count + c.Variable.Count);
        long eventMembers = events.Sum(listed => (long)listed.Members.Count);
        AtMost(Limits.Materials, truss.Materials.Count, "materials", "materials", problems);
        AtMost(Limits.Nodes, truss.Nodes.Count, "nodes", "nodes", problems);
        AtMost(Limits.Members, truss.Members.Count, "members", "members", problems);
        AtMost(Limits.LoadCases, truss.LoadCases.Count, "loadCases", "load cases", problems);
        AtMost(Limits.Loads, loads, "loadCases", "loads", problems);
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
}
