using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>Turns GRAV and the deck's masses into weights.</summary>
internal sealed class DeckGravity(BulkData bulk, DeckFrames frames, List<DeckElement> elements, FileLog log)
{
    /// <summary>An acceleration this near the standard one is the deck's own value for it, such as 10 m/s².</summary>
    private const double NearStandard = 0.03;

    private readonly Dictionary<Card, TrussVector> accelerations = [];

    /// <summary>PARAM WTMASS, which multiplies every mass.</summary>
    public double MassFactor { get; init; } = 1;

    /// <summary>Whether some load case has a GRAV.</summary>
    public bool Acts => accelerations.Count > 0;

    /// <summary>The acceleration that a unit weight stands for, once every GRAV in use has been read.</summary>
    public double Reference(Units units)
    {
        double standard = UnitScales.StandardGravity / units.Metres();
        return accelerations
            .Values.Select(acceleration => acceleration.Length)
            .FirstOrDefault(size => Math.Abs(size / standard - 1) <= NearStandard, standard);
    }

    /// <summary>GRAV: SID CID A N1 N2 N3, where N is not normalized.</summary>
    public TrussVector Acceleration(Card card)
    {
        if (accelerations.TryGetValue(card, out var acceleration))
            return acceleration;
        card.EndsAfter(7);
        double size = card.RequiredReal(2, "A");
        var vector = card.Vector(3, "N");
        var frame = frames.Of(card, 1, "CID");
        if (size != 0 && vector.Length == 0)
            card.ReportCut("it has no direction N1 N2 N3");
        if (frame.Kind != 'R')
            card.Refuse(1, "is given in a curved system, which is not supported");
        if (!Acts && bulk.Masses.Find(mass => mass.Name != "CONM2") is { } other)
            log.Add(
                FileRules.UnsupportedCard,
                other.Span,
                $"{other.Name} is not supported, and its mass may have weight under {card.Title}"
            );
        return accelerations[card] = Geometry.Scale(frame.Direction(vector, frame.Origin) ?? vector, size);
    }

    /// <summary>The weight of what is not the members' own material: their NSM, and CONM2.</summary>
    public IEnumerable<(LoadDefinition Load, Card Card)> AddedWeights(TrussVector acceleration)
    {
        var perMass = Geometry.Scale(acceleration, MassFactor);
        foreach (var element in elements.Where(element => element.Section.MassPerLength != 0))
        {
            var perLength = Geometry.Scale(perMass, element.Section.MassPerLength);
            var half = Geometry.Scale(perLength, element.Span.Length / 2);
            LoadDefinition[] loads = element.Bends
                ? [LoadDefinition.Along(element.Card.Number, perLength)]
                : [new(element.From.Number, half), new(element.To.Number, half)];
            foreach (var load in loads)
                yield return (load, element.Card);
        }

        // CONM2: EID G CID M X1 X2 X3. X is the offset of the mass, or its basic position if CID is −1.
        foreach (var mass in bulk.Masses.Where(mass => mass.Name == "CONM2"))
        {
            if (bulk.Grid(mass, 1, "G") is not { } grid)
                continue;
            var at = frames.PositionOf(grid);
            var given = mass.Vector(4, "X");
            var offset =
                mass.Integer(2, "CID") == -1
                    ? Geometry.Difference(given, at)
                    : frames.Of(mass, 2, "CID").Direction(given, at) ?? given;
            var weight = Geometry.Scale(perMass, mass.Real(3, "M") ?? 0);
            var moment = Geometry.Cross(offset, weight);
            if (weight.Length > 0)
                yield return (new LoadDefinition(grid.Number, weight), mass);
            if (moment.Length > 0)
                yield return (LoadDefinition.OfMoment(grid.Number, moment), mass);
        }
    }
}
