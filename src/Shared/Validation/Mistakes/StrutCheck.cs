using Redundancy.Definition;
using Redundancy.Sections;
using Redundancy.Statics;

namespace Redundancy.Validation;

/// <summary>
/// Sections that can fail in compression in a way that their resistance does not allow for. Cables, members between two
/// pins, and members whose buckling is switched off are left out.
/// </summary>
internal static class StrutCheck
{
    /// <summary>The findings of this check alone, for a valid definition, such as that of a design.</summary>
    public static List<Problem> Of(TrussDefinition truss)
    {
        var problems = new ProblemList(CancellationToken.None);
        Run(truss, new Topology(truss), problems);
        return problems.ToList();
    }

    public static void Run(TrussDefinition truss, Topology topology, ProblemList problems)
    {
        var struts = Struts(truss, topology).ToList();
        bool[] bends = MainlyBend(truss, topology);
        var pushed = struts.Where(strut => !bends[strut.Place.Index]);
        foreach (var alike in pushed.GroupBy(strut => (strut.Section.Definition.Id, strut.Material.Id, strut.Curve)))
            CheckPlates([.. alike], problems);
        CheckTwisting(struts, problems);
        foreach (var alike in struts.Where(LacksSecondMoment).GroupBy(strut => strut.Section.Definition.Id))
            ReportMissingAxis([.. alike], problems);
    }

    /// <summary>
    /// The floor beams and rafters: members with a rigid end that are nearer to level than to upright, and are no side
    /// of a triangle. The limits for uniform compression would condemn most rolled beams, so an analysis judges their
    /// plates, under the forces that it finds.
    /// </summary>
    private static bool[] MainlyBend(TrussDefinition truss, Topology topology)
    {
        var neighbours = new Lazy<ILookup<int, int>>(() =>
            topology
                .From.Concat(topology.To)
                .Zip(topology.To.Concat(topology.From), (node, other) => (Node: node, Other: other))
                .ToLookup(link => link.Node, link => link.Other)
        );
        bool Bends(MemberDefinition member, int i)
        {
            var span = topology.Span(truss, i);
            double rise = span[truss.Dimension - 1];
            return member.HasRigidEnd
                && 2 * rise * rise < Geometry.Dot(span, span)
                && !neighbours.Value[topology.From[i]].Intersect(neighbours.Value[topology.To[i]]).Any();
        }

        return [.. truss.Members.Select(Bends)];
    }

    private static void CheckPlates(List<Strut> alike, ProblemList problems)
    {
        var first = alike[0];
        if (first.Material.YoungsModulus is not { } modulus)
            return;
        double yieldStress = first.Material.CompressionYieldStress ?? first.Material.YieldStress;
        bool aisc = first.Curve == BucklingCurve.Aisc;
        if (LocalBuckling.SlenderPlate(first.Section.Definition, yieldStress, modulus, aisc) is not { } plate)
            return;
        problems.Add(
            Rules.SlenderSection,
            first.Place.Key("section"),
            $"The {plate.Name} of {Describe(alike)} has a ratio of width to thickness of {plate.Ratio:G4}, above the "
                + $"{plate.Limit:G4} of {plate.Clause}. It can buckle locally below the compression resistance that is "
                + $"used; choose a thicker section, or cap that resistance"
        );
    }

    private static void CheckTwisting(List<Strut> struts, ProblemList problems)
    {
        var open = struts.FindAll(strut =>
            strut.Section.Definition.Shape is SectionShape.Angle or SectionShape.Channel
        );
        if (open.Count == 0)
            return;
        problems.Add(
            Rules.TwistingUnchecked,
            open[0].Place.Key("section"),
            $"An angle or a channel can buckle by twisting, and is often connected off its axis. Neither is checked, "
                + $"so the compression resistance of {Members(open)} may be too high; check it by your code, and give "
                + $"it as a cap"
        );
    }

    /// <summary>An area alone is a fair way to leave buckling out, unless a curve asks for it.</summary>
    private static bool LacksSecondMoment(Strut strut)
    {
        var properties = strut.Section.Properties;
        if (MemberBuckling.HasSecondMoment(strut.Member.Buckling))
            return false;
        if (properties.SecondMomentY is null && properties.SecondMomentZ is null)
            return strut.Curve is not null && !MemberBuckling.HasSecondMoment(strut.Material.Buckling);
        return properties.SecondMomentY is null || properties.SecondMomentZ is null;
    }

    private static void ReportMissingAxis(List<Strut> alike, ProblemList problems)
    {
        var properties = alike[0].Section.Properties;
        string axis =
            properties.SecondMomentY is not null ? "the z axis"
            : properties.SecondMomentZ is not null ? "the y axis"
            : "either axis";
        problems.Add(
            Rules.AxisUnchecked,
            alike[0].Place.Key("section"),
            $"Buckling about {axis} is not checked for {Describe(alike)}; give the section both second moments of area"
        );
    }

    private static string Describe(List<Strut> alike) =>
        $"section {Names.Quote(alike[0].Section.Definition.Id)} ({Members(alike)})";

    private static string Members(List<Strut> struts) => Names.Parts("member", struts.Select(strut => strut.Member.Id));

    private static IEnumerable<Strut> Struts(TrussDefinition truss, Topology topology)
    {
        var table = new SectionTable(truss);
        for (int i = 0; i < truss.Members.Count; i++)
        {
            var member = truss.Members[i];
            var material = truss.Materials[topology.Material[i]];
            var curve = member.Buckling?.Curve ?? material.Buckling?.Curve;
            bool pushes = material.CompressionYieldStress != 0 && !topology.JoinsTwoPins(truss, i);
            if (pushes && curve != BucklingCurve.None && table.Find(member.Section) is { } section)
                yield return new Strut(truss.MemberAt(i), member, material, section, curve);
        }
    }

    private sealed record Strut(
        Place Place,
        MemberDefinition Member,
        MaterialDefinition Material,
        KnownSection Section,
        BucklingCurve? Curve
    );
}
