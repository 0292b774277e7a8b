namespace Redundancy;

/// <summary>
/// The greatest value of an elastic measure over all load cases and all choices of at most α damage events.
/// </summary>
public sealed partial class ElasticWorstCaseResult
{
    internal ElasticWorstCaseResult(TrussModel model, Measure measure, ResultStatus status)
    {
        Model = model;
        Measure = measure;
        Status = status;
    }

    /// <summary>The truss that was analysed, with the α and the residuals that were used.</summary>
    public TrussModel Model { get; }

    /// <summary>What was measured.</summary>
    public Measure Measure { get; }

    /// <summary>
    /// Solved or stopped; collapsed when a load has no path to the supports.
    /// </summary>
    public ResultStatus Status { get; }

    /// <summary>
    /// The worst value; null when it is infinite. When stopped, the worst so far: the truth may be greater.
    /// </summary>
    public double? Value { get; internal init; }

    /// <summary>
    /// The greatest <see cref="ElasticResult.SpanDisplacement"/> of any scenario. It is null unless a search for the
    /// displacement of a model with beams is solved.
    /// </summary>
    public double? SpanDisplacement { get; internal set; }

    /// <summary>The intact truss's value under the worst load case; null unless the search is solved.</summary>
    public double? IntactValue { get; internal set; }

    /// <summary>
    /// The share of its elastic capacity that the truss keeps in the worst scenario: the load at which it reaches some
    /// value of the measure, over that of the intact truss. It is null unless both values are positive.
    /// </summary>
    public double? CapacityRatio =>
        IntactValue > 0 && Value > 0
            ? Math.Pow(IntactValue.Value / Value.Value, Measure == Measure.Compliance ? 0.5 : 1)
            : null;

    /// <summary>The scenarios that tie for worst, to 1e-6 relative, fewest events first.</summary>
    public IReadOnlyList<ElasticResult> Scenarios { get; internal init; } = [];

    /// <summary>Whether more scenarios tie than <see cref="Scenarios"/> lists.</summary>
    public bool ScenariosCut { get; internal init; }

    /// <summary>The <see cref="WorstCaseOptions.Top"/> worst scenarios, worst first.</summary>
    public IReadOnlyList<ElasticResult> Top { get; internal init; } = [];

    /// <summary>The number of scenarios in question: the choices of events that each load case allows.</summary>
    public double ScenarioCount { get; internal init; }

    /// <summary>
    /// Where linear analysis misleads in the first of the worst scenarios, and the compressed nodes that any scenario
    /// leaves free to move sideways.
    /// </summary>
    public IReadOnlyList<string> Warnings => [.. Scenarios.Take(1).SelectMany(each => each.Warnings), .. SwayWarnings];

    internal IReadOnlyList<string> SwayWarnings { get; set; } = [];
}
