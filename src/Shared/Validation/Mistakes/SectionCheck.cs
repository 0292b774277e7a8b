using Redundancy.Definition;
using Redundancy.Sections;
using Redundancy.Statics;

namespace Redundancy.Validation;

/// <summary>Buckling data that no real section has, or that only some struts have. A cable needs none.</summary>
internal static class SectionCheck
{
    /// <summary>I/A² of a solid round bar. Only a flat section, about its weak axis, has less.</summary>
    public const double RoundBar = 1 / (4 * Math.PI);

    /// <summary>A round bar's value that is cut to two digits falls short by up to 5%.</summary>
    public const double LeastShapeFactor = 0.95 * RoundBar;

    /// <summary>
    /// I/A² is below 10 for the thinnest tubes, and some tens for a laced strut. A round bar whose I is in mm⁴ where
    /// cm⁴ is meant has 800.
    /// </summary>
    public const double LargestShapeFactor = 200;

    public static void CheckValues(
        TrussDefinition truss,
        Topology topology,
        KnownSection?[] sections,
        ProblemList problems
    )
    {
        var struts = Struts(truss, topology, sections).Where(strut => strut.Section is not null).ToList();
        CheckSecondMoments(truss, struts, problems);

        var slight = struts.FindAll(strut => strut.Section!.ShapeFactor < LeastShapeFactor);
        var huge = struts.FindAll(strut => strut.Section!.ShapeFactor > LargestShapeFactor);
        ReportShapeFactors(Rules.SecondMomentTooSmall, slight, "less than the 0.0796 of a solid round bar", problems);
        ReportShapeFactors(Rules.SecondMomentTooLarge, huge, "more than any real section has", problems);
    }

    public static void CheckCoverage(
        TrussDefinition truss,
        Topology topology,
        KnownSection?[] sections,
        ProblemList problems
    )
    {
        var struts = Struts(truss, topology, sections).ToList();
        var buckling = struts.Find(strut => strut.Buckles);

        // A section that leaves a curve unused has a finding of its own. A member that an optimizer has removed has
        // lost its section with its area.
        bool namesSections = truss.NamesSections();
        bool IsExcused(Strut strut) =>
            topology.JoinsTwoPins(truss, strut.Index)
            || (strut.Member.Section is not null && strut.HasCurve)
            || (namesSections && strut.Member.Area == 0);
        var blank = struts.FindAll(strut => !strut.Buckles && !IsExcused(strut));
        if (buckling is null || blank.Count == 0)
            return;
        string members = Names.Parts("member", blank.Select(strut => strut.Member.Id));
        problems.Add(
            Rules.PartialBuckling,
            truss.MemberAt(blank[0].Index).Path,
            $"Buckling is checked for {truss.MemberAt(buckling.Index)}, but never for {members}; give every strut a "
                + $"second moment of area, a shape factor or a section with a second moment, or make it a cable, or "
                + $"set its curve to none"
        );
    }

    private static void CheckSecondMoments(TrussDefinition truss, List<Strut> struts, ProblemList problems)
    {
        // mm2 becomes mm4.
        string unit = truss.Units.AreaSymbol.Replace('2', '4');
        void Report(Rule rule, List<Strut> found, Sentence fault) =>
            problems.Add(
                rule,
                found[0].Source.Key("buckling.secondMoment"),
                $"The second moment of area of {truss.MemberAt(found[0].Index)} is {found[0].Section!.SecondMoment:G6} "
                    + $"{unit}, {fault}; write it in {unit}, for the section that has this area"
                    + $"{Names.Also(found.Select(strut => strut.Member.Id))}"
            );

        static double OfRoundBar(Strut strut) => RoundBar * strut.Member.Area * strut.Member.Area;
        var slight = struts.FindAll(strut =>
            strut.Section!.SecondMoment < LeastShapeFactor * strut.Member.Area * strut.Member.Area
        );
        if (slight.Count > 0)
            Report(
                Rules.SecondMomentTooSmall,
                slight,
                $"less than the {OfRoundBar(slight[0]):G6} of a solid round bar"
            );

        // An optimizer can shrink an area to nothing under a fixed I, so I is held against the largest area.
        double largest = truss.Members.Max(member => member.Area);
        var huge = struts.FindAll(strut => strut.Section!.SecondMoment > LargestShapeFactor * largest * largest);
        if (huge.Count > 0 && largest > 0)
            Report(Rules.SecondMomentTooLarge, huge, $"more than any real section of its area has");
    }

    private static void ReportShapeFactors(Rule rule, List<Strut> found, string fault, ProblemList problems)
    {
        if (found.Count == 0)
            return;
        var source = found[0].Source;
        problems.Add(
            rule,
            source.Key("buckling.shapeFactor"),
            $"The shape factor of {source} is {found[0].Section!.ShapeFactor:G6}, {fault}; write I/A², which has no "
                + $"unit{Names.Also(found.Select(strut => strut.Source.Id!))}"
        );
    }

    private static IEnumerable<Strut> Struts(TrussDefinition truss, Topology topology, KnownSection?[] sections)
    {
        for (int i = 0; i < truss.Members.Count; i++)
        {
            var member = truss.Members[i];
            var material = truss.Materials[topology.Material[i]];
            var curve = member.Buckling?.Curve ?? material.Buckling?.Curve;
            if (material.CompressionYieldStress == 0 || curve == BucklingCurve.None)
                continue;
            var strut = new Strut(i, member, null, truss.MemberAt(i)) { Buckles = true, HasCurve = curve is not null };
            if (MemberBuckling.HasSecondMoment(member.Buckling))
                yield return strut with
                {
                    Section = member.Buckling,
                };
            else if (MemberBuckling.ComesFromSection(member, sections[i]?.Properties))
                yield return strut;
            else if (MemberBuckling.HasSecondMoment(material.Buckling))
                yield return strut with
                {
                    Section = material.Buckling,
                    Source = truss.MaterialAt(topology.Material[i]),
                };
            else
                yield return strut with
                {
                    Buckles = false,
                };
        }
    }

    /// <summary>A member that can push, with the second moment that it or its material states.</summary>
    private sealed record Strut(int Index, MemberDefinition Member, Buckling? Section, Place Source)
    {
        public bool Buckles { get; init; }

        public bool HasCurve { get; init; }
    }
}
