using Redundancy.Scenarios;

namespace Redundancy.Design.Sensitivity;

/// <summary>
/// Other starts near a local optimum. A thin member attracts little force, so a descent may leave it thin where a
/// thicker one would pay. Each start is the optimum with one thin variable grown.
/// </summary>
internal static class Restarts
{
    /// <summary>A variable below this share of the mean area is thin: it takes next to no part in the truss.</summary>
    private const double ThinShare = 0.05;

    /// <summary>It is grown to this share, at which it attracts force and the rest still fits.</summary>
    private const double GrownShare = 0.3;

    /// <summary>Each start costs a whole descent, so there are no more than these.</summary>
    private const int MostStarts = 8;

    /// <summary>Up to this product of variables, members and scenarios, a descent takes well under a second.</summary>
    private const double LargestProblem = 10_000;

    /// <summary>None where the optimum is global, or the problem is too large to be solved several times.</summary>
    public static IEnumerable<double[]> Near(SizingProblem problem, double[] optimum)
    {
        var space = problem.Space;
        double scenarios = problem.Requirements.Sum(each => ScenarioScan.Count(space.Model.WithDamage(each.MaxEvents)));
        if (problem.IsConvex || scenarios * space.Count * space.Model.Members.Count > LargestProblem)
            return [];

        double mean = space.MeanArea(space.Volume(optimum));
        bool CanGrow(int j) => optimum[j] > 0 && optimum[j] < Math.Min(ThinShare * mean, space.Upper[j]);
        double[] Grown(int variable) =>
            problem.Filled(space.Clamp(optimum.Select((area, j) => j == variable ? GrownShare * mean : area)));
        var thin = Enumerable.Range(0, space.Count).Where(CanGrow);
        return thin.OrderByDescending(variable => optimum[variable]).Take(MostStarts).Select(Grown);
    }
}
