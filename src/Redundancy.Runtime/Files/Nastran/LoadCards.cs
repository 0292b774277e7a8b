using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>Reads the forces and moments on grids, and the loads along bars, in the basic system.</summary>
internal sealed class LoadCards(BulkData bulk, DeckFrames frames, List<DeckElement> elements, FileLog log)
{
    /// <summary>A load that stops this share of the length short of an end was rounded, and reaches it.</summary>
    private const double EndTolerance = 1e-4;

    private readonly Dictionary<Card, LoadDefinition?> loads = [];
    private readonly Dictionary<Card, DeckElement> elementOf = elements.ToDictionary(element => element.Card);
    private readonly HashSet<string> refused = [];

    /// <summary>2 if no GRID has an X3 other than 0, as in a plane truss, whose forces often leave off N3.</summary>
    private readonly int dimension = bulk.Grids.Values.Any(IsOffPlane) ? 3 : 2;

    /// <summary>Null after an error.</summary>
    public LoadDefinition? Read(Card card)
    {
        if (loads.TryGetValue(card, out var load))
            return load;
        if (!CardNames.OtherLoads.Contains(card.Name))
            load = card.Name == "PLOAD1" ? AlongBar(card) : AtGrid(card);
        else if (refused.Add(card.Name))
            bulk.Refuse(card);
        return loads[card] = load;
    }

    private static bool IsOffPlane(Card grid) =>
        Card.ParseReal(grid.Text(DeckFrames.GridPosition + 2)) is not (null or 0);

    /// <summary>
    /// FORCE: SID G CID F N1 N2 N3, where N is not normalized. FORCE1: SID G F G1 G2, along the line from G1 to G2.
    /// FORCE2: SID G F G1 G2 G3 G4, square to two such lines. The moments have the same forms.
    /// </summary>
    private LoadDefinition? AtGrid(Card card)
    {
        char form = card.Name[^1];
        bool hasVector = form is not ('1' or '2');
        bool isForce = card.Name[0] == 'F';
        card.EndsAfter(form == '1' ? 5 : 7);
        if (bulk.Grid(card, 1, "G") is not { } grid)
            return null;
        double size = card.RequiredReal(hasVector ? 3 : 2, isForce ? "F" : "M");
        TrussVector? direction;
        if (hasVector)
        {
            var vector = card.Vector(4, "N");
            direction = frames.Of(card, 2, "CID").Direction(vector, frames.PositionOf(grid));

            // An N written as three zeros is a force of zero; one that stops before it has a direction is a mistake.
            if (size != 0 && vector.Length == 0 && card.Fields.Count < 7)
                direction = null;
            else if (size != 0)
                card.WarnIfEndsWithin(4, "N", isForce ? dimension : 3);
        }
        else
        {
            var first = Line(card, 3, "G1", "G2");
            var second = form == '2' ? Line(card, 5, "G3", "G4") : first;
            if (first is null || second is null)
                return null;
            direction = Geometry.Unit(form == '2' ? Geometry.Cross(first.Value, second.Value) : first.Value);
        }

        if (direction is not { Length: >= 0 } along)
        {
            log.Add(FileRules.MalformedCard, card.Span, $"{card.Title} has no direction at {grid.Title}");
            return null;
        }

        var load = Geometry.Scale(along, size);
        return isForce ? new LoadDefinition(grid.Number, load) : LoadDefinition.OfMoment(grid.Number, load);
    }

    private TrussVector? Line(Card card, int field, string fromLabel, string toLabel) =>
        (bulk.Grid(card, field, fromLabel), bulk.Grid(card, field + 1, toLabel)) is ({ } from, { } to)
            ? Geometry.Difference(frames.PositionOf(to), frames.PositionOf(from))
            : default(TrussVector?);

    /// <summary>PLOAD1: SID EID TYPE SCALE X1 P1 X2 P2. Without X2, the load is a force at X1.</summary>
    private LoadDefinition? AlongBar(Card card)
    {
        card.EndsAfter(8);
        if (bulk.Find(bulk.Elements, "the element", card, 1, "EID") is not { } target)
            return null;
        string scale = card.Word(3);
        if (target.Name is not ("CBAR" or "CBEAM"))
            log.Add(
                FileRules.MalformedCard,
                card.SpanOf(1),
                $"{card.Title} needs a CBAR or a CBEAM, not {target.Title}"
            );
        else if (scale is not ("LE" or "FR" or "LEPR" or "FRPR"))
            log.Add(FileRules.MalformedCard, card.SpanOf(3), $"SCALE of {card.Title} must be LE, FR, LEPR or FRPR");
        else if (elementOf.GetValueOrDefault(target) is { Y: not null } bar)
            return Uniform(card, bar, scale);
        return null;
    }

    private LoadDefinition? Uniform(Card card, DeckElement bar, string scale)
    {
        double length = scale[0] == 'F' ? 1 : bar.Span.Length;
        double from = (card.Real(4, "X1") ?? 0) / length;
        double size = card.RequiredReal(5, "P1");
        double to = card.Real(6, "X2") / length ?? from;
        string type = card.Word(2);
        const string Supported = "but only a uniform force along a whole member is supported";
        if (type is ['M', 'X' or 'Y' or 'Z'] or ['M', 'X' or 'Y' or 'Z', 'E'])
            card.Refuse(2, $"is a moment along {bar.Card.Title}, {Supported}");
        else if (to == from)
            card.Refuse(4, $"is a force at one point of {bar.Card.Title}, {Supported}; put a grid there");
        else if (card.IsBlank(7))
            card.ReportCut("it has X2, but no P2");
        else if (Math.Abs(from) > EndTolerance || to < 1 - EndTolerance)
            card.Refuse(4, $"covers a part of {bar.Card.Title}, {Supported}; put grids where it starts and ends");
        else if (card.Real(7, "P2") != size)
            card.Refuse(7, $"varies along {bar.Card.Title}, {Supported}");
        else if (Direction(type, bar) is not { } direction)
            log.Add(
                FileRules.MalformedCard,
                card.SpanOf(2),
                $"TYPE of {card.Title} must be FX, FY, FZ, FXE, FYE or FZE"
            );
        else
        {
            // A projected load is given on the length as seen along the load. Along the element's axes there is none.
            bool isProjected = scale.EndsWith("PR", StringComparison.Ordinal) && !type.EndsWith('E');
            double seen = isProjected ? Geometry.Cross(Geometry.Unit(bar.Span), direction).Length : 1;
            return LoadDefinition.Along(bar.Card.Number, Geometry.Scale(direction, size * seen));
        }

        return null;
    }

    private static TrussVector? Direction(string type, DeckElement bar) =>
        type switch
        {
            "FX" => Frame.Basic.X,
            "FY" => Frame.Basic.Y,
            "FZ" => Frame.Basic.Z,
            "FXE" => Geometry.Unit(bar.Span),
            "FYE" => bar.Y,
            "FZE" => bar.Z,
            _ => null,
        };
}
