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
