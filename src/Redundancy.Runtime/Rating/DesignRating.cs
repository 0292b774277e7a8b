using System.Globalization;
using Redundancy.Execution;

namespace Redundancy.Rating;

/// <summary>The strong redundancy of a given design: α rises from 0 until some scenario breaks the requirement.</summary>
internal static class DesignRating
{
    public static RatingResult Run(TrussModel model, Requirement requirement, int greatest, Work work)
    {
        var steps = new List<RequirementResult>();
        int events = model.Events.Count;
        RatingResult Result(RatingOutcome outcome, ResultStatus status = ResultStatus.Solved, string? warning = null) =>
            new(model, requirement.Measure, requirement.Limit, status, outcome)
            {
                Redundancy = steps.LastOrDefault(step => step.IsMet)?.Requirement.MaxEvents,
                Steps = [.. steps],
                Warnings = warning is null ? [] : [warning],
            };

        try
        {
            for (int alpha = 0; alpha <= Math.Min(greatest, events); alpha++)
            {
                steps.Add(RequirementCheck.Run(model, requirement with { MaxEvents = alpha }, work));
                if (!steps[^1].IsMet)
                    return Result(alpha == 0 ? RatingOutcome.FailsIntact : RatingOutcome.Exact, warning: SlackWarning(model, steps[^1]));

                // Where damage can only harm, one analysis may spare a search of all 2ⁿ choices.
                if (alpha == 0 && events > 0 && RequirementCheck.WithEveryEvent(model, requirement.Measure, work) is { } ruin
                    && RequirementCheck.Judge(requirement with { MaxEvents = events }, ruin) is { IsMet: true } last)
                {
                    steps.Add(last);
                    return Result(RatingOutcome.HoldsWithEveryEvent);
                }
            }

            return greatest >= events ? Result(RatingOutcome.HoldsWithEveryEvent) : Result(RatingOutcome.Undecided, warning: NotTried(greatest));
        }
        catch (OperationCanceledException)
        {
            return Result(RatingOutcome.Undecided, ResultStatus.Stopped);
        }
    }

    public static string NotTried(int greatest) =>
        string.Create(CultureInfo.InvariantCulture, $"No α above {greatest} was tried, so the redundancy may be greater.");

    /// <summary>An infinite stress need not be a collapse.</summary>
    private static string? SlackWarning(TrussModel model, RequirementResult step) =>
        step is { Requirement.Measure: Measure.Stress, Worst.Value: null } && model.AnalyzeElastic(step.Worst.Scenario).Warnings is [var slack, ..]
            ? slack
            : null;
}
