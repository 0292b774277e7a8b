using System.Globalization;
using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>
/// Reads CROD and CTUBE (EID PID G1 G2), CONROD (EID G1 G2 and its section), and CBAR and CBEAM (EID PID GA GB,
/// X1 X2 X3 or G0, OFFT, PA PB, and the offsets).
/// </summary>
internal sealed class ElementCards(BulkData bulk, DeckFrames frames, FileLog log)
{
    /// <summary>
    /// The sine of the angle to the element below which rounding would decide where its y axis points.
    /// </summary>
    private const double AlongTolerance = 1e-9;

    private const int Orientation = 4;
    private const int OffsetKind = 7;

    private readonly PropertyCards properties = new(bulk, log);

    /// <summary>Null after an error.</summary>
    public DeckElement? Read(Card card)
    {
        bool isConrod = card.Name == "CONROD";
        bool isBar = card.Name is "CBAR" or "CBEAM";
        var section = (isConrod ? card : PropertyOf(card)) is { } property ? properties.Read(property) : null;
        var from = bulk.Grid(card, isConrod ? 1 : 2, isBar ? "GA" : "G1");
        var to = bulk.Grid(card, isConrod ? 2 : 3, isBar ? "GB" : "G2");
        if (section is null || from is null || to is null)
            return null;
        var span = Geometry.Difference(frames.PositionOf(to), frames.PositionOf(from));
        var element = new DeckElement(card, from, to, section) { Span = span };
        if (!isBar)
            return element;

        card.CheckContinued(count: 2 * LineCutter.PerLine);
        if (Enumerable.Range(DeckElement.PinFlags + 2, 6).Any(field => card.Given(field, "An offset") is not null))
            card.Refuse(DeckElement.PinFlags + 2, "has an offset, which is not supported; put its grids on its axis");
        return element with
        {
            Y = AxisY(element),
            ReleasedAtFrom = card.Components(DeckElement.PinFlags, "PA"),
            ReleasedAtTo = card.Components(DeckElement.PinFlags + 1, "PB"),
        };
    }

    /// <summary>A blank PID is that of the defaults, or else the EID.</summary>
    private Card? PropertyOf(Card card)
    {
        string kind = "P" + card.Name[1..];
        var source = bulk.WithDefault(card, 1);
        return source.IsBlank(1)
            ? bulk.Find(bulk.Properties[card.Name], kind, card, 0, "PID")
            : bulk.Find(bulk.Properties[card.Name], kind, source, 1, "PID");
    }

    private TrussVector? AxisY(DeckElement element)
    {
        var card = element.Card;
        if (OrientationOf(element) is not { } toward || element.Span.Length == 0)
            return null;
        var x = Geometry.Unit(element.Span);
        var z = Geometry.Cross(x, Geometry.Unit(toward));
        if (z.Length > AlongTolerance)
            return Geometry.Cross(Geometry.Unit(z), x);
        string fault = toward.Length == 0 ? "has no orientation vector" : "has its orientation vector along its axis";
        log.Add(FileRules.MalformedCard, card.SpanOf(Orientation), $"{card.Title} {fault}");
        return null;
    }

    /// <summary>
    /// A whole number that stands alone is the grid G0. Old decks say so with a 2 in the field of OFFT, or with a 1
    /// that it is a vector. A vector is in the system CD of the first grid, unless OFFT starts with B for basic.
    /// </summary>
    private TrussVector? OrientationOf(DeckElement element)
    {
        var card = element.Card;
        var at = frames.PositionOf(element.From);
        var first = bulk.WithDefault(card, Orientation);
        string kind = bulk.WithDefault(card, OffsetKind).Word(OffsetKind);
        bool isWhole = int.TryParse(first.Text(Orientation), NumberStyles.None, CultureInfo.InvariantCulture, out _);
        bool standsAlone = first.IsBlank(Orientation + 1) && first.IsBlank(Orientation + 2);
        bool ownsVector = !card.IsBlank(Orientation + 1) || !card.IsBlank(Orientation + 2);
        if (isWhole && (kind == "2" || (standsAlone && !ownsVector)))
            return frames.Guide(first, Orientation, "G0") is { } guide
                ? Geometry.Difference(guide, at)
                : default(TrussVector?);

        // The defaults fill the vector field by field, unless they name a grid.
        bool defaultIsGrid = first != card && isWhole && standsAlone;
        double Component(int k) =>
            (defaultIsGrid ? card : bulk.WithDefault(card, Orientation + k)).Real(Orientation + k, $"X{k + 1}") ?? 0;
        var frame = kind.StartsWith('B') ? Frame.Basic : frames.DisplacementFrame(element.From);
        return frame.Direction(new TrussVector(Component(0), Component(1), Component(2)), at) ?? (0, 0, 0);
    }
}
