using Redundancy.Plastic;
using Redundancy.Scenarios;

namespace Redundancy.Tests;

public class LeaderboardTests
{
    [Fact]
    public void Either_sense_ranks_as_a_stable_sort_does() => Seeds.ForEach(1, seed =>
        {
            // Few distinct values give many ties. A collapse is −1 as a factor, and infinite as a response.
            var random = new Random(seed);
            int[] levels = [.. Enumerable.Range(0, 30).Select(_ => random.Next(seed % 2 == 0 ? -1 : 0, 8))];
            int maxTies = random.Next(1, 6);
            int top = random.Next(1, 10);
            var factors = new LimitBoard(maxTies, top);
            var responses = new ValueBoard(maxTies, top);
            for (int e = 0; e < levels.Length; e++)
            {
                factors.Offer(new Hit([e], 0, new LimitState(levels[e], null, null)));
                responses.Offer([e], 0, levels[e] < 0 ? double.PositiveInfinity : 3 - levels[e]);
            }

            int[] sorted = [.. Enumerable.Range(0, levels.Length).OrderBy(e => levels[e])];
            int[] tied = [.. sorted.Where(e => levels[e] == levels.Min())];
            Assert.Equal(sorted[..top], factors.Top.Select(hit => hit.Events[0]));
            Assert.Equal(sorted[..top], responses.Top.Select(scored => scored.Events[0]));
            Assert.Equal(tied.Take(maxTies), factors.Ties().Select(hit => hit.Events[0]));
            Assert.Equal(tied.Take(maxTies), responses.Ties().Select(scored => scored.Events[0]));
            Assert.Equal((tied.Length > maxTies, tied.Length > maxTies), (factors.TiesCut, responses.TiesCut));
        });

    [Theory]
    [InlineData(5, 0, 2, 1)]
    [InlineData(5, 2, 2, 16)]
    [InlineData(6, 3, 4, 42)]
    [InlineData(3, 7, 1, 8)]
    [InlineData(0, 2, 3, 1)]
    public void Strips_hold_every_choice_once_and_fewest_first(int events, int maxEvents, int width, int count)
    {
        var strips = Strip.UpTo(events, maxEvents, width).ToList();
        var choices = strips
            .SelectMany(strip => Enumerable.Range(0, strip.Count).Select(index => strip.Choice(index)))
            .ToList();
        Assert.Equal(count, choices.Count);
        Assert.All(strips, strip => Assert.InRange(strip.Count, 1, width));
        Assert.All(choices, choice => Assert.Equal(choice.Where(e => e >= 0 && e < events).Distinct().Order(), choice));
        Assert.DoesNotContain(choices.Zip(choices.Skip(1)), pair => Combinations.Compare(pair.First, pair.Second) >= 0);
    }
}
