using Redundancy.Definition;

namespace Redundancy.Statics;

/// <summary>The right-handed local axes of a member, as unit vectors in global axes.</summary>
/// <param name="X">Along the member, from its first node to its second.</param>
/// <param name="Y">Along the width of the section. Bending about it is bending about the strong axis.</param>
/// <param name="Z">Along the depth of the section.</param>
internal readonly record struct MemberAxes(TrussVector X, TrussVector Y, TrussVector Z)
{
    /// <summary>
    /// A member that leans by less than this is vertical, so that a millimetre in a coordinate does not turn the
    /// section of a column.
    /// </summary>
    private const double Plumb = 1e-3;

    /// <param name="span">From the first node to the second.</param>
    /// <param name="up">The side to which the depth points in space, if stated; not along the member.</param>
    /// <param name="dimension">In a plane, the depth is a quarter turn anticlockwise from the member.</param>
    public static MemberAxes Of(TrussVector span, TrussVector? up, int dimension)
    {
        var x = Unit(span);
        bool isVertical = Math.Sqrt(x.X * x.X + x.Y * x.Y) < Plumb;
        var side = dimension == 2 ? new TrussVector(-x.Y, x.X, 0) : up ?? (isVertical ? new(1, 0, 0) : new(0, 0, 1));
        var y = Unit(Geometry.Cross(side, x));
        return new MemberAxes(x, y, Geometry.Cross(x, y));
    }

    /// <summary>The components along these axes of a vector in global axes.</summary>
    public TrussVector ToLocal(TrussVector global) =>
        new(Geometry.Dot(X, global), Geometry.Dot(Y, global), Geometry.Dot(Z, global));

    public TrussVector ToGlobal(TrussVector local) =>
        Geometry.Sum(Geometry.Scale(X, local.X), Geometry.Sum(Geometry.Scale(Y, local.Y), Geometry.Scale(Z, local.Z)));

    private static TrussVector Unit(TrussVector vector) => Geometry.Scale(vector, 1 / vector.Length);
}
