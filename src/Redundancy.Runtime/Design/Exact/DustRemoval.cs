using Redundancy.Design.Exact.Interior;
using Redundancy.Execution;

namespace Redundancy.Design.Exact;

/// <summary>
/// An interior point leaves every useless member a sliver of area. Here the slivers become exactly zero, and a few more
/// steps let the other members take over their share. The bound stays that of the whole problem.
/// </summary>
internal sealed class DustRemoval(
    Subproblem subproblem,
    ConditionPool conditions,
    Incumbent incumbent,
    double gap,
    Work work
)
{
    private const int MostRounds = 6;
    private const int MostSteps = 30;

    /// <summary>A checked design within the gap, or null if the solver must first get closer.</summary>
    /// <param name="solver">The solver, whose point shows which members vanish.</param>
    /// <param name="tolerance">The gap that it was asked for.</param>
    /// <param name="roomier">An earlier point of it, with room to absorb the change.</param>
    public CheckedDesign? Run(InteriorPointSolver solver, double tolerance, SavedPoint? roomier)
    {
        if (!(incumbent.GapOf(solver.Objective) <= gap))
            return null;

        // Slivers shrink with the tolerance, while a small member that is needed does not.
        var (point, values) = (roomier ?? solver.Save(), solver.Values);
        double dust = Math.Min(1e-3, 10 * tolerance) * values.Max();
        return Without(dust, point, values) ?? Without(dust / 5, point, values);
    }

    private int[] Above(double area, double[] values) =>
        [.. subproblem.Variables.Where(v => values[v] > area || subproblem.Problem.Variables.Lower[v] > 0)];

    private CheckedDesign? Without(double dust, SavedPoint point, double[] values)
    {
        int[] kept = Above(dust, values);
        if (kept.Length == subproblem.Variables.Length)
            return incumbent.TryWithin(values, gap);

        for (int round = 0; round < MostRounds && kept.Length > 0; round++)
        {
            using var solver = InteriorPointSolver.Create(
                subproblem with
                {
                    Conditions = conditions.All,
                    Variables = kept,
                },
                work,
                point
            );
            for (double tolerance = 0.3 * gap; ; tolerance /= 30)
            {
                if (tolerance < 1e-4 * gap || !Advance(solver, tolerance))
                    return null;
                values = solver.Values;
                if (Above(0.05 * dust, values).Length < kept.Length && round < MostRounds - 2)
                {
                    (kept, point) = (Above(0.5 * dust, values), solver.Save());
                    break;
                }

                var violations = conditions.Violations(
                    incumbent.Admissible(values),
                    solver.Objective,
                    -0.05 * gap,
                    200,
                    work
                );
                if (violations.Count > 0)
                {
                    violations.ForEach(violation => conditions.Add(violation.Mode.Condition));
                    break;
                }

                if (incumbent.TryWithin(values, gap) is { } design)
                    return design;
            }
        }

        return null;
    }

    /// <summary>False if the solver stalls, or if too much was removed for it to reach the gap.</summary>
    private bool Advance(InteriorPointSolver solver, double tolerance)
    {
        for (int step = 0; !(solver.Gap <= tolerance && incumbent.GapOf(solver.Objective) <= 0.95 * gap); step++)
        {
            if (step == MostSteps || !solver.Step() || incumbent.GapOf(solver.Objective) > 0.95 * gap + 2 * solver.Gap)
                return false;
            incumbent.Report("Removing vanishing members");
        }

        return true;
    }
}
