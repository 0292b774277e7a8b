using Redundancy.Definition;

namespace Redundancy.Struts;

/// <summary>Lines and planes of a truss whose coordinates may be rounded.</summary>
internal static class Directions
{
    /// <summary>
    /// Directions within this angle, in radians, are the same. Rounding to the millimetre turns a member of 1 m by a
    /// fifth of it, and a kink of this size holds a pin with only 1e-4 of the members' own stiffness.
    /// </summary>
    public const double SameAngle = 0.01;

    /// <summary>The unit vector along a member, away from one of its nodes.</summary>
    public static TrussVector AwayFrom(int node, Member member)
    {
        var span = Geometry.Difference(member.To.At, member.From.At);
        return Geometry.Scale(span, (member.From.Index == node ? 1 : -1) / member.Length);
    }

    public static bool AreOpposite(TrussVector a, TrussVector b) =>
        Geometry.Difference(a, Geometry.Scale(b, -1)).Length <= SameAngle;

    /// <summary>The directions in which a node's supports let it move, within the plane of a plane truss.</summary>
    public static TrussVector[] Free(Structure structure, int node, TrussVector? planeNormal)
    {
        var freedoms = structure.Freedoms;
        var free = freedoms.Direction[freedoms.Start[node]..freedoms.RotationStart[node]];
        return planeNormal is { } normal ? Across(free, normal) : free;
    }

    /// <summary>An orthonormal basis of the part of a space that is perpendicular to a unit vector.</summary>
    public static TrussVector[] Across(TrussVector[] basis, TrussVector direction)
    {
        TrussVector seen = new(0, 0, 0);
        foreach (var vector in basis)
            seen = Geometry.Difference(seen, Geometry.Scale(vector, -Geometry.Dot(vector, direction)));
        if (seen.Length <= SameAngle)
            return basis;

        // Gram–Schmidt against it. The basis vector that is nearest to it is left out, so the others keep their length.
        List<TrussVector> found = [Unit(seen)];
        foreach (var vector in basis.OrderBy(vector => Math.Abs(Geometry.Dot(vector, seen))).SkipLast(1))
            found.Add(Unit(found.Aggregate(vector, Without)));
        return [.. found.Skip(1)];
    }

    /// <summary>
    /// The normal of a space truss whose nodes all lie in one plane, but not on one line; otherwise null.
    /// </summary>
    public static TrussVector? PlaneNormal(Structure structure)
    {
        if (structure.Dimension == 2)
            return null;
        var origin = structure.Members[0].From.At;
        var ends = structure.Members.SelectMany(member => new[] { member.From.At, member.To.At });
        TrussVector[] offsets = [.. ends.Select(at => Geometry.Difference(at, origin))];
        double thickness = SameAngle * structure.Members.Min(member => member.Length);

        // The plane through the furthest node, and through the node that is furthest from the line to it.
        var along = Unit(offsets.MaxBy(offset => offset.Length));
        var aside = offsets.Select(offset => Without(offset, along)).MaxBy(offset => offset.Length);
        if (aside.Length <= thickness)
            return null;
        var normal = Across(Across([new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)], along), Unit(aside))[0];
        return offsets.All(offset => Math.Abs(Geometry.Dot(offset, normal)) <= thickness) ? normal : (TrussVector?)null;
    }

    private static TrussVector Unit(TrussVector vector) => Geometry.Scale(vector, 1 / vector.Length);

    private static TrussVector Without(TrussVector vector, TrussVector unit) =>
        Geometry.Difference(vector, Geometry.Scale(unit, Geometry.Dot(vector, unit)));
}
