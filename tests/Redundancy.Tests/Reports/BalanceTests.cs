using Redundancy.Reports;

namespace Redundancy.Tests.Reports;

public class BalanceTests
{
    [Fact]
    public void Reactions_of_another_load_withdraw_a_pass()
    {
        var model = Cases.Load("roof-truss").WithDamage(0);
        var sound = model.Calculate();
        Assert.True(sound.Report.RequirementMet);

        var ofUplift = model.AnalyzeElastic(new Scenario(model.LoadCases[1]));
        var wrong = new Balance(model, model.LoadCases[0], ResultStatus.Solved, 1, ofUplift.Reactions, null);
        var spoilt = new Calculation(sound.Runs with { Balances = [wrong] }, Report.Of(sound.Requirements));
        Assert.False(spoilt.Report.RequirementMet);
        Assert.Equal("withdrawn", spoilt.Tables[0].Rows[0][^1]);
    }
}
