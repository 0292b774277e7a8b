using Redundancy.Execution;

namespace Redundancy.Design.Exact;

/// <summary>
/// Solves a design problem whose limits are all linear. The degenerate ones are settled here, and the rest go to a
/// <see cref="DesignSearch"/>.
/// </summary>
internal sealed class LinearDesign(double gap, DesignEngine engine, Work work)
{
    /// <summary>
    /// Whether any design stands within the volume is a yes or no, so its gap is at least this tight.
    /// </summary>
    private const double StandingGap = 1e-6;

    /// <summary>A warning names no more scenarios than this, to stay readable.</summary>
    private const int MostNamed = 5;

    /// <param name="problem">The problem.</param>
    /// <param name="earlier">The outcome of a related problem: one with fewer events, or with other tangents.</param>
    /// <param name="history">Receives the steps.</param>
    public SearchOutcome Solve(DesignProblem problem, SearchOutcome? earlier, History history)
    {
        var incumbent = new CheckedDesigns(problem, history, work);
        try
        {
            return Degenerate(problem, incumbent) ?? Search(problem, earlier, incumbent);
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

    /// <summary>The outcome of a problem that leaves nothing to optimize; null for any other.</summary>
    private SearchOutcome? Degenerate(DesignProblem problem, CheckedDesigns incumbent)
    {
        if (LeastAreas.Exceed(problem.Variables, problem.MaxVolume))
            return new SearchOutcome(ResultStatus.Infeasible, null, double.NaN, [], LeastAreas.TooLarge);
        if (LeastAreas.LeaveNoChoice(problem.Variables, problem.MaxVolume))
            return OnlyDesign(problem, incumbent);
        if (!problem.MaximizesLoad || problem.Structure.Loadings.Any(loading => loading.HasVariableLoad))
            return null;
        var unbounded = new SearchOutcome(ResultStatus.Unbounded, null, double.PositiveInfinity, []);
        return WithAnyDesignThatStands(unbounded, problem, incumbent);
    }

    private SearchOutcome Search(DesignProblem problem, SearchOutcome? earlier, CheckedDesigns incumbent)
    {
        // More events never help, so the bound for fewer still holds. The bound for other tangents does not.
        if (earlier is not null && problem.TangentAreas is null)
            incumbent.Tighten(earlier.Bound);

        using var search = new DesignSearch(problem, gap, engine, incumbent, work, earlier);
        var outcome = search.Run();
        bool optimumIsZero = outcome is { Status: ResultStatus.Solved, Design: null };
        if (!optimumIsZero)
            return outcome;
        string scenarios = string.Join("; ", outcome.Conditions.Take(MostNamed).Select(problem.Scenario));
        string warning = $"Whatever the areas, none of the variable load is carried in the scenario {scenarios}.";
        return WithAnyDesignThatStands(outcome with { Warning = warning }, problem, incumbent);
    }

    /// <summary>The bounds or the volume leave no choice.</summary>
    private SearchOutcome OnlyDesign(DesignProblem problem, CheckedDesigns incumbent)
    {
        if (incumbent.Try(problem.Variables.Lower) is { } design)
        {
            var status = double.IsFinite(design.Objective) ? ResultStatus.Solved : ResultStatus.Unbounded;
            return new SearchOutcome(status, design, design.Objective, []);
        }

        var pool = new ConditionPool(problem);
        var failed = pool.Violations(problem.Variables.Lower, loadFactor: 0, margin: 0, most: 1, work);
        Condition[] proof = [.. failed.Take(1).Select(violation => violation.Mode.Condition)];
        return new SearchOutcome(ResultStatus.Infeasible, null, double.NaN, proof);
    }

    /// <summary>
    /// When every design has the same load factor, zero or unbounded, it remains to find one that carries the permanent
    /// load: the model's own, or else the lightest.
    /// </summary>
    private SearchOutcome WithAnyDesignThatStands(
        SearchOutcome outcome,
        DesignProblem problem,
        CheckedDesigns incumbent
    )
    {
        if ((incumbent.Best ?? incumbent.Try(problem.Variables.Of(problem.Model))) is { } given)
            return outcome with { Design = given };

        var lightest = LightestThatStands(problem);
        if (lightest.Bound > problem.MaxVolume)
        {
            const string TooHeavy = "No design within the volume carries the permanent load.";
            return lightest with { Status = ResultStatus.Infeasible, Design = null, Warning = TooHeavy };
        }

        if (lightest.Design is not null && incumbent.Try(lightest.Design.Values) is { } design)
            return outcome with { Design = design };
        return outcome with { Status = ResultStatus.Stopped, Warning = lightest.Warning };
    }

    private SearchOutcome LightestThatStands(DesignProblem problem)
    {
        var permanentLoadAlone = problem.Demands[0] with { Level = 0 };
        var standing = problem with { Demands = [permanentLoadAlone], MaxVolume = double.PositiveInfinity };

        // Its volumes are not the objective of the call, so they are not reported.
        var incumbent = new CheckedDesigns(standing, new History(work.Inner()), work);
        using var search = new DesignSearch(standing, Math.Min(gap, StandingGap), engine, incumbent, work);
        return search.Run();
    }
}
