using System.Globalization;
using Redundancy.Execution;
using Redundancy.Measures;

namespace Redundancy.Rating;

/// <summary>
/// The strong redundancy of a given design: α rises from 0 until some scenario breaks the requirement.
/// </summary>
internal static class DesignRating
{
    public static RatingResult Run(TrussModel model, Requirement requirement, int greatest, Work work)
    {
        var steps = new List<RequirementResult>();
        int events = model.Events.Count;
        RatingResult Found(RatingOutcome outcome, ResultStatus status = ResultStatus.Solved, string? warning = null) =>
            Result(model, requirement, status, outcome, steps, warning);

        try
        {
            for (int alpha = 0; alpha <= Math.Min(greatest, events); alpha++)
            {
                steps.Add(RequirementCheck.Run(model, requirement with { MaxEvents = alpha }, work));
                if (!steps[^1].IsMet)
                    return Found(
                        alpha == 0 ? RatingOutcome.FailsIntact : RatingOutcome.Exact,
                        warning: SlackWarning(model, steps[^1])
                    );
                if (alpha == 0 && TryEveryEvent(model, requirement, steps, work))
                    return Found(RatingOutcome.HoldsWithEveryEvent);
            }

            return greatest >= events
                ? Found(RatingOutcome.HoldsWithEveryEvent)
                : Found(RatingOutcome.Undecided, warning: NotTried(greatest));
        }
        catch (OperationCanceledException)
        {
            return Found(RatingOutcome.Undecided, ResultStatus.Stopped);
        }
    }

    public static RatingResult Result(
        TrussModel model,
        Requirement requirement,
        ResultStatus status,
        RatingOutcome outcome,
        List<RequirementResult> steps,
        string? warning,
        DesignResult? design = null,
        DesignResult? next = null
    ) =>
        new(model, requirement.Measure, requirement.Limit, status, outcome)
        {
            Redundancy = steps.LastOrDefault(step => step.IsMet)?.Requirement.MaxEvents,
            Steps = [.. steps],
            Design = design,
            Next = next,
            Warnings = warning is null ? [] : [warning],
        };

    /// <summary>
    /// Where damage can only harm, one analysis may spare a search of all 2ⁿ choices. Adds it as a step if it does.
    /// </summary>
    public static bool TryEveryEvent(
        TrussModel design,
        Requirement requirement,
        List<RequirementResult> steps,
        Work work
    )
    {
        int events = design.Events.Count;
        if (
            steps[^1].Requirement.MaxEvents == events
            || KnownMeasures.Of(requirement).WithEveryEvent(design, work) is not { } worst
        )
            return false;
        var step = RequirementCheck.Judge(requirement with { MaxEvents = events }, worst);
        if (step.IsMet)
            steps.Add(step);
        return step.IsMet;
    }

    public static string NotTried(int greatest) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"No α above {greatest} was tried, so the redundancy may be greater."
        );

    /// <summary>An infinite stress need not be a collapse.</summary>
    private static string? SlackWarning(TrussModel model, RequirementResult step) =>
        step is { Requirement.Measure: Measure.Stress, Worst.Value: null }
        && KnownMeasures.Of(step.Requirement).Warnings(model, step.Worst.Scenario) is [var slack, ..]
            ? slack
            : null;
}
