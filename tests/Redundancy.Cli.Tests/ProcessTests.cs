using System.Diagnostics;
using System.Globalization;

namespace Redundancy.Cli.Tests;

/// <summary>The tool as a process of its own, for what only a process has: pipes, signals and an environment.</summary>
public class ProcessTests : ToolTest
{
    [Fact]
    public async Task A_pipe_gets_one_object_and_no_progress()
    {
        using var process = Start(null, "analyze", Case("kanno-1"), "--json", "--load-factor", "7");
        Assert.Empty((await Finish(process)).Ends(1, "solved").Has("loadFactor", 6.71866849).Error);
    }

    [Fact]
    public async Task A_search_that_would_take_days_says_so_and_a_signal_prints_the_worst_so_far()
    {
        using var process = Start(
            null,
            "analyze",
            Case("grid-8x4"),
            "--json",
            "--alpha",
            "5",
            "--method",
            "enumerate",
            "--threads",
            "1",
            "--time-limit",
            OperatingSystem.IsWindows() ? "10" : "60"
        );
        Assert.Contains("warning: At the pace so far", await process.StandardError.ReadLineAsync());
        if (!OperatingSystem.IsWindows())
        {
            // A background job starts with SIGINT ignored, so the test sends SIGTERM, which takes the same path.
            using var kill = Process.Start(
                "/bin/sh",
                ["-c", $"kill -TERM {process.Id.ToString(CultureInfo.InvariantCulture)}"]
            );
            await kill.WaitForExitAsync();
        }

        Assert.True((await Finish(process)).Ends(3, "stopped").Says("so far")["loadFactor"].GetDouble() > 0);
    }

    [Fact]
    public async Task A_solver_that_cannot_be_loaded_has_its_own_exit_code_and_no_stack_trace()
    {
        using var process = Start(In("absent-library"), "analyze", Case("kanno-1"), "--json", "--method", "milp");
        var run = (await Finish(process)).Ends(4, "failed");
        Assert.Contains("absent-library", run.Error);
        Assert.DoesNotContain("   at ", run.Error);
    }

    [Fact]
    public async Task A_failure_of_the_solver_does_not_hide_the_findings()
    {
        string[] args = ["analyze", Case("kanno-1"), "--json", "--method", "milp", "--alpha", "3"];
        using var process = Start(In("absent-library"), args);
        Assert.Equal("RED060", (await Finish(process)).Ends(4, "failed")["findings/0/id"].GetString());
    }

    [Fact]
    public async Task The_solver_adds_nothing_to_the_one_object()
    {
        using var process = Start(null, "analyze", Fault("milp-prints"), "--json", "--method", "milp");
        double enumerated = Json("analyze", Fault("milp-prints"), "--method enumerate")["loadFactor"].GetDouble();
        (await Finish(process)).Ends(0, "solved").Has("loadFactor", enumerated);
    }

    [Fact]
    public void A_load_without_a_path_is_infeasible() =>
        Json("optimize", Fault("no-path-not-infeasible"), "--min-volume").Ends(1, "infeasible");

    /// <summary>The columns of the roof's projector alone take 200 MB.</summary>
    [Theory]
    [InlineData("analyze", "roof-25", "--top", "2")]
    [InlineData("optimize", "grid-6x3", "--alpha", "1")]
    public async Task A_small_heap_changes_no_digit(string command, string model, string flag, string value)
    {
        string[] args = [command, Case(model), "--json", flag, value];
        using var process = StartWith("DOTNET_GCHeapHardLimit", "0xC000000", args);
        var limited = (await Finish(process)).Ends(0, "solved");

        string Digits(Outcome run) => string.Join('\n', run.Out.Split('\n').Where(line => !line.Contains("seconds")));
        Assert.Equal(Digits(Run(args)), Digits(limited));
    }

    private static string Fault(string name) => Path.Combine(AppContext.BaseDirectory, "faults", $"{name}.truss.json");

    private static Process Start(string solver, params string[] args) => StartWith("REDUNDANCY_HIGHS", solver, args);

    private static Process StartWith(string variable, string value, string[] args)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [typeof(Tool).Assembly.Location, .. args]);
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        if (value is not null)
            start.Environment[variable] = value;
        return Process.Start(start);
    }

    private static async Task<Outcome> Finish(Process process)
    {
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new(process.ExitCode, await output, await error);
    }
}
