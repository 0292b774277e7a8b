using Redundancy.Numerics;
using Redundancy.Statics;

namespace Redundancy.Elastic;

/// <summary>Turns the scaled strains of a <see cref="LowRankUpdate"/> into utilizations. It is thread-safe.</summary>
internal sealed class UtilizationWeights
{
    /// <summary>A cable is surely in compression at this many times what an analysis calls idle.</summary>
    private const double ClearlyPushed = 1e3;

    /// <summary>It is surely idle below this share of that. In between, an analysis must decide.</summary>
    private const double ClearlyIdle = 1e-2;

    private readonly Influence influence;

    // The weights of the intact columns, as arrays for SIMD.
    private readonly double[] tension;
    private readonly double[] compression;
    private readonly double[] slack;
    private readonly double[] zeros;

    private readonly bool hasCables;
    private readonly double largestWeight;

    /// <summary>The largest error in a utilization, for a response of magnitude 1.</summary>
    private readonly double largestError;

    public UtilizationWeights(Influence influence)
    {
        this.influence = influence;
        Weights[] intact = [.. influence.Problem.Structure.Sections.Select(WeightsOf)];
        tension = Array.ConvertAll(intact, weights => weights.Tension);
        compression = Array.ConvertAll(intact, weights => weights.Compression);
        slack = Array.ConvertAll(intact, weights => weights.Slack);
        zeros = new double[intact.Length];
        hasCables = Dense.Largest(slack) > 0;

        double[] greater = Array.ConvertAll(intact, weights => weights.Greater);
        largestWeight = Dense.Largest(greater);
        largestError = Dense.LargestWeighted(influence.Accuracy.StrainErrors, greater, greater);
    }

    /// <summary>The largest utilization; infinite where a cable is in compression.</summary>
    public Estimate Largest(LowRankUpdate update)
    {
        double[] strains = update.Strains();
        double largest = 0;
        double pushed = 0;
        double error = update.Magnitude * largestError + update.AmountError * largestWeight;

        // The changed columns go one by one, with the scenario's own sections, and are then out of the way.
        foreach (int column in update.Sections.ChangedColumns)
        {
            var weights = WeightsOf(update.Sections[column], column);
            double strain = strains[column];
            double strainError = update.Magnitude * influence.Accuracy.StrainErrors[column] + update.AmountError;
            largest = Math.Max(largest, strain > 0 ? strain * weights.Tension : -strain * weights.Compression);
            pushed = Math.Max(pushed, -strain * weights.Slack);
            error = Math.Max(error, strainError * weights.Greater);
            strains[column] = 0;
        }

        largest = Math.Max(largest, Dense.LargestWeighted(strains, tension, compression));
        if (!hasCables)
            return new Estimate(largest, error);

        pushed = Math.Max(pushed, Dense.LargestWeighted(strains, zeros, slack));
        double idle = ElasticState.SlackTolerance * largest;
        if (pushed - error > ClearlyPushed * idle)
            return Estimate.Infinite;
        bool isIdle = pushed <= ClearlyIdle * idle && error <= idle;
        return isIdle ? new Estimate(largest, error) : Estimate.Unknown;
    }

    private Weights WeightsOf(Section section, int column)
    {
        // The force is k × elongation, and the elongation is the scaled strain over the intact √k.
        double area = influence.Problem.ColumnAreas[column];
        double force = section.Stiffness(area) * influence.InverseRoot[column];
        if (force == 0)
            return default;
        double pulled = force / section.Tension(area);
        return section.IsCable
            ? new Weights(pulled, Compression: 0, Slack: pulled)
            : new Weights(pulled, force / section.Compression(area), Slack: 0);
    }

    /// <summary>The utilization per unit of scaled strain. A cable in compression has Slack for Compression.</summary>
    private readonly record struct Weights(double Tension, double Compression, double Slack)
    {
        public double Greater => Math.Max(Tension, Compression);
    }
}
