using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Numerics;
using Redundancy.Plastic;

namespace Redundancy.Design.Exact;

/// <summary>Plastic design with a proved bound: states the problem, and turns its outcome into the result.</summary>
internal sealed class ExactOptimizer(double gap, Work work, DesignEngine engine = DesignEngine.BySize)
{
    /// <summary>
    /// A design and its bound are computed apart, so at a vertex rounding can cross them by this share.
    /// </summary>
    private const double MostCrossing = 1e-6;

    /// <summary>The digits of a load below this share of the strongest member's capacity are rounding.</summary>
    private const double NegligibleLoad = 1e-7;

    /// <summary>The outcome of the last problem solved, which a sweep hands to the next.</summary>
    public SearchOutcome? LastOutcome { get; private set; }

    /// <summary>The problem of the greatest load factor within the model's volume.</summary>
    public static DesignProblem Strongest(TrussModel model) =>
        new(model, [new Demand(null, model.MaxEvents)], model.MaxVolume);

    /// <summary>The problem of the least volume that meets requirements on the load factor.</summary>
    public static DesignProblem Lightest(TrussModel model, IEnumerable<Requirement> requirements)
    {
        Demand DemandOf(Requirement requirement) => new(requirement.Limit, requirement.MaxEvents ?? model.MaxEvents);
        Demand[] demands = [.. requirements.Select(DemandOf).Distinct()];
        bool IsImplied(Demand demand) =>
            demands.Any(other => other != demand && other.Level >= demand.Level && other.MaxEvents >= demand.MaxEvents);
        return new DesignProblem(model, [.. demands.Where(demand => !IsImplied(demand))], double.PositiveInfinity);
    }

    /// <param name="problem">The problem.</param>
    /// <param name="earlier">The outcome of the same problem with fewer events.</param>
    public DesignResult Solve(DesignProblem problem, SearchOutcome? earlier = null)
    {
        var history = new History(work);
        SearchOutcome OfFibres(DesignProblem fibres, double innerGap, SearchOutcome? last) =>
            Search(fibres, innerGap, last, new History(work.Inner()));
        LastOutcome = problem.Structure.HasBeams
            ? new FrameDesign(problem, gap, OfFibres, history, work).Run()
            : Search(problem, gap, earlier, history);

        var outcome = Describe(problem, LastOutcome);
        bool isProved = problem.IsLinear || outcome.Gap <= gap || HasNoOptimum(outcome.Status);
        outcome = outcome with { IsLocal = !isProved };
        history.Record("Finished", LastOutcome.Design?.Objective, outcome.Bound);
        var objective = problem.MaximizesLoad ? Objective.LoadFactor : Objective.Volume;
        return outcome.ToResult(problem.Model, objective, history);
    }

    private static bool HasNoOptimum(ResultStatus status) =>
        status is ResultStatus.Infeasible or ResultStatus.Unbounded;

    /// <summary>
    /// A bound that the design crosses by rounding or by finer fibres moves out to the design, which keeps it true. One
    /// that it crosses otherwise is withdrawn.
    /// </summary>
    private Outcome Uncrossed(DesignProblem problem, Outcome outcome, CheckedDesign design)
    {
        if (outcome.Bound is not { } bound)
            return outcome;
        double distance = RelativeGap.Between(design.Objective, bound, outcome.Sense);
        if (!(distance < 0))
            return outcome;

        bool isRounding = distance > -MostCrossing || CarriesNextToNothing(design.WorstCase);
        if (isRounding || NeedsFinerFibres(problem, design, bound))
            return outcome with { Bound = design.Objective };
        string warning = FormattableString.Invariant(
            $"The verified design's {design.Objective} passes the bound of {bound}, so no bound is given."
        );
        return outcome with { Status = ResultStatus.Stopped, Bound = null, Warnings = [.. outcome.Warnings, warning] };
    }

    /// <summary>
    /// The bound of a frame is for the usual fibres, and its result says that finer ones may carry a little more. That
    /// excuses only a design which does not cross the bound on the usual fibres too.
    /// </summary>
    private bool NeedsFinerFibres(DesignProblem problem, CheckedDesign design, double bound)
    {
        var clock = Outcome.ForLastSearch(work);
        bool FallsShort(Demand demand)
        {
            double level = demand.Level ?? bound * (1 + MostCrossing);
            var below = new LimitBoard(maxTies: 0, top: 1, ceiling: level);
            WorstCaseSearch.FillUnrefined(problem.Analysis(design.Values, demand), below, clock, SearchMethod.Auto);
            return below.Top.Count > 0;
        }

        try
        {
            return SectionWarning.HasFibredShapes(design.WorstCase.Model) && problem.Demands.Any(FallsShort);
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }

    private static bool CarriesNextToNothing(WorstCaseResult worst)
    {
        var structure = worst.Model.Structure;
        double[] areas = structure.ByColumn(worst.Model.Areas.Values);
        double strongest = structure.Sections.Zip(areas, (section, area) => section.Tension(area)).Max();
        double largestLoad = structure.Loadings.Max(loading => Dense.Largest(loading.VariableNodal));
        return worst.LoadFactor * largestLoad < NegligibleLoad * strongest;
    }

    private SearchOutcome Search(DesignProblem problem, double within, SearchOutcome? earlier, History history)
    {
        // The values of a fibre model are not those of its frame, so they are not reported.
        var clock = problem.Model.FibreLayout is null ? work : work.Inner();
        var linear = new LinearDesign(within, engine, clock);
        return problem.IsLinear
            ? linear.Solve(problem, earlier, history)
            : new BucklingIteration(problem, within, linear, history, clock).Run();
    }

    private Outcome Describe(DesignProblem problem, SearchOutcome search)
    {
        bool infeasible = search.Status == ResultStatus.Infeasible;
        var outcome = new Outcome(search.Status)
        {
            Sense = problem.Sense,
            Bound = HasNoOptimum(search.Status) ? null : History.Finite(search.Bound),
            InfeasibleScenarios = infeasible ? [.. search.Conditions.Select(problem.Scenario)] : [],
            Warnings = search.Warning is null ? [] : [search.Warning],
        };
        if (search.Design is not { } design)
            return outcome;

        var truss = design.WorstCase.Model;
        string? mechanism = IdleMechanism.Warning(truss, work.Grace(TimeSpan.MaxValue));
        return Uncrossed(problem, outcome, design) with
        {
            Design = problem.Model.WithAreas(truss.Areas),
            Value = design.Objective,
            WorstCase = new DesignWorstCase
            {
                Plastic = design.WorstCase,
                Warnings = mechanism is null ? [] : [mechanism],
            },
        };
    }
}
