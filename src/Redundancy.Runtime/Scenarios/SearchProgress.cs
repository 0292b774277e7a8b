using System.Globalization;
using Redundancy.Execution;

namespace Redundancy.Scenarios;

/// <summary>Reports how far a pass over the scenarios has come, and warns once if the rest would take hours.</summary>
internal sealed class SearchProgress(double total, Work work)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);
    private readonly object gate = new();
    private TimeSpan started = work.Elapsed,
        nextReport;
    private double done,
        doneBefore;
    private bool warned,
        typical = true;

    /// <summary>Measures the pace afresh. Scenarios that are not typical of the rest give no estimate.</summary>
    public void RestartPace(bool isTypical) => (started, doneBefore, typical) = (work.Elapsed, done, isTypical);

    /// <summary>Any thread may call this; reports come one at a time.</summary>
    public void Advance(double scenarios, double? worst)
    {
        lock (gate)
        {
            done += scenarios;
            Report(worst >= 0 ? worst : null);
        }
    }

    private void Report(double? worst)
    {
        var now = work.Elapsed;
        if (now < nextReport && done < total)
            return;
        nextReport = now + Interval;
        double seconds = (now - started).TotalSeconds,
            remaining = seconds * Math.Max(0, total - done) / Math.Max(1, done - doneBefore);
        bool warn = typical && !warned && seconds > 2 && remaining > 4 * 3600;
        warned |= warn;
        work.Report(
            new SolveProgress("Searching scenarios", now)
            {
                Fraction = Math.Min(1, done / total),
                Remaining = typical ? TimeSpan.FromSeconds(Math.Min(remaining, 1e11)) : null,
                Value = worst,
                Warning = warn ? Warning(remaining) : null,
            }
        );
    }

    private string Warning(double seconds)
    {
        var (amount, unit) =
            seconds < 2 * 86400 ? (seconds / 3600, "hours")
            : seconds < 730 * 86400 ? (seconds / 86400, "days")
            : (seconds / (365 * 86400), "years");
        return string.Create(
            CultureInfo.InvariantCulture,
            $"At the pace so far, searching {total:G3} scenarios will take about {amount:G3} {unit}. Lower α, protect members, or set a time limit."
        );
    }
}
