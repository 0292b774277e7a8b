using System.Diagnostics;
using Redundancy.Tests;

namespace Redundancy.Benchmarks;

/// <summary>
/// The default optimizer, as a whole process, beside T: HiGHS's interior point method on the LP with every single loss
/// of grid-8x4. Then the worst-case search on the designs, where a great many scenarios tie.
/// </summary>
internal static class OptimizeBenchmark
{
    public static void Run(TextWriter output)
    {
        var clock = Stopwatch.StartNew();
        double? optimum = FullDesignLp.Solve(TrussModel.Load(CommandRun.CasePath("grid-8x4")), algorithm: "ipm");
        double reference = clock.Elapsed.TotalSeconds;
        output.WriteLine($"T = {reference:F1} s, for an optimum of {optimum:G9}.\n");
        output.WriteLine(
            "| model | members | α | status | load factor | bound | time | memory | share of T | target |\n| --- | --- | --- | --- | --- | --- | --- | --- | --- | --- |"
        );

        var (folder, searches) = (
            Directory.CreateTempSubdirectory("redundancy"),
            new List<(string Name, string Path, int Alpha)>()
        );
        foreach (
            var (name, alpha, share) in new[]
            {
                ("grid-8x4", 1, 50),
                ("tower-12", 1, 10),
                ("grid-12x6", 1, 10),
                ("grid-6x3", 2, 1),
                ("roof-10", 1, 1),
                ("grid-20x10", 1, 1),
            }
        )
        {
            string design = Path.Combine(folder.FullName, name + ".truss.json");
            var run = CommandRun.Of(
                "optimize",
                CommandRun.CasePath(name),
                "--alpha",
                $"{alpha}",
                "--gap",
                "1e-3",
                "--out",
                design
            );
            output.WriteLine(
                $"| {name} | {TrussModel.Load(design).Members.Count:N0} | {alpha} | {run.Status} | {run.Number("loadFactor"):G6} | {run.Number("bound"):G6} "
                    + $"| {run.Seconds:F1} s | {run.Megabytes:F0} MB | T / {reference / run.Seconds:F1} | T / {share} |"
            );
            if (name is not ("grid-8x4" or "tower-12"))
                searches.Add(($"{name}, optimized", design, alpha));
        }

        output.WriteLine(
            "\n| model | members | α | scenarios | baseline | search | memory | faster by | target |\n| --- | --- | --- | --- | --- | --- | --- | --- | --- |"
        );
        foreach (var (name, path, alpha) in searches.Append(searches[0] with { Alpha = 2 }))
            output.WriteLine(SearchBenchmark.Row(name, path, alpha, "none"));
        folder.Delete(recursive: true);
    }
}
