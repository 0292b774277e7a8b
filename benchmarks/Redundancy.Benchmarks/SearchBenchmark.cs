using System.Diagnostics;
using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Scenarios;
using Redundancy.Solver;

namespace Redundancy.Benchmarks;

/// <summary>
/// The default worst-case search, as a whole process, beside one warm-started HiGHS LP per scenario on one thread.
/// </summary>
internal static class SearchBenchmark
{
    private static readonly TimeSpan SampleTime = TimeSpan.FromSeconds(6);

    public static void Run(TextWriter output)
    {
        output.WriteLine(
            "| model | members | α | scenarios | baseline | search | memory | faster by | target |\n| --- | --- | --- | --- | --- | --- | --- | --- | --- |"
        );
        foreach (
            var (name, alpha, target) in new[]
            {
                ("grid-12x6", 2, 100),
                ("roof-10", 2, 100),
                ("grid-12x6", 3, 1000),
                ("roof-25", 1, 30),
            }
        )
            output.WriteLine(Row(name, CommandRun.CasePath(name), alpha, $"{target}×"));
    }

    public static string Row(string name, string path, int alpha, string target)
    {
        var problem = new LimitProblem(TrussModel.Load(path).WithDamage(alpha));
        double baseline = Baseline(problem);
        var run = Enumerable
            .Range(0, 3)
            .Select(_ => CommandRun.Of("analyze", path, "--alpha", $"{alpha}"))
            .OrderBy(one => one.Seconds)
            .ElementAt(1);
        return $"| {name} | {problem.Model.Members.Count:N0} | {alpha} | {problem.ScenarioCount:N0} | {baseline:N1} s | {run.Seconds:F2} s | {run.Megabytes:F0} MB | {baseline / run.Seconds:N0}× | {target} |";
    }

    /// <summary>
    /// Times runs of neighbouring scenarios from random places, as enumeration would meet them, and scales up.
    /// </summary>
    private static double Baseline(LimitProblem problem)
    {
        var (lp, matrix, intact) = (new ProgramBuilder(), problem.Matrix, problem.Intact);
        Array.ForEach(problem.Permanent[0], load => lp.Row(load, load));
        for (int i = 0; i < matrix.ColumnCount; i++)
        {
            lp.Column(0, -intact.Compression[i], intact.Tension[i]);
            for (int k = matrix.Start[i]; k < matrix.Start[i + 1]; k++)
                lp.Add(matrix.Row[k], i, matrix.Value[k]);
        }

        int factor = lp.Column(-1, 0, double.PositiveInfinity);
        for (int k = 0; k < matrix.RowCount; k++)
            lp.Add(k, factor, -problem.Variable[0][k]);
        using var highs = new Highs(Work.Start());
        highs.Load(lp.Build());
        highs.Run();

        var (random, clock, solved) = (new Random(1), Stopwatch.StartNew(), 0);
        while (clock.Elapsed < SampleTime)
        {
            int[] lost = [.. Enumerable.Range(0, problem.MaxEvents).Select(_ => random.Next(matrix.ColumnCount))];
            for (int step = 0; step < 16; step++, solved++)
            {
                lost[^1] = (lost[^1] + 1) % matrix.ColumnCount;
                Array.ForEach(lost, i => highs.SetBounds(i, 0, 0));
                highs.Run();
                Array.ForEach(lost, i => highs.SetBounds(i, -intact.Compression[i], intact.Tension[i]));
            }
        }

        return clock.Elapsed.TotalSeconds / solved * Combinations.CountUpTo(problem.Events.Length, problem.MaxEvents);
    }
}
