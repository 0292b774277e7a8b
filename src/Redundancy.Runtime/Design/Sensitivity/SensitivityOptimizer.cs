using Redundancy.Execution;
using Redundancy.Measures;

namespace Redundancy.Design.Sensitivity;

/// <summary>
/// Optimizes with elastic measures: the least worst case of one within the volume, or the least volume under several
/// requirements. It finds a start that stands, descends from it, and removes the members that vanish.
/// </summary>
internal sealed class SensitivityOptimizer
{
    /// <summary>The share of the gap that the first descent aims for. The rest pays for removing dust.</summary>
    private const double GapWithDust = 0.5;

    /// <summary>The share that a descent without dust aims for: nearly all, and safe from rounding.</summary>
    private const double GapWithoutDust = 0.9;

    /// <summary>If removing dust costs too much, the next try has this share of the threshold.</summary>
    private const double DustRatio = 0.1;

    /// <summary>So many tries reach down to the lowest floor of a descent, below which there is no dust.</summary>
    private const int DustTries = 6;

    private const string NotProved = "It is not proved that none exists.";

    private readonly SizingProblem problem;
    private readonly double gap;
    private readonly History history;
    private readonly Descent descent;
    private readonly StartingDesign start;

    /// <summary>The best design, while the descent seeks one without its dust.</summary>
    private Trial? withDust;

    /// <param name="model">The start.</param>
    /// <param name="requirements">
    /// The requirements, each with its α; or one with an infinite limit, the objective.
    /// </param>
    /// <param name="gap">The relative gap.</param>
    /// <param name="history">Receives the steps.</param>
    /// <param name="work">The threads and the clock.</param>
    /// <param name="goalOf">Makes the goal of a requirement, in place of its measure.</param>
    public SensitivityOptimizer(
        TrussModel model,
        IReadOnlyList<Requirement> requirements,
        double gap,
        History history,
        Work work,
        Func<AreaSpace, Requirement, Work, IGoal>? goalOf = null
    )
    {
        this.gap = gap;
        this.history = history;
        problem = new SizingProblem(model, requirements, work, goalOf);
        descent = new Descent(problem, gap, Record, work);
        start = new StartingDesign(problem, descent);
    }

    private Incumbent<Trial> Incumbent => descent.Incumbent;

    private Trial? Best => withDust ?? Incumbent.Best;

    /// <summary>Rules out the members that a design lacks. Its bounds then hold for the others only.</summary>
    public void KeepOnlyMembersOf(TrussModel layout)
    {
        double[] values = problem.Space.Of(layout);
        for (int variable = 0; variable < values.Length; variable++)
        {
            if (values[variable] == 0)
                problem.Space.Upper[variable] = 0;
        }
    }

    /// <param name="plastic">The optimum under the load-factor requirements alone, if there are any.</param>
    public Outcome Run(DesignResult? plastic)
    {
        if (plastic?.Bound is { } bound)
            Incumbent.Tighten(bound);
        try
        {
            // If the plastic optimum meets the other requirements too, nothing is lighter.
            if (plastic?.Design is { } lightest)
                descent.Try(problem.Space.Of(lightest));
            else if (problem.MinimizesVolume)
                TryLeastAreas();
            if (Best is null)
            {
                var trial = start.Find(plastic?.Design);
                if (trial.Collapse is { } collapse)
                    return WithoutStart(collapse);
                Descend(trial);
            }

            Record();
            return Finish(ResultStatus.Solved);
        }
        catch (OperationCanceledException)
        {
            return Finish(ResultStatus.Stopped);
        }
        catch (SolverException failure) when (failure.IsNumerical && Best is not null)
        {
            return Finish(ResultStatus.Stopped) with { Warnings = [failure.DesignWarning] };
        }
    }

    private void Record() => history.Record("Sizing members", Best?.Objective, Incumbent.Bound);

    /// <summary>Nothing is lighter than the least areas, which a descent only approaches where they are zero.</summary>
    private void TryLeastAreas()
    {
        try
        {
            if (descent.Try([.. problem.Space.Lower]).IsFeasible)
                Incumbent.Tighten(Incumbent.Objective);
        }
        catch (SolverException)
        {
            // Bounds may be too far apart for an analysis. No descent needs this design.
        }
    }

    private void Descend(Trial trial)
    {
        descent.Run(trial, GapWithDust);
        if (Incumbent.Best is { } local)
        {
            foreach (double[] other in Restarts.Near(problem, local.Values).TakeWhile(_ => !descent.IsWithin(1)))
                descent.Run(descent.Try(other), GapWithDust);
        }

        RemoveDust();
    }

    /// <summary>
    /// Sets vanishing areas to zero and descends again, where that costs no more than the gap allows.
    /// </summary>
    private void RemoveDust()
    {
        double share = Dust.LargestShare;
        for (int attempt = 0; attempt < DustTries && Incumbent.Best is { } best; attempt++)
        {
            var dust = Dust.Of(problem.Space, best.Values, share);
            if (problem.Without(best.Values, variable => dust.Includes(variable, best.Values)) is not { } clean)
                return;
            bool wasProved = descent.IsWithin(1);
            withDust = best;
            Incumbent.ForgetDesign();
            descent.Run(descent.Try(clean), GapWithoutDust);

            bool affordable = wasProved ? descent.IsWithin(1) : Incumbent.Objective <= best.Objective * (1 + gap);
            if (!affordable)
            {
                Incumbent.ForgetDesign();
                Incumbent.Offer(best, best.Objective);
            }

            withDust = null;
            share *= DustRatio;
        }
    }

    /// <summary>The outcome when every start that was tried collapses, the last one in a given scenario.</summary>
    private Outcome WithoutStart(Findings collapse)
    {
        if (start.IsInfeasible)
            return new Outcome(ResultStatus.Infeasible) { InfeasibleScenarios = start.Proof };
        if (Best is not null)
            return Finish(ResultStatus.Solved);
        string task = collapse.Sways ? "holds every compressed joint sideways" : "carries the load";
        string warning = $"No design was found that {task} in '{collapse.Worst.Scenario}'. {NotProved}";
        return new Outcome(ResultStatus.Collapsed) { IsLocal = true, Warnings = [warning] };
    }

    private Outcome Finish(ResultStatus status)
    {
        if (Best is not { } best)
            return WithoutDesign(stopped: status == ResultStatus.Stopped);

        // The volume is added up as the result will do it, so that the bound does not pass it in the last digit.
        var design = problem.Space.Design(best.Values);
        double value = problem.MinimizesVolume ? design.Volume : best.Objective;

        // Nothing is below zero, and a bound above the design can only be rounding.
        double bound = value == 0 ? 0 : Math.Min(Incumbent.Bound, value);
        RequirementResult CheckOf(Requirement requirement) =>
            best.Checks.First(check => check.Requirement == requirement);
        var outcome = new Outcome(status)
        {
            Design = design,
            Value = value,
            Bound = History.Finite(bound),
            Requirements = problem.MinimizesVolume ? [.. problem.Requirements.Select(CheckOf)] : [],
        };
        if (outcome.Gap <= gap)
            return outcome;
        if (status == ResultStatus.Stopped)
            return outcome with { IsLocal = !problem.IsConvex };
        return outcome with { IsLocal = true, Warnings = WhyOpen(outcome.Gap) };
    }

    /// <summary>Why a descent that was not stopped ended outside the gap, where that needs saying.</summary>
    private string[] WhyOpen(double? reached)
    {
        if (descent.RanOut)
            return ["The optimizer reached its limit on steps. The design is valid, but a better one may be near."];
        if (problem.IsConvex && reached is not null)
            return [FormattableString.Invariant($"The gap could not be closed below {reached:G2}.")];
        return [];
    }

    private Outcome WithoutDesign(bool stopped)
    {
        if (descent.IsInfeasible)
            return new Outcome(ResultStatus.Infeasible) { InfeasibleScenarios = [.. start.Proof, .. descent.Proof] };
        var outcome = new Outcome(ResultStatus.Stopped) { Bound = History.Finite(Incumbent.Bound), IsLocal = true };
        if (stopped)
            return outcome;
        if (problem.MinimizesVolume)
        {
            string requirements = string.Join("; ", problem.Requirements.Select(RequirementCheck.Describe));
            return outcome with { Warnings = [$"No design was found that meets {requirements}. {NotProved}"] };
        }

        string warning = $"No design was found that carries the load in every scenario. {NotProved}";
        return outcome with { Status = ResultStatus.Collapsed, Warnings = [warning] };
    }
}
