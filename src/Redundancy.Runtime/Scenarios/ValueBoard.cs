using System.Runtime.CompilerServices;
using Redundancy.Numerics;

namespace Redundancy.Scenarios;

/// <summary>The board of a scan, which finds only a value for each scenario. Smaller is better.</summary>
/// <param name="maxTies">How many ties for worst to list.</param>
/// <param name="top">How many of the worst to rank. The first is always kept.</param>
internal sealed class ValueBoard(int maxTies = 0, int top = 1)
    : Leaderboard<Scored>(Sense.SmallerIsBetter, maxTies, Math.Max(1, top), double.PositiveInfinity),
        IScenarioSink
{
    /// <summary>The threshold changes only when a scenario is taken, and most of many millions are not.</summary>
    private double threshold = double.PositiveInfinity;

    [MethodImpl(Simd.Hot)]
    public void Offer(ReadOnlySpan<int> events, int loadCase, double value)
    {
        if (!(Sense.Merit(value) < threshold))
            return;
        Offer(new Scored(events.ToArray(), loadCase, value));
        threshold = Threshold;
    }
}
