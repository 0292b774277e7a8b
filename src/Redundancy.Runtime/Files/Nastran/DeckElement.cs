using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>A rod, a tube, a bar or a beam between two grids.</summary>
internal sealed record DeckElement(Card Card, Card From, Card To, DeckSection Section)
{
    /// <summary>The pin flags that release both bending moments.</summary>
    public const Axes Bending = Axes.Y | Axes.Z;

    /// <summary>The field of PA on a CBAR or a CBEAM. PB follows, and then the offsets.</summary>
    public const int PinFlags = 8;

    /// <summary>From its first grid to its second.</summary>
    public TrussVector Span { get; init; }

    /// <summary>The element's unit y axis; null for a rod or a tube, and after an error.</summary>
    public TrussVector? Y { get; init; }

    public TrussVector? Z => Y is { } y ? Geometry.Cross(Geometry.Unit(Span), y) : default(TrussVector?);

    public Components ReleasedAtFrom { get; init; }

    public Components ReleasedAtTo { get; init; }

    /// <summary>Whether it passes a bending moment to either of its grids.</summary>
    public bool Bends =>
        Y is not null
        && !Section.IsAreaOnly
        && (ReleasedAtFrom.Rotations & ReleasedAtTo.Rotations & Bending) != Bending;
}
