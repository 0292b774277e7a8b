using System.Diagnostics;

namespace Redundancy.Benchmarks;

/// <summary>Small models as whole processes, beside a .NET program that does nothing.</summary>
internal static class StartupBenchmark
{
    /// <summary>Odd, so that the median is one of the runs.</summary>
    private const int Runs = 21;

    private static readonly (string Verb, string Model, string[] Flags)[] Questions =
    [
        ("check", "kanno-1", []),
        ("analyze", "kanno-1", ["--alpha", "2"]),
        ("analyze", "roof-truss", []),
        ("analyze", "portal", []),
        ("optimize", "kanno-1", []),
        ("optimize", "kanno-1", ["--alpha", "2"]),
    ];

    public static void Run(TextWriter output)
    {
        output.WriteHeading("command", "tool", Executable.Empty.Description, "ratio");
        foreach (var (verb, model, flags) in Questions)
        {
            var question = Executable.Tool.With([verb, CommandRun.CasePath(model), .. flags]);

            // The two take turns, so that both meet the same load on the machine.
            var runs = Enumerable
                .Range(0, Runs)
                .Select(_ => (Tool: Milliseconds(question), Empty: Milliseconds(Executable.Empty.With())))
                .ToList();
            double tool = Median(runs.Select(run => run.Tool));
            double empty = Median(runs.Select(run => run.Empty));
            string command = string.Join(' ', [verb, model, .. flags]);
            output.WriteRow($"`{command}`", $"{tool:F0} ms", $"{empty:F0} ms", $"{tool / empty:F2}");
        }
    }

    private static double Median(IEnumerable<double> times) => times.Order().ElementAt(Runs / 2);

    private static double Milliseconds(ProcessStartInfo start)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode is 0 or 1
            ? clock.Elapsed.TotalMilliseconds
            : throw new InvalidOperationException($"'{string.Join(' ', start.ArgumentList)}' failed: {errors.Result}");
    }
}
