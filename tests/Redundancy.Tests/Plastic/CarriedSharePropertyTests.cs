using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Plastic;
using static Redundancy.Tests.Plastic.Searches;

namespace Redundancy.Tests.Plastic;

public class CarriedSharePropertyTests
{
    /// <summary>Under m times the variable load as a permanent one, a scenario of load factor λ carries λ/m.</summary>
    [Fact]
    public void Collapses_are_ranked_as_enumeration_ranks_their_load_factors() =>
        ForEachSeed(share: 0.2, leastTelling: 0.25, seed =>
        {
            var model = RandomTruss.Create(seed);
            var options = new WorstCaseOptions { Top = 4, MaxTies = 2 };
            var plain = Disguises.WithPermanentShare(model, 0);
            var expected = plain.WorstCase(options with { Method = SearchMethod.Enumerate }).Top;
            if (expected is not [.., { LoadFactor: > 0 and double last }])
                return false;

            double multiple = 1.5 * last;
            var worst = Disguises.WithPermanentShare(model, multiple).WorstCase(options);
            Assert.Equal(ResultStatus.Collapsed, worst.Status);
            Near.Equal(expected[0].LoadFactor / multiple, worst.Scenarios[0].CarriedShare);
            Assert.All(expected.Zip(worst.Top), pair =>
                Near.Equal(pair.First.LoadFactor / multiple, pair.Second.CarriedShare)
            );
            return true;
        });

    [Fact]
    public void A_ranking_that_is_stopped_keeps_the_collapse_and_says_that_it_is_incomplete()
    {
        // Each member holds 20 kN, so the loss of either drops the 30 kN.
        var model = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", yieldStress: 200)
            .AddNode("top", (0, 1), Axes.X | Axes.Y)
            .AddNode("foot", (0, -1), Axes.X | Axes.Y)
            .AddNode("hook", (0, 0), Axes.X)
            .AddMember("hanger", "top", "hook", area: 100)
            .AddMember("prop", "foot", "hook", area: 100)
            .AddLoadCase("load")
            .AddPermanentLoad("load", "hook", (0, -30))
            .AddVariableLoad("load", "hook", (0, -1))
            .Build();
        var found = WorstCaseSearch.Solve(model, new WorstCaseOptions(), Work.Start());

        var whole = CarriedShares.Ranked(found, Work.Start());
        var stopped = CarriedShares.Ranked(found, Work.Start(cancellationToken: new CancellationToken(canceled: true)));

        Near.Equal(2.0 / 3, whole.Scenarios[0].CarriedShare);
        Assert.DoesNotContain(whole.Warnings, warning => warning.Contains("incomplete", StringComparison.Ordinal));
        Assert.Equal((ResultStatus.Collapsed, null), (stopped.Status, stopped.Scenarios[0].CarriedShare));
        Assert.Contains(stopped.Warnings, warning => warning.Contains("incomplete", StringComparison.Ordinal));
    }
}
