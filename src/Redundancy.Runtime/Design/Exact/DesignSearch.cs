using Redundancy.Design.Exact.Splitting;
using Redundancy.Execution;

namespace Redundancy.Design.Exact;

/// <summary>
/// Solves the design LP without ever holding all of it: <see cref="Stages"/> solves a <see cref="WorkingSet"/> and
/// adds to it. This class tightens the solver's tolerance until a checked design is within the gap, and says how the
/// search ended.
/// </summary>
internal sealed class DesignSearch : IDisposable
{
    /// <summary>The solver's first share of the gap. The rest is for absent conditions and members, and dust.</summary>
    private const double FirstTolerance = 0.6;

    /// <summary>When no design passes, the tolerance is divided by this: a step or two of the solver.</summary>
    private const double Tightening = 4;

    /// <summary>Small areas that are still there at this share of the gap will not vanish, and are accepted.</summary>
    private const double DustyTolerance = 0.01;

    /// <summary>Rounding keeps the interior point method from any finer tolerance.</summary>
    private const double FinestTolerance = 1e-10;

    /// <summary>
    /// Dust is removed from a point with this share of the gap left, so that the rest can still adapt.
    /// </summary>
    private const double GapForDustRemoval = 0.3;

    /// <summary>So many times the volume that the loads suggest is no structure at all.</summary>
    private const double Vast = 1e7;

    /// <summary>This share of the load factor that the volume suggests is the rounding of a work equation.</summary>
    private const double Tiny = 1e-14;

    /// <summary>After a stop, the solver's last point gets this long for its check: too short to notice.</summary>
    private static readonly TimeSpan AfterStop = TimeSpan.FromSeconds(0.4);

    private readonly DesignProblem problem;
    private readonly double gap;
    private readonly CheckedDesigns incumbent;
    private readonly Work work;
    private readonly SearchOutcome? earlier;
    private readonly WorkingSet workingSet;
    private readonly SolverDriver driver;
    private readonly Stages stages;
    private readonly DesignEngine engine;
    private double[]? lastOfSplitting;

    /// <param name="problem">The problem.</param>
    /// <param name="gap">The relative gap.</param>
    /// <param name="engine">The solver.</param>
    /// <param name="incumbent">Receives the designs and bounds.</param>
    /// <param name="work">The threads and the clock.</param>
    /// <param name="earlier">The outcome of a related problem, whose members and conditions are a good start.</param>
    public DesignSearch(
        DesignProblem problem,
        double gap,
        DesignEngine engine,
        CheckedDesigns incumbent,
        Work work,
        SearchOutcome? earlier = null
    )
    {
        this.problem = problem;
        this.gap = gap;
        this.engine = engine;
        this.incumbent = incumbent;
        this.work = work;
        this.earlier = earlier;
        workingSet = new WorkingSet(problem, earlier?.Design?.Values, incumbent, work);
        driver = new SolverDriver(workingSet, engine, work);
        stages = new Stages(problem, gap, workingSet, driver, incumbent, work);
    }

    public SearchOutcome Run()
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
        catch (SolverException)
        {
            TryLastIterate();
            throw;
        }
        catch (InsufficientMemoryException tooLarge)
        {
            return Ended(ResultStatus.Stopped, incumbent.Best, tooLarge.Message);
        }
    }

    public void Dispose() => driver.Dispose();

    private SearchOutcome Search()
    {
        incumbent.Try(problem.Variables.Of(problem.Model));
        incumbent.Record("Analysing the start");
        if (BySplitting() is { } design)
            return Ended(ResultStatus.Solved, design);
        if (!workingSet.IsSettled)
            workingSet.Seed(earlier?.Conditions ?? []);
        if (workingSet.IsSettled)
            return Settled();

        // Rounding, or an infeasible subproblem, can stall one solver. Then the other gets its turn.
        driver.StartCold();
        do
        {
            if ((RunSolver() ?? RuledOutByVastBound() ?? ZeroByTinyBound()) is { } outcome)
                return outcome;
        } while (TryFullLoads() || driver.TrySwitch());

        const string Stalled =
            "Rounding kept the design and its bound from coming within the gap. Ask for a wider one.";
        return Ended(ResultStatus.Stopped, incumbent.Best, Stalled);
    }

    /// <summary>Null if splitting is not the cheaper method, or gives up. Its working set then stays.</summary>
    private CheckedDesign? BySplitting()
    {
        double steps = engine switch
        {
            DesignEngine.BySize => SplittingCost.AffordableSteps(workingSet.Subproblem, gap, work),
            DesignEngine.Splitting => double.PositiveInfinity,
            _ => 0,
        };
        if (steps == 0 || !SplittingCost.Applies(problem))
            return null;

        workingSet.SeedMechanisms(earlier?.Conditions ?? []);
        using var splitting = new SplittingSearch(workingSet, gap, steps, incumbent, work);
        try
        {
            return splitting.Run();
        }
        finally
        {
            lastOfSplitting = splitting.RoughDesign;
        }
    }

    /// <summary>Tightens the tolerance until there is an answer. Null if the solver can do no more.</summary>
    private SearchOutcome? RunSolver()
    {
        const string Dusty = "Some members keep tiny areas, because the design is not within the gap without them.";
        double tolerance = FirstTolerance * gap;
        while (true)
        {
            bool converged = stages.Converge(tolerance);
            if (workingSet.IsSettled)
                return Settled();
            if (DesignWithoutDust(tolerance) is { } design)
                return Ended(ResultStatus.Solved, design);

            // A vertex has no dust, and cannot be refined.
            if (driver.Interior is not { } interior)
                return null;
            bool acceptsDust = !converged || tolerance < DustyTolerance * gap;
            if (acceptsDust && incumbent.TryWithin(interior.Values, gap) is { } dusty)
                return Ended(ResultStatus.Solved, dusty, Dusty);
            if (!converged || tolerance <= FinestTolerance)
                return null;
            tolerance /= Tightening;
        }
    }

    /// <summary>A design without dust that is within the gap, if the solver's point gives one.</summary>
    private CheckedDesign? DesignWithoutDust(double tolerance)
    {
        if (driver.Interior is not { } interior)
            return incumbent.TryWithin(driver.Solver.Values, gap);
        var removal = new DustRemoval(workingSet, incumbent, gap, work);
        return removal.Run(interior, tolerance, driver.SavedWithGap(GapForDustRemoval * gap));
    }

    /// <summary>
    /// Rounding in the modes can leave a vast bound where exact arithmetic would give an infinite one.
    /// </summary>
    private SearchOutcome? RuledOutByVastBound()
    {
        var subproblem = workingSet.Subproblem;
        bool IsVast(double volume) => volume > Vast * subproblem.Volume;
        if (problem.MaximizesLoad || incumbent.Best is not null || !IsVast(incumbent.Bound))
            return null;
        var proof = Infeasibility.Witnesses(subproblem, driver.Solver.Modes(), IsVast, work);
        string warning = FormattableString.Invariant($"The proof rules out every volume below {incumbent.Bound:G3}.");
        return new SearchOutcome(ResultStatus.Infeasible, null, incumbent.Bound, proof, warning);
    }

    /// <summary>It can likewise leave a tiny bound on the load factor, where the exact one is zero.</summary>
    private SearchOutcome? ZeroByTinyBound()
    {
        var subproblem = workingSet.Subproblem;
        bool IsTiny(double loadFactor) => loadFactor < Tiny * subproblem.LoadFactor;
        if (!problem.MaximizesLoad || incumbent.Objective > 0 || !IsTiny(incumbent.Bound))
            return null;
        var proof = Infeasibility.Witnesses(subproblem, driver.Solver.Modes(), IsTiny, work);
        return new SearchOutcome(ResultStatus.Solved, null, 0, proof);
    }

    /// <summary>
    /// Where self-weight balances a mechanism exactly, the LP carries the permanent load and an analysis, by rounding,
    /// does not. That collapse hides whatever the variable load would show, so those conditions are added unseen.
    /// </summary>
    private bool TryFullLoads()
    {
        if (incumbent.Best is not null || !workingSet.Conditions.AddFullLoads())
            return false;
        driver.StartCold();
        return true;
    }

    /// <summary>
    /// A load factor of zero is an optimum, though it has no design yet. Any other proof rules all out.
    /// </summary>
    private SearchOutcome Settled()
    {
        bool optimumIsZero = problem.MaximizesLoad && incumbent.Bound == 0;
        return Ended(optimumIsZero ? ResultStatus.Solved : ResultStatus.Infeasible, null);
    }

    private SearchOutcome Ended(ResultStatus status, CheckedDesign? design, string? warning = null) =>
        new(status, design, incumbent.Bound, workingSet.Proof ?? workingSet.Conditions.All, warning);

    /// <summary>
    /// After a stop or a failure, the solver's point usually gives a better bound and design than the last checked.
    /// </summary>
    private void TryLastIterate()
    {
        try
        {
            var grace = work.Grace(AfterStop);
            if (driver.Interior is { } interior)
            {
                double bound = new DualCertificate(problem, interior.Modes(), grace).Bound;
                if (!problem.IsSettledBy(bound))
                    incumbent.Tighten(bound);
            }

            if ((driver.Interior?.Values ?? lastOfSplitting) is { } values)
                incumbent.Try(values, grace);
        }
        catch (Exception exception) when (exception is OperationCanceledException or SolverException)
        {
            // It could not be checked, so it is not returned.
        }
    }
}
