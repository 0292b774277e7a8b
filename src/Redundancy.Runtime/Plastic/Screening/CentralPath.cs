using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// Newton steps to the analytic centre of B q = load with q inside a box: the field furthest from the capacities, at
/// which slack × dual = 1 for every limit. It serves as a guide only, so it need not converge.
/// </summary>
internal static class CentralPath
{
    /// <summary>A pivot below this share of its diagonal is the rounding that a mechanism leaves.</summary>
    public const double PivotTolerance = 1e-13;

    /// <summary>
    /// The box is this much wider than the capacities, so that it has an inside even for cables and at the limit load.
    /// </summary>
    private const double Widening = 0.03;

    /// <summary>Keeps the weights four orders above the pivot tolerance, so no weak column looks like a gap.</summary>
    private const double LeastWeightShare = 1e-9;

    /// <summary>A cautious step, since the aim is the middle of the box and not its edge.</summary>
    private const double ShareToBoundary = 0.9;

    /// <summary>A centre that exists is reached in far fewer. This ends the search for one that does not.</summary>
    private const int MostSteps = 25;

    /// <summary>Steps this short mean that the box cannot hold the load.</summary>
    private const double StalledLength = 1e-4;

    /// <summary>
    /// Once slack × dual is above this everywhere, a better centre would clear hardly more scenarios.
    /// </summary>
    private const double CentredProduct = 0.6;

    /// <param name="truss">The live truss.</param>
    /// <param name="load">The load to balance.</param>
    /// <param name="largestForce">Capacity beyond this is ignored.</param>
    /// <param name="work">The clock.</param>
    public static InteriorPoint Follow(LiveTruss truss, double[] load, double largestForce, Work work)
    {
        var point = new InteriorPoint(truss.Matrix, truss.NewFactor(), Box(truss.Intact, largestForce), work);
        Array.Fill(point.Targets, 1);
        for (int count = 0; count < MostSteps; count++)
        {
            point.Weigh();
            RaiseLeastWeights(point.Weights);
            point.Factorize(PivotTolerance);
            point.Aim();
            point.Add(point.Factor.Solve(point.Unbalanced(load)));
            var step = point.Complete(ShareToBoundary);
            if (!(step.Shorter > 0))
                break;
            point.Take(step);

            // Only a full step leaves the load balanced.
            if (step.Shorter <= StalledLength || (step.Shorter == 1 && IsCentred(point)))
                break;
        }

        return point;
    }

    private static void RaiseLeastWeights(double[] weights)
    {
        double leastWeight = LeastWeightShare * Dense.Largest(weights);
        for (int column = 0; column < weights.Length; column++)
            weights[column] = Math.Max(weights[column], leastWeight);
    }

    private static Capacities Box(Capacities capacities, double largestForce)
    {
        var box = capacities.Copy();
        for (int column = 0; column < box.Count; column++)
        {
            double tension = Math.Min(box.Tension[column], largestForce);
            double compression = Math.Min(box.Compression[column], largestForce);
            double margin = Widening * Math.Max(tension, compression);
            box.Tension[column] = tension + margin;
            box.Compression[column] = compression + margin;
        }

        return box;
    }

    private static bool IsCentred(InteriorPoint point) =>
        Enumerable.Range(0, point.Slacks.Length).All(k => point.Slacks[k] * point.Duals[k] > CentredProduct);
}
