using System.Diagnostics;
using System.Globalization;
using Redundancy.Execution;
using Redundancy.Measures;

namespace Redundancy.Benchmarks;

/// <summary>The worst case at α = 2 with a dynamic factor of 2, beside the static one. One thread.</summary>
internal static class SuddenBenchmark
{
    /// <summary>The first run warms the code up, and the quickest counts.</summary>
    private const int Runs = 3;

    public static void Run(TextWriter output)
    {
        var even = TrussModel.Load(Path.Combine(AppContext.BaseDirectory, "cases", "tube-grid-10.truss.json"));
        var random = new Random(1);
        var uneven = even.WithAreas(even.Areas.Select(area => area * (0.5 + random.NextDouble())));
        output.WriteLine("| search | static value | sudden value | static (s) | sudden (s) | ratio |");
        output.WriteLine("| --- | --- | --- | --- | --- | --- |");
        Compare("tube-grid-10", even, Measure.LoadFactor, output);
        Compare("with uneven areas", uneven, Measure.LoadFactor, output);
        Compare("tube-grid-10", even, Measure.Stress, output);
    }

    private static void Compare(string name, TrussModel model, Measure measure, TextWriter output)
    {
        var (slowValue, baseline) = Time(model.WithDamage(2), measure);
        var (value, seconds) = Time(model.WithDamage(2).WithDynamicFactor(2), measure);
        double ratio = seconds / baseline;
        output.WriteLine(
            string.Create(
                CultureInfo.InvariantCulture,
                $"| {measure}, {name} | {slowValue:G7} | {value:G7} | {baseline:F3} | {seconds:F3} | {ratio:F1}× |"
            )
        );
    }

    private static (double? Worst, double Seconds) Time(TrussModel model, Measure measure)
    {
        (double? Worst, double Seconds) Search()
        {
            var clock = Stopwatch.StartNew();
            double? worst = KnownMeasures.Of(measure).Worst(model, Work.Start(threads: 1)).Value;
            return (worst, clock.Elapsed.TotalSeconds);
        }

        return Enumerable.Range(0, Runs).Select(_ => Search()).MinBy(run => run.Seconds);
    }
}
