using System.Diagnostics;
using System.Globalization;
using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Tests;

namespace Redundancy.Benchmarks;

/// <summary>The elastic worst case of a rod-braced tower, beside a new analysis of each scenario. One thread.</summary>
internal static class CableBenchmark
{
    private const int Storeys = 24;

    /// <summary>A straight tower without wind is the hard case: its rods are all slack, and leave it play.</summary>
    public static void Run(TextWriter output)
    {
        var windy = RodTower.Create(Storeys, seed: 1, taper: 0.5, (2, 0.7), (-1, 1.8));
        var calm = RodTower.Create(Storeys, seed: 1, taper: 0, (0, 0));
        output.WriteLine(
            $"| tower of {windy.Members.Count} members | worst value | analyses (s) | updates (s) | ratio |"
        );
        output.WriteLine("| --- | --- | --- | --- | --- |");
        Compare("two winds", windy, output);
        Compare("no wind", calm, output);
    }

    private static void Compare(string name, TrussModel model, TextWriter output)
    {
        foreach (var measure in new[] { Measure.Compliance, Measure.Displacement, Measure.Stress })
        {
            var (expected, baseline) = Time(model, measure, SearchMethod.Enumerate);
            var (worst, seconds) = Time(model, measure, SearchMethod.Auto);
            if (!(Math.Abs(worst / expected - 1) < 1e-6))
                throw new InvalidOperationException($"The updates give {worst}, and the analyses {expected}.");
            output.WriteLine(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"| {measure}, {name} | {worst:G7} | {baseline:F2} | {seconds:F3} | {baseline / seconds:F1}× |"
                )
            );
        }
    }

    /// <summary>The first of two passes warms the code up.</summary>
    private static (double Worst, double Seconds) Time(TrussModel model, Measure measure, SearchMethod method)
    {
        var options = new WorstCaseOptions { Method = method, MaxTies = 1 };
        double? Search() => KnownMeasures.Elastic(measure)!.Solve(model, options, Work.Start(threads: 1)).Value;
        Search();
        var clock = Stopwatch.StartNew();
        double worst = Search() ?? double.NaN;
        return (worst, clock.Elapsed.TotalSeconds);
    }
}
