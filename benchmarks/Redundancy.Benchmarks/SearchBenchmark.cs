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
    /// <summary>
    /// Enumeration meets scenarios that differ in their last event, so the sample takes runs of those.
    /// </summary>
    private const int RunLength = 16;

    /// <summary>Long enough for dozens of LPs on the largest model.</summary>
    private static readonly TimeSpan SampleTime = TimeSpan.FromSeconds(6);

    private static readonly (string Name, int Alpha)[] Questions =
    [
        ("grid-12x6", 2),
        ("roof-10", 2),
        ("grid-12x6", 3),
        ("roof-25", 1),
    ];

    public static void Run(TextWriter output)
    {
        WriteHeading(output);
        foreach (var (name, alpha) in Questions)
            WriteRow(output, name, CommandRun.CasePath(name), alpha);
    }

    public static void WriteHeading(TextWriter output) =>
        output.WriteHeading("model", "members", "α", "scenarios", "baseline", "search", "memory", "faster by");

    public static void WriteRow(TextWriter output, string name, string path, int alpha)
    {
        var problem = new LimitProblem(TrussModel.Load(path).WithDamage(alpha));
        double baseline = Baseline(problem);
        var runs = Enumerable.Range(0, 3).Select(_ => CommandRun.Of("analyze", path, "--alpha", $"{alpha}"));
        var median = runs.OrderBy(run => run.Seconds).ElementAt(1);
        output.WriteRow(
            name,
            $"{problem.Model.Members.Count:N0}",
            $"{alpha}",
            $"{problem.ScenarioCount:N0}",
            $"{baseline:N1} s",
            $"{median.Seconds:F2} s",
            $"{median.Megabytes:F0} MB",
            $"{baseline / median.Seconds:N0}×"
        );
    }

    /// <summary>
    /// Times runs of neighbouring scenarios from random places, as enumeration would meet them, and scales up.
    /// </summary>
    private static double Baseline(LimitProblem problem)
    {
        var lp = new ProgramBuilder();
        var matrix = problem.Matrix;
        var intact = problem.Intact;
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

        var random = new Random(1);
        var clock = Stopwatch.StartNew();
        var solved = 0;
        while (clock.Elapsed < SampleTime)
        {
            int[] lost = [.. Enumerable.Range(0, problem.MaxEvents).Select(_ => random.Next(matrix.ColumnCount))];
            for (int step = 0; step < RunLength; step++, solved++)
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
