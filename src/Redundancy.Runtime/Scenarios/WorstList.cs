namespace Redundancy.Scenarios;

/// <summary>A scenario by its indices, with a value of which greater is worse and infinity is failure.</summary>
internal sealed record Scored(int[] Events, int LoadCase, double Value)
{
    public ResultStatus Status => double.IsPositiveInfinity(Value) ? ResultStatus.Collapsed : ResultStatus.Solved;

    public double? FiniteValue => double.IsFinite(Value) ? Value : null;

    /// <summary>Whether a value is worse than another by more than a relative tolerance.</summary>
    public static bool Exceeds(double value, double other, double tolerance) =>
        value > other
        && (double.IsInfinity(value) || double.IsInfinity(other) || value - other > tolerance * Math.Abs(other));

    public Scenario In(TrussModel model) => model.Scenario(LoadCase, Events);

    public ScenarioValue ToResult(TrussModel model) => new(In(model), Status, FiniteValue);
}

/// <summary>
/// The worst scenarios so far, worst first. Of those that differ only by rounding, the earlier one comes first.
/// </summary>
internal sealed class WorstList(int capacity) : IScenarioSink
{
    public const double Rounding = 1e-10;

    private readonly List<Scored> worst = [];

    public IReadOnlyList<Scored> Entries => worst;

    public bool IsComplete => worst.Count == capacity && double.IsPositiveInfinity(worst[^1].Value);

    public double? WorstValue => worst.Count > 0 ? worst[0].FiniteValue : null;

    /// <summary>A list with room for the ties, one more to show that they were cut, and the ranking.</summary>
    public static WorstList For(WorstCaseOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.MaxTies, 1);
        ArgumentOutOfRangeException.ThrowIfNegative(options.Top);
        return new WorstList(Math.Max(Math.Min(options.MaxTies, int.MaxValue - 1) + 1, options.Top));
    }

    /// <summary>Those that tie for worst, fewest events first.</summary>
    public List<Scored> Ties() =>
        [
            .. worst
                .Where(entry => !Scored.Exceeds(worst[0].Value, entry.Value, Leaderboard.TieTolerance))
                .OrderBy(entry => entry.Events, Comparer<int[]>.Create(Combinations.Compare))
                .ThenBy(entry => entry.LoadCase),
        ];

    public void Offer(ReadOnlySpan<int> events, int loadCase, double value)
    {
        int place = worst.Count;
        while (place > 0 && Scored.Exceeds(value, worst[place - 1].Value, Rounding))
            place--;
        if (place == capacity)
            return;
        worst.Insert(place, new Scored(events.ToArray(), loadCase, value));
        if (worst.Count > capacity)
            worst.RemoveAt(capacity);
    }
}
