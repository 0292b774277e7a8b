using Redundancy.Definition;
using static System.FormattableString;

namespace Redundancy.Files;

internal sealed partial class DeckReader
{
    /// <summary>A load case for each subcase. Self-weight that the load factor multiplies needs an action.</summary>
    /// <param name="truss">The structure.</param>
    /// <param name="cases">The loads in space.</param>
    /// <param name="plane">The plane of a plane frame.</param>
    /// <param name="gravity">The acceleration that the unit weights stand for; null if there are none.</param>
    private TrussDefinition WithLoads(TrussDefinition truss, List<DeckCase> cases, DeckPlane? plane, double? gravity)
    {
        TrussVector? Weight(TrussVector? acceleration)
        {
            if (acceleration is not { Length: > 0 } a || gravity is not { } g)
                return null;
            var weight = Tidy(new TrussVector(a.X / g, a.Y / g, a.Z / g))!.Value;
            return plane?.Flat(weight) ?? weight;
        }

        var actions = new List<ActionDefinition>();
        var loadCases = new List<LoadCaseDefinition>();
        foreach (var each in cases)
        {
            string path = Invariant($"loadCases[{loadCases.Count}]");
            var loadCase = new LoadCaseDefinition(each.Id)
            {
                SelfWeight = Weight(each.PermanentGravity),
                Permanent = Loads(each.Loads.Where(load => load.IsPermanent), path + ".permanent", plane),
                Variable = Loads(each.Loads.Where(load => !load.IsPermanent), path + ".variable", plane),
            };
            if (Weight(each.VariableGravity) is { } weight)
            {
                actions.Add(new ActionDefinition("acceleration of " + each.Id) { SelfWeight = weight });
                Place("actions", each.Span);
                loadCase = loadCase with { VariableActions = new[] { new FactoredAction(actions[^1].Id, 1) } };
            }

            Place("loadCases", each.Span);
            loadCases.Add(loadCase);
        }

        return truss with
        {
            Actions = actions.ToArray(),
            LoadCases = loadCases.ToArray(),
        };
    }

    private LoadDefinition[] Loads(IEnumerable<DeckLoad> loads, string path, DeckPlane? plane)
    {
        var stated = new List<LoadDefinition>();
        foreach (var (load, card, _) in loads)
        {
            Place(path, card.Span);
            var tidy = load with
            {
                Force = load.StatesForce ? Tidy(load.Force)!.Value : default,
                Moment = Tidy(load.Moment),
                Distributed = Tidy(load.Distributed),
            };
            stated.Add(plane?.Flat(tidy) ?? tidy);
        }

        return [.. stated];
    }

    /// <summary>In the deck a rod may carry a moment as a torque, or a support may take it.</summary>
    private static void RefuseMomentsOnPins(List<DeckCase> cases, HashSet<string> rigid)
    {
        var moments = cases.SelectMany(each => each.Loads).Where(each => each.Load.Moment is not null);
        foreach (var (load, card, _) in moments.DistinctBy(each => each.Card))
        {
            if (!rigid.Contains(load.Node!))
                card.Refuse(
                    Card.Whole,
                    $"puts a moment on GRID {load.Node}, where every member is pinned and carries none"
                );
        }
    }
}
