namespace Redundancy.Design.Exact.Interior;

/// <summary>Where the interior point method starts: afresh, or from a saved point.</summary>
internal static class StartingPoint
{
    /// <summary>A fresh start is this many times the typical area, so that it is well inside.</summary>
    private const double FreshArea = 3;

    /// <summary>
    /// An area starts at no less than this multiple of its lower bound, which leaves that some slack.
    /// </summary>
    private const double AboveLowerBound = 1.5;

    /// <summary>New columns do not fit the saved duals, so the dual residual counts as this many saved gaps.</summary>
    private const double GapsWithNewColumns = 5;

    /// <summary>The scaled areas, and then the scaled load factor if it is maximized.</summary>
    public static double[] Unknowns(Layout layout, SavedPoint? saved)
    {
        var problem = layout.Subproblem.Problem;
        double[] unknowns = new double[layout.Unknowns];
        for (int unknown = 0; unknown < layout.Variables.Length; unknown++)
        {
            // A tangent to a buckling load is negative at small areas, but positive from where it touches.
            int variable = layout.Variables[unknown];
            double tangentArea = problem.Variables.Members[variable].Max(member => problem.TangentAreas?[member] ?? 0);
            double least = (tangentArea + AboveLowerBound * problem.Variables.Lower[variable]) / layout.Subproblem.Area;
            unknowns[unknown] = saved?.Area(variable) ?? Math.Max(saved?.SmallArea ?? FreshArea, least);
        }

        if (problem.MaximizesLoad)
            unknowns[^1] = saved?.LoadFactor ?? 0;
        return unknowns;
    }

    /// <summary>
    /// The slack × dual of each limit, where curvature is the dual/slack that a fresh one should have.
    /// </summary>
    public static double Barrier(double curvature, SavedPoint? saved) =>
        saved?.Barrier ?? FreshArea * FreshArea * curvature;

    /// <summary>An estimate of the dual residual, as a share of that of a fresh start.</summary>
    public static double DualResidual(Layout layout, SavedPoint? saved)
    {
        if (saved is null)
            return 1;
        bool hasNewColumns = layout.Columns.Any(column => saved.PlaceOf(column) is null);
        return Math.Min(1, hasNewColumns ? GapsWithNewColumns * saved.Gap : saved.Gap);
    }
}
