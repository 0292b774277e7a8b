namespace Redundancy.Scenarios;

/// <summary>
/// For each event, the worst scenario of a scan that includes it; and the worst one that includes none. Smaller is
/// better.
/// </summary>
internal sealed class WorstByEvent(int eventCount) : IScenarioSink
{
    private static readonly Sense Sense = Sense.SmallerIsBetter;

    public Scored?[] Worst { get; } = new Scored?[eventCount];

    public Scored? Intact { get; private set; }

    public bool IsComplete => Array.TrueForAll(Worst, worst => worst?.Value == Sense.Failure);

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
        known is null || Sense.IsWorse(value, known.Value, Sense.Resolution);
}
