using static Redundancy.Definition.Geometry;

namespace Redundancy.Files;

/// <summary>Resolves the coordinate systems that cards refer to, and the positions of grids.</summary>
internal sealed class DeckFrames(BulkData bulk, FileLog log)
{
    /// <summary>The sine of the angle BAC below which rounding would decide where the x axis points.</summary>
    private const double CollinearTolerance = 1e-9;

    /// <summary>The fields at which the three points of a system start.</summary>
    private const int PointA = 2;
    private const int PointB = 5;
    private const int PointC = 8;

    /// <summary>GRID: ID CP X1 X2 X3 CD PS SEID. GRDSET has the same layout.</summary>
    public const int GridPosition = 2;

    private readonly Dictionary<Card, Frame> resolved = [];
    private readonly Dictionary<Card, TrussVector> positions = [];

    /// <summary>The grids that give a system or a direction. Often that is all they are for.</summary>
    public HashSet<Card> Guides { get; } = [];

    /// <summary>In the basic system.</summary>
    public TrussVector PositionOf(Card grid, int depth = 0)
    {
        if (!positions.TryGetValue(grid, out var position))
        {
            position = Of(bulk.WithDefault(grid, 1), 1, "CP", depth).Point(grid.Vector(GridPosition, "X"));
            positions[grid] = position;
        }

        return position;
    }

    /// <summary>The position of the grid in a field, which serves as a guide; null after an error.</summary>
    public TrussVector? Guide(Card card, int field, string label, int depth = 0)
    {
        if (bulk.Grid(card, field, label) is not { } grid)
            return null;
        Guides.Add(grid);
        return PositionOf(grid, depth);
    }

    /// <summary>The system CD, along whose axes a grid is held and its bars are oriented.</summary>
    public Frame DisplacementFrame(Card grid) => Of(bulk.WithDefault(grid, 5), 5, "CD");

    /// <summary>
    /// The system that a field names. Blank and 0 are the basic system, which also stands in after an error.
    /// </summary>
    public Frame Of(Card card, int field, string label, int depth = 0)
    {
        if (card.Integer(field, label) is null or 0)
            return Frame.Basic;
        if (bulk.Find(bulk.Frames, "the coordinate system", card, field, label) is not { } system)
            return Frame.Basic;
        if (resolved.TryGetValue(system, out var frame))
            return frame;
        if (depth == FileLimits.MaxDepth)
            throw log.Stop(
                FileRules.DeckReference,
                system.Span,
                $"{system.Title} rests on itself, or on more than {depth} other systems"
            );

        frame = Define(system, PointsOf(system, depth + 1));
        resolved[system] = frame;
        return frame;
    }

    /// <summary>CORD1R: CID G1 G2 G3. CORD2R: CID RID A B C. A point is null after an error.</summary>
    private TrussVector?[] PointsOf(Card system, int depth)
    {
        if (system.Name.StartsWith("CORD1", StringComparison.Ordinal))
            return [Guide(system, 1, "G1", depth), Guide(system, 2, "G2", depth), Guide(system, 3, "G3", depth)];
        var reference = Of(system, 1, "RID", depth);
        TrussVector Point(int field, string label) => reference.Point(system.Vector(field, label));
        return HasThreePoints(system) ? [Point(PointA, "A"), Point(PointB, "B"), Point(PointC, "C")] : [];
    }

    /// <summary>The first point is the origin, the second lies on the z axis, and the third in the xz plane.</summary>
    private Frame Define(Card system, TrussVector?[] points)
    {
        if (points is not [{ } origin, { } onZ, { } inXz])
            return Frame.Basic;
        var z = Unit(Difference(onZ, origin));
        var inPlane = Unit(Difference(inXz, origin));
        var normal = Cross(z, inPlane);
        if (normal.Length > CollinearTolerance)
        {
            var y = Unit(normal);
            return new Frame(system.Name[^1], origin, Cross(y, z), y, z);
        }

        log.Add(FileRules.MalformedCard, system.Span, $"The three points of {system.Title} lie on one line");
        return Frame.Basic;
    }

    /// <summary>With zeros for what is missing, C would be another point, and the system turned about z.</summary>
    private static bool HasThreePoints(Card system)
    {
        if (system.Fields.Count <= PointC)
        {
            system.ReportCut("its third point, C1 C2 C3, must follow on a continuation line");
            return false;
        }

        // A card that writes out the zeros of two points would not leave off those of the third.
        bool writesZeros = !Enumerable.Range(PointA, PointC - PointA).Any(system.IsBlank);
        if (writesZeros && system.Fields.Count < PointC + 3)
        {
            system.ReportCut("its third point needs all of C1 C2 C3; write 0. if that is meant");
            return false;
        }

        system.WarnIfEndsWithin(PointC, "C", dimension: 3);
        return true;
    }
}
