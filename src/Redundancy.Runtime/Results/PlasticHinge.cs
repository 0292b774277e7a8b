namespace Redundancy;

/// <summary>
/// A place at which a beam bends or twists plastically in a collapse mode. Its rotations are in radians and to the
/// scale of <see cref="LimitResult.CollapseMode"/>. Each has the sign of the section force that does work on it.
/// </summary>
public sealed class PlasticHinge
{
    internal PlasticHinge(Member member, double place)
    {
        Member = member;
        Place = place;
    }

    /// <summary>The beam.</summary>
    public Member Member { get; }

    /// <summary>
    /// A share of its length: 0 at its first node and 1 at its second. A beam twists along its whole length, which is
    /// listed at 0.5.
    /// </summary>
    public double Place { get; }

    /// <summary>The rotation about the section's y axis, which goes with My.</summary>
    public double RotationY { get; internal init; }

    /// <summary>The rotation about its z axis, which goes with Mz.</summary>
    public double RotationZ { get; internal init; }

    /// <summary>The rotation about the member, which goes with the torque.</summary>
    public double Twist { get; internal init; }

    /// <summary>The plastic lengthening at the centroid, which goes with the axial force.</summary>
    public double Extension { get; internal init; }

    /// <summary>The section forces there; null in a collapse, which has no state at the limit.</summary>
    public SectionForces? Forces { get; internal init; }

    /// <summary>The member and the place.</summary>
    public override string ToString() => FormattableString.Invariant($"{Member} at {Place:0.###}");

    /// <summary>The same hinge without forces, on a copy of its frame.</summary>
    internal PlasticHinge InCollapseOf(TrussModel model) =>
        new(model.Members[Member.Index], Place)
        {
            RotationY = RotationY,
            RotationZ = RotationZ,
            Twist = Twist,
            Extension = Extension,
        };
}
