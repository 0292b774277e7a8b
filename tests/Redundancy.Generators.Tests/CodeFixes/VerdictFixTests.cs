extern alias generator;

using generator::Redundancy.Generators;
using Redundancy.CodeFixes;

namespace Redundancy.Generators.Tests;

public class VerdictFixTests
{
    [Theory]
    [InlineData("{|RED220:worst.LoadFactor < 1|}", "!worst.Meets(1)")]
    [InlineData("{|RED220:limit * 2 > worst.Scenarios[0].LoadFactor|}", "!worst.Scenarios[0].Meets(limit * 2)")]
    [InlineData("!({|RED220:worst.LoadFactor < limit|})", "worst.Meets(limit)")]
    [InlineData("{|RED220:elastic.Stress > 1|}", "!elastic.Meets(Measure.Stress, 1)")]
    public Task Asks_for_the_verdict(string faulty, string mended) => Fixes(faulty, mended);

    [Theory]
    [InlineData("worst.LoadFactor <= 1")]
    [InlineData("worst.IntactLoadFactor < 1")]
    [InlineData("worst.LoadFactor * 0.9 < 1")]
    [InlineData("worst?.LoadFactor < 1")]
    [InlineData("worst.LoadFactor < design.Bound")]
    [InlineData("design.LoadFactor < 1")]
    public Task Offers_nothing_where_Meets_asks_another_question(string comparison) =>
        Fixes($"{{|RED220:{comparison}|}}", $"{{|RED220:{comparison}|}}");

    private static Task Fixes(string faulty, string mended) =>
        new FixTest<ResultAnalyzer, VerdictFix> { TestCode = Around(faulty), FixedCode = Around(mended) }.RunAsync();

    private static string Around(string test) =>
        $$"""
            using Redundancy;

            class Check
            {
                bool Run(WorstCaseResult worst, ElasticResult elastic, DesignResult design, double limit) => {{test}};
            }
            """;
}
