using static System.FormattableString;

namespace Redundancy.Files;

/// <summary>A load card as a load case takes it.</summary>
internal readonly record struct LoadTerm(Card Card, double Factor, bool IsPermanent);

/// <summary>Finds the load cases of a deck, and the cards that each adds up.</summary>
internal sealed class LoadSelection(
    BulkData bulk,
    CaseControl control,
    NastranOptions options,
    FileSpan start,
    FileLog log
)
{
    private readonly HashSet<int> usedSets = [];

    /// <summary>The subcases whose loads were taken, and whose supports therefore count.</summary>
    public List<Subcase> UsedSubcases { get; } = [];

    public List<(string Id, FileSpan Span, LoadTerm[] Terms)> Read()
    {
        var cases = new List<(string, FileSpan, LoadTerm[])>();
        bool selectsLoads = control.Subcases.Exists(subcase => subcase.Load is not null);
        foreach (var (id, span, sets) in selectsLoads ? Selected() : Unselected())
            cases.Add((id, span, [.. sets.SelectMany(set => Terms(set.Choice, set.Factor))]));
        if (!selectsLoads)
            UsedSubcases.AddRange(control.Subcases.Where(subcase => !subcase.Combines && IsWanted(subcase)));

        foreach (int id in (options.Subcases ?? []).Except(control.Subcases.Select(subcase => subcase.Id)))
            log.Add(FileRules.DeckReference, start, $"Subcase {id} was asked for, but the deck has none of that id");
        foreach (int id in options.PermanentSets.Union(options.VariableSets).Except(usedSets))
        {
            string used = Validation.Names.List(usedSets.Order().Select(set => Invariant($"{set}")), most: 12);
            log.Add(FileRules.DeckReference, start, $"Load set {id} was named, but the load cases use only {used}");
        }

        return cases;
    }

    /// <summary>LOAD: SID S, then pairs Si Li, for the load S Σ Si Li.</summary>
    private static IEnumerable<int> Pairs(Card load) =>
        load.FilledFields(2).Select(field => field / 2 * 2).Distinct().DefaultIfEmpty(2);

    private bool IsWanted(Subcase subcase) => options.Subcases?.Contains(subcase.Id) != false;

    private IEnumerable<(string Id, FileSpan Span, (SetChoice Choice, double Factor)[] Sets)> Selected()
    {
        var earlier = new List<Subcase>();
        foreach (var subcase in control.Subcases)
        {
            if (!subcase.Combines)
                earlier.Add(subcase);
            if (!IsWanted(subcase) || PartsOf(subcase, earlier) is not { } parts)
                continue;
            UsedSubcases.AddRange(parts.Select(part => part.Subcase));
            yield return (
                Invariant($"subcase {subcase.Id}"),
                subcase.Span,
                [.. parts.Select(part => (part.Subcase.Load!, part.Factor))]
            );
        }
    }

    /// <summary>The last factor of a SUBSEQ is that of the last subcase above it, and so on upwards.</summary>
    private (Subcase Subcase, double Factor)[]? PartsOf(Subcase subcase, List<Subcase> earlier)
    {
        if (subcase is { Combines: false, Load: not null })
            return [(subcase, 1)];
        if (
            subcase.Factors is [_, ..] factors
            && factors.Length <= earlier.Count
            && subcase.Combines
            && !factors.Any(double.IsNaN)
        )
            return
            [
                .. earlier.TakeLast(factors.Length).Zip(factors).Where(term => term is ({ Load: not null }, not 0)),
            ];
        if (subcase.Combines)
            log.Report(
                FileRules.MalformedCard,
                subcase.Span,
                $"SUBCOM {subcase.Id} needs a SUBSEQ of numbers, no more than the {earlier.Count} subcases above it"
            );
        else
            log.Add(FileRules.DeckLeftOut, subcase.Span, $"Subcase {subcase.Id} selects no LOAD, and was left out");
        return null;
    }

    /// <summary>Without a selection, each LOAD is a load case, and so is each set that no LOAD combines.</summary>
    private IEnumerable<(string Id, FileSpan Span, (SetChoice Choice, double Factor)[] Sets)> Unselected()
    {
        var combined = bulk.LoadCombinations.Values.SelectMany(card => Pairs(card).Select(k => card.Id(k + 1, "L")));
        int[] ids = [.. bulk.LoadCombinations.Keys.Union(bulk.LoadSets.Keys.Except(combined)).Order()];
        if (ids.Length == 0)
            log.Add(FileRules.DeckLacks, start, $"The deck has no static loads, such as FORCE, PLOAD1 or GRAV");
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

    /// <summary>What the user says of a set holds for the sets that it combines, unless they are named too.</summary>
    private List<LoadTerm> Terms(SetChoice choice, double factor, bool? isPermanent = null, int depth = 0)
    {
        usedSets.Add(choice.Id);
        if (options.PermanentSets.Contains(choice.Id) || options.VariableSets.Contains(choice.Id))
            isPermanent = options.PermanentSets.Contains(choice.Id);
        bool isSet = bulk.LoadSets.TryGetValue(choice.Id, out var set);
        if (!bulk.LoadCombinations.TryGetValue(choice.Id, out var load))
        {
            string use = depth == 0 ? Invariant($"= {choice.Id} selects") : Invariant($"combines {choice.Id},");
            if (!isSet)
                log.Add(FileRules.DeckReference, choice.Span, $"LOAD {use} a set that the deck does not have");
            set?.ForEach(card => log.CountValue(card.Span.File, card.Span.Start));
            return set?.ConvertAll(card => new LoadTerm(card, factor, isPermanent ?? card.Name == "GRAV")) ?? [];
        }

        if (isSet)
            log.Add(
                FileRules.DeckReference,
                load.Span,
                $"{load.Title} has the id of the {set![0].Name} on line {set[0].Span.Line}"
            );
        if (depth == FileLimits.MaxDepth)
            throw log.Stop(FileRules.DeckReference, load.Span, $"{load.Title} combines itself, or is nested too deep");
        load.CheckContinued();
        double overall = factor * load.RequiredReal(1, "S");
        var terms = new List<LoadTerm>();
        foreach (int k in Pairs(load))
        {
            log.CountValue(load.Span.File, load.Span.Start);
            double scale = overall * load.RequiredReal(k, "Si");
            if (load.Id(k + 1, "Li") is > 0 and int id)
                terms.AddRange(Terms(new SetChoice(id, load.SpanOf(k + 1)), scale, isPermanent, depth + 1));
        }

        return terms;
    }
}
