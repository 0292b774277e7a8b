using System.Diagnostics;
using Redundancy.Critical;
using Redundancy.Execution;
using Redundancy.Measures;
using static System.FormattableString;

namespace Redundancy.Benchmarks;

/// <summary>
/// The worst critical factor, beside a factorization and a full eigenvalue solution for each scenario. That baseline is
/// timed on a sample and scaled up. One thread.
/// </summary>
internal static class StabilityBenchmark
{
    private const int SampleSize = 100;

    public static void Run(TextWriter output)
    {
        var tubes = Load("tube-grid-10");
        var random = new Random(1);
        output.WriteHeading("model", "α", "critical factor", "each scenario (s)", "search (s)", "ratio");
        Compare("tube-grid-10", tubes.WithDamage(1), output);
        Compare("tube-grid-10", tubes.WithDamage(2), output);
        var uneven = tubes.WithAreas(tubes.Areas.Select(area => area * (0.5 + random.NextDouble())));
        Compare("with uneven areas", uneven.WithDamage(2), output);
        Compare("roof-10, joints only", Load("roof-10").WithDamage(1), output);
        Compare("tower-12, joints only", Load("tower-12").WithDamage(2), output);
    }

    private static TrussModel Load(string name) =>
        TrussModel.Load(Path.Combine(AppContext.BaseDirectory, "cases", name + ".truss.json"));

    private static void Compare(string name, TrussModel model, TextWriter output)
    {
        // The first pass warms the code up.
        var work = Work.Start(threads: 1);
        StabilityMeasure.Solve(model.WithDamage(1), new(), work);
        var clock = Stopwatch.StartNew();
        var worst = StabilityMeasure.Solve(model, new(), work);
        double seconds = clock.Elapsed.TotalSeconds;
        double baseline = SecondsPerScenario(model, work) * worst.ScenarioCount;
        string factor = worst.CriticalFactor is { } value ? Invariant($"{value:G7}") : $"{worst.Status}";
        output.WriteRow(
            name,
            Invariant($"{model.MaxEvents}"),
            factor,
            Invariant($"{baseline:F1}"),
            Invariant($"{seconds:F2}"),
            Invariant($"{baseline / seconds:F0}×")
        );
    }

    private static double SecondsPerScenario(TrussModel model, Work work)
    {
        var problem = StabilityMeasure.ProblemOf(model, work);
        var random = new Random(1);
        var clock = Stopwatch.StartNew();
        for (int k = 0; k < SampleSize; k++)
        {
            int[] events =
            [
                .. Enumerable.Range(0, model.MaxEvents).Select(_ => random.Next(model.Events.Count)).Distinct(),
            ];
            var state = Elastic
                .ScenarioStates.Of(problem.Elastic, model.SectionsAfter(events), k % model.LoadCases.Count, work)
                .Static;
            if (!state.IsCollapsed)
            {
                var scratch = new Sparse.NormalFactor(problem.Elastic.Pattern);
                SwaySolver.Below(
                    double.PositiveInfinity,
                    double.PositiveInfinity,
                    new StressedTruss(problem, state, work),
                    scratch,
                    work
                );
            }
        }

        return clock.Elapsed.TotalSeconds / SampleSize;
    }
}
