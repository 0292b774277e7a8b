using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Scenarios;

namespace Redundancy.Design;

/// <summary>What an optimizer ended with. Every <see cref="DesignResult"/> is made from one.</summary>
/// <param name="Status">How it ended.</param>
internal sealed record Outcome(ResultStatus Status)
{
    /// <summary>After a stop, the last search of a design gets this long: too short for a user to notice.</summary>
    private static readonly TimeSpan AfterStop = TimeSpan.FromMilliseconds(300);

    /// <summary>The best design, if any.</summary>
    public TrussModel? Design { get; init; }

    /// <summary>The design's objective, from a search of all its scenarios.</summary>
    public double Value { get; init; }

    public double? Bound { get; init; }

    /// <summary>Which way the objective is better.</summary>
    public Sense Sense { get; init; } = Sense.SmallerIsBetter;

    public bool IsLocal { get; init; }

    public DesignWorstCase WorstCase { get; init; } = new();

    public IReadOnlyList<RequirementResult> Requirements { get; init; } = [];

    public IReadOnlyList<Scenario> InfeasibleScenarios { get; init; } = [];

    public IReadOnlyList<string> InfeasibleGroups { get; init; } = [];

    public bool FromCatalogues { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public double? Gap =>
        Design is not null && Bound is { } bound ? History.Finite(RelativeGap.Between(Value, bound, Sense)) : null;

    /// <summary>The outcome of a result that has no design.</summary>
    public static Outcome Of(DesignResult result) =>
        new(result.Status)
        {
            Bound = result.Bound,
            IsLocal = result.IsLocal,
            InfeasibleScenarios = result.InfeasibleScenarios,
            Warnings = result.Warnings,
        };

    /// <summary>The clock for the last search of a design, which also runs after a stop.</summary>
    public static Work ForLastSearch(Work work) => work.IsStopped ? work.Grace(AfterStop) : work.Inner();

    /// <summary>Adds the design's worst case by the measure that was optimized, with the scenarios that tie.</summary>
    public Outcome DescribedBy(IMeasure measure, Work work) =>
        Design is null ? this : DescribedBy(measure, Design, Value, work);

    /// <summary>The same for a known value of the design at some α. A solver that fails loses only the ties.</summary>
    public Outcome DescribedBy(IMeasure measure, TrussModel design, double value, Work work)
    {
        try
        {
            return this with { WorstCase = measure.Describe(design, value, ForLastSearch(work)) };
        }
        catch (SolverException failure) when (failure.IsNumerical)
        {
            // With no time to search, a measure describes the value that is known.
            var known = measure.Describe(design, value, work.Grace(TimeSpan.Zero));
            return this with
            {
                Status = ResultStatus.Stopped,
                WorstCase = known,
                Warnings = [.. Warnings, failure.DesignWarning],
            };
        }
    }

    /// <summary>Adds the plastic worst case at the greatest α that is required, and each measure's warnings.</summary>
    public Outcome DescribedByRequirements(Work work)
    {
        if (Design is not { } design)
            return this;
        var outcome = this;
        var plastic = Requirements.Where(check => KnownMeasures.Of(check.Requirement).IsPlastic);
        if (plastic.MaxBy(check => check.Requirement.MaxEvents) is { } deepest)
        {
            var measure = KnownMeasures.Of(deepest.Requirement);
            var damaged = design.WithDamage(deepest.Requirement.MaxEvents);
            outcome = outcome.DescribedBy(measure, damaged, measure.Sense.ValueOf(deepest.Worst), work);
        }

        var warnings = outcome
            .Requirements.Where(_ => !work.IsStopped)
            .SelectMany(check => KnownMeasures.Of(check.Requirement).Warnings(design, check.Worst.Scenario));
        return outcome with { Warnings = [.. outcome.Warnings, .. warnings] };
    }

    public DesignResult ToResult(TrussModel start, Objective objective, History history) =>
        ToResult(start, objective, history.ToArray());

    public DesignResult ToResult(TrussModel start, Objective objective, Iteration[] history) =>
        new(start, Status, objective)
        {
            Design = Design,
            WorstCase = WorstCase.Plastic,
            Value = WorstCase.Value,
            ElasticWorstCase = WorstCase.Elastic,
            StabilityWorstCase = WorstCase.Stability,
            CustomWorstCase = WorstCase.Custom,
            Requirements = Requirements,
            Bound = Bound,
            Gap = Gap,
            IsLocal = IsLocal,
            InfeasibleScenarios = InfeasibleScenarios,
            InfeasibleGroups = InfeasibleGroups,
            FromCatalogues = FromCatalogues,
            History = history,
            Warnings = [.. Warnings.Concat(WorstCase.Warnings).Concat(SectionWarning.Of(start, Design)).Distinct()],
        };
}
