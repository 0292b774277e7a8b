namespace Redundancy.Scenarios;

/// <summary>For each event, the worst scenario that includes it; and the worst one that includes none.</summary>
internal sealed class WorstByEvent(int events) : IScenarioSink
{
    public Scored?[] Worst { get; } = new Scored?[events];

    public Scored? Intact { get; private set; }

    public bool IsComplete => Array.TrueForAll(Worst, worst => worst?.Status == ResultStatus.Collapsed);

    public double? WorstValue => null;

    public void Offer(ReadOnlySpan<int> events, int loadCase, double value)
    {
        if (events.IsEmpty && IsWorse(value, Intact))
            Intact = new Scored([], loadCase, value);
        foreach (int e in events)
        {
            if (IsWorse(value, Worst[e]))
                Worst[e] = new Scored(events.ToArray(), loadCase, value);
        }
    }

    private static bool IsWorse(double value, Scored? known) =>
        known is null || Scored.Exceeds(value, known.Value, WorstList.Rounding);
}
