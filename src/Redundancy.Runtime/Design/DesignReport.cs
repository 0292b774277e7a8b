using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Plastic;
using Redundancy.Scenarios;

namespace Redundancy.Design;

/// <summary>What an optimizer ended with.</summary>
/// <param name="Status">How it ended.</param>
/// <param name="Design">Its best design, if any.</param>
/// <param name="Value">That design's objective, from a search of all its scenarios.</param>
internal sealed record Outcome(ResultStatus Status, TrussModel? Design, double Value)
{
    public double? Bound { get; init; }

    public bool IsLocal { get; init; }

    public IReadOnlyList<RequirementResult> Requirements { get; init; } = [];

    public IReadOnlyList<Scenario> InfeasibleScenarios { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public double? Gap =>
        Design is null || Bound is not { } bound ? null
        : Value <= bound ? 0
        : bound > 0 ? (Value - bound) / bound
        : null;
}

/// <summary>Turns an optimizer's outcome into a result, with a last search of the design's scenarios.</summary>
internal static class DesignReport
{
    private static readonly TimeSpan AfterStop = TimeSpan.FromMilliseconds(300);

    public static Objective ObjectiveOf(OptimizeOptions options) =>
        options.CustomMeasure is not null
            ? Objective.Custom
            : options.Measure switch
            {
                Measure.Compliance => Objective.Compliance,
                Measure.Displacement => Objective.Displacement,
                Measure.Stress => Objective.Stress,
                _ => Objective.LoadFactor,
            };

    public static DesignResult WithinVolume(
        TrussModel start,
        OptimizeOptions options,
        Outcome outcome,
        History history,
        Work work
    )
    {
        var (objective, design) = (ObjectiveOf(options), outcome.Design);
        var finish = work.IsStopped ? work.Grace(AfterStop) : work.Inner();
        var described = design is null
            ? new DesignWorstCase()
            : KnownMeasures.Of(options).Describe(design, outcome.Value, finish);
        return new DesignResult(start, outcome.Status, objective)
        {
            Design = design,
            WorstCase = described.Plastic,
            Value = described.Value,
            ElasticWorstCase = described.Elastic,
            CustomWorstCase = described.Custom,
            Bound = outcome.Bound,
            Gap = outcome.Gap,
            IsLocal = outcome.IsLocal,
            InfeasibleScenarios = outcome.InfeasibleScenarios,
            History = history.ToArray(),
            Warnings = [.. outcome.Warnings, .. described.Warnings],
        };
    }

    public static DesignResult LeastVolume(
        TrussModel start,
        Outcome outcome,
        IReadOnlyList<Iteration> history,
        Work work
    )
    {
        var design = outcome.Design;
        var finish = work.IsStopped ? work.Grace(AfterStop) : work.Inner();
        var plastic = outcome
            .Requirements.Where(check => check.Requirement.Measure == Measure.LoadFactor)
            .MaxBy(check => check.Requirement.MaxEvents);
        var notes = outcome
            .Requirements.Where(check => check.Requirement.Measure != Measure.LoadFactor && !work.IsStopped)
            .SelectMany(check => design!.AnalyzeElastic(check.Worst.Scenario).Warnings);
        return new DesignResult(start, outcome.Status, Objective.Volume)
        {
            Design = design,
            WorstCase = plastic is null
                ? null
                : WorstCase(
                    design!.WithDamage(plastic.Requirement.MaxEvents),
                    plastic.Worst.Value ?? double.PositiveInfinity,
                    finish
                ),
            Requirements = outcome.Requirements,
            Bound = outcome.Bound,
            Gap = outcome.Gap,
            IsLocal = outcome.IsLocal,
            InfeasibleScenarios = outcome.InfeasibleScenarios,
            History = history,
            Warnings = [.. outcome.Warnings.Concat(notes).Distinct()],
        };
    }

    /// <summary>
    /// The worst case with its ties; or, when there is no time to list them, its value, which is already known.
    /// </summary>
    private static WorstCaseResult WorstCase(TrussModel design, double known, Work work)
    {
        if (WorstCaseSearch.Solve(design, new(), work) is { Status: not ResultStatus.Stopped } full)
            return full;
        double? factor = double.IsFinite(known) ? known : null;
        return new WorstCaseResult(design, factor is null ? ResultStatus.Unbounded : ResultStatus.Solved)
        {
            LoadFactor = factor,
            Bound = factor,
            ScenariosCut = true,
            ScenarioCount = ScenarioScan.Count(design),
        };
    }
}
