using Redundancy.Numerics;

namespace Redundancy.Elastic;

/// <summary>
/// The factors that turn the scaled strains y of a <see cref="Response"/> into utilizations, for one thread.
/// </summary>
internal sealed class StressWeights
{
    private readonly Influence influence;
    private readonly double[] tension,
        compression,
        slack,
        none;
    private readonly bool hasCables;

    public StressWeights(Influence influence)
    {
        this.influence = influence;
        int count = influence.Root.Length;
        (tension, compression, slack, none) = (
            new double[count],
            new double[count],
            new double[count],
            new double[count]
        );
        for (int i = 0; i < count; i++)
            SetShare(i, 1);
        hasCables = Dense.Largest(slack) > 0;
    }

    /// <summary>The force of a damaged member is share × √k × y.</summary>
    public void SetShare(int member, double share)
    {
        var strength = influence.Problem.Structure.Strength;
        double area = influence.Problem.Areas[member],
            force = share * influence.Root[member];
        double capacity = strength.Compression(member, area, share);
        tension[member] = force == 0 ? 0 : force / strength.Tension(member, area, share);
        (compression[member], slack[member]) = capacity > 0 ? (force / capacity, 0.0) : (0, tension[member]);
    }

    /// <summary>
    /// The stress measure; NaN where it takes a careful analysis to tell whether a cable is in compression.
    /// </summary>
    public double Largest(double[] strain)
    {
        double largest = Dense.LargestWeighted(strain, tension, compression);
        double pushed = hasCables ? Dense.LargestWeighted(strain, none, slack) : 0,
            idle = ElasticState.SlackTolerance * largest;
        return pushed > 1e3 * idle ? double.PositiveInfinity
            : pushed > 1e-2 * idle ? double.NaN
            : largest;
    }
}
