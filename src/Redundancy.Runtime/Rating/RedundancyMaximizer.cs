using System.Globalization;
using Redundancy.Design;
using Redundancy.Execution;
using Redundancy.Measures;

namespace Redundancy.Rating;

/// <summary>
/// The greatest strong redundancy within the volume. A design shows that an α is reached, and a bound that it is not.
/// </summary>
internal static class RedundancyMaximizer
{
    private const double FinestGap = 1e-9;

    public static RatingResult Run(TrussModel model, Requirement requirement, RateOptions options, Work work)
    {
        var steps = new List<RequirementResult>();
        DesignResult? reached = null,
            next = null;
        int events = model.Events.Count,
            greatest = options.MaxEvents ?? int.MaxValue;
        RatingResult Result(RatingOutcome outcome, ResultStatus status = ResultStatus.Solved, string? warning = null) =>
            DesignRating.Result(model, requirement, status, outcome, steps, warning, reached, next);

        try
        {
            for (int alpha = 0; alpha <= Math.Min(greatest, events); alpha++)
            {
                var target = requirement with { MaxEvents = alpha };
                (next, var check) = Attempt(model.WithDamage(alpha), target, options.Gap, work);
                if (check is not null)
                    steps.Add(check);
                if (check is not { IsMet: true })
                {
                    if (RulesOut(next, target))
                        return alpha == 0
                            ? Result(RatingOutcome.FailsIntact, ResultStatus.Infeasible)
                            : Result(RatingOutcome.Exact);
                    return work.IsStopped
                        ? Result(RatingOutcome.Undecided, ResultStatus.Stopped)
                        : Result(RatingOutcome.Undecided, warning: Open(next, alpha));
                }

                (reached, next) = (next, null);
                if (DesignRating.TryEveryEvent(reached.Design ?? model, target, steps, work))
                    return Result(RatingOutcome.HoldsWithEveryEvent);
            }

            return greatest >= events
                ? Result(RatingOutcome.HoldsWithEveryEvent)
                : Result(RatingOutcome.Undecided, warning: DesignRating.NotTried(greatest));
        }
        catch (OperationCanceledException)
        {
            return Result(RatingOutcome.Undecided, ResultStatus.Stopped);
        }
    }

    /// <summary>
    /// Optimizes at one α, with a finer gap for as long as the limit lies between the design and its bound.
    /// </summary>
    private static (DesignResult Result, RequirementResult? Check) Attempt(
        TrussModel model,
        Requirement target,
        double gap,
        Work work
    )
    {
        for (; ; gap = Math.Max(FinestGap, gap / 100))
        {
            var result = Optimizers.WithinVolume(model, new() { Measure = target.Measure, Gap = gap }, work);
            var design = result.Design ?? (result.Status == ResultStatus.Unbounded ? model : null);
            var check = design is null || work.IsStopped ? null : RequirementCheck.Run(design, target, work.Inner());
            if (
                check is not { IsMet: false }
                || RulesOut(result, target)
                || result.IsLocal
                || result.Status != ResultStatus.Solved
                || gap <= FinestGap
            )
                return (result, check);
        }
    }

    private static bool RulesOut(DesignResult result, Requirement target) =>
        result.Status == ResultStatus.Infeasible
        || (result.Bound is { } bound && !RequirementCheck.Meets(target, bound));

    private static string Open(DesignResult attempt, int alpha) =>
        string.Create(CultureInfo.InvariantCulture, $"No design was found for α = {alpha}, but none is ruled out: ")
        + (
            attempt.IsLocal
                ? "the optimizer is local for this problem."
                : "the limit lies between the best design and its bound."
        );
}
