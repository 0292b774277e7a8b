using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Plastic.Frames;

namespace Redundancy.Design.Exact;

/// <summary>
/// Plastic design of a frame, whose hinges may form anywhere. It solves the design of a fibre model that is checked at
/// some places only, which gives a bound. Wherever the frame then hinges between those places, it adds one and solves
/// again. Only the analysis of the frame itself can pass a design.
/// </summary>
/// <param name="problem">The problem of the frame.</param>
/// <param name="gap">The relative gap.</param>
/// <param name="solve">Solves the problem of a fibre model to a gap, from the outcome of an earlier one.</param>
/// <param name="history">Receives the steps.</param>
/// <param name="work">The threads and the clock.</param>
internal sealed class FrameDesign(
    DesignProblem problem,
    double gap,
    Func<DesignProblem, double, SearchOutcome?, SearchOutcome> solve,
    History history,
    Work work
)
{
    /// <summary>Each round about squares the error in the place of a hinge, so four or five are usual.</summary>
    private const int MostRounds = 20;

    /// <summary>The share of the gap for each fibre model. The rest is for the hinges between its places.</summary>
    private const double InnerShare = 0.5;

    /// <summary>The share of the gap by which a design that falls short is enlarged: half of that rest.</summary>
    private const double HairShare = 0.25;

    /// <summary>A search lists so many failing scenarios, and one more for each variable.</summary>
    private const int SpareScenarios = 20;

    /// <summary>A scenario shows one mechanism. Its beams grow by this to show the next, so many times.</summary>
    private const double Enlargement = 1.1;
    private const int MostPasses = 10;

    private const string Unsettled =
        "The hinges did not settle closely enough at their places to close the gap. Ask for a wider one.";

    private readonly CheckedDesigns incumbent = new(problem, history, work);
    private readonly HingePlaces places = new(problem.Model);

    public SearchOutcome Run()
    {
        try
        {
            return Search();
        }
        catch (OperationCanceledException)
        {
            return new SearchOutcome(ResultStatus.Stopped, incumbent.Best, incumbent.Bound, []);
        }
        catch (SolverException failure) when (failure.IsNumerical && incumbent.Best is not null)
        {
            return SearchOutcome.After(failure, incumbent);
        }
    }

    private SearchOutcome Search()
    {
        if (!LeastAreas.Exceed(problem.Variables, problem.MaxVolume))
            incumbent.Try(problem.Variables.Of(problem.Model));
        SearchOutcome? relaxed = null;
        for (int round = 0; round < MostRounds; round++)
        {
            relaxed = SolveOn(places.Relaxed(), relaxed);
            if (relaxed.Status == ResultStatus.Infeasible)
                return relaxed;
            incumbent.Tighten(relaxed.Bound);
            if (Check(relaxed) || relaxed.Status == ResultStatus.Stopped)
                return Ended(relaxed);
            if (!AddHinges(relaxed.Design!))
                break;
        }

        // Where the areas cannot grow, only the safe model is sure to give a design that stands.
        Check(SolveOn(places.Safe(), earlier: null));
        bool isClosed = incumbent.Best is not null && IsAsGood(incumbent.Best, relaxed!.Design!);
        return Ended(isClosed ? relaxed! : relaxed! with { Status = ResultStatus.Stopped, Warning = Unsettled });
    }

    private SearchOutcome SolveOn(TrussModel fibres, SearchOutcome? earlier) =>
        solve(new DesignProblem(fibres, problem.Demands, problem.MaxVolume), InnerShare * gap, earlier);

    /// <summary>Analyses the design of a fibre model as a frame. True if the best is now as good as it.</summary>
    private bool Check(SearchOutcome outcome)
    {
        if (outcome.Design is not { } design)
            return false;
        bool IsMatched() => incumbent.Best is { } best && IsAsGood(best, design);
        incumbent.Try(design.Values, Outcome.ForLastSearch(work));

        // Under a large permanent load, a hinge that is a hair from its place costs much of the load factor, or all of
        // it. That factor then overstates the area that is missing.
        if (!problem.MaximizesLoad && !IsMatched())
            incumbent.Try(LargerByAHair(design), Outcome.ForLastSearch(work));
        incumbent.Record("Placing hinges");
        return IsMatched();
    }

    private double[] LargerByAHair(CheckedDesign design) => problem.Variables.Scale(design.Values, 1 + HairShare * gap);

    /// <summary>Buckling that is not linear may keep the bound far off. The relaxed design then counts.</summary>
    private bool IsAsGood(CheckedDesign best, CheckedDesign relaxed)
    {
        bool isProved = RelativeGap.Between(relaxed.Objective, incumbent.Bound, problem.Sense) <= InnerShare * gap;
        return isProved
            ? incumbent.Gap <= gap
            : RelativeGap.Between(best.Objective, relaxed.Objective, problem.Sense) <= InnerShare * gap;
    }

    private SearchOutcome Ended(SearchOutcome last) => last with { Design = incumbent.Best, Bound = incumbent.Bound };

    /// <summary>Adds the hinges with which the frame falls short of a relaxed design. False if none is new.</summary>
    private bool AddHinges(CheckedDesign relaxed)
    {
        // A collapse by a hair would hide the other mechanisms of its scenarios.
        double[] values = problem.MaximizesLoad ? [.. relaxed.Values] : LargerByAHair(relaxed);
        int pass = 0;
        while (pass < MostPasses && places.Add(Failures(values, relaxed.Objective)) is { Count: > 0 } members)
        {
            foreach (int variable in members.Select(member => problem.Variables.VariableOf[member]).Distinct())
                values[variable] *= Enlargement;
            pass++;
        }

        return pass > 0;
    }

    private IEnumerable<Hit> Failures(double[] values, double loadFactor) =>
        problem.Demands.SelectMany(demand =>
        {
            var board = new LimitBoard(0, SpareScenarios + values.Length, demand.Level ?? loadFactor);
            WorstCaseSearch.Fill(problem.Analysis(values, demand), board, work.Inner());
            return board.Top;
        });
}
