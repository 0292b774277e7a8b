using Redundancy.Definition;
using Redundancy.Validation;

namespace Redundancy;

public sealed partial class TrussBuilder
{
    /// <exception cref="InvalidModelException">
    /// A call named a part that does not exist, which a definition has no way to say.
    /// </exception>
    internal TrussDefinition ToDefinition()
    {
        var truss = Assemble();
        var unknown = UnknownTargets().ToList();
        if (unknown.Count == 0)
            return truss;

        // A support or a load that went astray is reported once, and not again as missing.
        bool lostNode = unknown.Any(cause => cause.Rule == Rules.UnknownNode);
        bool lostLoads = unknown.Any(cause => cause.Rule == Rules.UnknownLoadCase || cause.Rule == Rules.UnknownAction);
        bool Follows(Problem problem) =>
            (lostNode && problem.Rule == Rules.NoSupports) || (lostLoads && Validator.MayFollowFromLostLoads(problem));
        throw new InvalidModelException([
            .. unknown.Concat(Validator.CheckDefinition(truss).Where(p => !Follows(p))).Select(p => new Finding(p)),
        ]);
    }

    /// <summary>Each part after the changes that name it, in the order of the calls.</summary>
    private static T[] Changed<T>(IEnumerable<T> parts, Func<T, string?> nameOf, List<Change<T>> changes)
    {
        var byName = changes.ToLookup(string? (change) => change.Target, change => change.Apply);
        return [.. parts.Select(part => byName[nameOf(part)].Aggregate(part, (changed, apply) => apply(changed)))];
    }

    private static IEnumerable<string> Targets<T>(List<Change<T>> changes) => changes.Select(change => change.Target);

    private TrussDefinition Assemble()
    {
        var finalNodes = Changed(nodes, node => node.Id, nodeChanges);
        return new TrussDefinition(name, units)
        {
            Materials = Changed(materials, material => material.Id, materialChanges),
            Sections = sections.ToArray(),
            Nodes = finalNodes,
            Members = WithChanges(WithoutIdleCandidates(finalNodes)),
            Actions = AssembleActions(),
            LoadCases = AssembleLoadCases(),
            Damage = AssembleDamage(),
            Interaction = interaction,
            MaxVolume = maxVolume,
            Requirements = requirements.ToArray(),
            Catalogues = catalogues.ToArray(),
        };
    }

    /// <summary>Some members after what is said of their groups, and then of themselves.</summary>
    private MemberDefinition[] WithChanges(IEnumerable<MemberDefinition> stated) =>
        Changed(Changed(stated, member => member.Group, groupChanges), member => member.Id, memberChanges);

    private ActionDefinition[] AssembleActions()
    {
        var byAction = actionLoads.ToLookup(load => load.Action, load => load.Load);
        return [.. actions.Select(action => action with { Loads = byAction[action.Id].ToArray() })];
    }

    private LoadCaseDefinition[] AssembleLoadCases()
    {
        var byCase = loads.ToLookup(load => (load.LoadCase, load.Variable), load => load.Load);
        var loaded = loadCases.Select(c =>
            c with
            {
                Permanent = byCase[(c.Id, false)].ToArray(),
                Variable = byCase[(c.Id, true)].ToArray(),
            }
        );
        return Changed(loaded, loadCase => loadCase.Id, loadCaseChanges);
    }

    private DamageDefinition AssembleDamage()
    {
        var whole = damage with
        {
            Events = events.Count > 0 ? events.ToArray() : damage.Events,
            Zones = zones.Count > 0 ? zones.ToArray() : damage.Zones,
        };
        bool defaultHasChanged = whole.EachMember is null && whole.LosesEachMember != lostEachMember;
        return defaultHasChanged ? whole with { EachMember = lostEachMember } : whole;
    }

    private IEnumerable<Problem> UnknownTargets()
    {
        var groups = members.Select(member => member.Group).OfType<string>();
        var namedCases = loads.Select(load => load.LoadCase).Concat(Targets(loadCaseChanges));
        var namedActions = actionLoads.Select(load => load.Action);
        return
        [
            .. Unknown(
                Rules.UnknownMaterial,
                "materials",
                "material",
                Targets(materialChanges),
                materials.Select(m => m.Id)
            ),
            .. Unknown(Rules.UnknownNode, "nodes", "node", Targets(nodeChanges), nodes.Select(node => node.Id)),
            .. Unknown(Rules.UnknownMember, "members", "member", Targets(memberChanges), members.Select(m => m.Id)),
            .. Unknown(Rules.UnknownGroup, "members", "group", Targets(groupChanges), groups),
            .. Unknown(Rules.UnknownAction, "actions", "action", namedActions, actions.Select(action => action.Id)),
            .. Unknown(Rules.UnknownLoadCase, "loadCases", "load case", namedCases, loadCases.Select(c => c.Id)),
        ];
    }

    private static IEnumerable<Problem> Unknown(
        Rule rule,
        string path,
        string kind,
        IEnumerable<string> named,
        IEnumerable<string> known
    ) => named.Except(known).Take(ProblemList.MostErrors).Select(id => Validator.Unknown(rule, path, kind, id, known));

    /// <summary>What a call says of a part that may be added before it or after it.</summary>
    private sealed record Change<T>(string Target, Func<T, T> Apply);
}
