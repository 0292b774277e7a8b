namespace Redundancy.Scenarios;

/// <summary>Keeps what it needs of a scan's scenarios, which reach it one at a time, fewest events first.</summary>
internal interface IScenarioSink
{
    /// <summary>Whether no further scenario can matter.</summary>
    bool IsComplete { get; }

    /// <summary>The worst finite value so far, for progress.</summary>
    double? WorstValue { get; }

    void Offer(ReadOnlySpan<int> events, int loadCase, double value);
}
