using System.Globalization;
using Redundancy.Definition;
using Redundancy.Numerics;

namespace Redundancy.Elastic;

/// <summary>Says where a linear analysis does not describe the real truss.</summary>
internal static class ElasticWarnings
{
    // At this relative movement of a member's ends, its change of direction is no longer a small effect.
    private const double LargeMovement = 0.05;

    public static IEnumerable<string> Of(StiffnessFactor factor, NodeVectors displacements, double[] utilizations)
    {
        var members = factor.Problem.Model.Members.Where(member => factor.Stiffness[member.Index] > 0).ToList();
        if (Names(members.Where(member => double.IsInfinity(utilizations[member.Index]))) is { } slack)
        {
            yield return $"Linear analysis puts a cable in compression ({slack}). It would go slack, so the stress measure is infinite, "
                + "and the real displacements and forces differ from these. The load factor allows for slack cables.";
        }

        if (
            Names(members.Where(member => utilizations[member.Index] is > 1 + 1e-8 and < double.PositiveInfinity)) is
            { } overloaded
        )
            yield return $"The elastic force exceeds the capacity of {overloaded}. The real truss would yield or buckle, and move further.";

        double Movement(Member member) =>
            Geometry.Difference(displacements[member.To], displacements[member.From]).Length / member.Length;
        if (Names(members.Where(member => Movement(member) > LargeMovement)) is { } turned)
            yield return $"The ends of {turned} move apart or sideways by more than 5% of the length, which is not a small displacement.";

        // A node without members, as in an optimized layout, is no news.
        var freedoms = factor.Problem.Structure.Freedoms;
        int absent =
            freedoms.Count
            - members
                .SelectMany(member => new[] { member.From.Index, member.To.Index })
                .Distinct()
                .Sum(node => freedoms.Start[node + 1] - freedoms.Start[node]);
        if (factor.Mechanisms.Count > absent)
            yield return "The truss is a mechanism in a direction that this load does not drive. The displacements leave that movement out.";
    }

    private static string? Names(IEnumerable<Member> members)
    {
        var all = members.ToList();
        string named = string.Join(", ", all.Take(3).Select(member => $"'{member.Id}'"));
        return all.Count == 0 ? null
            : all.Count <= 3 ? named
            : string.Create(CultureInfo.InvariantCulture, $"{named} and {all.Count - 3} more");
    }
}
