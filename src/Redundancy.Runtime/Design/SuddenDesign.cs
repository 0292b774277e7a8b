using Redundancy.Design.Levels;
using Redundancy.Design.Sensitivity;
using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Scenarios;

namespace Redundancy.Design;

/// <summary>
/// Design for sudden losses. Their loads follow the areas, so the problem is not convex, and its designs come from a
/// descent. Every design must also stand slow losses, so the optimum for those is the bound.
/// </summary>
/// <param name="model">The truss.</param>
/// <param name="slow">The optimum for slow losses, under the goals that give a bound; null if none does.</param>
/// <param name="gap">The relative gap.</param>
/// <param name="history">Receives the steps.</param>
/// <param name="work">The threads and the clock.</param>
internal sealed class SuddenDesign(TrussModel model, DesignResult? slow, double gap, History history, Work work)
{
    /// <summary>A step costs the cube of the variables. Beyond so many, a ground structure is thinned out.</summary>
    private const int MostForWholeLayout = 200;

    /// <summary>Without self-weight or buckling one enlargement is enough. With them it takes a few.</summary>
    private const int MostEnlargements = 5;

    /// <summary>An enlargement goes this much further, so that rounding does not leave it short.</summary>
    private const double Overshoot = 2 * Sense.LimitRounding;

    private readonly AreaSpace space = new(model);

    /// <summary>The least volume under requirements that each state their α.</summary>
    public Outcome Lightest(Requirement[] requirements)
    {
        if (slow?.Status == ResultStatus.Infeasible)
            return Outcome.Of(slow);

        // A descent that is stopped early may have no design yet.
        var enlarged = Enlarged(slow?.Design ?? model, requirements);
        var outcome = Descend(requirements, slow);
        if (enlarged is not null && (outcome.Design is null || enlarged.Value < outcome.Value))
            outcome = enlarged with { Status = work.IsStopped ? ResultStatus.Stopped : ResultStatus.Solved };
        return Bounded(outcome);
    }

    /// <summary>The least worst case of an elastic measure, given with an infinite limit, within the volume.</summary>
    public Outcome Stiffest(Requirement objective) =>
        slow?.Status == ResultStatus.Infeasible ? Outcome.Of(slow) : Bounded(Descend([objective], start: null));

    /// <summary>The greatest load factor within the volume: that whose least volume just fits.</summary>
    public Outcome Strongest()
    {
        Outcome LightestAt(TrussModel start, double level)
        {
            var inner = work.Inner();
            var sizing = new SuddenDesign(start, slow, gap, new History(inner), inner);
            return sizing.Descend([new Requirement(Measure.LoadFactor, level, model.MaxEvents)], start: null);
        }

        var rule = new FittingLevels(model.MaxVolume, gap);
        return Noted(
            new GreatestFactor(space, new LoadFactorMeasure(), rule, gap, history, work).Run(slow, LightestAt)
        );
    }

    /// <summary>Says what the bound of a local design is.</summary>
    private static Outcome Noted(Outcome outcome)
    {
        const string Note = "The bound holds for slow losses too, so it may be far from the optimum for sudden ones.";
        bool isOpen = outcome is { IsLocal: true, Bound: not null, Design: not null };
        return isOpen ? outcome with { Warnings = [.. outcome.Warnings, Note] } : outcome;
    }

    /// <summary>A local optimum. A large ground structure keeps only the members that slow losses need.</summary>
    /// <param name="goals">The requirements, or the objective.</param>
    /// <param name="start">A result that gives the start and a bound; null for the model's areas.</param>
    private Outcome Descend(Requirement[] goals, DesignResult? start)
    {
        var optimizer = new SensitivityOptimizer(model, goals, gap, history, work);
        if (slow?.Design is not { } layout || !IsThinnedOut(layout))
            return optimizer.Run(start);

        // What is proved for these members alone is not proved for the problem.
        optimizer.KeepOnlyMembersOf(layout);
        var outcome = optimizer.Run(start) with { Bound = null, IsLocal = true, InfeasibleScenarios = [] };
        const string Note = "Only the members that the optimum for slow losses keeps were tried.";
        outcome = outcome with { Warnings = [.. outcome.Warnings, Note] };
        return outcome.Status == ResultStatus.Infeasible ? outcome with { Status = ResultStatus.Stopped } : outcome;
    }

    private bool IsThinnedOut(TrussModel layout) =>
        space.Count > MostForWholeLayout && space.Of(layout).Count(area => area > 0) < space.Count / 2;

    private Outcome Bounded(Outcome outcome)
    {
        // A bound above the design can only be rounding.
        if (slow?.Bound is { } bound && !(bound <= outcome.Bound) && outcome.Status != ResultStatus.Infeasible)
            outcome = outcome with { Bound = outcome.Design is null ? bound : Math.Min(bound, outcome.Value) };
        return Noted(outcome.Design is null ? outcome : outcome with { IsLocal = !(outcome.Gap <= gap) });
    }

    /// <summary>A design scaled up until it meets the requirements; null if that fails, or there is no time.</summary>
    private Outcome? Enlarged(TrussModel start, Requirement[] requirements)
    {
        var clock = Outcome.ForLastSearch(work);
        double[] values = space.Of(start);
        try
        {
            for (int attempt = 0; attempt <= MostEnlargements; attempt++)
            {
                var design = space.Design(values);
                var checks = Array.ConvertAll(requirements, each => RequirementCheck.Run(design, each, clock));
                if (checks.All(check => check.IsMet))
                    return new Outcome(ResultStatus.Solved)
                    {
                        Design = design,
                        Value = design.Volume,
                        Requirements = checks,
                    };

                // The added area brings its own weight, so later attempts go further.
                values = space.Scale(values, 1 + Math.Max(1, attempt) * checks.Max(Shortfall) + Overshoot);
            }
        }
        catch (Exception exception) when (exception is OperationCanceledException or SolverException)
        {
            // The descent does without it.
        }

        return null;
    }

    /// <summary>The share by which the areas must grow; K − 1 where the value cannot tell.</summary>
    private double Shortfall(RequirementResult check)
    {
        if (check.IsMet)
            return 0;
        if (check.Worst.Value is not (> 0 and var value))
            return model.DynamicFactor - 1;
        double ratio = value / check.Requirement.Limit;
        return ratio > 1 ? ratio - 1 : Math.Min(1 / ratio, model.DynamicFactor) - 1;
    }
}
