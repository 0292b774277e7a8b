using Redundancy.Statics;

namespace Redundancy;

/// <summary>
/// The section forces along one member. A place is a share of its length: 0 at its first node and 1 at its second.
/// </summary>
public sealed class MemberForces
{
    internal MemberForces(Member member, SpanForces span)
    {
        Member = member;
        Span = span;
    }

    /// <summary>The member.</summary>
    public Member Member { get; }

    /// <summary>The forces at its first node.</summary>
    public SectionForces AtFrom => Span.At(0);

    /// <summary>The forces at its second node.</summary>
    public SectionForces AtTo => Span.At(1);

    /// <summary>The place at which My is greatest in size, be it an end or within the span.</summary>
    public double PlaceOfGreatestMy => new[] { 0, 1, Span.VertexOfMy }.MaxBy(place => Math.Abs(Span.At(place).My));

    /// <summary>The same for Mz.</summary>
    public double PlaceOfGreatestMz => new[] { 0, 1, Span.VertexOfMz }.MaxBy(place => Math.Abs(Span.At(place).Mz));

    /// <summary>Its local y axis in three global components: along the width of the section.</summary>
    public TrussVector AxisY => Axes.Y;

    /// <summary>Its local z axis in three global components: along the depth of the section.</summary>
    public TrussVector AxisZ => Axes.Z;

    internal SpanForces Span { get; }

    private MemberAxes Axes => Member.Owner.Assembly.Elements[Member.Index].Axes;

    /// <summary>The forces at a place from 0 to 1.</summary>
    public SectionForces At(double place) => Span.At(Checked(place));

    /// <summary>The member and the forces at its ends.</summary>
    public override string ToString() => $"{Member}: {AtFrom} to {AtTo}";

    internal static double Checked(double place) =>
        place is >= 0 and <= 1
            ? place
            : throw new ArgumentOutOfRangeException(
                nameof(place),
                place,
                "A place is a share of the length, from 0 to 1."
            );
}
