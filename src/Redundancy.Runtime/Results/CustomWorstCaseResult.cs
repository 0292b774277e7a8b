namespace Redundancy;

/// <summary>
/// The greatest value of a user's measure over all load cases and all choices of at most α damage events.
/// </summary>
public sealed partial class CustomWorstCaseResult
{
    internal CustomWorstCaseResult(TrussModel model, ResultStatus status)
    {
        Model = model;
        Status = status;
    }

    /// <summary>The truss that was analysed, with the α and the residuals that were used.</summary>
    public TrussModel Model { get; }

    /// <summary>Solved or stopped; collapsed when the measure was infinite in some scenario.</summary>
    public ResultStatus Status { get; }

    /// <summary>
    /// The worst value; null when it is infinite. When stopped, the worst so far: the truth may be greater.
    /// </summary>
    public double? Value { get; internal init; }

    /// <summary>The scenarios that tie for worst, to 1e-6 relative, fewest events first.</summary>
    public IReadOnlyList<ScenarioValue> Scenarios { get; internal init; } = [];

    /// <summary>Whether more scenarios tie than <see cref="Scenarios"/> lists.</summary>
    public bool ScenariosCut { get; internal init; }

    /// <summary>The <see cref="WorstCaseOptions.Top"/> worst scenarios, worst first.</summary>
    public IReadOnlyList<ScenarioValue> Top { get; internal init; } = [];

    /// <summary>The number of scenarios in question: load cases times choices of events.</summary>
    public double ScenarioCount { get; internal init; }
}
