using System.Globalization;
using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Tests.Hosting;

/// <summary>What a program that embeds the library relies on.</summary>
public class HostingTests
{
    [Theory]
    [InlineData("roof-10", 2, SearchMethod.Auto)]
    [InlineData("tower-4", 1, SearchMethod.Enumerate)]
    public void A_worst_case_is_the_same_to_the_last_digit_on_any_number_of_threads(
        string name,
        int alpha,
        SearchMethod method
    )
    {
        var model = Cases.Load(name);
        string Digits(int threads) =>
            Describe(
                model.WorstCase(
                    new()
                    {
                        MaxEvents = alpha,
                        Method = method,
                        Threads = threads,
                        Top = 10,
                    }
                )
            );

        Assert.Equal(Digits(1), Digits(5));
    }

    [Fact]
    public void A_design_is_the_same_to_the_last_digit_on_any_number_of_threads()
    {
        var model = Cases.Load("grid-6x3");

        var alone = model.Optimize(new() { Threads = 1 });

        // Two runs that give up at once would agree too.
        Assert.Equal(ResultStatus.Solved, alone.Status);
        Assert.Equal(alone.Areas, model.Optimize(new() { Threads = 5 }).Areas);
    }

    [Fact]
    public void The_culture_changes_nothing()
    {
        static string Run()
        {
            var best = Cases.Load("kanno-1").Optimize();
            return best.Design.ToJson() + Describe(best.WorstCase) + best.WorstCase.Scenarios[0].CollapseMode[5];
        }

        string invariant = Run();
        var before = CultureInfo.CurrentCulture;
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        odd.NumberFormat.NumberDecimalSeparator = ",";
        odd.NumberFormat.NumberGroupSeparator = ".";
        odd.NumberFormat.NegativeSign = "−";
        try
        {
            CultureInfo.CurrentCulture = odd;
            Assert.Equal(invariant, Run());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData(SearchMethod.Auto)]
    [InlineData(SearchMethod.Enumerate)]
    [InlineData(SearchMethod.Milp)]
    public void A_stopped_search_brackets_the_truth(SearchMethod method)
    {
        using var stop = new CancellationTokenSource();

        var worst = Cases
            .Load("grid-8x4")
            .WorstCase(new() { MaxEvents = 2, Method = method }, Listener.Cancelling(stop, 1), stop.Token);

        Assert.Equal((ResultStatus.Stopped, 0), (worst.Status, worst.Bound));
        Assert.True(worst.LoadFactor >= 43.738883);
    }

    [Fact]
    public void With_no_time_at_all_nothing_is_claimed()
    {
        var model = Cases.Load("kanno-1");

        var worst = model.WorstCase(new() { TimeLimit = TimeSpan.Zero });
        var best = model.Optimize(new() { TimeLimit = TimeSpan.Zero });

        Assert.Equal((ResultStatus.Stopped, null, null), (worst.Status, worst.LoadFactor, worst.Bound));
        Assert.Equal((ResultStatus.Stopped, null, null), (best.Status, best.LoadFactor, best.Bound));
        Assert.Equal(ResultStatus.Stopped, model.Analyze(null, new CancellationToken(canceled: true)).Status);
    }

    [Fact]
    public void A_search_that_would_take_years_says_so_near_its_start()
    {
        using var stop = new CancellationTokenSource();
        SolveProgress warned = null;

        Cases
            .Load("grid-12x6")
            .WorstCase(
                new()
                {
                    MaxEvents = 8,
                    Residual = 0.5,
                    TimeLimit = TimeSpan.FromMinutes(5),
                },
                new Listener(report =>
                {
                    warned ??= report.Warning is null ? null : report;
                    if (warned is not null)
                        stop.Cancel();
                }),
                stop.Token
            );

        Assert.Contains("years", warned.Warning, StringComparison.Ordinal);
    }

    [Fact]
    public void Choices_of_events_are_counted_and_listed_once_each()
    {
        Assert.Equal((152_076, 32), (Combinations.Count(552, 2), Combinations.CountUpTo(5, 9)));
        Assert.Equal(
            ["", "0", "1", "2", "01", "02", "12"],
            Combinations.UpTo(3, 2).Select(choice => string.Concat(choice))
        );
    }

    [Fact]
    public void An_exception_in_a_worker_reaches_the_caller_as_it_is() =>
        Assert.Throws<FormatException>(() => Work.Start(threads: 4).For(100, (i, _) => throw new FormatException()));

    private static string Describe(WorstCaseResult worst)
    {
        // Two searches that find nothing would agree too.
        Assert.Equal(ResultStatus.Solved, worst.Status);
        Assert.NotEmpty(worst.Scenarios);
        var results = worst.Scenarios.Concat(worst.Top);
        return string.Join('\n', results.Select(r => $"{r.Scenario} {Bits(r.Forces.Append(r.LoadFactor.Value))}"));
    }

    private static string Bits(IEnumerable<double> numbers) =>
        string.Join(' ', numbers.Select(number => $"{BitConverter.DoubleToInt64Bits(number):x}"));
}
