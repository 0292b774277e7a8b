using Redundancy.Definition;

namespace Redundancy;

// A builder that starts from a model, and what it must remember so that an edit changes only what it says.
public sealed partial class TrussBuilder
{
    /// <summary>
    /// A member of zero area has no section, and holds the shape factor of its former one in its buckling data. For
    /// each such object, this is the data that the member stated.
    /// </summary>
    private readonly Dictionary<Buckling, Buckling?> statedBuckling = new(ReferenceEqualityComparer.Instance);

    private StaticsSource? source;

    /// <summary>
    /// Whether each member was an event before the edits; null leaves that to the usual default. That default depends
    /// on the other events, so adding the first of them or removing the last would change it.
    /// </summary>
    private bool? lostEachMember;

    /// <summary>The model's only material, which its members need not have named.</summary>
    private string? soleMaterial;

    /// <param name="truss">The definition at the model's areas.</param>
    /// <param name="stated">The same before any area was changed.</param>
    /// <param name="source">What the models that are built take over.</param>
    internal static TrussBuilder Of(TrussDefinition truss, TrussDefinition stated, StaticsSource source)
    {
        var builder = new TrussBuilder(truss.Units, truss.Name)
        {
            source = source,
            interaction = truss.Interaction,
            maxVolume = truss.MaxVolume,
            soleMaterial = truss.Materials.Count == 1 ? truss.Materials[0].Id : null,
        };
        builder.materials.AddRange(truss.Materials);
        builder.sections.AddRange(truss.Sections);
        builder.nodes.AddRange(truss.Nodes);
        builder.members.AddRange(truss.Members);
        builder.requirements.AddRange(truss.Requirements);
        builder.catalogues.AddRange(truss.Catalogues);
        builder.TakeLoads(truss.LoadCases, truss.Actions);
        builder.TakeDamage(truss.Damage);
        foreach (var (now, before) in truss.Members.Zip(stated.Members))
        {
            if (now.Buckling is { } derived && derived != before.Buckling)
                builder.statedBuckling[derived] = before.Buckling;
        }

        return builder;
    }

    /// <summary>Puts whole load cases and actions in place of all that there are.</summary>
    private void TakeLoads(IReadOnlyList<LoadCaseDefinition> wholeCases, IReadOnlyList<ActionDefinition> wholeActions)
    {
        // What is said of a load case or an action that is yet to be added stays.
        var caseIds = loadCases.Select(loadCase => loadCase.Id).ToHashSet();
        var actionIds = actions.Select(action => action.Id).ToHashSet();
        loads.RemoveAll(load => caseIds.Contains(load.LoadCase));
        loadCaseChanges.RemoveAll(change => caseIds.Contains(change.Target));
        actionLoads.RemoveAll(load => actionIds.Contains(load.Action));

        loadCases.Clear();
        loadCases.AddRange(wholeCases);
        loads.AddRange(wholeCases.SelectMany(c => c.Permanent, (c, load) => (c.Id, false, load)));
        loads.AddRange(wholeCases.SelectMany(c => c.Variable, (c, load) => (c.Id, true, load)));
        actions.Clear();
        actions.AddRange(wholeActions);
        actionLoads.AddRange(wholeActions.SelectMany(action => action.Loads, (action, load) => (action.Id, load)));
    }

    private void TakeDamage(DamageDefinition whole)
    {
        events.AddRange(whole.Events ?? default);
        zones.AddRange(whole.Zones ?? default);
        lostEachMember = whole.LosesEachMember;

        // A list that was stated empty is saved so again.
        damage = whole with
        {
            Events = events.Count > 0 ? null : whole.Events,
            Zones = zones.Count > 0 ? null : whole.Zones,
        };
    }

    /// <summary>Before a second material is added, the members get the name of the one that they have.</summary>
    private void NameSoleMaterial()
    {
        for (int i = 0; soleMaterial is not null && i < members.Count; i++)
            members[i] = members[i] with { Material = members[i].Material ?? soleMaterial };
        soleMaterial = null;
    }

    private Buckling? StatedBuckling(Buckling? data) =>
        data is null ? null : statedBuckling.GetValueOrDefault(data, data);
}
