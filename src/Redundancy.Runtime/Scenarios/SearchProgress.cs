using Redundancy.Execution;

namespace Redundancy.Scenarios;

/// <summary>Reports how far a pass over the scenarios has come, and warns once if the rest would take hours.</summary>
internal sealed class SearchProgress(double total, Work work)
{
    /// <summary>Over this many seconds, four hours, a search would not end within a working day's wait.</summary>
    private const double LongWait = 4 * Hour;

    /// <summary>About three thousand years, in seconds. It keeps an estimate within a <see cref="TimeSpan"/>.</summary>
    private const double LongestEstimate = 1e11;

    private const double Hour = 3600;
    private const double Day = 24 * Hour;
    private const double Year = 365 * Day;

    /// <summary>Often enough for a display to look live, and too seldom to cost time.</summary>
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly object gate = new();
    private TimeSpan nextReport;
    private double done;
    private bool warned;

    /// <summary>The scenarios that count as done before their turn.</summary>
    private double ahead;

    /// <summary>Null while the scenarios are not typical of the rest.</summary>
    private Pace? pace = new(work.Elapsed.TotalSeconds, done: 0);

    /// <summary>Measures the pace afresh. Scenarios that are not typical of the rest give no estimate.</summary>
    public void RestartPace(bool isTypical) => pace = isTypical ? new Pace(work.Elapsed.TotalSeconds, done) : null;

    /// <summary>Any thread may call this; reports come one at a time.</summary>
    public void Advance(double scenarios, double? worst)
    {
        lock (gate)
        {
            double counted = Math.Min(ahead, scenarios);
            ahead -= counted;
            done += scenarios - counted;
            Report(worst >= 0 ? worst : null);
        }
    }

    /// <summary>
    /// Counts scenarios that are settled before their turn, and that <see cref="Advance"/> will still be told of. They
    /// are the easy ones, so they give no estimate.
    /// </summary>
    public void AdvanceAhead(double scenarios)
    {
        lock (gate)
        {
            pace = null;
            ahead += scenarios;
            done += scenarios;
            Report(worst: null);
        }
    }

    /// <summary>A time in the largest unit of which it has at least two.</summary>
    private static string InWords(double seconds) =>
        seconds switch
        {
            < 2 * Day => FormattableString.Invariant($"{seconds / Hour:G3} hours"),
            < 2 * Year => FormattableString.Invariant($"{seconds / Day:G3} days"),
            _ => FormattableString.Invariant($"{seconds / Year:G3} years"),
        };

    private void Report(double? worst)
    {
        var now = work.Elapsed;
        if (now < nextReport && done < total)
            return;
        nextReport = now + Interval;
        double? remaining = Math.Max(0, total - done) / pace?.Steady(now.TotalSeconds, done);
        bool warn = !warned && remaining > LongWait;
        warned |= warn;
        work.Report(
            new SolveProgress("Searching scenarios", now)
            {
                Fraction = Math.Min(1, done / total),
                Remaining = remaining is { } seconds ? TimeSpan.FromSeconds(Math.Min(seconds, LongestEstimate)) : null,
                Value = worst,
                Warning = warn ? Warning(remaining!.Value) : null,
            }
        );
    }

    private string Warning(double seconds) =>
        FormattableString.Invariant($"At the pace so far, searching {total:G3} scenarios ")
        + $"will take about {InWords(seconds)}. Lower α, protect members, or set a time limit.";
}
