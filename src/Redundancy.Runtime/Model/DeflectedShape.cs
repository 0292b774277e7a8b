using Redundancy.Definition;

namespace Redundancy;

/// <summary>How every point of a frame moves, between its nodes too.</summary>
public sealed partial class DeflectedShape
{
    private readonly Structure owner;
    private readonly NodeVectors translations;
    private readonly Func<int, double, TrussVector> offChord;

    /// <param name="owner">The frame.</param>
    /// <param name="translations">How its nodes move.</param>
    /// <param name="offChord">
    /// For a member and a place, the movement away from the straight line between its ends, in its local axes.
    /// </param>
    internal DeflectedShape(Structure owner, NodeVectors translations, Func<int, double, TrussVector> offChord)
    {
        this.owner = owner;
        this.translations = translations;
        this.offChord = offChord;
    }

    internal PartList<Member> Members => owner.Members;

    /// <summary>The movement of a point of a member, in global axes. A lost member stays straight.</summary>
    /// <param name="member">The member.</param>
    /// <param name="place">A share of its length: 0 at its first node and 1 at its second.</param>
    /// <exception cref="ArgumentException">The member belongs to another truss.</exception>
    public TrussVector At(Member member, double place)
    {
        int index = TrussPart.IndexIn(owner, member);
        var element = owner.Assembly.Elements[index];
        var bow = element.Axes.ToGlobal(offChord(index, MemberForces.Checked(place)));
        var chord = Geometry.Sum(
            Geometry.Scale(translations[element.From], 1 - place),
            Geometry.Scale(translations[element.To], place)
        );
        var sum = Geometry.Sum(chord, bow);
        return Geometry.OfDimension(owner.Dimension, sum.X, sum.Y, sum.Z);
    }

    /// <summary>How the first few members move at midspan.</summary>
    public override string ToString() => ListText.Of(Members.Count, i => $"{Members[i]} at 0.5: {At(Members[i], 0.5)}");
}
