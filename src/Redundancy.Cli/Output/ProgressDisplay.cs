using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Spectre.Console;

namespace Redundancy.Cli;

/// <summary>
/// Shows a long call's progress on a terminal's standard error. Its warnings are shown wherever standard error goes.
/// </summary>
internal sealed class ProgressDisplay(Action<string> warn) : IProgress<SolveProgress>
{
    /// <summary>An answer within this time feels immediate, so it gets no display.</summary>
    private const int QuietMilliseconds = 400;

    /// <summary>Ten frames a second make the spinner turn smoothly.</summary>
    private const int FrameMilliseconds = 100;

    /// <summary>The columns that the spinner takes, with a margin against wrapping.</summary>
    private const int SpinnerWidth = 4;

    private volatile SolveProgress? latest;

    public static T Run<T>(Printer printer, Func<IProgress<SolveProgress>, T> call)
    {
        if (!printer.Streams.ErrorIsTerminal)
            return call(new ProgressDisplay(printer.Warn));

        var pending = new ConcurrentQueue<string>();
        var display = new ProgressDisplay(pending.Enqueue);
        var task = Task.Factory.StartNew(
            () => call(display),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

        // A quick answer needs no display, and does not pay for loading one. The display steps aside for each warning.
        bool finished = Finishes(task, QuietMilliseconds);
        do
        {
            finished = finished || display.Animate(task, pending);
            while (pending.TryDequeue(out string? warning))
                printer.Warn(warning);
        } while (!finished);
        return task.GetAwaiter().GetResult();
    }

    public void Report(SolveProgress value)
    {
        latest = value;
        if (value.Warning is { } warning)
        {
            lock (warn)
                warn(warning);
        }
    }

    private static bool Finishes(Task task, int milliseconds) => Task.WaitAny([task], milliseconds) >= 0;

    private static string Describe(SolveProgress? progress) =>
        progress is null
            ? "Working"
            : progress.Phase
                + (progress.Fraction is { } done ? $" {Math.Floor(100 * done)}%" : "")
                + (progress.Value is { } value ? $", so far {value:G6}" : "")
                + (progress.Bound is { } bound ? $", bound {bound:G6}" : "")
                + (progress.Remaining is { TotalSeconds: >= 1 } left ? $", about {Duration(left)} left" : "");

    /// <summary>In the smallest unit that needs no more than two digits; from two days on, in days.</summary>
    private static string Duration(TimeSpan time) =>
        time switch
        {
            { TotalSeconds: < 100 } => $"{time.TotalSeconds:F0} s",
            { TotalMinutes: < 100 } => $"{time.TotalMinutes:F0} min",
            { TotalDays: < 2 } => $"{time.TotalHours:F0} h",
            _ => $"{time.TotalDays:N0} days",
        };

    /// <summary>Runs the display until the task has finished, which gives true, or a warning waits.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Animate(Task task, ConcurrentQueue<string> pending)
    {
        // The work may keep every pool thread busy, so this thread refreshes the display itself.
        var console = TerminalText.Open(Console.Error);
        console.Profile.Capabilities.Interactive = true;
        return new Status(console) { AutoRefresh = false }.Start("Working", status =>
        {
            while (pending.IsEmpty)
            {
                string line = Printer.Safe($"{Describe(latest)} (Ctrl+C stops)");
                int length = Math.Clamp(console.Profile.Width - SpinnerWidth, 1, line.Length);
                status.Status = Markup.Escape(line[..length]);
                status.Refresh();
                if (Finishes(task, FrameMilliseconds))
                    return true;
            }

            return false;
        });
    }
}
