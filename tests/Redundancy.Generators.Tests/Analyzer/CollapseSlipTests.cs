namespace Redundancy.Generators.Tests;

/// <summary>Code that would take the null of a collapse for a pass, and code that only looks like it.</summary>
public class CollapseSlipTests
{
    private const string Ask = "ask the result whether it Meets the limit";
    private const string AskEach = "ask each result whether it Meets the limit, or put in a value for null with ??";

    [Theory]
    [InlineData("if ([|worst.LoadFactor < 1|]) Fail();")]
    [InlineData("if ([|1.5 >= worst.LoadFactor|]) Fail();")]
    [InlineData("_ = !([|design.LoadFactor < 1|]);")]
    [InlineData("_ = [|design.WorstCase?.LoadFactor < 1|];")]
    [InlineData("_ = [|1 / worst.LoadFactor > 1|];")]
    [InlineData("var factor = worst.LoadFactor; _ = [|factor * 0.9 < 1|];")]
    [InlineData("_ = worst.LoadFactor is [|< 1|];")]
    [InlineData("_ = worst is { LoadFactor: not [|< 1|] };")]
    [InlineData("_ = worst.LoadFactor switch { [|< 1|] => 0, _ => 1 };")]
    [InlineData("_ = all.Any(each => [|each.LoadFactor < 1|]);")]
    [InlineData("Console.WriteLine(worst.Status); _ = [|worst.LoadFactor < 1|];")]
    [InlineData("_ = worst.Status != ResultStatus.Stopped && [|worst.LoadFactor < 1|];")]
    [InlineData("_ = all[0].Status == ResultStatus.Solved && [|all[1].LoadFactor < 1|];")]
    [InlineData("_ = design.LoadFactor is null || [|worst.LoadFactor < 1|];")]
    [InlineData("if ([|worst.LoadFactor < 1|]) Fail(); else if (worst.LoadFactor > 3) Console.Beep();")]
    [InlineData("_ = worst.LoadFactor > 3 || [|worst.LoadFactor < 1|];")]
    [InlineData("_ = worst.LoadFactor switch { > 3 => 2, [|< 1|] => 0, _ => 1 };")]
    public Task A_low_factor_is_sought(string code) =>
        Finds(code, $"'LoadFactor' is null after a collapse, so this test for a failure misses it; {Ask}");

    [Theory]
    [InlineData("_ = [|states[0].Displacement * 1000 > 20|];", "Displacement")]
    [InlineData("_ = [|states[0].ValueOf(Measure.Stress) >= 1|];", "ValueOf")]
    [InlineData("_ = [|worst.CapacityRatio < 0.5|];", "CapacityRatio")]
    [InlineData("_ = ranks.Members.Where(each => [|each.Worst.Value < 1|]);", "Value")]
    public Task Another_failure_is_sought(string code, string value) =>
        Finds(code, $"'{value}' is null after a collapse, so this test for a failure misses it; {Ask}");

    [Theory]
    [InlineData("_ = all.[|Min|](each => each.LoadFactor);", "LoadFactor", "Min skips")]
    [InlineData("_ = all.[|MinBy|](each => { return each.LoadFactor; });", "LoadFactor", "MinBy skips")]
    [InlineData(
        "var each = all.Select(one => one.LoadFactor).ToList(); _ = each.[|Min|]();",
        "LoadFactor",
        "Min skips"
    )]
    [InlineData("_ = (from each in all select each.LoadFactor).[|Average|]();", "LoadFactor", "Average skips")]
    [InlineData("_ = new[] { worst.LoadFactor, design.LoadFactor }.[|Min|]();", "LoadFactor", "Min skips")]
    [InlineData("_ = states.[|Max|](each => each.Stress);", "Stress", "Max skips")]
    [InlineData("_ = states.[|OrderBy|](each => each.Stress);", "Stress", "OrderBy ranks as the best")]
    [InlineData("_ = from each in states orderby [|each.Stress|] select each;", "Stress", "OrderBy ranks as the best")]
    public Task A_collapse_is_skipped_or_ranked_best(string code, string value, string effect) =>
        Finds(code, $"'{value}' is null after a collapse, which {effect}; {AskEach}");

    [Theory]
    [InlineData("if (!(worst.LoadFactor >= 1)) Fail();")]
    [InlineData("_ = 1 < worst.LoadFactor || states[0].Stress <= 1 || ranks.Intact!.Value >= 1;")]
    [InlineData("_ = worst.LoadFactor >= 1 && worst.LoadFactor < 2;")]
    [InlineData("_ = (worst.LoadFactor ?? 0) < 1 || worst.LoadFactor!.Value < 1;")]
    [InlineData("_ = worst.LoadFactor == null || worst.LoadFactor < 1;")]
    [InlineData("_ = !worst.LoadFactor.HasValue || worst.LoadFactor < 1;")]
    [InlineData("_ = worst.LoadFactor is null or < 1;")]
    [InlineData("_ = worst.LoadFactor is not { } factor || factor < 1 || worst.LoadFactor < 2;")]
    [InlineData("_ = worst.LoadFactor switch { < 1 => 0, >= 1 => 1, _ => 0 };")]
    [InlineData("_ = worst is { Status: ResultStatus.Solved, LoadFactor: < 1 };")]
    [InlineData("if (worst.Status == ResultStatus.Collapsed) return; _ = worst.LoadFactor < 1;")]
    [InlineData("switch (worst.Status) { case ResultStatus.Solved: _ = worst.LoadFactor < 1; break; }")]
    [InlineData("_ = design.WorstCase?.Status != ResultStatus.Solved || design.WorstCase.LoadFactor < 1;")]
    [InlineData("var factor = worst.LoadFactor; if (factor is null) return; _ = factor < 1;")]
    [InlineData("var factor = worst.LoadFactor; factor ??= 0; _ = factor < 1;")]
    [InlineData("_ = worst.Meets(1) && worst.LoadFactor < 2;")]
    [InlineData("System.Diagnostics.Debug.Assert(worst.LoadFactor < 1);")]
    [InlineData("_ = all.Min(each => each.LoadFactor ?? 0);")]
    [InlineData("_ = all.Where(each => each.Status == ResultStatus.Solved).Min(each => each.LoadFactor);")]
    [InlineData("_ = (all.Max(each => each.LoadFactor), all.OrderBy(each => each.LoadFactor));")]
    [InlineData("_ = states.MinBy(each => each.Stress);")]
    [InlineData("_ = design.Volume > 5 || design.Gap < 1 || worst.Model.Mass > 5;")]
    [InlineData("_ = worst.LoadFactor is > 3 and < 4;")]
    [InlineData("if (worst.LoadFactor >= 1) { _ = worst.LoadFactor < 2; }")]
    [InlineData("if (!(worst.LoadFactor >= 1)) return; _ = worst.LoadFactor < 2;")]
    [InlineData("_ = all.Where(each => each.LoadFactor > 0).Min(each => each.LoadFactor);")]
    [InlineData("void NotNull(object? it) { } NotNull(worst.LoadFactor); _ = worst.LoadFactor < 1;")]
    public Task Safe_code_is_left_alone(string code) => Finds(code);

    private static async Task Finds(string code, params string[] messages)
    {
        string source = $$"""
            using System;
            using System.Linq;
            using Redundancy;

            static class Check
            {
                static void Run(
                    WorstCaseResult worst, DesignResult design, CriticalityResult ranks,
                    LimitResult[] all, ElasticResult[] states)
                {
                    {{code}}
                }

                static void Fail() { }
            }
            """;
        var project = await Expect.InSource(source, [.. messages.Select(message => "warning RED220: " + message)]);
        Assert.Empty(project.CompilerDiagnostics());
    }
}
