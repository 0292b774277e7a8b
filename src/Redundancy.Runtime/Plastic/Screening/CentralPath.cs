using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Plastic.Screening;

/// <summary>Forces, a weight W for each that tells its room, and the factor of B W Bᵀ.</summary>
internal sealed record WeightedField(double[] Forces, double[] Weights, IWeightedFactor Factor);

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

    /// <summary>
    /// The screen of a large truss needs a centre within the capacities. Only its cables get a wider box, by this
    /// share, since statics may keep one slack.
    /// </summary>
    private const double CableWidening = 1e-4;

    /// <summary>
    /// Its centre may also lie much nearer to the limit load, where some columns have next to no room.
    /// </summary>
    private const double LeastWeightShareIfLarge = 1e-13;

    /// <summary>The power that tempers a weight. Repairs of frames, and of several events, are quickest here.</summary>
    private const double UsualTempering = 0.8;

    /// <summary>Those of single events in a truss, which are mostly made in patches, are quickest lower.</summary>
    private const double SingleEventTempering = 0.6;

    /// <summary>Such a centre takes more steps to reach.</summary>
    private const int MostStepsIfLarge = 50;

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
    public static WeightedField Follow(LiveTruss truss, double[] load, double largestForce, Work work)
    {
        var point = new InteriorPoint(truss.Matrix, truss.NewFactor(), Box(truss, largestForce), work);
        Array.Fill(point.Targets, 1);
        for (int count = 0; count < (truss.IsLarge ? MostStepsIfLarge : MostSteps); count++)
        {
            point.Weigh();
            RaiseLeastWeights(point.Weights, truss.IsLarge ? LeastWeightShareIfLarge : LeastWeightShare);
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

        bool hasSingleBars = truss.Problem.MaxEvents <= 1 && !truss.Problem.Structure.Freedoms.HasInnerRows;
        if (truss.IsLarge)
            Temper(point, hasSingleBars ? SingleEventTempering : UsualTempering);
        return new WeightedField(point.Forces, point.Weights, point.Factor);
    }

    /// <summary>
    /// Moves each weight towards that of a force in the middle of its box. A weight tells the distance to the nearer
    /// limit, but a repair often moves the force away from that one.
    /// </summary>
    private static void Temper(InteriorPoint point, double power)
    {
        point.Weigh();
        double[] weights = point.Weights;
        for (int column = 0; column < weights.Length; column++)
        {
            double inMiddle = Math.Pow(point.Width(column) / 2, 2) / 2;
            weights[column] = inMiddle * Math.Pow(weights[column] / inMiddle, power);
        }

        RaiseLeastWeights(weights, LeastWeightShareIfLarge);
        point.Factorize(PivotTolerance);
    }

    /// <summary>Given forces, each weighted by the square of its distance from the nearer limit.</summary>
    public static WeightedField Around(LiveTruss truss, double[] forces, Work work)
    {
        double largestForce = Dense.Largest(forces);
        double Room(double force, int column) =>
            Math.Min(
                largestForce,
                Math.Min(truss.Intact.Tension[column] - force, truss.Intact.Compression[column] + force)
            );
        double[] weights = [.. forces.Select(Room).Select(room => room * room)];
        RaiseLeastWeights(weights, LeastWeightShareIfLarge);
        var factor = truss.NewFactor();
        factor.Factorize(weights, PivotTolerance, work);
        return new WeightedField(forces, weights, factor);
    }

    private static void RaiseLeastWeights(double[] weights, double share)
    {
        double leastWeight = share * Dense.Largest(weights);
        for (int column = 0; column < weights.Length; column++)
            weights[column] = Math.Max(weights[column], leastWeight);
    }

    private static Capacities Box(LiveTruss truss, double largestForce)
    {
        var box = truss.Intact.Copy();
        for (int column = 0; column < box.Count; column++)
        {
            double tension = Math.Min(box.Tension[column], largestForce);
            double compression = Math.Min(box.Compression[column], largestForce);
            double wideningIfLarge = Math.Min(tension, compression) == 0 ? CableWidening : 0;
            double margin = (truss.IsLarge ? wideningIfLarge : Widening) * Math.Max(tension, compression);
            box.Tension[column] = tension + margin;
            box.Compression[column] = compression + margin;
        }

        return box;
    }

    private static bool IsCentred(InteriorPoint point) =>
        Enumerable.Range(0, point.Slacks.Length).All(k => point.Slacks[k] * point.Duals[k] > CentredProduct);
}
