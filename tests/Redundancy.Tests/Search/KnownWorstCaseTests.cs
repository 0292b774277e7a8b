namespace Redundancy.Tests.Search;

public class KnownWorstCaseTests
{
    public static TheoryData<string, int, double?> Small => Cases.Expected(
        "worstLoadFactor", (model, alpha) => model.StartsWith("kanno", StringComparison.Ordinal) || (alpha < 2 && model is "tower-4" or "roof-4-joints"));

    [Theory]
    [MemberData(nameof(Small))]
    public void Enumeration_matches_brute_force(string model, int alpha, double? expected)
    {
        var worst = Cases.Load(model).WorstCase(new() { MaxEvents = alpha, Method = SearchMethod.Enumerate });

        Near.Equal(expected, worst.LoadFactor);
        Assert.Equal(expected is null ? ResultStatus.Collapsed : ResultStatus.Solved, worst.Status);
    }

    [Fact]
    public void Random_trusses_are_solved()
    {
        for (int seed = 0; seed < 300; seed++)
            Assert.NotEqual(ResultStatus.Stopped, RandomTruss.Create(seed).WorstCase().Status);
    }
}
