using Redundancy.Execution;

namespace Redundancy.Design.Exact;

/// <summary>
/// Takes the solver to a tolerance in stages. After each, the design is searched for scenarios that it fails, and the
/// absent members are priced. Whatever matters at that accuracy joins the working set, and the solver restarts.
/// </summary>
/// <remarks>The accuracy is the solver's own gap on the working set. Errors are shares of the objective.</remarks>
internal sealed class Stages(
    DesignProblem problem,
    double gap,
    WorkingSet workingSet,
    SolverDriver driver,
    CheckedDesigns incumbent,
    Work work
)
{
    /// <summary>The accuracy of the first stage. A rougher design says little about which scenarios govern.</summary>
    private const double FirstStage = 0.1;

    /// <summary>Each stage's accuracy, as a share of the last: a few solver steps for each search.</summary>
    private const double StageRatio = 0.3;

    /// <summary>A stage within this factor of the tolerance goes all the way, which saves a search.</summary>
    private const double NearlyLast = 1.5;

    /// <summary>
    /// A solver that stalls above this many gaps has met more than rounding, so a fresh start may help.
    /// </summary>
    private const double EarlyStall = 10;

    /// <summary>Until the last stage, scenarios that pass by less than this join too: they would fail next.</summary>
    private const double LeastMargin = 0.02;

    /// <summary>At the last stage a scenario must fail by more than the rounding of an analysis.</summary>
    private const double LastMargin = -1e-9;

    /// <summary>An error below this many times the accuracy means that the working set is nearly complete.</summary>
    private const double NearlyComplete = 3;

    /// <summary>Within this many gaps the final check is near, so no design is checked on the way.</summary>
    private const double NearTheEnd = 2;

    /// <summary>A check costs a whole search and only serves a stop, so one stage in so many has one.</summary>
    private const int StagesPerCheck = 5;

    /// <summary>The share of the gap left for what the working set lacks. The solver and dust take the rest.</summary>
    private const double GapForMissing = 0.25;

    /// <summary>
    /// Members this share under the price join too, since the price still moves and restarts are dear.
    /// </summary>
    private const double LeastDiscount = 0.03;

    /// <summary>The rougher the solution, the less sure its price, and the greater the discount.</summary>
    private const double DiscountPerAccuracy = 0.3;

    /// <summary>A greater discount would bring in many members that never pay.</summary>
    private const double GreatestDiscount = 0.1;

    /// <summary>A restart needs a point whose gap is this share of the new conditions' error, to absorb them.</summary>
    private const double GapPerConditionError = 0.1;

    /// <summary>New members leave the point feasible, so they need half as much.</summary>
    private const double GapPerMemberError = 0.05;

    /// <summary>A point that fails a scenario by more than this share is a worse start than none.</summary>
    private const double HopelessShortfall = 0.5;

    private int chancesToCheck;

    private IDesignSolver Solver => driver.Solver;

    /// <summary>Runs the stages down to a tolerance. False if the solver stalls or the problem is settled.</summary>
    public bool Converge(double tolerance)
    {
        while (true)
        {
            bool reached = Advance(NextStage(tolerance));
            var modes = Solver.Modes();
            var certificate = workingSet.Certify(modes);
            if (workingSet.IsSettled)
                return false;
            if (!reached)
            {
                if (!TryRecover(certificate))
                    return false;
                continue;
            }

            bool last = Solver.Gap <= tolerance;
            bool restarted = Revise(modes, certificate, last);
            if (workingSet.IsSettled)
                return false;
            if (last && !restarted)
                return true;
        }
    }

    private double NextStage(double tolerance)
    {
        // An LP with tangents saves no points, so there the solver itself tells which accuracy has been reached.
        bool goesOnUnsaved = problem.TangentAreas is not null && Solver.Gap < driver.SavedGap;
        double stage = Math.Min(FirstStage, StageRatio * (goesOnUnsaved ? Solver.Gap : driver.SavedGap));
        return stage < NearlyLast * tolerance ? tolerance : stage;
    }

    /// <summary>Steps until the solver has an accuracy. False if it stalls.</summary>
    private bool Advance(double accuracy)
    {
        while (!(Solver.Gap <= accuracy))
        {
            if (!Solver.Step())
                return false;
            incumbent.Report($"Optimizing with {workingSet.Conditions.Count} scenarios");
        }

        return true;
    }

    /// <summary>Restarts after a stall, if members were lacking or the start was a poor one.</summary>
    private bool TryRecover(DualCertificate certificate)
    {
        bool mayHelp = workingSet.NeedsOtherMembers(certificate)
            ? workingSet.Members.AddAbove(certificate.Gain, price: 0, workingSet.BatchSize)
            : Solver.Gap > EarlyStall * gap && (driver.StartedWarm || workingSet.Members.AddAll());
        if (mayHelp)
            driver.StartCold();
        return mayHelp;
    }

    /// <summary>Adds what the working set lacks and drops what is idle. Returns whether the solver restarted.</summary>
    private bool Revise(IReadOnlyList<ConditionMode> modes, DualCertificate certificate, bool last)
    {
        var found = Inspect(certificate, last);
        if (!last && IsWorthChecking(found))
            incumbent.Try(found.Values);
        incumbent.Record("Checking the design");

        // No point is saved in an LP with tangents, so each of its restarts is cold.
        if (problem.TangentAreas is null)
            driver.Save();

        bool DropIdle() => workingSet.Conditions.DropIdle(modes, found.Values, found.Objective);
        if (LacksTooMuch(found, last))
        {
            bool grown = AddMembers(certificate, found);
            if (grown || found.Violations.Count > 0)
            {
                // The weights of the conditions say which are idle only if the optimum will not move far.
                if (found.Error < NearlyComplete * found.Accuracy)
                    DropIdle();
                workingSet.Admit(found.Violations);
                RestartToAbsorb(found);
                return true;
            }
        }

        if (last || !DropIdle())
            return false;
        driver.Resume();
        return true;
    }

    private Inspection Inspect(DualCertificate certificate, bool last)
    {
        double[] values = incumbent.Admissible(Solver.Values);
        var (boundOfPresent, price) = certificate.Over(workingSet.Members.Contains);
        double margin = last ? LastMargin : Math.Max(Solver.Gap, LeastMargin);
        return new Inspection(
            values,
            Solver.Objective,
            Accuracy: Solver.Gap,
            workingSet.Conditions.Violations(values, Solver.Objective, margin, workingSet.BatchSize, work),
            MemberError: RelativeGap.Between(boundOfPresent, certificate.Bound, problem.Sense),
            price
        );
    }

    /// <summary>Whether to analyse this design exactly, so that a stop has a good one to return.</summary>
    private bool IsWorthChecking(Inspection found)
    {
        bool promising = found.ConditionError < NearlyComplete * found.Accuracy && found.Accuracy > NearTheEnd * gap;
        if (!promising)
            return false;
        if (incumbent.Best is null)
            return true;
        bool due = chancesToCheck % StagesPerCheck == 0;
        chancesToCheck++;
        return due;
    }

    private bool LacksTooMuch(Inspection found, bool last)
    {
        if (!last)
            return found.Error > found.Accuracy;

        // A demand must be met in full. A vertex is exact, so it is worth having exactly right.
        bool everyViolationCounts = !problem.MaximizesLoad || found.Accuracy == 0;
        return found.Error > GapForMissing * gap || (everyViolationCounts && found.Violations.Count > 0);
    }

    private bool AddMembers(DualCertificate certificate, Inspection found)
    {
        double discount = Math.Min(GreatestDiscount, DiscountPerAccuracy * found.Accuracy + LeastDiscount);
        return workingSet.Members.AddAbove(
            certificate.Gain,
            found.Price * (1 - discount),
            workingSet.Members.BatchSize
        );
    }

    private void RestartToAbsorb(Inspection found)
    {
        double forConditions = GapPerConditionError * found.ConditionError;
        double forMembers = GapPerMemberError * found.MemberError;
        if (found.ConditionError > HopelessShortfall)
            driver.StartCold();
        else
            driver.GoBackTo(Math.Max(forConditions, forMembers));
    }

    /// <summary>What the whole problem says about the solver's point.</summary>
    /// <param name="Values">The point, as an admissible design.</param>
    /// <param name="Objective">The solver's estimate of its objective.</param>
    /// <param name="Accuracy">The solver's gap.</param>
    /// <param name="Violations">The absent conditions that it fails, or nearly does.</param>
    /// <param name="MemberError">The share of the objective that absent members could gain.</param>
    /// <param name="Price">The gain per volume above which an absent member pays.</param>
    private sealed record Inspection(
        double[] Values,
        double Objective,
        double Accuracy,
        List<Violation> Violations,
        double MemberError,
        double Price
    )
    {
        /// <summary>The share of the load factor that is missing in the worst absent condition.</summary>
        public double ConditionError { get; } = Violations.Select(each => each.Shortfall).DefaultIfEmpty(0).Max();

        public double Error => Math.Max(MemberError, ConditionError);
    }
}
