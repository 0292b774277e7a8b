using Redundancy.Numerics;
using Redundancy.Statics;

namespace Redundancy.Elastic;

/// <summary>Turns the scaled strains of a <see cref="LowRankUpdate"/> into utilizations. It is thread-safe.</summary>
internal sealed class UtilizationWeights
{
    private readonly Influence influence;

    // The weights of the intact columns, as arrays for SIMD.
    private readonly double[] tension;
    private readonly double[] compression;

    private readonly double largestWeight;

    /// <summary>The largest error in a utilization, for a response of magnitude 1.</summary>
    private readonly double largestError;

    public UtilizationWeights(Influence influence)
    {
        this.influence = influence;
        Weights[] intact = [.. influence.Problem.Structure.Sections.Select(WeightsOf)];
        tension = Array.ConvertAll(intact, weights => weights.Tension);
        compression = Array.ConvertAll(intact, weights => weights.Compression);

        double[] greater = Array.ConvertAll(intact, weights => weights.Greater);
        largestWeight = Dense.Largest(greater);
        largestError = Dense.LargestWeighted(influence.Accuracy.StrainErrors, greater, greater);
    }

    /// <summary>The largest utilization.</summary>
    public Estimate Largest(LowRankUpdate update)
    {
        double[] strains = update.Strains();
        double largest = 0;
        double error = update.Magnitude * largestError + update.AmountError * largestWeight;

        // The changed columns go one by one, with the scenario's own sections, and are then out of the way.
        foreach (int column in update.Sections.ChangedColumns)
        {
            var weights = WeightsOf(update.Sections[column], column);
            double strain = strains[column];
            double strainError = update.Magnitude * influence.Accuracy.StrainErrors[column] + update.AmountError;
            largest = Math.Max(largest, strain > 0 ? strain * weights.Tension : -strain * weights.Compression);
            error = Math.Max(error, strainError * weights.Greater);
            strains[column] = 0;
        }

        largest = Math.Max(largest, Dense.LargestWeighted(strains, tension, compression));
        return new Estimate(largest, error);
    }

    private Weights WeightsOf(Section section, int column)
    {
        // The force is k × elongation, and the elongation is the scaled strain over the intact √k.
        double area = influence.Problem.ColumnAreas[column];
        double force = section.Stiffness(area) * influence.InverseRoot[column];
        if (force == 0)
            return default;
        double pushed = section.IsCable ? 0 : force / section.Compression(area);
        return new Weights(force / section.Tension(area), pushed);
    }

    /// <summary>The utilization per unit of scaled strain. A cable that shortens is slack, and has none.</summary>
    private readonly record struct Weights(double Tension, double Compression)
    {
        public double Greater => Math.Max(Tension, Compression);
    }
}
