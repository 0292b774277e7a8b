using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>A load with its factor applied, and the card that it comes from.</summary>
internal sealed record DeckLoad(LoadDefinition Load, Card Card, bool IsPermanent);

/// <summary>A load case in the basic system.</summary>
internal sealed class DeckCase(string id, FileSpan span)
{
    public string Id { get; } = id;

    public FileSpan Span { get; } = span;

    public List<DeckLoad> Loads { get; } = [];

    /// <summary>The sum of its permanent accelerations; null if it has none.</summary>
    public TrussVector? PermanentGravity { get; private set; }

    public TrussVector? VariableGravity { get; private set; }

    public void Add(LoadTerm term, LoadCards cards, DeckGravity gravity, FileLog log)
    {
        if (term.Card.Name != "GRAV")
        {
            if (cards.Read(term.Card) is { } load)
                Loads.Add(new DeckLoad(load.Times(term.Factor), term.Card, term.IsPermanent));
            return;
        }

        var acceleration = Geometry.Scale(gravity.Acceleration(term.Card), term.Factor);
        if (term.IsPermanent)
            PermanentGravity = Geometry.Sum(PermanentGravity ?? default, acceleration);
        else
            VariableGravity = Geometry.Sum(VariableGravity ?? default, acceleration);
        foreach (var (weight, card) in gravity.AddedWeights(acceleration))
        {
            log.CountValue(card.Span.File, card.Span.Start);
            Loads.Add(new DeckLoad(weight, card, term.IsPermanent));
        }
    }
}
