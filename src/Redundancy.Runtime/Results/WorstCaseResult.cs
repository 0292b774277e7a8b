namespace Redundancy;

/// <summary>The least load factor over all load cases and all choices of at most α damage events.</summary>
public sealed partial class WorstCaseResult
{
    internal WorstCaseResult(TrussModel model, ResultStatus status)
    {
        Model = model;
        Status = status;
    }

    /// <summary>The truss that was analysed, with the α and the residuals that were used.</summary>
    public TrussModel Model { get; }

    /// <summary>Solved, collapsed, unbounded or stopped.</summary>
    public ResultStatus Status { get; }

    /// <summary>
    /// The worst load factor; null when there is no finite one. When stopped, the worst so far: the truth may be lower.
    /// </summary>
    public double? LoadFactor { get; internal init; }

    /// <summary>The intact truss's load factor under the worst load case; null unless both are finite.</summary>
    public double? IntactLoadFactor { get; internal init; }

    /// <summary>
    /// The share of its capacity that the truss keeps in the worst scenario: <see cref="LoadFactor"/> over
    /// <see cref="IntactLoadFactor"/>. It is null unless the search has ended with both, and the second is positive.
    /// </summary>
    public double? CapacityRatio =>
        Status == ResultStatus.Solved && IntactLoadFactor > 0 ? LoadFactor / IntactLoadFactor : null;

    /// <summary>A load factor that every scenario is proved to reach; null while a collapse is not ruled out.</summary>
    public double? Bound { get; internal init; }

    /// <summary>
    /// The scenarios that tie for worst, to 1e-6 relative, fewest events first. All that collapse tie, and of those the
    /// one that carries the least share of its permanent load comes first.
    /// </summary>
    public IReadOnlyList<LimitResult> Scenarios { get; internal init; } = [];

    /// <summary>Whether more scenarios tie than <see cref="Scenarios"/> lists.</summary>
    public bool ScenariosCut { get; internal init; }

    /// <summary>The <see cref="WorstCaseOptions.Top"/> worst scenarios, worst first.</summary>
    public IReadOnlyList<LimitResult> Top { get; internal init; } = [];

    /// <summary>The number of scenarios in question: the choices of events that each load case allows.</summary>
    public double ScenarioCount { get; internal init; }

    /// <summary>
    /// What to know before relying on the result: compressed nodes that are free to move sideways, and members that
    /// buckle as one strut.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];
}
