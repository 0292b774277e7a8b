using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>The places of a definition's parts.</summary>
internal static class Places
{
    public static Place Damage { get; } = new("damage", -1, "the damage model");

    public static Place Joints { get; } = new("damage.joints", -1, "the joint events");

    public static Place MaterialAt(this TrussDefinition truss, int i) =>
        new("materials", i, "material", truss.Materials[i].Id);

    public static Place SectionAt(this TrussDefinition truss, int i) =>
        new("sections", i, "section", truss.Sections[i].Id);

    public static Place ActionAt(this TrussDefinition truss, int i) => new("actions", i, "action", truss.Actions[i].Id);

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
        return loads.Select((load, i) => new Placed<LoadDefinition>(new(list, i, kind, load.Target()), load));
    }

    public static IEnumerable<Placed<LoadDefinition>> LoadsOfAction(this TrussDefinition truss, int action)
    {
        string list = truss.ActionAt(action).Key("loads");
        return truss
            .Actions[action]
            .Loads.Select((load, i) => new Placed<LoadDefinition>(new(list, i, "the load on", load.Target()), load));
    }

    /// <summary>
    /// The factored actions of a load case. A path counts them by position, since an id may hold any character.
    /// </summary>
    public static IEnumerable<Placed<FactoredAction>> Terms(this TrussDefinition truss, int loadCase, bool variable)
    {
        string list = truss.LoadCaseAt(loadCase).Key(variable ? "variableActions" : "permanentActions");
        var terms = variable ? truss.LoadCases[loadCase].VariableActions : truss.LoadCases[loadCase].PermanentActions;
        string kind = variable ? "the variable action" : "the permanent action";
        return terms.Select((term, i) => new Placed<FactoredAction>(new(list, i, kind, term.Action ?? ""), term));
    }

    /// <summary>The id of the node or the member that a load lies on.</summary>
    public static string Target(this LoadDefinition load) => load.Member ?? load.Node ?? "";

    /// <summary>The indices of the beams of an expanded definition.</summary>
    public static int[] Beams(this TrussDefinition truss)
    {
        bool[] isBeam = truss.FindBeams();
        return [.. Enumerable.Range(0, isBeam.Length).Where(i => isBeam[i])];
    }

    /// <summary>What a finding calls it: "truss", or "frame" where a joint is rigid.</summary>
    public static string Noun(this TrussDefinition truss) =>
        truss.Members.Any(member => member.HasRigidEnd) ? "frame" : "truss";

    public static bool NamesSections(this TrussDefinition truss) =>
        truss.Sections.Count > 0 || truss.Members.Any(member => member.Section is not null);

    /// <summary>The key by which a member states its area.</summary>
    public static string AreaKey(this MemberDefinition member) => member.Section is null ? "area" : "section";

    /// <summary>The greatest α of the damage model and the requirements.</summary>
    public static int StatedAlpha(this TrussDefinition truss) =>
        truss.Requirements.Aggregate(truss.Damage.MaxEvents, (alpha, stated) => Math.Max(alpha, stated.MaxEvents ?? 0));

    /// <summary>The most events that a load case allows.</summary>
    public static int Cap(this LoadCaseDefinition loadCase) => loadCase.MaxEvents ?? int.MaxValue;

    public static int GreatestCap(this TrussDefinition truss) => truss.LoadCases.Max(Cap);

    /// <summary>The greatest α with which any load case is analysed.</summary>
    public static int GreatestAlpha(this TrussDefinition truss) => Math.Min(truss.StatedAlpha(), truss.GreatestCap());

    /// <summary>Whether each unprotected member is an event of its own.</summary>
    public static bool DamagesEachMember(this TrussDefinition truss) => truss.Damage.LosesEachMember;
}
