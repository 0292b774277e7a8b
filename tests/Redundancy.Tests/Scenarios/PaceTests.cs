using Redundancy.Scenarios;

namespace Redundancy.Tests.Scenarios;

public class PaceTests
{
    [Fact]
    public void A_steady_pace_is_given_once_it_has_lasted()
    {
        double?[] paces = Paces(seconds: 6, time => 1000 * time);

        Assert.All(paces[..15], pace => Assert.Null(pace));
        Near.Equal(1000, paces[^1], 0.05);
    }

    /// <summary>
    /// The first scenario takes 20 s. At that pace 5,000 would take 28 hours, but the rest take 50 s.
    /// </summary>
    [Fact]
    public void A_slow_start_gives_no_estimate_that_is_far_off()
    {
        double?[] paces = Paces(seconds: 60, time => time < 20 ? 0 : 1 + 100 * (time - 20));

        Assert.All(paces.OfType<double>(), pace => Assert.InRange(pace, 80, 105));
        Assert.NotNull(paces[^1]);
    }

    [Fact]
    public void A_few_scenarios_give_none() => Assert.All(Paces(seconds: 60, time => time / 10), Assert.Null);

    /// <summary>What is given at each tenth of a second, for a count of scenarios that depends on the time.</summary>
    private static double?[] Paces(int seconds, Func<double, double> count)
    {
        var pace = new Pace(started: 0, done: 0);
        return [.. Enumerable.Range(1, 10 * seconds).Select(tenth => pace.Steady(tenth / 10.0, count(tenth / 10.0)))];
    }
}
