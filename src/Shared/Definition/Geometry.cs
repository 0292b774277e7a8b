namespace Redundancy.Definition;

/// <summary>Vector arithmetic in three components, which serves the plane too.</summary>
internal static class Geometry
{
    public static TrussVector Sum(TrussVector a, TrussVector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static TrussVector Difference(TrussVector a, TrussVector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static TrussVector Scale(TrussVector a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    /// <summary>As <see cref="Scale"/>, but a vector in the plane keeps its two components.</summary>
    public static TrussVector Times(TrussVector a, double factor) =>
        OfDimension(a.Dimension, factor * a.X, factor * a.Y, factor * a.Z);

    public static TrussVector Unit(TrussVector a) => new(a.X / a.Length, a.Y / a.Length, a.Z / a.Length);

    public static double Dot(TrussVector a, TrussVector b) => a.X * b.X + a.Y * b.Y + a.Z * b.Z;

    public static TrussVector Cross(TrussVector a, TrussVector b) =>
        new(a.Y * b.Z - a.Z * b.Y, a.Z * b.X - a.X * b.Z, a.X * b.Y - a.Y * b.X);

    public static TrussVector OfDimension(int dimension, double x, double y, double z) =>
        dimension == 2 ? new(x, y) : new(x, y, z);

    /// <summary>The axes along which a node can move.</summary>
    public static Axes Translations(int dimension) => dimension == 2 ? Axes.XY : Axes.XYZ;

    /// <summary>The axes about which a node can turn.</summary>
    public static Axes Rotations(int dimension) => dimension == 2 ? Axes.Z : Axes.XYZ;

    public static double DistanceToSegment(TrussVector point, TrussVector from, TrussVector to)
    {
        var along = Difference(to, from);
        var offset = Difference(point, from);
        double share = Math.Max(0, Math.Min(1, Dot(offset, along) / Dot(along, along)));
        return Difference(offset, Scale(along, share)).Length;
    }
}
