using Redundancy.Scenarios;

namespace Redundancy.Measures.Envelope;

/// <summary>
/// For each gauge, the greatest reading that has been offered and its scenario. The outcome does not depend on the
/// order of the offers: values that agree to nine digits or so tie, and the scenario that is first in list order keeps
/// them. It is for one thread.
/// </summary>
/// <param name="floors">By gauge, the value that an offer must pass to count at all.</param>
internal sealed class Maxima(double[] floors)
{
    /// <summary>Without these last bits of a double, 30 are left, which an update gets right.</summary>
    private const long NoiseBits = (1L << 22) - 1;

    /// <summary>By gauge, the least value that may still win.</summary>
    private readonly double[] thresholds = [.. floors];

    public Scored?[] Greatest { get; } = new Scored?[floors.Length];

    /// <summary>Offers the readings of one state.</summary>
    public void Offer(DamageEvent[] events, int loadCase, double[] readings)
    {
        int[]? indices = null;
        for (int gauge = 0; gauge < readings.Length; gauge++)
        {
            if (readings[gauge] < thresholds[gauge])
                continue;
            indices ??= Array.ConvertAll(events, damage => damage.Index);
            Offer(gauge, new Scored(indices, loadCase, readings[gauge]));
        }
    }

    public void Add(Maxima other)
    {
        for (int gauge = 0; gauge < floors.Length; gauge++)
        {
            if (other.Greatest[gauge] is { } scenario)
                Offer(gauge, scenario);
        }
    }

    /// <summary>The least value that ties with one.</summary>
    private static double Level(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value + 0.0);
        return BitConverter.Int64BitsToDouble(value < 0 ? bits | NoiseBits : bits & ~NoiseBits);
    }

    private void Offer(int gauge, Scored scenario)
    {
        if (!(scenario.Value > floors[gauge]))
            return;
        double level = Level(scenario.Value);
        if (Greatest[gauge] is { } known)
        {
            double knownLevel = Level(known.Value);
            if (level < knownLevel || (level == knownLevel && Scored.ListOrder.Compare(scenario, known) >= 0))
                return;
        }

        Greatest[gauge] = scenario;
        thresholds[gauge] = Math.Max(level, floors[gauge]);
    }
}
