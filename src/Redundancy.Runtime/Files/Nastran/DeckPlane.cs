using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>
/// The plane of a deck that is a plane frame. Such decks often leave out I2 and J, and release one moment only, so they
/// cannot be read as space frames.
/// </summary>
/// <param name="First">The basic axis that becomes the model's x.</param>
/// <param name="Second">The one that becomes its y.</param>
/// <param name="Normal">The third.</param>
internal sealed record DeckPlane(int First, int Second, int Normal)
{
    /// <summary>
    /// A share of a vector this small is rounding, also of the eight digits that a small field holds.
    /// </summary>
    private const double Rounding = 1e-6;

    private static readonly DeckPlane[] Planes = [new(0, 1, 2), new(0, 2, 1), new(1, 2, 0)];

    public string Name => $"{"xyz"[First]}{"xyz"[Second]}";

    /// <summary>The plane in which a frame lies, is loaded and must stay; null if there is none.</summary>
    /// <param name="elements">The elements.</param>
    /// <param name="nodes">The nodes in space, by their grids.</param>
    /// <param name="cases">The load cases in space.</param>
    public static DeckPlane? Find(
        List<DeckElement> elements,
        Dictionary<Card, NodeDefinition> nodes,
        List<DeckCase> cases
    )
    {
        var bars = elements.FindAll(element => element.Bends);
        return Array.Find(Planes, plane =>
            bars.Exists(bar => plane.HasSecondMoment(bar, across: false))
            && elements.TrueForAll(element => plane.Holds(element.Span))
            && bars.TrueForAll(bar => plane.IsAcross(bar.Y) || plane.IsAcross(bar.Z))
            && plane.Holds(nodes.Values)
            && cases.TrueForAll(plane.Holds)
            && (plane.IsBraced(elements, nodes) || bars.Exists(plane.IsPlaneOnly))
        );
    }

    /// <summary>Whether the supports keep every node in the plane.</summary>
    public bool IsBraced(List<DeckElement> elements, Dictionary<Card, NodeDefinition> nodes)
    {
        var turning = (Axes)((1 << First) | (1 << Second));
        bool IsHeld(NodeDefinition node, bool turns) =>
            node.Fixed.HasFlag((Axes)(1 << Normal)) && (!turns || node.FixedRotation.HasFlag(turning));
        return elements.TrueForAll(each => IsHeld(nodes[each.From], each.Bends) && IsHeld(nodes[each.To], each.Bends));
    }

    public bool IsAcross(TrussVector? direction) =>
        direction is { } v && double.Hypot(v[First], v[Second]) <= Rounding * v.Length;

    public TrussVector Flat(TrussVector v) => new(v[First], v[Second]);

    public NodeDefinition Flat(NodeDefinition node)
    {
        static bool Has(Axes axes, int axis) => axes.HasFlag((Axes)(1 << axis));
        return node with
        {
            At = Flat(node.At),
            Fixed = (Has(node.Fixed, First) ? Axes.X : Axes.None) | (Has(node.Fixed, Second) ? Axes.Y : Axes.None),
            FixedRotation = Has(node.FixedRotation, Normal) ? Axes.Z : Axes.None,
            RollerNormal = node.RollerNormal is { } normal ? Flat(normal) : default(TrussVector?),
        };
    }

    public LoadDefinition Flat(LoadDefinition load)
    {
        if (load.Distributed is { } distributed)
            return load with { Distributed = Flat(distributed) };

        // With x and z in the plane, the model's z is the deck's −y.
        if (load.Moment is { } moment)
            return load with { Moment = new TrussVector(0, 0, (Normal == 1 ? -moment.Y : moment[Normal]) + 0.0) };
        return load with { Force = Flat(load.Force) };
    }

    private bool Holds(TrussVector? vector) => vector is not { } v || Math.Abs(v[Normal]) <= Rounding * v.Length;

    private bool Holds(IReadOnlyCollection<NodeDefinition> nodes)
    {
        var origin = nodes.First().At;
        return nodes.All(node => Holds(Geometry.Difference(node.At, origin)) && Holds(node.RollerNormal));
    }

    private bool Holds(DeckCase loadCase) =>
        Holds(loadCase.PermanentGravity)
        && Holds(loadCase.VariableGravity)
        && loadCase.Loads.TrueForAll(each =>
            each.Load.Moment is null ? Holds(each.Load.Distributed ?? each.Load.Force) : IsAcross(each.Load.Moment)
        );

    private bool HasSecondMoment(DeckElement bar, bool across)
    {
        bool depthIsAcross = IsAcross(bar.Section.IsTurned ? bar.Z : bar.Y);
        return bar.Section.HasSecondMoment(aboutY: depthIsAcross == across);
    }

    /// <summary>Whether a bar lacks what a space frame needs, or has a hinge that a space frame cannot hold.</summary>
    private bool IsPlaneOnly(DeckElement bar)
    {
        static bool IsHinge(Components end) => (end.Rotations & DeckElement.Bending) is Axes.Y or Axes.Z;
        return !HasSecondMoment(bar, across: true)
            || !bar.Section.HasTorsionConstant
            || IsHinge(bar.ReleasedAtFrom)
            || IsHinge(bar.ReleasedAtTo);
    }
}
