namespace Redundancy.Tests.Plastic;

/// <summary>What the properties of the worst-case search have in common.</summary>
internal static class Searches
{
    /// <summary>
    /// Runs a property on many seeds. Agreeing on a collapse or a mechanism is easy, so the property says whether its
    /// seed was a telling one, and enough of them must be.
    /// </summary>
    /// <param name="share">The share of the models that this property takes.</param>
    /// <param name="leastTelling">The least share of those that must be telling.</param>
    /// <param name="property">Takes a seed, and returns whether it was telling.</param>
    public static void ForEachSeed(double share, double leastTelling, Func<int, bool> property)
    {
        int seeds = 0;
        int telling = 0;
        Seeds.ForEach(share, seed =>
        {
            seeds++;
            if (property(seed))
                telling++;
        });

        Assert.True(telling > 0 && telling >= leastTelling * seeds, $"Only {telling} of {seeds} seeds were telling.");
    }

    /// <summary>Asserts that a method gives the status, value, ties and ranking of enumeration.</summary>
    /// <returns>Whether the worst load factor is positive.</returns>
    public static bool AgreeWithEnumeration(TrussModel model, WorstCaseOptions options)
    {
        var expected = model.WorstCase(options with { Method = SearchMethod.Enumerate });
        AssertSame(expected, model.WorstCase(options));
        return expected.LoadFactor > 0;
    }

    public static void AssertSame(WorstCaseResult expected, WorstCaseResult actual)
    {
        Assert.Equal(expected.Status, actual.Status);
        Near.Equal(expected.LoadFactor, actual.LoadFactor);
        Assert.Equal(expected.Top.Select(result => result.Status), actual.Top.Select(result => result.Status));
        Assert.All(expected.Top.Zip(actual.Top), pair => Near.Equal(pair.First.LoadFactor, pair.Second.LoadFactor));

        // A list that is cut may hold any of the ties.
        Assert.Equal(expected.ScenariosCut, actual.ScenariosCut);
        Assert.Equal(expected.Scenarios.Count, actual.Scenarios.Count);
        if (!expected.ScenariosCut)
            Assert.Equal(Names(expected), Names(actual));
    }

    public static IEnumerable<string> Names(WorstCaseResult worst) =>
        worst.Scenarios.Select(result => result.Scenario.ToString());
}
