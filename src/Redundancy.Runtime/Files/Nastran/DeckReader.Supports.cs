using Redundancy.Definition;

namespace Redundancy.Files;

internal sealed partial class DeckReader
{
    /// <summary>A component of a unit vector this small is the rounding of a right angle.</summary>
    private const double RightAngleTolerance = 1e-12;

    private static readonly TrussVector[] AxisDirections = [Frame.Basic.X, Frame.Basic.Y, Frame.Basic.Z];

    private NodeDefinition[] Nodes()
    {
        var held = bulk.Grids.Values.ToDictionary(grid => grid, grid => WithDefault(grid, 6).Components(6, "PS"));
        int[] ids = [.. bulk.Grids.Keys.Order()];
        foreach (var card in SupportCards())
        {
            foreach (var (grid, axes) in card.Name == "SPC" ? HeldBySpc(card) : HeldBySpc1(card, ids))
            {
                if (grid is not null)
                    held[grid] |= axes;
            }
        }

        return [.. bulk.Grids.Values.Select(grid => Node(Place("nodes", grid), held[grid]))];
    }

    /// <summary>
    /// A model has one set of supports, so the subcases must agree. Bulk data alone must leave no choice.
    /// </summary>
    private IEnumerable<Card> SupportCards()
    {
        var subcases = control.Subcases.FindAll(subcase => !subcase.Combines);
        var choice = subcases.FirstOrDefault()?.Spc;
        if (subcases.Find(subcase => subcase.Spc?.Id != choice?.Id) is { } other)
        {
            const string Mend = "import them from separate decks";
            log.Add(
                FileRules.UnsupportedCard,
                other.Spc?.Span ?? other.Span,
                $"Subcases {subcases[0].Id} and {other.Id} select different SPC sets, but a model has one; {Mend}"
            );
        }

        if (choice is null && bulk.SupportSets.Count > 0)
            choice = UnselectedSupports();
        if (choice is null)
            return [];
        if (bulk.SupportCombinations.TryGetValue(choice.Id, out var union))
        {
            union.CheckContinued();
            return FilledFields(union, 1)
                .DefaultIfEmpty(1)
                .Select(k => bulk.Find(bulk.SupportSets, "SPC set", union, k, "S"))
                .Distinct()
                .SelectMany(set => set ?? []);
        }

        if (!bulk.SupportSets.TryGetValue(choice.Id, out var cards))
            log.Add(
                FileRules.DeckReference,
                choice.Span,
                $"SPC = {choice.Id} selects a set that the deck does not have"
            );
        return cards ?? [];
    }

    private SetChoice? UnselectedSupports()
    {
        var span = bulk.SupportSets.Values.First()[0].Span;
        var combined = bulk.SupportCombinations.Values.SelectMany(card =>
            FilledFields(card, 1).Select(k => card.Id(k, "S"))
        );
        int[] sets = [.. bulk.SupportCombinations.Keys.Union(bulk.SupportSets.Keys.Except(combined))];
        if (hasCaseControl)
            log.Add(FileRules.DeckLeftOut, span, $"Case control selects no SPC set, so the SPC cards were left out");
        else if (sets.Length > 1)
            log.Add(
                FileRules.DeckLacks,
                span,
                $"The deck has {sets.Length} SPC sets; put 'SPC = {sets[0]}' and 'BEGIN BULK' above it to choose one"
            );
        return hasCaseControl ? null : new SetChoice(sets[0], span);
    }

    private static IEnumerable<int> FilledFields(Card card, int first) =>
        Enumerable.Range(0, card.Fields.Count).Skip(first).Where(field => !card.IsBlank(field));

    /// <summary>SPC: SID, then G C D once or twice.</summary>
    private IEnumerable<(Card? Grid, Axes Axes)> HeldBySpc(Card card)
    {
        card.EndsAfter(7);
        card.CheckContinued(count: 7);
        int[] starts = card.Fields.Count > 4 ? [1, 4] : [1];
        foreach (int k in starts)
        {
            var axes = card.RequiredComponents(k + 1, "C");
            if (card.Real(k + 2, "D") is not (null or 0) && axes != Axes.None)
                log.Add(
                    FileRules.UnsupportedCard,
                    card.SpanOf(k + 2),
                    $"{card.Title} enforces a displacement, which is not supported"
                );
            yield return (Grid(card, k, "G"), axes);
        }
    }

    /// <summary>SPC1: SID C, then grids. A range "G1 THRU G2" may have gaps.</summary>
    private IEnumerable<(Card? Grid, Axes Axes)> HeldBySpc1(Card card, int[] ids)
    {
        card.CheckContinued();
        var axes = card.RequiredComponents(1, "C");
        int[] fields = [.. FilledFields(card, 2).DefaultIfEmpty(2)];
        for (int k = 0; k < fields.Length; k++)
        {
            if (k + 2 >= fields.Length || !card.Text(fields[k + 1]).Equals("THRU", StringComparison.OrdinalIgnoreCase))
            {
                yield return (Grid(card, fields[k], "G"), axes);
                continue;
            }

            int first = card.Id(fields[k], "G1");
            k += 2;
            int last = card.Id(fields[k], "G2");
            int found = Array.BinarySearch(ids, first);
            if (last > 0 && last < first)
                log.Add(
                    FileRules.MalformedCard,
                    card.SpanOf(fields[k]),
                    $"The range {first} THRU {last} of {card.Title} runs backwards"
                );
            for (int i = found < 0 ? ~found : found; i < ids.Length && ids[i] <= last; i++)
            {
                log.CountValue(card.Span.File, card.Span.Start);
                yield return (bulk.Grids[ids[i]], axes);
            }
        }
    }

    /// <summary>
    /// Components are held along the axes of the grid's system CD. One is a roller. Two leave a line of travel, which
    /// fixed axes and one roller can describe only if it is square to a basic axis.
    /// </summary>
    private NodeDefinition Node(Card grid, Axes held)
    {
        var node = new NodeDefinition(IdOf(grid), positions[grid]);
        var frame = held is Axes.None or Axes.XYZ ? Frame.Basic : frames.Of(WithDefault(grid, 5), 5, "CD");
        if (ReferenceEquals(frame, Frame.Basic))
            return node with { Fixed = held };

        // The one axis that is held, or else the one that is free.
        bool isRoller = held is Axes.X or Axes.Y or Axes.Z;
        var single = isRoller ? held : held ^ Axes.XYZ;
        if (frame.Direction(AxisDirections[int.Log2((int)single)], node.At) is { } direction)
        {
            int[] square = [.. Enumerable.Range(0, 3).Where(axis => Math.Abs(direction[axis]) < RightAngleTolerance)];
            var squareAxes = (Axes)square.Sum(axis => 1 << axis);
            if (square.Length == 2)
                return node with { Fixed = isRoller ? squareAxes ^ Axes.XYZ : squareAxes };
            if (isRoller)
                return node with { RollerNormal = direction };
            if (square.Length == 1)
                return node with
                {
                    Fixed = squareAxes,
                    RollerNormal = Geometry.Cross(AxisDirections[square[0]], direction),
                };
        }

        log.Add(
            FileRules.UnsupportedCard,
            grid.Span,
            $"{grid.Title} is held in directions of its system CD that fixed axes and a roller cannot express"
        );
        return node;
    }
}
