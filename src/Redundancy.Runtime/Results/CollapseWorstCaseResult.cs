namespace Redundancy;

/// <summary>The least collapse factor over all load cases and all choices of at most α damage events.</summary>
public sealed partial class CollapseWorstCaseResult
{
    internal CollapseWorstCaseResult(TrussModel model, ResultStatus status)
    {
        Model = model;
        Status = status;
    }

    /// <summary>The truss that was analysed, with the α and the residuals that were used.</summary>
    public TrussModel Model { get; }

    /// <summary>Solved, collapsed, unbounded or stopped.</summary>
    public ResultStatus Status { get; }

    /// <summary>
    /// The worst collapse factor; null when there is no finite one. When stopped, the worst so far: the truth may be
    /// lower.
    /// </summary>
    public double? CollapseFactor { get; internal init; }

    /// <summary>The intact truss's collapse factor under the worst load case; null unless it is finite.</summary>
    public double? IntactCollapseFactor { get; internal init; }

    /// <summary>
    /// <see cref="CollapseFactor"/> over <see cref="IntactCollapseFactor"/>. It is null unless the search has ended
    /// with both, and the second is positive.
    /// </summary>
    public double? CapacityRatio =>
        Status == ResultStatus.Solved && IntactCollapseFactor > 0 ? CollapseFactor / IntactCollapseFactor : null;

    /// <summary>
    /// The sequence of the first of <see cref="Scenarios"/>, with its first failure and its plastic load factor. It is
    /// null when there is no such scenario, or a stop left no time for it.
    /// </summary>
    public CollapseResult? Worst { get; internal init; }

    /// <summary>
    /// The scenarios that tie for worst, to 1e-6 relative, fewest events first. All that collapse tie, and of those the
    /// one that carries the least share of its permanent load comes first.
    /// </summary>
    public IReadOnlyList<ScenarioValue> Scenarios { get; internal init; } = [];

    /// <summary>Whether more scenarios tie than <see cref="Scenarios"/> lists.</summary>
    public bool ScenariosCut { get; internal init; }

    /// <summary>The <see cref="WorstCaseOptions.Top"/> worst scenarios, worst first.</summary>
    public IReadOnlyList<ScenarioValue> Top { get; internal init; } = [];

    /// <summary>The number of scenarios in question: the choices of events that each load case allows.</summary>
    public double ScenarioCount { get; internal init; }

    /// <summary>What to know before relying on the result.</summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];
}
