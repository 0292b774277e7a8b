using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>Finds what holds each grid: its PS field, and the SPC set that the subcases select.</summary>
/// <param name="bulk">The cards.</param>
/// <param name="frames">The systems and positions.</param>
/// <param name="turning">The grids whose rotation matters, since a bar that bends ends there.</param>
/// <param name="log">The findings.</param>
internal sealed class DeckSupports(BulkData bulk, DeckFrames frames, HashSet<Card> turning, FileLog log)
{
    /// <summary>A component of a unit vector this small is the rounding of a right angle.</summary>
    private const double RightAngleTolerance = 1e-12;

    private static readonly TrussVector[] AxisDirections = [Frame.Basic.X, Frame.Basic.Y, Frame.Basic.Z];

    private readonly int[] ids = [.. bulk.Grids.Keys.Order()];

    /// <summary>A model has one set of supports, so the subcases must agree in what they hold.</summary>
    /// <param name="subcases">The subcases whose loads are used.</param>
    /// <param name="hasCaseControl">Bulk data alone must leave no choice.</param>
    public Dictionary<Card, Components> Held(List<Subcase> subcases, bool hasCaseControl)
    {
        var choices = subcases.DistinctBy(subcase => subcase.Spc?.Id).ToList();
        bool selectsNone = choices.TrueForAll(subcase => subcase.Spc is null);
        var held = HeldBy(selectsNone ? Unselected(hasCaseControl) : choices[0].Spc);
        var other = choices.Skip(1).FirstOrDefault(subcase => !HeldBy(subcase.Spc).SequenceEqual(held));
        if (other is not null && !log.HasErrors)
        {
            log.Report(
                FileRules.UnsupportedCard,
                other.Spc?.Span ?? other.Span,
                $"Subcases {choices[0].Id} and {other.Id} have different supports, but a model has one set; "
                    + $"import them apart (--subcases, or Subcases)"
            );
        }

        return held;
    }

    /// <summary>
    /// Components are held along the axes of the grid's system CD. One is a roller. Two leave a line of travel, which
    /// fixed axes and one roller can describe only if it is square to a basic axis.
    /// </summary>
    public NodeDefinition Node(Card grid, Components held)
    {
        var node = new NodeDefinition(grid.Number, frames.PositionOf(grid));
        var rotations = InBasicAxes(grid, held.Rotations).Basic;
        var (axes, skew) = InBasicAxes(grid, held.Translations);
        node = node with { Fixed = axes ?? Axes.None, FixedRotation = rotations ?? Axes.None };
        if (skew is { } direction && IsSingle(held.Translations))
            node = node with { RollerNormal = direction };
        else if (skew is { } travel && SquareTo(travel) is [var square])
            node = node with
            {
                Fixed = (Axes)(1 << square),
                RollerNormal = Geometry.Cross(AxisDirections[square], travel),
            };
        else if (axes is null)
            grid.Refuse(
                Card.Whole,
                "is held in directions of its system CD that fixed axes and a roller cannot express"
            );
        if (rotations is null)
            grid.Refuse(Card.Whole, "is held against turning about axes of its system CD that are not the basic ones");
        return node;
    }

    private static bool IsSingle(Axes axes) => axes is Axes.X or Axes.Y or Axes.Z;

    private static int[] SquareTo(TrussVector direction) =>
        [.. Enumerable.Range(0, 3).Where(axis => Math.Abs(direction[axis]) < RightAngleTolerance)];

    /// <summary>The same axes in the basic system; or else the one that is held, or the one that is free.</summary>
    private (Axes? Basic, TrussVector? Skew) InBasicAxes(Card grid, Axes held)
    {
        var frame = held is Axes.None or Axes.XYZ ? Frame.Basic : frames.DisplacementFrame(grid);
        if (ReferenceEquals(frame, Frame.Basic))
            return (held, null);
        var single = IsSingle(held) ? held : held ^ Axes.XYZ;
        var direction = frame.Direction(AxisDirections[int.Log2((int)single)], frames.PositionOf(grid));
        if (direction is not { } known || SquareTo(known) is not [var first, var second])
            return (null, direction);
        var square = (Axes)((1 << first) | (1 << second));
        return (IsSingle(held) ? square ^ Axes.XYZ : square, null);
    }

    private Dictionary<Card, Components> HeldBy(SetChoice? choice)
    {
        var held = new Dictionary<Card, Components>();
        foreach (var grid in bulk.Grids.Values)
        {
            log.CountValue(grid.Span.File, grid.Span.Start);
            held[grid] = Effective(grid, bulk.WithDefault(grid, 6).Components(6, "PS"));
        }

        foreach (var card in choice is null ? [] : CardsOf(choice))
        {
            foreach (var (grid, components) in card.Name == "SPC" ? HeldBySpc(card) : HeldBySpc1(card))
            {
                if (grid is not null)
                    held[grid] |= Effective(grid, components);
            }
        }

        return held;
    }

    private Components Effective(Card? grid, Components held) =>
        grid is not null && turning.Contains(grid) ? held : held with { Rotations = Axes.None };

    private IEnumerable<Card> CardsOf(SetChoice choice)
    {
        if (bulk.SupportCombinations.TryGetValue(choice.Id, out var union))
        {
            union.CheckContinued();
            return union
                .FilledFields(1)
                .DefaultIfEmpty(1)
                .Select(k => bulk.Find(bulk.SupportSets, "the SPC or SPC1 set", union, k, "S"))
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

    private SetChoice? Unselected(bool hasCaseControl)
    {
        if (bulk.SupportSets.Count == 0)
            return null;
        var span = bulk.SupportSets.Values.First()[0].Span;
        var combined = bulk.SupportCombinations.Values.SelectMany(card =>
            card.FilledFields(1).Select(k => card.Id(k, "S"))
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

    /// <summary>Component 0 is that of a scalar point, which nothing that is read can be joined to.</summary>
    private Card? GridOf(Card card, int field, int components) =>
        card.Text(components) == "0" ? null : bulk.Grid(card, field, "G");

    /// <summary>SPC: SID, then G C D once or twice.</summary>
    private IEnumerable<(Card? Grid, Components Held)> HeldBySpc(Card card)
    {
        card.EndsAfter(7);
        card.CheckContinued(count: 7);
        int[] starts = card.Fields.Count > 4 ? [1, 4] : [1];
        foreach (int k in starts)
        {
            var held = card.RequiredComponents(k + 1, "C");
            var grid = GridOf(card, k, components: k + 1);
            if (card.Given(k + 2, "D") is not null && Effective(grid, held) != default)
                card.Refuse(k + 2, "enforces a displacement, which is not supported");
            yield return (grid, held);
        }
    }

    /// <summary>SPC1: SID C, then grids. A range "G1 THRU G2" may have gaps.</summary>
    private IEnumerable<(Card? Grid, Components Held)> HeldBySpc1(Card card)
    {
        card.CheckContinued();
        var held = card.RequiredComponents(1, "C");
        int[] fields = [.. card.FilledFields(2).DefaultIfEmpty(2)];
        for (int k = 0; k < fields.Length; k++)
        {
            if (k + 2 >= fields.Length || card.Word(fields[k + 1]) != "THRU")
            {
                yield return (GridOf(card, fields[k], components: 1), held);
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
                yield return (bulk.Grids[ids[i]], held);
            }
        }
    }
}
