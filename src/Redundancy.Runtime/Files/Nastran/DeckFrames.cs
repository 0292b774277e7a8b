using Redundancy.Definition;
using static Redundancy.Definition.Geometry;

namespace Redundancy.Files;

/// <summary>
/// A rectangular (R), cylindrical (C) or spherical (S) coordinate system, in basic coordinates. Angles are in degrees.
/// </summary>
internal sealed record Frame(char Kind, TrussVector Origin, TrussVector X, TrussVector Y, TrussVector Z)
{
    /// <summary>A point this near the axis, relative to its coordinates, is on it but for rounding.</summary>
    private const double OnAxisTolerance = 1e-12;

    private const double DegreesPerPi = 180;

    public static Frame Basic { get; } = new('R', new(0, 0, 0), new(1, 0, 0), new(0, 1, 0), new(0, 0, 1));

    public static TrussVector Unit(TrussVector a) => new(a.X / a.Length, a.Y / a.Length, a.Z / a.Length);

    /// <summary>The basic position of (x, y, z), (r, θ, z) or (r, θ, φ). SinPi is exact at right angles.</summary>
    public TrussVector Point(TrussVector p)
    {
        var (sinTheta, cosTheta) = double.SinCosPi(p.Y / DegreesPerPi);
        var (sinPhi, cosPhi) = double.SinCosPi(p.Z / DegreesPerPi);
        TrussVector rectangular = Kind switch
        {
            'C' => new(p.X * cosTheta, p.X * sinTheta, p.Z),
            'S' => new(p.X * sinTheta * cosPhi, p.X * sinTheta * sinPhi, p.X * cosTheta),
            _ => p,
        };
        var offset = Rotate(rectangular);
        return new(Origin.X + offset.X, Origin.Y + offset.Y, Origin.Z + offset.Z);
    }

    /// <summary>
    /// The basic components of a vector at a basic position; null on the axis of a curved system, where it has no
    /// directions.
    /// </summary>
    public TrussVector? Direction(TrussVector v, TrussVector at)
    {
        if (Kind == 'R')
            return Rotate(v);
        var offset = Difference(at, Origin);
        double x = Dot(offset, X);
        double y = Dot(offset, Y);
        double z = Dot(offset, Z);
        double radius = double.Hypot(x, y);
        bool isCylindrical = Kind == 'C';
        if (radius <= OnAxisTolerance * (at.Length + Origin.Length))
            return isCylindrical && v is { X: 0, Y: 0 } ? Rotate(v) : default(TrussVector?);

        // Components away from the axis, around it, and along it.
        double outward = isCylindrical ? v.X : (v.X * radius + v.Y * z) / offset.Length;
        double around = isCylindrical ? v.Y : v.Z;
        double along = isCylindrical ? v.Z : (v.X * z - v.Y * radius) / offset.Length;
        return Rotate(new((outward * x - around * y) / radius, (outward * y + around * x) / radius, along));
    }

    private TrussVector Rotate(TrussVector v) =>
        new(v.X * X.X + v.Y * Y.X + v.Z * Z.X, v.X * X.Y + v.Y * Y.Y + v.Z * Z.Y, v.X * X.Z + v.Y * Y.Z + v.Z * Z.Z);
}

/// <summary>Resolves the CORD2R, CORD2C and CORD2S cards that other cards refer to.</summary>
internal sealed class DeckFrames(BulkData bulk, FileLog log)
{
    /// <summary>The sine of the angle BAC below which rounding would decide where the x axis points.</summary>
    private const double CollinearTolerance = 1e-9;

    /// <summary>The fields at which the three points of a system start.</summary>
    private const int PointA = 2;
    private const int PointB = 5;
    private const int PointC = 8;

    private readonly Dictionary<Card, Frame> resolved = [];

    /// <summary>
    /// The system that a field names. Blank and 0 are the basic system, which also stands in after an error.
    /// </summary>
    public Frame Of(Card card, int field, string label, int depth = 0)
    {
        if (card.Integer(field, label) is null or 0)
            return Frame.Basic;
        if (bulk.Find(bulk.Frames, "CORD2R, CORD2C or CORD2S", card, field, label) is not { } system)
            return Frame.Basic;
        if (resolved.TryGetValue(system, out var frame))
            return frame;
        if (depth == FileLimits.MaxDepth)
            throw log.Stop(
                FileRules.DeckReference,
                system.Span,
                $"{system.Title} rests on itself, or on more than {depth} other systems"
            );

        frame = Define(system, Of(system, 1, "RID", depth + 1));
        resolved[system] = frame;
        return frame;
    }

    /// <summary>
    /// CORD2R: CID RID A B C. The point A is the origin, B lies on the z axis, and C in the xz plane.
    /// </summary>
    private Frame Define(Card system, Frame reference)
    {
        if (!HasThreePoints(system))
            return Frame.Basic;
        var origin = reference.Point(system.Vector(PointA, "A"));
        var z = Frame.Unit(Difference(reference.Point(system.Vector(PointB, "B")), origin));
        var inPlane = Frame.Unit(Difference(reference.Point(system.Vector(PointC, "C")), origin));
        var normal = Geometry.Cross(z, inPlane);
        if (normal.Length > CollinearTolerance)
        {
            var y = Frame.Unit(normal);
            return new Frame(system.Name[^1], origin, Geometry.Cross(y, z), y, z);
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
