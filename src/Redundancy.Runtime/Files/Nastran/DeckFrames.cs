using static Redundancy.Definition.Geometry;

namespace Redundancy.Files;

/// <summary>
/// A rectangular (R), cylindrical (C) or spherical (S) coordinate system, in basic coordinates. Angles are in degrees.
/// </summary>
internal sealed record Frame(char Kind, TrussVector Origin, TrussVector X, TrussVector Y, TrussVector Z)
{
    public static Frame Basic { get; } = new('R', new(0, 0, 0), new(1, 0, 0), new(0, 1, 0), new(0, 0, 1));

    public static TrussVector Cross(TrussVector a, TrussVector b) =>
        new(a.Y * b.Z - a.Z * b.Y, a.Z * b.X - a.X * b.Z, a.X * b.Y - a.Y * b.X);

    public static TrussVector Unit(TrussVector a) => new(a.X / a.Length, a.Y / a.Length, a.Z / a.Length);

    /// <summary>The basic position of (x, y, z), (r, θ, z) or (r, θ, φ). SinPi is exact at right angles.</summary>
    public TrussVector Point(TrussVector p)
    {
        var (sinTheta, cosTheta) = double.SinCosPi(p.Y / 180);
        var (sinPhi, cosPhi) = double.SinCosPi(p.Z / 180);
        var offset = Rotate(
            Kind switch
            {
                'C' => new(p.X * cosTheta, p.X * sinTheta, p.Z),
                'S' => new(p.X * sinTheta * cosPhi, p.X * sinTheta * sinPhi, p.X * cosTheta),
                _ => p,
            }
        );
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
        double x = Dot(offset, X),
            y = Dot(offset, Y),
            z = Dot(offset, Z),
            radius = double.Hypot(x, y);
        if (radius <= 1e-12 * (at.Length + Origin.Length))
            return (Kind, v.X, v.Y) is ('C', 0, 0) ? Rotate(v) : default(TrussVector?);

        // Components away from the axis, around it, and along it.
        var (outward, around, along) =
            Kind == 'C'
                ? (v.X, v.Y, v.Z)
                : ((v.X * radius + v.Y * z) / offset.Length, v.Z, (v.X * z - v.Y * radius) / offset.Length);
        return Rotate(new((outward * x - around * y) / radius, (outward * y + around * x) / radius, along));
    }

    private TrussVector Rotate(TrussVector v) =>
        new(v.X * X.X + v.Y * Y.X + v.Z * Z.X, v.X * X.Y + v.Y * Y.Y + v.Z * Z.Y, v.X * X.Z + v.Y * Y.Z + v.Z * Z.Z);
}

/// <summary>Resolves the CORD2R, CORD2C and CORD2S cards that other cards refer to.</summary>
internal sealed class DeckFrames(BulkData bulk, FileLog log)
{
    private readonly Dictionary<Card, Frame> resolved = [];

    /// <summary>
    /// The system that a field names. Blank and 0 are the basic system, which also stands in after an error.
    /// </summary>
    public Frame Of(Card card, int field, string label, int depth = 0)
    {
        if (
            card.Integer(field, label) is null or 0
            || bulk.Find(bulk.Frames, "CORD2R, CORD2C or CORD2S", card, field, label) is not { } system
        )
            return Frame.Basic;
        if (resolved.TryGetValue(system, out var frame))
            return frame;
        if (depth == FileLimits.MaxDepth)
            throw log.Stop(
                FileRules.DeckReference,
                system.Span,
                $"{system.Title} rests on itself, or on more than {depth} other systems"
            );

        // A is the origin, B lies on the z axis, and C in the xz plane.
        var reference = Of(system, 1, "RID", depth + 1);
        var origin = reference.Point(system.Vector(2, "A"));
        var z = Frame.Unit(Difference(reference.Point(system.Vector(5, "B")), origin));
        var y = Frame.Cross(z, Frame.Unit(Difference(reference.Point(system.Vector(8, "C")), origin)));
        if (y.Length > 1e-9)
            return resolved[system] = new Frame(
                system.Name[^1],
                origin,
                Frame.Cross(Frame.Unit(y), z),
                Frame.Unit(y),
                z
            );
        log.Add(FileRules.MalformedCard, system.Span, $"The three points of {system.Title} lie on one line");
        return resolved[system] = Frame.Basic;
    }
}
