using System.Runtime.CompilerServices;
using Redundancy.Numerics;

namespace Redundancy.Plastic.Screening;

/// <summary>Sets the targets of an interior point from the direction that it has completed last.</summary>
internal static class Correctors
{
    /// <summary>The barrier falls by at most this factor in a step, or the point would lose the central path.</summary>
    private const double LeastCentring = 1e-3;

    /// <summary>Gondzio's corrector looks at a step of so many times the length, and then this much more.</summary>
    private const double TrialGrowth = 1.1;

    private const double TrialIncrease = 0.25;

    /// <summary>A product s·z within this factor of the barrier is central enough.</summary>
    private const double CentralSpread = 10;

    /// <summary>
    /// σμ − Δs·Δz, where μ is the mean of s·z, and σ the cube of the share that the predictor leaves. Returns σμ, the
    /// barrier.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public static double SetMehrotra(InteriorPoint point, StepLengths predictor)
    {
        double[] duals = point.Duals;
        double[] slackChange = point.SlackChange;
        double[] dualChange = point.DualChange;
        double gap = Simd.Dot(point.Slacks, duals);
        double predictedGap = 0;
        for (int k = 0; k < duals.Length; k++)
            predictedGap += ProductAfter(point, predictor, k);

        double centring = Math.Max(LeastCentring, Math.Pow(predictedGap / gap, 3));
        double barrier = centring * gap / duals.Length;
        double[] targets = point.Targets;
        for (int k = 0; k < duals.Length; k++)
            targets[k] = duals[k] > 0 ? barrier - slackChange[k] * dualChange[k] : 0;
        return barrier;
    }

    /// <summary>Moves the targets of the products that a longer step would leave far from the barrier.</summary>
    [MethodImpl(Simd.Hot)]
    public static void AddGondzio(InteriorPoint point, StepLengths step, double barrier)
    {
        static double Longer(double length) => Math.Min(1, TrialGrowth * length + TrialIncrease);
        var trial = new StepLengths(Longer(step.Primal), Longer(step.Dual));
        double least = barrier / CentralSpread;
        double most = barrier * CentralSpread;
        double[] targets = point.Targets;
        for (int k = 0; k < targets.Length; k++)
        {
            double product = ProductAfter(point, trial, k);

            // A great product does not block the step, so it is lowered only a little.
            if (product > most)
                targets[k] -= Math.Min(product - most, most);
            else if (product < least && point.Duals[k] > 0)
                targets[k] += least - product;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ProductAfter(InteriorPoint point, StepLengths step, int limit)
    {
        double slack = point.Slacks[limit] + step.Primal * point.SlackChange[limit];
        double dual = point.Duals[limit] + step.Dual * point.DualChange[limit];
        return slack * dual;
    }
}
