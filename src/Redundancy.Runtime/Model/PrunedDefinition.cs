using Redundancy.Definition;
using Redundancy.Validation;

namespace Redundancy;

/// <summary>Takes members that carry nothing out of a definition, so that every answer stays as it was.</summary>
internal static class PrunedDefinition
{
    /// <param name="truss">A valid definition.</param>
    /// <param name="removed">The ids of the members.</param>
    /// <param name="events">The events of the definition.</param>
    public static TrussDefinition Of(TrussDefinition truss, HashSet<string> removed, IEnumerable<DamageEvent> events)
    {
        LoadDefinition[] loads =
        [
            .. truss.LoadCases.SelectMany(loadCase => loadCase.Permanent.Concat(loadCase.Variable)),
            .. truss.Actions.SelectMany(action => action.Loads),
        ];
        string[] loaded = [.. loads.Select(load => load.Member).OfType<string>().Where(removed.Contains).Distinct()];
        if (loaded.Length > 0)
            throw new InvalidOperationException(
                $"The load along {Names.Parts("member", loaded)} would be lost. Give an area to what carries it, or "
                    + "take it off with ToBuilder and RemoveLoads."
            );

        var members = truss.Members.Where(member => !removed.Contains(member.Id)).ToArray();
        HashSet<string?> used =
        [
            .. members.SelectMany(member => new[] { member.From, member.To }),
            .. loads.Select(load => load.Node),
            .. truss.Nodes.Where(node => node.MaxDisplacement is not null).Select(node => node.Id),
        ];
        HashSet<string> sized = [CatalogueDefinition.Rest, .. members.Select(member => member.Group ?? member.Id)];
        var idle = events.Where(damage => damage.Members.All(member => removed.Contains(member.Id)));
        return truss with
        {
            Members = members,
            Nodes = truss.Nodes.Where(node => used.Contains(node.Id)).ToArray(),
            Catalogues = truss.Catalogues.Where(catalogue => sized.Contains(catalogue.Group)).ToArray(),
            Damage = Pruned(truss.Damage, removed, used, [.. idle.Select(damage => damage.Id)]),
        };
    }

    /// <summary>A list that is emptied stays, since without any list each member would become an event.</summary>
    private static DamageDefinition Pruned(
        DamageDefinition damage,
        HashSet<string> removedMembers,
        HashSet<string?> keptNodes,
        HashSet<string> idleEvents
    )
    {
        EventDefinition Shortened(EventDefinition listed) =>
            listed with
            {
                Members = listed.Members.Where(member => !removedMembers.Contains(member)).ToArray(),
            };

        if (damage.Events is { } events)
            damage = damage with { Events = events.Where(e => !idleEvents.Contains(e.Id)).Select(Shortened).ToArray() };
        if (damage.Zones is { } zones)
            damage = damage with { Zones = zones.Where(zone => !idleEvents.Contains(zone.Id)).ToArray() };
        if (damage.Joints is { Nodes: { } nodes } joints)
            damage = damage with { Joints = joints with { Nodes = nodes.Where(keptNodes.Contains).ToArray() } };
        return damage;
    }
}
