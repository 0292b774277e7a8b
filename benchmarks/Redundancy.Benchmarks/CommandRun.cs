using System.Diagnostics;
using System.Text.Json;

namespace Redundancy.Benchmarks;

/// <summary>One run of the command line as a process of its own, so that its start-up and its memory count.</summary>
internal sealed record CommandRun(JsonElement Answer, double Seconds, double Megabytes)
{
    public string Status => Answer.GetProperty("status").GetString()!;

    public static string CasePath(string name) => Path.Combine(AppContext.BaseDirectory, "cases", name + ".truss.json");

    public static CommandRun Of(params string[] arguments)
    {
        var start = Executable.Tool.With([.. arguments, "--json"]);
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(20))
            peak = Math.Max(peak, PeakBytes(process));
        double seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode is 0 or 1 or 3
            ? new CommandRun(JsonDocument.Parse(output.Result).RootElement, seconds, peak / 1e6)
            : throw new InvalidOperationException($"'{string.Join(' ', arguments)}' failed: {errors.Result}");
    }

    public double? Number(string key) =>
        Answer.TryGetProperty(key, out var value) && value.ValueKind == JsonValueKind.Number ? value.GetDouble() : null;

    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (InvalidOperationException)
        {
            // It has just exited.
            return 0;
        }
    }
}
