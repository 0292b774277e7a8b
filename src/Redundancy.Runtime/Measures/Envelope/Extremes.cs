using Redundancy.Scenarios;

namespace Redundancy.Measures.Envelope;

/// <summary>What an envelope seeks the greatest of.</summary>
internal enum Extreme
{
    Tension,
    Compression,
    Utilization,
}

/// <summary>The <see cref="Maxima"/> of each <see cref="Extreme"/> over some states. It is for one thread.</summary>
/// <param name="floors">By extreme and column, the value that a state must pass to count.</param>
internal sealed class Extremes(double[][] floors)
{
    private readonly Maxima[] maxima = Array.ConvertAll(floors, ofExtreme => new Maxima(ofExtreme));

    public static Extreme[] All { get; } = Enum.GetValues<Extreme>();

    public Maxima this[Extreme extreme] => maxima[(int)extreme];

    public static double ValueOf(Extreme extreme, double force, double utilization) =>
        extreme switch
        {
            Extreme.Tension => force,
            Extreme.Compression => -force,
            _ => utilization,
        };

    /// <summary>Offers the forces and utilizations of the columns in one state.</summary>
    public void Offer(DamageEvent[] events, int loadCase, double[] forces, double[] utilizations)
    {
        double[] tension = this[Extreme.Tension].Thresholds;
        double[] compression = this[Extreme.Compression].Thresholds;
        double[] utilization = this[Extreme.Utilization].Thresholds;
        int[]? indices = null;
        for (int column = 0; column < forces.Length; column++)
        {
            double force = forces[column];
            if (force < tension[column] && -force < compression[column] && utilizations[column] < utilization[column])
                continue;
            indices ??= Array.ConvertAll(events, damage => damage.Index);
            foreach (var extreme in All)
                this[extreme]
                    .Offer(column, new Scored(indices, loadCase, ValueOf(extreme, force, utilizations[column])));
        }
    }

    public void Add(Extremes other)
    {
        foreach (var extreme in All)
            this[extreme].Add(other[extreme]);
    }
}
