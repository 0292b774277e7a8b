using Redundancy.Scenarios;

namespace Redundancy.Measures.Envelope;

/// <summary>Counts the scenarios of a scan that collapse, and lists the first.</summary>
internal sealed class CollapseList : IScenarioSink
{
    /// <summary>As many as a worst case lists by default.</summary>
    private const int MostListed = 50;

    public List<Scored> First { get; } = [];

    public long Count { get; private set; }

    public bool IsComplete => false;

    public double? WorstValue => null;

    public void Offer(ReadOnlySpan<int> events, int loadCase, double value)
    {
        if (double.IsFinite(value))
            return;
        Count++;
        if (First.Count < MostListed)
            First.Add(new Scored(events.ToArray(), loadCase, value));
    }
}
