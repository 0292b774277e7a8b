using Redundancy.Definition;
using Redundancy.Sections;

namespace Redundancy.Statics;

/// <summary>What a member, its section and its material say of buckling, in that order of precedence.</summary>
internal static class MemberBuckling
{
    /// <summary>
    /// The data of the axis that buckles first; null where the member does not buckle. A section gives a shape factor,
    /// since it is scaled to a similar one if its area changes.
    /// </summary>
    public static Buckling? Of(
        MemberDefinition member,
        MaterialDefinition material,
        SectionProperties? section,
        double length
    )
    {
        var curve = member.Buckling?.Curve ?? material.Buckling?.Curve;
        if (curve == BucklingCurve.None)
            return null;
        double factorY = FactorY(member.Buckling, length) ?? FactorY(material.Buckling, length) ?? 1;
        double factorZ = FactorZ(member.Buckling, length) ?? FactorZ(material.Buckling, length) ?? 1;
        if (ComesFromSection(member, section))
            return WeakerAxis(section!, factorY, factorZ) with { Curve = curve };

        // A single second moment is taken to hold about both axes.
        var source = HasSecondMoment(member.Buckling) ? member.Buckling : material.Buckling;
        if (!HasSecondMoment(source))
            return null;
        return new Buckling
        {
            SecondMoment = source!.SecondMoment,
            ShapeFactor = source.ShapeFactor,
            EffectiveLengthFactor = Math.Max(factorY, factorZ),
            Curve = curve,
        };
    }

    public static bool ComesFromSection(MemberDefinition member, SectionProperties? section) =>
        !HasSecondMoment(member.Buckling) && (section?.SecondMomentY ?? section?.SecondMomentZ) is not null;

    public static bool HasSecondMoment(Buckling? data) => (data?.SecondMoment ?? data?.ShapeFactor) is not null;

    private static double? FactorY(Buckling? data, double length) =>
        data?.LengthY / length ?? data?.EffectiveLengthFactorY ?? data?.EffectiveLengthFactor;

    private static double? FactorZ(Buckling? data, double length) =>
        data?.LengthZ / length ?? data?.EffectiveLengthFactorZ ?? data?.EffectiveLengthFactor;

    private static Buckling WeakerAxis(SectionProperties section, double factorY, double factorZ)
    {
        double aboutY = section.SecondMomentY / (factorY * factorY) ?? double.PositiveInfinity;
        double aboutZ = section.SecondMomentZ / (factorZ * factorZ) ?? double.PositiveInfinity;
        bool yIsWeaker = aboutY < aboutZ;
        return new Buckling
        {
            ShapeFactor = (yIsWeaker ? section.SecondMomentY : section.SecondMomentZ) / (section.Area * section.Area),
            EffectiveLengthFactor = yIsWeaker ? factorY : factorZ,
        };
    }
}
