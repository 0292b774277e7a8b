namespace Redundancy.Tests.Statics;

/// <summary>Other properties rely on these structures being sound and of a realistic size.</summary>
public class RealisticTrussTests
{
    [Theory]
    [InlineData(TrussFamily.Bridge)]
    [InlineData(TrussFamily.Tower)]
    [InlineData(TrussFamily.Dome)]
    [InlineData(TrussFamily.Roof)]
    public void Each_has_50_to_300_members_and_survives_any_loss(TrussFamily family)
    {
        for (int seed = 0; seed < 10; seed++)
        {
            var model = RealisticTruss.Create(family, seed);
            Assert.InRange(model.Members.Count, 50, 300);
            Assert.True(model.WorstCase().LoadFactor > 0, $"Seed {seed}");
        }
    }
}
