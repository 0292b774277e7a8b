using static Redundancy.Tests.Plastic.Searches;

namespace Redundancy.Tests.Plastic;

/// <summary>The default search against enumeration, on structures as engineers draw them.</summary>
public class RealisticSearchTests
{
    [Theory]
    [InlineData(TrussFamily.Bridge)]
    [InlineData(TrussFamily.Tower)]
    [InlineData(TrussFamily.Dome)]
    [InlineData(TrussFamily.Roof)]
    public void The_worst_single_loss_and_the_ranking_are_those_of_enumeration(TrussFamily family)
    {
        Assert.True(AgreeWithEnumeration(RealisticTruss.Create(family, seed: 1), new()));
        Assert.True(AgreeWithEnumeration(RealisticTruss.Create(family, seed: 2), new() { Top = 12 }));
    }

    /// <summary>Two members that are lost outright can cut a bridge in two, so these keep part of their area.</summary>
    [Fact]
    public void The_worst_pairs_of_damaged_members_are_those_of_enumeration()
    {
        var bridge = RealisticTruss.Create(TrussFamily.Bridge, seed: 1);

        Assert.True(
            AgreeWithEnumeration(
                bridge,
                new()
                {
                    MaxEvents = 2,
                    Residual = 0.3,
                    Top = 12,
                }
            )
        );
    }
}
