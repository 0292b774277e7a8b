using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Measures;

/// <summary>
/// A way to judge a truss in a scenario. Ratings, optimizers and reports know a measure only through this interface.
/// Every search is at the α and the residuals of the model that it is given.
/// </summary>
internal interface IMeasure
{
    Sense Sense { get; }

    /// <summary>What a result calls the optimization of this measure within a volume.</summary>
    Objective Objective { get; }

    /// <summary>Whether its rows for sizing bound it, so that a design can be proved optimal.</summary>
    bool IsConvex { get; }

    /// <summary>Whether designing for it is the linear program of plastic design.</summary>
    bool IsPlastic { get; }

    /// <summary>Its name in a sentence, such as "load factor".</summary>
    string Name(TrussModel model);

    /// <summary>The symbol of its unit; null for a ratio.</summary>
    string? Unit(TrussModel model);

    /// <exception cref="InvalidModelException">The model lacks data that the measure needs.</exception>
    void RequireData(TrussModel model);

    /// <summary>One worst scenario, with its checked value.</summary>
    ScenarioValue Worst(TrussModel model, Work work);

    /// <summary>The worst case as a derivative-free method minimizes it.</summary>
    Sample Sample(TrussModel design, Work work);

    /// <summary>The worst case of an optimized design as its result gives it, with the scenarios that tie.</summary>
    /// <param name="design">The design.</param>
    /// <param name="knownValue">Its worst value, for when there is no time to search again.</param>
    /// <param name="work">The threads and the clock.</param>
    DesignWorstCase Describe(TrussModel design, double knownValue, Work work);

    /// <summary>Where this measure's analysis of a scenario misleads.</summary>
    IReadOnlyList<string> Warnings(TrussModel model, Scenario scenario);
}

/// <summary>The parts of a <see cref="DesignResult"/> that depend on the measure. Each measure fills its own.</summary>
internal sealed record DesignWorstCase
{
    public WorstCaseResult? Plastic { get; init; }

    public ElasticWorstCaseResult? Elastic { get; init; }

    public StabilityWorstCaseResult? Stability { get; init; }

    public CustomWorstCaseResult? Custom { get; init; }

    /// <summary>The worst value of a measure other than the load factor.</summary>
    public double? Value { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];
}
