using Redundancy.Scenarios;

namespace Redundancy.Measures.Envelope;

/// <summary>
/// For each column, the greatest value that has been offered and its scenario. The outcome does not depend on the order
/// of the offers: values that agree to nine digits or so tie, and the scenario that is first in list order keeps them.
/// </summary>
/// <param name="floors">By column, the value that an offer must pass to count at all.</param>
internal sealed class Maxima(double[] floors)
{
    /// <summary>Without these last bits of a double, 30 are left, which an update gets right.</summary>
    private const long NoiseBits = (1L << 22) - 1;

    /// <summary>By column, the least value that may still win.</summary>
    public double[] Thresholds { get; } = [.. floors];

    public Scored?[] Greatest { get; } = new Scored?[floors.Length];

    public void Offer(int column, Scored scenario)
    {
        if (!(scenario.Value > floors[column]))
            return;
        double level = Level(scenario.Value);
        if (Greatest[column] is { } known)
        {
            double knownLevel = Level(known.Value);
            if (level < knownLevel || (level == knownLevel && Scored.ListOrder.Compare(scenario, known) >= 0))
                return;
        }

        Greatest[column] = scenario;
        Thresholds[column] = Math.Max(level, floors[column]);
    }

    public void Add(Maxima other)
    {
        for (int column = 0; column < floors.Length; column++)
        {
            if (other.Greatest[column] is { } scenario)
                Offer(column, scenario);
        }
    }

    private static double Level(double value) =>
        BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(value) & ~NoiseBits);
}
