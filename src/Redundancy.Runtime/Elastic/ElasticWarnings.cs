using System.Globalization;
using Redundancy.Definition;
using Redundancy.Statics;

namespace Redundancy.Elastic;

/// <summary>Says where a linear analysis does not describe the real truss.</summary>
internal static class ElasticWarnings
{
    /// <summary>At this relative movement of a member's ends, its change of direction is no longer small.</summary>
    private const double LargeMovement = 0.05;

    /// <summary>A member that was sized to its capacity may pass it by rounding, and is not overloaded.</summary>
    private const double FullUtilization = 1 + 1e-8;

    /// <summary>The crest of a beam often lies just beside a node. To pass it by this share is no news.</summary>
    private const double SlightSag = 0.01;

    /// <summary>A warning names this many members, and counts the rest.</summary>
    private const int MostNames = 3;

    public static IEnumerable<string> Of(ElasticState state, NodeVectors displacements, MemberValues? utilizations)
    {
        var solver = state.Solver;
        var structure = solver.Problem.Structure;
        double[] stiffness = solver.Problem.StiffnessOf(solver.Sections, slack: []);
        bool IsLeft(Member member) => structure.Assembly.ColumnsOf(member.Index).Any(column => stiffness[column] > 0);
        bool IsOverloaded(Member member) => utilizations?[member] > FullUtilization;
        bool MovesFar(Member member)
        {
            var movement = Geometry.Difference(displacements[member.To], displacements[member.From]);
            return movement.Length / member.Length > LargeMovement;
        }

        var members = structure.Members.Where(IsLeft).ToList();
        if (utilizations is null)
            yield return "The stress is not checked, since the section of a beam lacks a plastic or a torsion modulus.";
        if (Names(members.FindAll(IsOverloaded)) is { } overloaded)
        {
            yield return $"The elastic force exceeds the capacity of {overloaded}. The real {structure.Noun} would "
                + $"{DoubtPhrases.Yielding}.";
        }

        if (Names(members.FindAll(MovesFar)) is { } turned)
        {
            yield return $"The ends of {turned} move apart or sideways {DoubtPhrases.LargeMovement}, which is not a "
                + "small displacement.";
        }

        if (state.HasPlay)
        {
            yield return $"Slack cables leave the {structure.Noun} free to move until they are taut, in a direction "
                + "that this load does not drive. The displacements are the smallest that they allow.";
        }
        else if (solver.Mechanisms.Count > FreedomsWithoutMembers(structure, members))
        {
            // A node without members, as in an optimized layout, is no news.
            yield return $"The {structure.Noun} is a mechanism in a direction that this load does not drive. The "
                + "displacements leave that movement out.";
        }
    }

    /// <summary>Names the beams that have no area for the load along them, which no collapse mode shows.</summary>
    public static IEnumerable<string> OfUncarried(SpanLoads? spans)
    {
        if (Names(spans?.Uncarried ?? []) is { } absent)
            yield return $"Nothing carries the load along {absent}, whose area is 0.";
    }

    /// <summary>Names the beams that bend far, given how a place of each moves off the line between its ends.</summary>
    public static IEnumerable<string> OfBows(Structure structure, Func<int, double, TrussVector> bow)
    {
        bool BendsFar(Member member) => bow(member.Index, 0.5).Length / member.Length > LargeMovement;
        if (Names([.. structure.Members.Where(BendsFar)]) is { } bent)
            yield return $"The middle of {bent} bends out of line {DoubtPhrases.LargeMovement}, which is not small.";
    }

    /// <summary>Whether the <see cref="SpanDeflection"/> passes the measure by enough to speak of.</summary>
    public static bool SpanIsNews(TrussModel model, double deflection, double measured) =>
        deflection > (1 + SlightSag) * measured
        || (DisplacementComponents.HasLimits(model) && deflection > 1 && measured <= 1);

    /// <summary>Says that a beam moves further between its nodes than a value or a limit of the measure.</summary>
    /// <param name="model">The frame.</param>
    /// <param name="beam">The beam that moves furthest.</param>
    /// <param name="deflection">Its <see cref="SpanDeflection"/>.</param>
    /// <param name="passed">The displacement measure, or the limit that it is held to.</param>
    /// <param name="scenario">The scenario, where it is not that of the result.</param>
    public static string OfSpan(
        TrussModel model,
        Member beam,
        double deflection,
        double passed,
        Scenario? scenario = null
    )
    {
        string unit = DisplacementComponents.HasLimits(model) ? "times their limit" : model.Units.LengthSymbol;
        string where = scenario is null ? "" : $" in the scenario '{scenario}'";
        return FormattableString.Invariant($"Between its nodes, '{beam.Id}' moves {deflection:G6} {unit}{where}, ")
            + FormattableString.Invariant($"which is more than {passed:G6}. ")
            + $"{DoubtPhrases.NodesOnly}: split the beam at that place to include it.";
    }

    /// <summary>The translations of nodes without members, and the rotations of those without a rigid end.</summary>
    private static int FreedomsWithoutMembers(Structure structure, List<Member> members)
    {
        var freedoms = structure.Freedoms;
        int[] joined = new int[structure.Nodes.Count];
        void Join(int node, EndFreedoms kind)
        {
            int end = kind == EndFreedoms.Translations ? freedoms.RotationStart[node] : freedoms.Start[node + 1];
            joined[node] = Math.Max(joined[node], end - freedoms.Start[node]);
        }

        foreach (var element in members.Select(member => structure.Assembly.Elements[member.Index]))
        {
            Join(element.From, element.FreedomsAtFrom);
            Join(element.To, element.FreedomsAtTo);
        }

        return freedoms.Count - joined.Sum();
    }

    /// <summary>A few of the members by name, and the count of the rest; null for none.</summary>
    public static string? Names(List<Member> members)
    {
        if (members.Count == 0)
            return null;
        string named = string.Join(", ", members.Take(MostNames).Select(member => $"'{member.Id}'"));
        int others = members.Count - MostNames;
        return others > 0 ? string.Create(CultureInfo.InvariantCulture, $"{named} and {others} more") : named;
    }
}
