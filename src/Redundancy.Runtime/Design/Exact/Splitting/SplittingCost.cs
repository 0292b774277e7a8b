using Redundancy.Design.Exact.Interior;
using Redundancy.Execution;

namespace Redundancy.Design.Exact.Splitting;

/// <summary>
/// Chooses between splitting and the interior point method, by the multiply-adds that each spends on one condition.
/// A step of splitting is far cheaper, but its steps grow in number as the gap narrows, and the other's hardly do.
/// </summary>
internal static class SplittingCost
{
    /// <summary>With fewer columns the interior point method takes about a second, and comes closer.</summary>
    private const int FewestColumns = 300;

    /// <summary>Single precision leaves the modes too rough to prove a finer gap.</summary>
    private const double FinestGap = 5e-5;

    /// <summary>Splitting takes about this many steps, divided by the gap.</summary>
    private const double StepsTimesGap = 3;

    /// <summary>The steps of the interior point method, with its restarts.</summary>
    private const double InteriorSteps = 150;

    /// <summary>The solves with a condition's factor in one of those steps: two for each direction.</summary>
    private const double SolvesPerInteriorStep = 10;

    /// <summary>The work on one column in a step of splitting, as multiply-adds.</summary>
    private const double PerColumn = 40;

    /// <summary>A multiply-add in double precision takes as long as so many in single.</summary>
    private const double DoubleOverSingle = 2;

    /// <summary>
    /// Whether splitting can solve a problem at all. It knows no limits but those of yield, and no loads that change
    /// with the damage, as those along a beam do.
    /// </summary>
    public static bool Applies(DesignProblem problem) =>
        !problem.Structure.Freedoms.HasInnerRows
        && Enumerable
            .Range(0, problem.Structure.Sections.Length)
            .All(column => ForceLimit.Of(problem, column).Length == ForceLimit.OfYield);

    /// <summary>
    /// The steps of splitting that cost as much as the interior point method. Zero if they will not reach the gap.
    /// </summary>
    public static double AffordableSteps(Subproblem subproblem, double gap, Work work)
    {
        var problem = subproblem.Problem;
        if (problem.Structure.Sections.Length < FewestColumns || gap < FinestGap)
            return 0;

        int[] columns = [.. subproblem.Variables.SelectMany(problem.Variables.ColumnsOf)];
        var pattern = problem.Structure.PatternOfColumns(columns, work);
        double solve = 2.0 * pattern.Row.Length;
        double factorization = pattern.Start.Zip(pattern.Start.Skip(1), (from, to) => Math.Pow(to - from, 2)).Sum() / 2;
        double schur = Workspace.Cost(pattern, subproblem.Variables.Length, columns.Length);
        double interiorStep = DoubleOverSingle * (factorization + schur + SolvesPerInteriorStep * solve);
        double steps = InteriorSteps * interiorStep / (solve + PerColumn * columns.Length);
        return steps >= StepsTimesGap / gap ? steps : 0;
    }
}
