using Redundancy.Execution;
using Redundancy.Measures;

namespace Redundancy.Rating;

/// <summary>
/// The strong redundancy of a given design: α rises from 0 until some scenario breaks the requirement.
/// </summary>
internal static class DesignRating
{
    public static RatingResult Run(TrussModel model, Requirement requirement, int maxEvents, Work work)
    {
        var steps = new RatingSteps(model, requirement, maxEvents);
        try
        {
            for (int alpha = 0; alpha <= steps.LastAlpha; alpha++)
            {
                var step = RequirementCheck.RunRanked(model, requirement with { MaxEvents = alpha }, work);
                steps.Add(step);
                if (!step.IsMet)
                {
                    var outcome = alpha == 0 ? RatingOutcome.FailsIntact : RatingOutcome.Exact;
                    return steps.Result(outcome, warning: ReasonForNoValue(model, step));
                }

                if (alpha == 0 && steps.TryEveryEvent(model, work))
                    return steps.Result(RatingOutcome.HoldsWithEveryEvent);
            }

            return steps.AllMet();
        }
        catch (OperationCanceledException)
        {
            return steps.Stopped();
        }
    }

    /// <summary>A measure may be infinite in a truss that stands. Its first warning then says why.</summary>
    private static string? ReasonForNoValue(TrussModel model, RequirementResult step)
    {
        if (step.Worst.Value is not null)
            return null;
        var warnings = KnownMeasures.Of(step.Requirement).Warnings(model, step.Worst.Scenario);
        return warnings.Count > 0 ? warnings[0] : null;
    }
}
