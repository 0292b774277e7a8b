using System.Globalization;
using Redundancy.Execution;
using Redundancy.Measures;

namespace Redundancy.Rating;

/// <summary>What a rating has shown so far, as α rises from 0, and the result that follows from it.</summary>
/// <param name="model">The model that is rated.</param>
/// <param name="requirement">The measure and its limit.</param>
/// <param name="maxEvents">The greatest α to try.</param>
internal sealed class RatingSteps(TrussModel model, Requirement requirement, int maxEvents)
{
    private readonly List<RequirementResult> steps = [];

    /// <summary>The last α to try.</summary>
    public int LastAlpha => model.WithDamage(maxEvents).MostEvents;

    /// <summary>Whether the areas are free.</summary>
    public bool Maximizes { get; init; }

    /// <summary>When the areas are free, the design that meets the greatest α so far.</summary>
    public DesignResult? Design { get; set; }

    /// <summary>When the areas are free, the attempt at the α after that.</summary>
    public DesignResult? Next { get; set; }

    public void Add(RequirementResult step) => steps.Add(step);

    /// <summary>
    /// Where damage can only harm, one analysis may spare a search of all 2ⁿ choices. Adds it as a step if it does.
    /// </summary>
    public bool TryEveryEvent(TrussModel design, Work work)
    {
        int events = design.Events.Count;
        if (steps[^1].Requirement.MaxEvents == events || design.GreatestCap < events)
            return false;
        if (KnownMeasures.Of(requirement).WithEveryEvent(design, work) is not { } worst)
            return false;
        var step = RequirementCheck.Judge(requirement with { MaxEvents = events }, worst);

        // That analysis leaves out the load cases that cap α, which are searched up to their caps.
        int[] caps = [.. design.LoadCases.Select(loadCase => loadCase.Cap).Where(cap => cap < events)];
        if (step.IsMet && caps.Length > 0)
        {
            var capped = RequirementCheck.Run(design, requirement with { MaxEvents = caps.Max() }, work);
            var sense = KnownMeasures.Of(requirement).Sense;
            if (sense.IsWorse(sense.ValueOf(capped.Worst), sense.ValueOf(worst), 0))
                step = RequirementCheck.Judge(step.Requirement, capped.Worst);
        }

        if (step.IsMet)
            steps.Add(step);
        return step.IsMet;
    }

    /// <summary>The result when every α up to <see cref="LastAlpha"/> was met.</summary>
    public RatingResult AllMet()
    {
        if (LastAlpha == model.Events.Count)
            return Result(RatingOutcome.HoldsWithEveryEvent);
        string last = LastAlpha.ToString(CultureInfo.InvariantCulture);
        string reason =
            LastAlpha == maxEvents ? $"No α above {last} was tried" : $"No load case allows an α above {last}";
        string warning = $"{reason}, so the redundancy may be greater.";
        return Result(RatingOutcome.Undecided, warning: warning);
    }

    public RatingResult Stopped() => Result(RatingOutcome.Undecided, ResultStatus.Stopped);

    public RatingResult Result(
        RatingOutcome outcome,
        ResultStatus status = ResultStatus.Solved,
        string? warning = null
    ) =>
        new(model, requirement.Measure, requirement.Limit, status, outcome)
        {
            Redundancy = steps.LastOrDefault(step => step.IsMet)?.Requirement.MaxEvents,
            Steps = [.. steps],
            Design = Design,
            Next = Next,
            IsMaximized = Maximizes,
            Warnings = warning is null ? [] : [warning],
        };
}
