using System.Globalization;
using Redundancy.Design;
using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Scenarios;

namespace Redundancy.Rating;

/// <summary>
/// The greatest strong redundancy within the volume. A design shows that an α is reached, and a bound that it is not.
/// </summary>
internal static class RedundancyMaximizer
{
    /// <summary>A limit is judged only to this share, so a finer gap would decide nothing more.</summary>
    private const double FinestGap = Sense.LimitRounding;

    /// <summary>Each new attempt divides the gap by this, so that a few of them reach the finest.</summary>
    private const double GapDivisor = 100;

    public static RatingResult Run(TrussModel model, Requirement requirement, RateOptions options, Work work)
    {
        var steps = new RatingSteps(model, requirement, options.MaxEvents ?? int.MaxValue) { Maximizes = true };
        try
        {
            for (int alpha = 0; alpha <= steps.LastAlpha; alpha++)
            {
                var target = requirement with { MaxEvents = alpha };
                var (attempt, check) = Attempt(model.WithDamage(alpha), target, options, work);
                if (check is not null)
                    steps.Add(check);
                if (check is not { IsMet: true })
                    return NotReached(steps, attempt, target, work);

                steps.Design = attempt;
                if (steps.TryEveryEvent(attempt.Design ?? model, work))
                    return steps.Result(RatingOutcome.HoldsWithEveryEvent);
            }

            return steps.AllMet();
        }
        catch (OperationCanceledException)
        {
            return steps.Stopped();
        }
    }

    /// <summary>
    /// Optimizes at one α, with a finer gap for as long as the limit lies between the design and its bound.
    /// </summary>
    private static (DesignResult Result, RequirementResult? Check) Attempt(
        TrussModel model,
        Requirement target,
        RateOptions options,
        Work work
    )
    {
        double gap = options.Gap;
        var settings = new OptimizeOptions { Measure = target.Measure, Continuous = options.Continuous };
        while (true)
        {
            var result = Designs.WithinVolume(model, settings with { Gap = gap }, work);

            // Where the measure is unbounded, the model's own areas serve as well as any.
            var design = result.Design ?? (result.Status == ResultStatus.Unbounded ? model : null);
            if (design is null || work.IsStopped)
                return (result, null);

            var check = RequirementCheck.Run(design, target, work.Inner());
            bool isDecided = check.IsMet || RulesOut(result, target);
            bool canNarrow = result.Status == ResultStatus.Solved && !result.IsLocal && gap > FinestGap;
            if (isDecided || !canNarrow)
                return (result, check);
            gap = Math.Max(FinestGap, gap / GapDivisor);
        }
    }

    /// <summary>The result when an attempt has no design that meets its target.</summary>
    private static RatingResult NotReached(RatingSteps steps, DesignResult attempt, Requirement target, Work work)
    {
        steps.Next = attempt;
        if (RulesOut(attempt, target))
        {
            return target.MaxEvents == 0
                ? steps.Result(RatingOutcome.FailsIntact, ResultStatus.Infeasible)
                : steps.Result(RatingOutcome.Exact);
        }

        if (work.IsStopped)
            return steps.Stopped();
        string reason = attempt.IsLocal
            ? "the optimizer is local for this problem"
            : "the limit lies between the best design and its bound";
        string warning = string.Create(
            CultureInfo.InvariantCulture,
            $"No design was found for α = {target.MaxEvents}, but none is ruled out: {reason}."
        );
        return steps.Result(RatingOutcome.Undecided, warning: warning);
    }

    private static bool RulesOut(DesignResult result, Requirement target) =>
        result.Status == ResultStatus.Infeasible
        || (result.Bound is { } bound && !RequirementCheck.Meets(target, bound));
}
