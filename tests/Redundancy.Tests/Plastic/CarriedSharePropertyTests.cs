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
}
