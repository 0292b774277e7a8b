namespace Redundancy;

/// <summary>The least critical factor over all load cases and all choices of at most α damage events.</summary>
public sealed partial class StabilityWorstCaseResult
{
    internal StabilityWorstCaseResult(TrussModel model, ResultStatus status)
    {
        Model = model;
        Status = status;
    }

    /// <summary>The truss that was analysed, with the α and the residuals that were used.</summary>
    public TrussModel Model { get; }

    /// <summary>Solved; collapsed when a load has no path; unbounded when nothing can buckle; or stopped.</summary>
    public ResultStatus Status { get; }

    /// <summary>The worst factor, if it is finite. When stopped, the worst so far: the truth may be less.</summary>
    public double? CriticalFactor { get; internal init; }

    /// <summary>
    /// The intact truss's factor under the worst load case; null unless it is finite and all is solved.
    /// </summary>
    public double? IntactCriticalFactor { get; internal init; }

    /// <summary>The share of its critical factor that the truss keeps in the worst scenario.</summary>
    public double? CapacityRatio => IntactCriticalFactor > 0 ? CriticalFactor / IntactCriticalFactor : null;

    /// <summary>The scenarios that tie for worst, to 1e-6 relative, fewest events first.</summary>
    public IReadOnlyList<StabilityResult> Scenarios { get; internal init; } = [];

    /// <summary>Whether more scenarios tie than <see cref="Scenarios"/> lists.</summary>
    public bool ScenariosCut { get; internal init; }

    /// <summary>The <see cref="WorstCaseOptions.Top"/> worst scenarios, worst first. None is unbounded.</summary>
    public IReadOnlyList<StabilityResult> Top { get; internal init; } = [];

    /// <summary>The number of scenarios in question: the choices of events that each load case allows.</summary>
    public double ScenarioCount { get; internal init; }

    /// <summary>What the factor leaves out in the first of the worst scenarios, and what was not searched.</summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];
}
