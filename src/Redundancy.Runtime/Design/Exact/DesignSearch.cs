using Redundancy.Design.Exact.Interior;
using Redundancy.Execution;

namespace Redundancy.Design.Exact;

/// <summary>How a search for a design ended.</summary>
/// <param name="Status">Solved when the design is within the gap of the bound.</param>
/// <param name="Design">The design; when stopped, the best so far.</param>
/// <param name="Bound">The proved bound.</param>
/// <param name="Conditions">
/// Those that prove the problem infeasible or its optimum zero; otherwise those of the last LP.
/// </param>
/// <param name="Warning">Why it stopped, if it was not asked to.</param>
internal sealed record DesignOutcome(
    ResultStatus Status,
    CheckedDesign? Design,
    double Bound,
    Condition[] Conditions,
    string? Warning = null
);

/// <summary>Which solver takes the subproblems. Only tests choose.</summary>
internal enum DesignEngine
{
    BySize,
    Highs,
    InteriorPoint,
}

/// <summary>
/// Solves the design LP without ever holding all of it. The solver closes in by stages; after each, the design is
/// searched for scenarios that it fails and the absent members are priced. What matters at that accuracy joins the LP,
/// and the solver goes on from an earlier point, where it still has room to turn.
/// </summary>
internal sealed class DesignSearch(
    DesignProblem problem,
    double gap,
    Incumbent incumbent,
    Work work,
    DesignOutcome? earlier = null
) : IDisposable
{
    private const double FirstStage = 0.1;
    private const double StageRatio = 0.3;

    /// <summary>So many times the volume that the loads suggest is no structure at all.</summary>
    private const double Vast = 1e7;

    private readonly MemberPool members = new(problem, earlier?.Design?.Values);
    private readonly ConditionPool conditions = new(problem);
    private readonly List<SavedPoint> saved = [];
    private Subproblem? scales;
    private IDesignSolver? solver;
    private Condition[]? proof;
    private bool highsOnly,
        interiorOnly,
        switched,
        startedWarm;
    private int inspections;

    public DesignEngine Engine
    {
        init => (highsOnly, interiorOnly) = (value == DesignEngine.Highs, value == DesignEngine.InteriorPoint);
    }

    private int BatchSize =>
        Math.Clamp(
            Math.Max(conditions.Count / 2, members.Active.Length / 9),
            8,
            Math.Max(50, 10_000_000 / problem.Model.Members.Count)
        );

    public DesignOutcome Run()
    {
        try
        {
            return Search();
        }
        catch (OperationCanceledException)
        {
            TryLastIterate();
            return Ended(ResultStatus.Stopped, incumbent.Best);
        }
        catch (InsufficientMemoryException tooLarge)
        {
            return Ended(ResultStatus.Stopped, incumbent.Best, tooLarge.Message);
        }
    }

    public void Dispose() => solver?.Dispose();

    private DesignOutcome Ended(ResultStatus status, CheckedDesign? design, string? warning = null) =>
        new(status, design, incumbent.Bound, proof ?? conditions.All, warning);

    private DesignOutcome Search()
    {
        scales = Scales.Estimate(problem, members.Active, incumbent, work);
        if (!Seed())
            return Proved();
        for (double tolerance = 0.6 * gap; ; tolerance /= 4)
        {
            bool converged = Converge(tolerance);
            if (proof is not null)
                return Proved();
            if (Finish(tolerance) is { } design)
                return Ended(ResultStatus.Solved, design);
            if (
                (!converged || tolerance < gap / 100)
                && solver is InteriorPointSolver
                && incumbent.TryWithin(solver.Values, gap) is { } dusty
            )
                return Ended(
                    ResultStatus.Solved,
                    dusty,
                    "Some members keep tiny areas, because the design is not within the gap without them."
                );
            if (converged && tolerance > 1e-10 && solver is InteriorPointSolver)
                continue;

            // Rounding in the modes can leave a vast bound where exact arithmetic would give an infinite one.
            if (!problem.MaximizesLoad && incumbent.Best is null && incumbent.Bound > Vast * scales.Volume)
            {
                proof = Infeasibility.Witnesses(
                    scales with
                    {
                        Variables = members.Active,
                    },
                    solver!.Modes(),
                    bound => bound > Vast * scales.Volume,
                    work
                );
                return Ended(
                    ResultStatus.Infeasible,
                    null,
                    FormattableString.Invariant($"The proof rules out every volume below {incumbent.Bound:G3}.")
                );
            }

            // Rounding, or an infeasible subproblem, has stalled this solver. The other one gets its turn.
            if (!SwitchSolver())
                return Ended(
                    ResultStatus.Stopped,
                    incumbent.Best,
                    "Rounding kept the design and its bound from coming within the gap. Ask for a wider one."
                );
            tolerance = 2.4 * gap;
        }
    }

    private DesignOutcome Proved() =>
        Ended(incumbent.Bound == 0 && problem.MaximizesLoad ? ResultStatus.Solved : ResultStatus.Infeasible, null);

    /// <summary>
    /// Fills the pools from a design with equal areas. False if its collapse modes already settle the problem.
    /// </summary>
    private bool Seed()
    {
        incumbent.Try(problem.Variables.From(problem.Model));
        incumbent.Report("Analysing the start", record: true);
        for (int before = -1; before != members.Active.Length && proof is null;)
        {
            before = members.Active.Length;
            double[] equal = incumbent.Admissible([
                .. Enumerable.Range(0, problem.Variables.Count).Select(v => members.Contains(v) ? scales!.Area : 0),
            ]);
            var worst = new ConditionPool(problem).Violations(equal, 1e100, 1e6, BatchSize, work);
            Admit(worst);
        }

        conditions.AddIntact();
        if (earlier is not null)
            Array.ForEach(earlier.Conditions, condition => conditions.Add(condition));
        return proof is null;
    }

    /// <summary>
    /// Adds violated conditions. The mode of a mechanism is a certificate by itself, or shows which members are
    /// missing.
    /// </summary>
    private void Admit(List<Violation> violations)
    {
        foreach (var violation in violations.Where(violation => violation.Shortfall >= 1).Take(50))
        {
            var certificate = Certify([violation.Mode]);
            if (proof is not null)
                return;
            if (Settles(certificate.Over(members.Contains).Bound))
                members.AddAbove(certificate.Gain, 0, 4);
        }

        violations.ForEach(violation => conditions.Add(violation.Mode.Condition));
    }

    private bool Settles(double bound) => problem.MaximizesLoad ? bound <= 0 : double.IsPositiveInfinity(bound);

    private DualCertificate Certify(IReadOnlyList<ConditionMode> modes)
    {
        var certificate = new DualCertificate(problem, modes, work);
        incumbent.Tighten(certificate.Bound);
        if (Settles(certificate.Bound))
            proof = Infeasibility.Witnesses(scales! with { Variables = members.Active }, modes, Settles, work);
        return certificate;
    }

    /// <summary>Runs the stages down to a tolerance. False if the solver stalls.</summary>
    private bool Converge(double tolerance)
    {
        if (solver is null)
            Restart(null);
        while (true)
        {
            double stage = Math.Max(
                tolerance,
                Math.Min(FirstStage, StageRatio * (saved.Count > 0 ? saved[^1].Gap : 1))
            );
            stage = stage < 1.5 * tolerance ? tolerance : stage;
            bool reached = Advance(solver!, stage);
            var modes = solver!.Modes();
            var certificate = Certify(modes);
            if (proof is not null)
                return false;
            if (!reached)
            {
                // Perhaps only the members at hand cannot do it, or the earlier point was a poor start.
                bool mayHelp = Settles(certificate.Over(members.Contains).Bound)
                    ? members.AddAbove(certificate.Gain, 0, BatchSize)
                    : solver.Gap > 10 * gap && (startedWarm || members.AddAll());
                if (!mayHelp)
                    return false;
                saved.Clear();
                Restart(null);
            }
            else if (!Inspect(modes, certificate, solver.Gap <= tolerance) && solver.Gap <= tolerance)
            {
                return proof is null;
            }
        }
    }

    private bool Advance(IDesignSolver running, double tolerance)
    {
        while (!(running.Gap <= tolerance))
        {
            if (!running.Step())
                return false;
            incumbent.Report($"Optimizing with {conditions.Count} scenarios");
        }

        return true;
    }

    /// <summary>
    /// Looks for what the LP lacks or has too much of, and restarts the solver if so. Returns whether it did.
    /// </summary>
    private bool Inspect(IReadOnlyList<ConditionMode> modes, DualCertificate certificate, bool last)
    {
        var (values, objective, accuracy) = (incumbent.Admissible(solver!.Values), solver.Objective, solver.Gap);
        var (partialBound, price) = certificate.Over(members.Contains);
        double missingMembers = Incumbent.Gap(partialBound, certificate.Bound, problem.MaximizesLoad);
        var violations = conditions.Violations(
            values,
            objective,
            last ? -1e-9 : Math.Max(accuracy, 0.02),
            BatchSize,
            work
        );
        double missingConditions = violations.Select(violation => violation.Shortfall).DefaultIfEmpty(0).Max();
        if (
            !last
            && missingConditions < 3 * accuracy
            && accuracy > 2 * gap
            && (incumbent.Best is null || inspections++ % 5 == 0)
        )
            incumbent.Try(values);
        incumbent.Report("Checking the design", record: true);
        if (solver is InteriorPointSolver interior && problem.TangentAreas is null)
            saved.Add(interior.Save());

        double missing = Math.Max(missingMembers, missingConditions);
        if (
            missing > (last ? 0.25 * gap : accuracy)
            || (last && violations.Count > 0 && (!problem.MaximizesLoad || accuracy == 0))
        )
        {
            bool grown = members.AddAbove(
                certificate.Gain,
                price * (1 - Math.Min(0.1, 0.3 * accuracy + 0.03)),
                Math.Max(20, members.Active.Length / 4)
            );
            if (grown || violations.Count > 0)
            {
                if (missing < 3 * accuracy)
                    conditions.DropIdle(modes, values, objective);
                Admit(violations);
                while (saved.Count > 1 && saved[^1].Gap < Math.Max(0.1 * missingConditions, 0.05 * missingMembers))
                    saved.RemoveAt(saved.Count - 1);

                // A point that fails a scenario so badly is a worse start than none.
                if (missingConditions > 0.5)
                    saved.Clear();
                var start = saved.LastOrDefault();
                saved.Remove(start!);
                Restart(start);
                return proof is null;
            }
        }

        if (last || !conditions.DropIdle(modes, values, objective))
            return false;
        Restart(saved.LastOrDefault());
        return true;
    }

    private void Restart(SavedPoint? start)
    {
        solver?.Dispose();
        (solver, startedWarm) = (null, start is not null);
        var subproblem = scales! with { Conditions = conditions.All, Variables = members.Active };
        bool small = subproblem.Conditions.Length <= 8 || subproblem.Conditions.Length * subproblem.ColumnCount <= 2500;
        solver =
            highsOnly || (small && !interiorOnly)
                ? new HighsDesignSolver(subproblem, work)
                : InteriorPointSolver.Create(subproblem, work, start);
    }

    private bool SwitchSolver()
    {
        if (switched)
            return false;

        // HiGHS would take hours on a large LP, where a cold start is the interior point method's second chance.
        bool toHighs = solver is InteriorPointSolver && conditions.Count * members.Active.Length < 30_000;
        (switched, highsOnly, interiorOnly) = (true, toHighs, !toHighs);
        saved.Clear();
        Restart(null);
        return true;
    }

    /// <summary>A design without dust that is within the gap, if the solver's point gives one.</summary>
    private CheckedDesign? Finish(double tolerance) =>
        solver is InteriorPointSolver interior
            ? new DustRemoval(scales! with { Variables = members.Active }, conditions, incumbent, gap, work).Run(
                interior,
                tolerance,
                saved.FindLast(point => point.Gap >= 0.3 * gap)
            )
            : incumbent.TryWithin(solver!.Values, gap);

    /// <summary>
    /// After a stop, the solver's point usually gives a better bound and design than the last that were checked.
    /// </summary>
    private void TryLastIterate()
    {
        try
        {
            if (solver is not InteriorPointSolver)
                return;
            var grace = work.Grace(TimeSpan.FromSeconds(0.4));
            if (new DualCertificate(problem, solver.Modes(), grace).Bound is var bound && !Settles(bound))
                incumbent.Tighten(bound);
            incumbent.Try(solver.Values, grace);
        }
        catch (OperationCanceledException)
        {
            // There was no time to check it, so it is not returned.
        }
    }
}
