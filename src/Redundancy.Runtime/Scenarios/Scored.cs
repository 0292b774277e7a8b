namespace Redundancy.Scenarios;

/// <summary>A scenario by its indices, with the value of some measure.</summary>
/// <param name="Events">The events, ascending.</param>
/// <param name="LoadCase">The load case.</param>
/// <param name="Value">The value, with a collapse written as the measure's <see cref="Sense.Failure"/>.</param>
internal record Scored(int[] Events, int LoadCase, double Value)
{
    /// <summary>The order of lists in results: fewer events first, then by events, then by load case.</summary>
    public static IComparer<Scored> ListOrder { get; } = Comparer<Scored>.Create(Compare);

    public bool IsSameScenario(Scored other) => Compare(this, other) == 0;

    public Scenario In(TrussModel model) => model.Scenario(LoadCase, Events);

    public ScenarioValue ToResult(TrussModel model, Sense sense)
    {
        var status = sense.StatusOf(Value);
        return new ScenarioValue(In(model), status, status == ResultStatus.Solved ? Value : null);
    }

    private static int Compare(Scored a, Scored b)
    {
        int byEvents = Combinations.Compare(a.Events, b.Events);
        return byEvents != 0 ? byEvents : a.LoadCase - b.LoadCase;
    }
}
