using System.Runtime.CompilerServices;
using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// Limit analysis of one scenario by Mehrotra's interior point method. Its two dozen factorizations cost the same
/// however many columns yield, which makes it the quicker way on optimized designs, where nearly all do.
/// </summary>
/// <param name="truss">The live truss.</param>
/// <param name="check">The loads; the growing one must not be zero.</param>
/// <param name="capacities">The scenario's capacities, for all of the model's columns.</param>
/// <param name="work">The clock.</param>
internal sealed class InteriorLimit(LiveTruss truss, LimitCheck check, Capacities capacities, Work work)
{
    /// <summary>About twice the usual number. A run that needs more has run out of digits.</summary>
    private const int MostSteps = 45;

    /// <summary>Near the optimum true pivots are tiny, so only those that are pure rounding are dropped.</summary>
    private const double PivotTolerance = 1e-15;

    /// <summary>The usual share of the way to the boundary in Mehrotra's method.</summary>
    private const double ShareToBoundary = 0.995;

    /// <summary>The barrier falls by at most this factor in a step, or the point would lose the central path.</summary>
    private const double LeastCentring = 1e-3;

    /// <summary>A step this short makes no progress.</summary>
    private const double StalledLength = 1e-5;

    private readonly InteriorPoint point = new(truss, capacities.Select(truss.Columns), work);

    /// <summary>The load factor of <see cref="Forces"/>, which they may not yet balance.</summary>
    public double Level { get; private set; }

    public double[] Mode => point.Mode;

    /// <summary>The bound that <see cref="Mode"/> proves.</summary>
    public double Upper { get; private set; } = double.PositiveInfinity;

    /// <summary>The force of each of the model's columns.</summary>
    public double[] Forces => truss.Expand(point.Forces);

    /// <summary>
    /// Steps until the bracket is within a relative tolerance, a level that is enough is carried, or progress ends.
    /// </summary>
    public void Run(double tolerance, double enough = double.PositiveInfinity)
    {
        for (int count = 0; count < MostSteps && Upper > 0; count++)
        {
            if (!TryStep())
                return;
            Upper = check.WorkEquation(capacities, Mode).Upper;
            if (IsWithin(tolerance) || Carries(enough))
                return;
        }
    }

    /// <summary>Whether the level and the upper bound agree to a relative tolerance.</summary>
    public bool IsWithin(double tolerance) => Math.Abs(Upper - Level) <= tolerance * Level;

    public bool Carries(double level) => Level >= level && check.Carries(capacities, Level, Forces);

    /// <summary>One predictor and corrector. Returns false, and stays put, if they make no progress.</summary>
    private bool TryStep()
    {
        point.Factorize(PivotTolerance, leastWeightShare: 0);
        double[] response = point.Factor.Solve(check.GrowingLoad);
        var (predictor, _) = Direction(new double[point.Slacks.Length], response);
        var (step, levelChange) = Direction(CorrectorTargets(predictor), response);
        if (!(step.Length > StalledLength) || !double.IsFinite(levelChange))
            return false;

        point.Take(step);
        Level += step.PrimalLength * levelChange;
        return true;
    }

    /// <summary>
    /// σμ − Δs·Δz, where μ is the mean of s·z, and σ the cube of the share that the predictor leaves.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private double[] CorrectorTargets(NewtonStep predictor)
    {
        double[] slacks = point.Slacks;
        double[] duals = point.Duals;
        double gap = Simd.Dot(slacks, duals);
        double predictedGap = 0;
        for (int k = 0; k < slacks.Length; k++)
        {
            double slack = slacks[k] + predictor.PrimalLength * predictor.SlackChange[k];
            double dual = duals[k] + predictor.DualLength * predictor.DualChange[k];
            predictedGap += slack * dual;
        }

        double centring = Math.Max(LeastCentring, Math.Pow(predictedGap / gap, 3));
        double barrier = centring * gap / slacks.Length;
        double[] targets = new double[slacks.Length];
        for (int k = 0; k < slacks.Length; k++)
            targets[k] = duals[k] > 0 ? barrier - predictor.SlackChange[k] * predictor.DualChange[k] : 0;
        return targets;
    }

    /// <summary>The Newton step with λ as one more unknown, and the change of λ in a full step.</summary>
    /// <param name="targets">The targets of slack × dual.</param>
    /// <param name="response">Δu for a unit change of λ.</param>
    private (NewtonStep Step, double LevelChange) Direction(double[] targets, double[] response)
    {
        double[] growing = check.GrowingLoad;
        double[] modeChange = point.ModeChange(check.LoadAt(Level), targets);

        // The equation for λ fixes the work growing·u. The first step gives it a value that matches the scale of the
        // starting duals, and the later ones keep it.
        double flexibility = Simd.Dot(response, growing);
        bool isFirstStep = !(Simd.Dot(Mode, growing) > 0);
        double workChange = isFirstStep ? Math.Sqrt(flexibility * point.Forces.Length) : 0;
        double levelChange = (workChange - Simd.Dot(modeChange, growing)) / flexibility;
        Simd.AddScaled(modeChange, levelChange, response);
        return (point.StepWith(modeChange, targets, ShareToBoundary), levelChange);
    }
}
