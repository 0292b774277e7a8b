using Redundancy.Scenarios;

namespace Redundancy.Critical;

/// <summary>A scenario with its confirmed critical factor.</summary>
internal sealed record CriticalHit(int[] Events, int LoadCase, CriticalState State)
    : Scored(Events, LoadCase, State.Value);

/// <summary>Keeps the scenarios of a search that matter, and says how bad another must be to do so.</summary>
internal interface ICriticalBoard
{
    bool IsComplete { get; }

    double? WorstValue { get; }

    /// <summary>A scenario with these events matters only if its factor is below this.</summary>
    double ThresholdFor(ReadOnlySpan<int> events);

    void Offer(CriticalHit hit);
}

/// <summary>The worst scenarios of all.</summary>
/// <param name="maxTies">How many ties for worst to list.</param>
/// <param name="top">How many of the worst to rank. The first is always kept.</param>
internal sealed class CriticalBoard(int maxTies = 0, int top = 1)
    : Leaderboard<CriticalHit>(Sense.GreaterIsBetter, maxTies, Math.Max(1, top), double.PositiveInfinity),
        ICriticalBoard
{
    public double ThresholdFor(ReadOnlySpan<int> events) => events.IsEmpty ? double.PositiveInfinity : Threshold;
}

/// <summary>For each event, the worst scenario that includes it; and the worst one that includes none.</summary>
internal sealed class CriticalByEvent(int eventCount) : ICriticalBoard
{
    public Scored?[] Worst { get; } = new Scored?[eventCount];

    public Scored? Intact { get; private set; }

    public bool IsComplete => eventCount > 0 && Array.TrueForAll(Worst, worst => worst?.Value < 0);

    public double? WorstValue => null;

    public double ThresholdFor(ReadOnlySpan<int> events)
    {
        double threshold = events.IsEmpty ? double.PositiveInfinity : double.NegativeInfinity;
        foreach (int e in events)
            threshold = Math.Max(threshold, Worst[e]?.Value ?? double.PositiveInfinity);
        return threshold;
    }

    public void Offer(CriticalHit hit)
    {
        var sense = Sense.GreaterIsBetter;
        bool Beats(Scored? known) => known is null || sense.IsWorse(hit.Value, known.Value, sense.Resolution);
        var scenario = new Scored(hit.Events, hit.LoadCase, hit.Value);
        if (hit.Events.Length == 0 && Beats(Intact))
            Intact = scenario;
        foreach (int e in hit.Events.Where(e => Beats(Worst[e])))
            Worst[e] = scenario;
    }
}
