using Redundancy.Execution;

namespace Redundancy.Design.Exact.Splitting;

/// <summary>
/// Turns the point of a nearly converged splitting into a checked design. Members that vanish are taken out, so that
/// they leave no <see cref="Dust"/>, and a stiffer penalty brings the safe areas down to the solver's own.
/// </summary>
internal sealed class SplittingFinish(
    Rounds rounds,
    WorkingSet workingSet,
    double gap,
    CheckedDesigns incumbent,
    Work work
)
{
    /// <summary>A design is checked when it seems within this share of the gap, since that is an estimate.</summary>
    private const double FirstAllowance = 0.9;

    /// <summary>If it then fails for no visible reason, its error must fall by this factor before the next.</summary>
    private const double Tightening = 2;

    /// <summary>Once the design's error is below this share of the gap, it is the bound that keeps it out.</summary>
    private const double Converged = 0.1;

    /// <summary>Areas up to so many gaps of the largest can go without taking the design out of the gap.</summary>
    private const double DustPerGap = 6;

    /// <summary>A member leaves when its safe area is dust, and the solver's own is this share of that.</summary>
    private const double Vanishing = 0.05;

    /// <summary>No design is checked while a safe area is below this share, since that member is about to go.</summary>
    private const double Vanished = 0.02;

    // The penalty grows by a factor in each round, up to a multiple at which the areas can still move.
    private const double Stiffening = 1.5;
    private const double MostStiffening = 4;

    /// <summary>Each check is a search. After so many, a finer solution of the whole is the cheaper way.</summary>
    private const int MostChecks = 10;

    /// <summary>Few scenarios fail so late, and this many take them all in one round.</summary>
    private const int MostViolations = 200;

    private readonly DesignProblem problem = workingSet.Subproblem.Problem;

    /// <summary>Those that were put back to stop a mechanism. They stay, however small.</summary>
    private readonly HashSet<int> needed = [];

    private int[] kept = rounds.Solver.Subproblem.Variables;

    /// <summary>A checked design within the gap, or null if the bound must first get closer.</summary>
    public CheckedDesign? Run()
    {
        double allowedError = double.PositiveInfinity;
        double stiffening = 1;
        for (int checks = 0; checks < MostChecks;)
        {
            double[] values = rounds.Solver.Values;
            var dust = Dust.Of(problem.Variables, values, DustPerGap * gap);
            bool isClean = !kept.Except(needed).Any(v => dust.Finer(Vanished).Includes(v, rounds.SafeValues));
            bool seemsWithin = incumbent.GapOf(rounds.SafeObjective) <= FirstAllowance * gap;
            if (!seemsWithin && rounds.DesignError < Converged * gap)
                return null;
            if (isClean && seemsWithin && rounds.DesignError <= allowedError)
            {
                checks++;
                double[] design = rounds.Fitted(rounds.SafeValues);
                if (incumbent.TryWithin(design, gap) is { } passed)
                    return passed;
                incumbent.Record("Checking the design");
                if (!TryStopMechanisms(design) && !TryAddViolations(design))
                    allowedError = rounds.DesignError / Tightening;
            }

            bool Leaves(int v) => dust.Finer(Vanishing).Includes(v, values) && dust.Includes(v, rounds.SafeValues);
            kept = [.. kept.Where(v => !Leaves(v)).Union(needed).Order()];
            stiffening = Math.Min(MostStiffening, Stiffening * stiffening);
            if (!rounds.Run(workingSet.Subproblem with { Variables = kept }, Rounds.MostSteps, stiffening))
                return null;
            workingSet.Certify(rounds.Solver.Modes());
            if (workingSet.IsSettled)
                return null;
            incumbent.Report("Removing vanishing members");
        }

        return null;
    }

    /// <summary>
    /// A member may carry next to nothing, and still be all that holds a mechanism. The solver cannot see that once it
    /// is out, so it is put back. False if none is.
    /// </summary>
    private bool TryStopMechanisms(double[] design)
    {
        int before = needed.Count;
        foreach (var mechanism in ConditionPool.Mechanisms(problem, design, WorkingSet.MostMechanisms, work))
        {
            double[] gain = new DualCertificate(problem, [mechanism.Mode], work).Gain;
            var stretched = workingSet.Members.Active.Except(kept).Where(v => gain[v] > 0);
            var bestFirst = stretched.OrderByDescending(v => gain[v] / problem.Variables.Lengths[v]);
            needed.UnionWith(bestFirst.Take(WorkingSet.MembersPerMechanism));
            workingSet.Conditions.Add(mechanism.Mode.Condition);
        }

        return needed.Count > before;
    }

    private bool TryAddViolations(double[] design)
    {
        var violations = workingSet.Conditions.Violations(design, rounds.SafeObjective, gap, MostViolations, work);
        foreach (var violation in violations)
            workingSet.Conditions.Add(violation.Mode.Condition);
        if (violations.Count > 0)
            rounds.ForgetProgress();
        return violations.Count > 0;
    }
}
