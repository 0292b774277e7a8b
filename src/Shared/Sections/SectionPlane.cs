namespace Redundancy.Sections;

/// <summary>A linear function over a section, such as the strain of one that stays plane.</summary>
internal readonly record struct SectionPlane(double AtOrigin, double PerY, double PerZ)
{
    /// <summary>The height above the line z = level.</summary>
    public static SectionPlane AlongDepth(double level) => new(-level, 0, 1);

    /// <summary>The distance beyond the line y = level.</summary>
    public static SectionPlane AlongWidth(double level) => new(-level, 1, 0);

    public double At(SectionPoint point) => AtOrigin + PerY * point.Y + PerZ * point.Z;

    public SectionPlane Reversed() => new(-AtOrigin, -PerY, -PerZ);
}
