using Redundancy.Definition;
using static System.FormattableString;

namespace Redundancy.Files;

internal sealed partial class DeckReader
{
    private readonly Dictionary<Card, LoadDefinition?> forces = [];
    private readonly HashSet<string> refusedLoads = [];

    /// <summary>
    /// A load case for each subcase. A deck does not say which loads are permanent, so all are variable.
    /// </summary>
    private LoadCaseDefinition[] LoadCases()
    {
        var loadCases = new List<LoadCaseDefinition>();
        var heads = new List<FileSpan>();
        places["loadCases"] = heads;
        bool selectsLoads = control.Subcases.Exists(subcase => subcase.Load is not null);
        foreach (var (id, span, sets) in selectsLoads ? SelectedLoads() : UnselectedLoads())
        {
            string path = Invariant($"loadCases[{loadCases.Count}].variable");
            heads.Add(span);
            var loads = new List<LoadDefinition>();
            foreach (var (card, factor) in sets.SelectMany(set => LoadCards(set.Choice, set.Factor)))
            {
                log.CountValue(span.File, span.Start);
                if (!forces.TryGetValue(card, out var load))
                {
                    load = Force(card);
                    forces[card] = load;
                }

                if (load is null)
                    continue;
                Place(path, card);
                loads.Add(load with { Force = WithoutNegativeZeros(Geometry.Scale(load.Force, factor)) });
            }

            loadCases.Add(new LoadCaseDefinition(id) { Variable = loads.ToArray() });
        }

        return [.. loadCases];
    }

    private static TrussVector WithoutNegativeZeros(TrussVector v) => new(v.X + 0.0, v.Y + 0.0, v.Z + 0.0);

    private IEnumerable<(string Id, FileSpan Span, (SetChoice Choice, double Factor)[] Sets)> SelectedLoads()
    {
        var earlier = new List<Subcase>();
        foreach (var subcase in control.Subcases)
        {
            string id = Invariant($"subcase {subcase.Id}");
            int count = earlier.Count;
            if (!subcase.Combines)
            {
                earlier.Add(subcase);
                if (subcase.Load is { } load)
                    yield return (id, subcase.Span, [(load, 1)]);
                else
                    log.Add(
                        FileRules.DeckLeftOut,
                        subcase.Span,
                        $"Subcase {subcase.Id} selects no LOAD, and was left out"
                    );
            }
            else if (subcase.Factors is { } factors && factors.Length == count && !factors.Any(double.IsNaN))
            {
                var terms = earlier.Zip(factors).Where(term => term is ({ Load: not null }, not 0));
                yield return (id, subcase.Span, [.. terms.Select(term => (term.First.Load!, term.Second))]);
            }
            else
            {
                log.Add(
                    FileRules.MalformedCard,
                    subcase.Span,
                    $"SUBCOM {subcase.Id} needs a SUBSEQ with a number for each of the {count} subcases above it"
                );
            }
        }
    }

    /// <summary>Without a selection, each LOAD is a load case, and so is each set that no LOAD combines.</summary>
    private IEnumerable<(string Id, FileSpan Span, (SetChoice Choice, double Factor)[] Sets)> UnselectedLoads()
    {
        var combined = bulk.LoadCombinations.Values.SelectMany(card => Terms(card).Select(k => card.Id(k + 1, "L")));
        int[] ids = [.. bulk.LoadCombinations.Keys.Union(bulk.LoadSets.Keys.Except(combined)).Order()];
        if (ids.Length == 0)
            log.Add(FileRules.DeckLacks, start, $"The deck has no loads: no FORCE and no LOAD card");
        foreach (int id in ids)
        {
            var span = (bulk.LoadCombinations.GetValueOrDefault(id) ?? bulk.LoadSets[id][0]).Span;
            if (id == ids[0])
                log.Add(
                    FileRules.DeckLeftOut,
                    span,
                    $"Case control selects no LOAD, so each load set was made a load case"
                );
            yield return (Invariant($"load {id}"), span, [(new SetChoice(id, span), 1)]);
        }
    }

    /// <summary>LOAD: SID S, then pairs Si Li, for the load S Σ Si Li.</summary>
    private static IEnumerable<int> Terms(Card load) =>
        FilledFields(load, 2).Select(field => field / 2 * 2).Distinct().DefaultIfEmpty(2);

    private IEnumerable<(Card Card, double Factor)> LoadCards(SetChoice choice, double factor)
    {
        bool isSet = bulk.LoadSets.TryGetValue(choice.Id, out var set);
        if (!bulk.LoadCombinations.TryGetValue(choice.Id, out var load))
        {
            if (!isSet)
                log.Add(
                    FileRules.DeckReference,
                    choice.Span,
                    $"LOAD = {choice.Id} selects a set that the deck does not have"
                );
            return (set ?? []).Select(card => (card, factor));
        }

        if (isSet)
            log.Add(
                FileRules.DeckReference,
                load.Span,
                $"{load.Title} has the id of the {set![0].Name} on line {set[0].Span.Line}"
            );
        for (int field = 0; field < load.Fields.Count; field++)
            log.CountValue(load.Span.File, load.Span.Start);
        load.CheckContinued();
        double overall = factor * load.RequiredReal(1, "S");
        return Terms(load)
            .SelectMany(k =>
            {
                double scale = overall * load.RequiredReal(k, "Si");
                var cards = bulk.Find(bulk.LoadSets, "the FORCE set", load, k + 1, "Li") ?? [];
                return cards.Select(card => (card, scale));
            });
    }

    /// <summary>
    /// FORCE: SID G CID F N1 N2 N3, where N is not normalized. FORCE1: SID G F G1 G2, along the line from G1 to G2.
    /// </summary>
    private LoadDefinition? Force(Card card)
    {
        if (card.Name is not ("FORCE" or "FORCE1"))
        {
            if (refusedLoads.Add(card.Name))
                bulk.Refuse(card, 1);
            return null;
        }

        bool hasVector = card.Name == "FORCE";
        card.EndsAfter(hasVector ? 7 : 5);
        if (Grid(card, 1, "G") is not { } grid)
            return null;
        double size = card.RequiredReal(hasVector ? 3 : 2, "F");
        TrussVector? direction;
        if (hasVector)
        {
            var vector = card.Vector(4, "N");
            direction = frames.Of(card, 2, "CID").Direction(vector, positions[grid]);

            // An N written as three zeros is a force of zero; one that stops before it has a direction is a mistake.
            if (size != 0 && vector.Length == 0 && card.Fields.Count < 7)
                direction = null;
            else if (size != 0)
                card.WarnIfEndsWithin(4, "N", dimension);
        }
        else
        {
            var from = Grid(card, 3, "G1");
            var to = Grid(card, 4, "G2");
            if (from is null || to is null)
                return null;
            direction = Frame.Unit(Geometry.Difference(positions[to], positions[from]));
        }

        if (direction is { Length: >= 0 } along)
            return new LoadDefinition(IdOf(grid), Geometry.Scale(along, size));
        log.Add(FileRules.MalformedCard, card.Span, $"{card.Title} has no direction at {grid.Title}");
        return null;
    }
}
