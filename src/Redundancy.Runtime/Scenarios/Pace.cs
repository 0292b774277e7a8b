namespace Redundancy.Scenarios;

/// <summary>
/// How many scenarios a search does in a second, once that can be trusted. A search starts slowly, while it compiles
/// its code and looks for a low threshold. So the first third of the time is left out, and the other two must agree.
/// </summary>
/// <param name="started">The time at which it starts to measure, in seconds.</param>
/// <param name="done">The scenarios that were done by then.</param>
internal sealed class Pace(double started, double done)
{
    /// <summary>A pace measured over fewer seconds than this is mostly start-up.</summary>
    private const double ShortestSample = 2;

    /// <summary>Among fewer scenarios than this, one hard one decides the pace.</summary>
    private const double FewestScenarios = 20;

    /// <summary>Two thirds agree if neither is more than this many times as quick as the other.</summary>
    private const double MostChange = 1.5;

    private readonly List<double> times = [started];
    private readonly List<double> counts = [done];

    /// <summary>Records a count at a later time, and returns the pace; null unless it is steady.</summary>
    public double? Steady(double now, double count)
    {
        times.Add(now);
        counts.Add(count);
        double third = (now - times[0]) / 3;
        double inMiddle = CountAt(now - third) - CountAt(now - 2 * third);
        double atEnd = count - CountAt(now - third);
        double fewer = Math.Min(inMiddle, atEnd);
        bool isSteady = fewer >= FewestScenarios && Math.Max(inMiddle, atEnd) <= MostChange * fewer;
        return isSteady && now - times[0] >= ShortestSample ? (inMiddle + atEnd) / (2 * third) : null;
    }

    /// <summary>The last count that was recorded by some time.</summary>
    private double CountAt(double time)
    {
        int place = times.BinarySearch(time);
        return counts[place >= 0 ? place : Math.Max(0, ~place - 1)];
    }
}
