using Redundancy.Definition;
using Redundancy.Sections;
using Redundancy.Statics;

namespace Redundancy.Validation;

/// <summary>Sections that do not lie as their author probably thinks.</summary>
internal static class OrientationCheck
{
    /// <summary>A member that leans by less than this, in radians, is taken for a column: about 6°.</summary>
    private const double ColumnLean = 0.1;

    /// <summary>A depth lies along x if its cosine with x is above this: about 11°.</summary>
    private const double AlongX = 0.98;

    /// <summary>Second moments that differ by less than this share are those of a round or a square section.</summary>
    private const double SameBothWays = 0.01;

    public static void Run(TrussDefinition truss, Topology topology, KnownSection?[] sections, ProblemList problems)
    {
        var members = Enumerable.Range(0, truss.Members.Count);
        int[] beams = truss.Beams();
        var oriented = members.Where(i => truss.Members[i].Up is not null);
        if (truss.Dimension == 2)
        {
            const string Cause =
                "in a plane the depth of a section lies in that plane; for bending about the weak axis, give a section "
                + "with the weak axis's properties as those about y";
            ReportIdle(truss, [.. oriented], Cause, problems);
            return;
        }

        ReportIdle(
            truss,
            [.. oriented.Except(beams)],
            "with pinned ends and no load along it, it does not bend",
            problems
        );
        int[] turned = [.. beams.Where(i => HasStrongAxis(sections[i]) && IsTurnedByLean(truss, topology, i))];
        if (turned.Length == 0)
            return;
        var first = truss.MemberAt(turned[0]);
        problems.Add(
            Rules.LeaningColumn,
            first.Path,
            $"{first.Subject} leans a little, so the depth of its section points the way that it leans, and not along "
                + $"x as in a vertical member; give it an up direction"
                + $"{Names.Also(turned.Select(i => truss.Members[i].Id))}"
        );
    }

    private static bool HasStrongAxis(KnownSection? section)
    {
        var properties = section?.Properties;
        double? ratio =
            properties?.SecondMomentZ / properties?.SecondMomentY
            ?? properties?.PlasticModulusZ / properties?.PlasticModulusY;
        return ratio is < 1 - SameBothWays or > 1 + SameBothWays;
    }

    private static bool IsTurnedByLean(TrussDefinition truss, Topology topology, int member)
    {
        if (truss.Members[member].Up is not null)
            return false;
        var axes = MemberAxes.Of(topology.Span(truss, member), up: null, truss.Dimension);
        return new TrussVector(axes.X.X, axes.X.Y).Length < ColumnLean && Math.Abs(axes.Z.X) < AlongX;
    }

    private static void ReportIdle(TrussDefinition truss, int[] members, string cause, ProblemList problems)
    {
        if (members.Length == 0)
            return;
        var first = truss.MemberAt(members[0]);
        problems.Add(
            Rules.NoEffect,
            first.Key("up"),
            $"The up direction of {first} has no effect: {cause}{Names.Also(members.Select(i => truss.Members[i].Id))}"
        );
    }
}
