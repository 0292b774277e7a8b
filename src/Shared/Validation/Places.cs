using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>The places of a definition's parts.</summary>
internal static class Places
{
    public static Place Damage { get; } = new("damage", -1, "the damage model");

    public static Place Joints { get; } = new("damage.joints", -1, "the joint events");

    public static Place MaterialAt(this TrussDefinition truss, int i) =>
        new("materials", i, "material", truss.Materials[i].Id);

    public static Place NodeAt(this TrussDefinition truss, int i) => new("nodes", i, "node", truss.Nodes[i].Id);

    public static Place MemberAt(this TrussDefinition truss, int i) => new("members", i, "member", truss.Members[i].Id);

    public static Place LoadCaseAt(this TrussDefinition truss, int i) =>
        new("loadCases", i, "load case", truss.LoadCases[i].Id);

    public static Place RequirementAt(int i) =>
        new("design.requirements", i, FormattableString.Invariant($"requirement {i + 1}"));

    /// <summary>Each displacement limit along an axis, with its node.</summary>
    public static IEnumerable<Placed<double>> NodeLimits(this TrussDefinition truss)
    {
        for (int n = 0; n < truss.Nodes.Count; n++)
        {
            if (truss.Nodes[n].MaxDisplacement is not { } limits)
                continue;
            foreach (double limit in new[] { limits.X, limits.Y, limits.Z }.OfType<double>())
                yield return new Placed<double>(truss.NodeAt(n), limit);
        }
    }

    public static IEnumerable<Placed<EventDefinition>> ListedEvents(this TrussDefinition truss) =>
        (truss.Damage.Events ?? default).Select(
            (listed, i) => new Placed<EventDefinition>(new("damage.events", i, "event", listed.Id), listed)
        );

    public static IEnumerable<Placed<ZoneDefinition>> Zones(this TrussDefinition truss) =>
        (truss.Damage.Zones ?? default).Select(
            (zone, i) => new Placed<ZoneDefinition>(new("damage.zones", i, "zone", zone.Id), zone)
        );

    /// <summary>The listed events, then the zones.</summary>
    public static IEnumerable<Place> EventsAndZones(this TrussDefinition truss) =>
        truss.ListedEvents().Select(listed => listed.Place).Concat(truss.Zones().Select(zone => zone.Place));

    /// <summary>The permanent loads of a load case, then the variable ones.</summary>
    public static IEnumerable<Placed<LoadDefinition>> Loads(this TrussDefinition truss, int loadCase) =>
        truss.Loads(loadCase, variable: false).Concat(truss.Loads(loadCase, variable: true));

    public static IEnumerable<Placed<LoadDefinition>> Loads(this TrussDefinition truss, int loadCase, bool variable)
    {
        string list = truss.LoadCaseAt(loadCase).Key(variable ? "variable" : "permanent");
        var loads = variable ? truss.LoadCases[loadCase].Variable : truss.LoadCases[loadCase].Permanent;
        string kind = variable ? "the variable load on" : "the permanent load on";
        return loads.Select((load, i) => new Placed<LoadDefinition>(new(list, i, kind, load.Node ?? ""), load));
    }

    /// <summary>The greatest α of the damage model and the requirements.</summary>
    public static int GreatestAlpha(this TrussDefinition truss) =>
        truss.Requirements.Aggregate(truss.Damage.MaxEvents, (alpha, stated) => Math.Max(alpha, stated.MaxEvents ?? 0));

    /// <summary>Whether each unprotected member is an event of its own.</summary>
    public static bool DamagesEachMember(this TrussDefinition truss) => truss.Damage.LosesEachMember;
}
