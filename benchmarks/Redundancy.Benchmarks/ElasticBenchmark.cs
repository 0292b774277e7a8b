using System.Diagnostics;
using System.Globalization;
using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Scenarios;
using Redundancy.Sparse;

namespace Redundancy.Benchmarks;

/// <summary>The elastic worst case by low-rank updates, beside one sparse factorization for each scenario.</summary>
internal static class ElasticBenchmark
{
    private const int Samples = 2000;

    public static void Run(TextWriter output)
    {
        var model = TrussModel
            .Load(Path.Combine(AppContext.BaseDirectory, "cases", "roof-10.truss.json"))
            .WithDamage(2);
        double baseline = Refactorizing(model);
        output.WriteLine("| roof-10, α = 2 | worst value | refactorizing (s) | updates (s) | ratio |");
        output.WriteLine("| --- | --- | --- | --- | --- |");
        foreach (var measure in new[] { Measure.Compliance, Measure.Displacement, Measure.Stress })
        {
            var clock = Stopwatch.StartNew();
            var worst = model.ElasticWorstCase(measure);
            double seconds = clock.Elapsed.TotalSeconds;
            output.WriteLine(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"| {measure} | {worst.Value:G7} | {baseline:F0} | {seconds:F2} | {baseline / seconds:F0}× |"
                )
            );
        }
    }

    /// <summary>
    /// One thread, one shared ordering, and no checks: a numeric factorization and its solves, sampled and scaled up.
    /// </summary>
    private static double Refactorizing(TrussModel model)
    {
        var problem = new ElasticProblem(model, Work.Start());
        var factor = new NormalFactor(problem.Pattern);
        double count = Combinations.CountUpTo(model.Events.Count, model.MaxEvents);
        int[][] sample =
        [
            .. Combinations.UpTo(model.Events.Count, model.MaxEvents).Where((_, k) => k % (int)(count / Samples) == 0),
        ];
        var clock = new Stopwatch();

        // The first pass warms the code up.
        for (int pass = 0; pass < 2; pass++)
        {
            clock.Restart();
            foreach (int[] events in sample)
            {
                factor.Factorize(problem.Matrix, problem.StiffnessOf(problem.SectionsAfter(events), slack: []));
                Array.ForEach(problem.Loads, load => factor.Solve(load));
            }
        }

        return clock.Elapsed.TotalSeconds * count / sample.Length;
    }
}
