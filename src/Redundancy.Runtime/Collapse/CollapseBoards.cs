using Redundancy.Scenarios;

namespace Redundancy.Collapse;

/// <summary>Keeps what matters of a scan, and so tells how far a scenario must be followed.</summary>
internal interface ICollapseSink : IScenarioSink
{
    /// <summary>A scenario with these events matters only if its value is below this.</summary>
    double CeilingFor(ReadOnlySpan<int> events);
}

/// <summary>The worst scenarios so far.</summary>
internal sealed class CollapseBoard(int maxTies = 0, int top = 0)
    : Leaderboard<Scored>(Sense.GreaterIsBetter, maxTies, top, double.PositiveInfinity),
        ICollapseSink
{
    public double CeilingFor(ReadOnlySpan<int> events) => Threshold;

    public void Offer(ReadOnlySpan<int> events, int loadCase, double value)
    {
        if (double.IsFinite(value) && value < Threshold)
            Offer(new Scored(events.ToArray(), loadCase, value));
    }
}

/// <summary>For each event, the worst scenario so far that includes it.</summary>
/// <param name="ceilings">For each event, a value above its worst. They are lowered as scenarios come.</param>
internal sealed class EventBoard(double[] ceilings) : ICollapseSink
{
    /// <summary>Null where every scenario so far is unbounded.</summary>
    public Scored?[] Worst { get; } = new Scored?[ceilings.Length];

    public bool IsComplete => Array.TrueForAll(ceilings, ceiling => ceiling <= Sense.GreaterIsBetter.Failure);

    public double? WorstValue => null;

    public double CeilingFor(ReadOnlySpan<int> events)
    {
        double ceiling = Sense.GreaterIsBetter.Failure;
        foreach (int damage in events)
            ceiling = Math.Max(ceiling, ceilings[damage]);
        return ceiling;
    }

    public void Offer(ReadOnlySpan<int> events, int loadCase, double value)
    {
        foreach (int damage in events)
        {
            if (!(value < ceilings[damage]))
                continue;
            Worst[damage] = new Scored(events.ToArray(), loadCase, value);
            ceilings[damage] = Sense.GreaterIsBetter.ClearlyBelow(value);
        }
    }
}
