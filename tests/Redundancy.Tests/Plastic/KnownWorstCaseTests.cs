namespace Redundancy.Tests.Plastic;

public class KnownWorstCaseTests
{
    public static TheoryData<string, int, double?> All => Cases.Expected("worstLoadFactor");

    public static TheoryData<string, int, double?> Small =>
        Cases.Expected("worstLoadFactor", (model, alpha) =>
            model.StartsWith("kanno", StringComparison.Ordinal) || (alpha < 2 && model is "tower-4" or "roof-4-joints")
        );

    public static TheoryData<string, int, double?> Tiny =>
        Cases.Expected("worstLoadFactor", (model, alpha) => model is "kanno-1" or "kanno-2" && alpha < 3);

    [Theory]
    [MemberData(nameof(All))]
    public void The_default_search_matches_brute_force(string model, int alpha, double? expected) =>
        Match(model, alpha, expected, SearchMethod.Auto);

    [Theory]
    [MemberData(nameof(Small))]
    public void Enumeration_matches_brute_force(string model, int alpha, double? expected) =>
        Match(model, alpha, expected, SearchMethod.Enumerate);

    [Theory]
    [MemberData(nameof(Tiny))]
    public void The_MILP_matches_brute_force(string model, int alpha, double? expected) =>
        Match(model, alpha, expected, SearchMethod.Milp);

    [Fact]
    public void The_four_corners_of_a_symmetric_roof_tie_and_a_short_list_says_so()
    {
        var roof = Cases.Load("roof-4");
        var all = roof.WorstCase(new() { Method = SearchMethod.Enumerate });

        var cut = roof.WorstCase(new() { MaxTies = 3 });

        Assert.NotEmpty(all.Scenarios);
        Assert.Equal((0, false), (all.Scenarios.Count % 4, all.ScenariosCut));
        Assert.Equal((3, true), (cut.Scenarios.Count, cut.ScenariosCut));
        Assert.False(roof.WorstCase(new() { MaxTies = all.Scenarios.Count }).ScenariosCut);
    }

    private static void Match(string model, int alpha, double? expected, SearchMethod method)
    {
        var worst = Cases.Load(model).WorstCase(new() { MaxEvents = alpha, Method = method });

        Near.Equal(expected, worst.LoadFactor);
        Assert.Equal(expected is null ? ResultStatus.Collapsed : ResultStatus.Solved, worst.Status);
    }
}
