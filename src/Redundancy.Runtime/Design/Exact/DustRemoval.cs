using Redundancy.Design.Exact.Interior;
using Redundancy.Execution;

namespace Redundancy.Design.Exact;

/// <summary>
/// An interior point leaves every useless member some <see cref="Dust"/>. Here that becomes exactly zero, and a few
/// more steps let the other members take over its share. The bound stays that of the whole problem.
/// </summary>
internal sealed class DustRemoval(WorkingSet workingSet, CheckedDesigns incumbent, double gap, Work work)
{
    /// <summary>
    /// Dust shrinks with the solver's tolerance and stays below this multiple. A needed member does not.
    /// </summary>
    private const double DustPerTolerance = 10;

    /// <summary>If removing the dust took a needed member, the second try has this share of the threshold.</summary>
    private const double SecondTry = 0.2;

    /// <summary>A member that falls to this share of the threshold, once others are gone, is vanishing too.</summary>
    private const double Vanishing = 0.05;

    /// <summary>It takes with it all those below this share, which would otherwise cost a round each.</summary>
    private const double VanishingWithIt = 0.5;

    /// <summary>
    /// Each round restarts the solver. After so many, a finer solution of the whole is the cheaper way.
    /// </summary>
    private const int MostRounds = 6;

    /// <summary>
    /// Only so many rounds remove members, which leaves the last ones to add the conditions that it takes.
    /// </summary>
    private const int RemovingRounds = 4;

    /// <summary>A warm start that needs more steps than this is no better than a cold one.</summary>
    private const int MostSteps = 30;

    /// <summary>The first tolerance of a round, as a share of the gap.</summary>
    private const double FirstTolerance = 0.3;

    /// <summary>Tolerances fall fast, because each is followed by a search of all scenarios.</summary>
    private const double Tightening = 30;

    /// <summary>Below this share of the gap, the solver's error is not what keeps the design out.</summary>
    private const double FinestTolerance = 1e-4;

    /// <summary>
    /// The share of the gap that absent conditions may cost. The solver's objective may use the rest.
    /// </summary>
    private const double GapForConditions = 0.05;

    /// <summary>The solver's objective is taken to improve by at most this many times its own gap.</summary>
    private const double PossibleGain = 2;

    /// <summary>Removing dust breaks few conditions, and this many take them all in one round.</summary>
    private const int MostViolations = 200;

    private readonly Subproblem subproblem = workingSet.Subproblem;

    /// <summary>A checked design within the gap, or null if the solver must first get closer.</summary>
    /// <param name="solver">The solver, whose point shows which members vanish.</param>
    /// <param name="tolerance">The gap that it was asked for.</param>
    /// <param name="earlier">An earlier point of it, far enough from its limits to absorb the change.</param>
    public CheckedDesign? Run(InteriorPointSolver solver, double tolerance, SavedPoint? earlier)
    {
        if (!(incumbent.GapOf(solver.Objective) <= gap))
            return null;
        var start = earlier ?? solver.Save();
        double[] values = solver.Values;
        var dust = Dust.Of(subproblem.Problem.Variables, values, DustPerTolerance * tolerance);
        return Without(dust, start, values) ?? Without(dust.Finer(SecondTry), start, values);
    }

    private int[] Above(Dust dust, double[] values) =>
        Array.FindAll(subproblem.Variables, variable => !dust.Includes(variable, values));

    private CheckedDesign? Without(Dust dust, SavedPoint start, double[] values)
    {
        int[] kept = Above(dust, values);
        if (kept.Length == subproblem.Variables.Length)
            return incumbent.TryWithin(values, gap);

        for (int round = 0; round < MostRounds && kept.Length > 0; round++)
        {
            using var solver = InteriorPointSolver.Create(workingSet.Subproblem with { Variables = kept }, work, start);
            double tolerance = FirstTolerance * gap;
            while (true)
            {
                if (tolerance < FinestTolerance * gap || !Advance(solver, tolerance))
                    return null;
                values = solver.Values;
                if (round < RemovingRounds && Above(dust.Finer(Vanishing), values).Length < kept.Length)
                {
                    kept = Above(dust.Finer(VanishingWithIt), values);
                    start = solver.Save();
                    break;
                }

                if (AddViolatedConditions(values, solver.Objective))
                    break;
                if (incumbent.TryWithin(values, gap) is { } design)
                    return design;
                tolerance /= Tightening;
            }
        }

        return null;
    }

    private bool AddViolatedConditions(double[] values, double objective)
    {
        double[] design = incumbent.Admissible(values);
        double margin = -GapForConditions * gap;
        var violations = workingSet.Conditions.Violations(design, objective, margin, MostViolations, work);
        foreach (var violation in violations)
            workingSet.Conditions.Add(violation.Mode.Condition);
        return violations.Count > 0;
    }

    /// <summary>False if the solver stalls, or if too much was removed for it to reach the gap.</summary>
    private bool Advance(InteriorPointSolver solver, double tolerance)
    {
        double allowed = (1 - GapForConditions) * gap;
        bool HasArrived() => solver.Gap <= tolerance && incumbent.GapOf(solver.Objective) <= allowed;
        for (int step = 0; !HasArrived(); step++)
        {
            if (step == MostSteps || !solver.Step())
                return false;
            if (incumbent.GapOf(solver.Objective) > allowed + PossibleGain * solver.Gap)
                return false;
            incumbent.Report("Removing vanishing members");
        }

        return true;
    }
}
