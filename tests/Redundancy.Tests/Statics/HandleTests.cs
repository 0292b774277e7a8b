namespace Redundancy.Tests.Statics;

public class HandleTests
{
    /// <summary>Without the tie the bracket carries 100√2 kN; with half of it, 150√2 kN.</summary>
    [Theory]
    [InlineData(0.5, 0, 100)]
    [InlineData(0, 0.5, 150)]
    public void An_event_takes_the_residual_of_the_model_that_analyses_it(
        double stated,
        double residual,
        double capacity
    )
    {
        var original = Brackets.Loaded().WithDamage(residual: stated);
        var copy = original.WithDamage(residual: residual);
        var byHandle = new Scenario(original.LoadCases[0], original.Events["tie"]);
        var byId = new Scenario(copy.LoadCases[0], copy.Events["tie"]);

        var limit = copy.Analyze(byHandle);
        Near.Equal(capacity * Math.Sqrt(2) / 10, limit.LoadFactor);
        Assert.Equal(residual, limit.Scenario.ResidualOf(copy.Members["tie"]));

        var elastic = copy.AnalyzeElastic(byHandle);
        Assert.Equal(copy.AnalyzeElastic(byId).Compliance, elastic.Compliance);
        Assert.NotEqual(original.AnalyzeElastic(byHandle).Compliance, elastic.Compliance);
        Assert.Equal(residual, elastic.Scenario.ResidualOf(copy.Members["tie"]));
    }
}
