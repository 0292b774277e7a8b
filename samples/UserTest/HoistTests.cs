using Redundancy;
using Xunit;

namespace UserTest;

public class HoistTests
{
    // snippet: user-test
    [Fact]
    public void The_hoist_survives_any_two_losses()
    {
        var worst = Hoist.Model.WorstCase();

        Assert.True(worst.Meets(1), $"{worst} {string.Join(' ', worst.Warnings)}");
    }
    // end-snippet

    [Fact]
    public void It_does_not_survive_three() =>
        Assert.Equal(ResultStatus.Collapsed, Hoist.Model.WithDamage(maxEvents: 3).WorstCase().Status);
}
