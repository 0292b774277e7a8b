using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// Limit analysis of one scenario by Mehrotra's interior point method. Its two dozen factorizations cost the same
/// however many columns yield, which makes it the quicker way on large trusses and on optimized designs.
/// </summary>
/// <remarks>
/// Near the optimum the weights spread over more orders than a double has. On a small truss the simplex method then
/// finishes cheaply. On a large one this method must reach the check's accuracy itself, so it caps the weights, holds
/// each freedom by a weak spring, and refines each direction. The cap and the springs only damp a step: neither moves
/// the optimum.
/// </remarks>
/// <param name="truss">The live truss.</param>
/// <param name="loads">The loads; the growing one must not be zero.</param>
/// <param name="capacities">The scenario's capacities, for all of the model's columns.</param>
/// <param name="work">The clock.</param>
/// <param name="factor">Room for the factor, from <see cref="NewFactor"/>, if solutions take turns at it.</param>
internal sealed class InteriorLimit(
    LiveTruss truss,
    LimitCheck loads,
    Capacities capacities,
    Work work,
    IWeightedFactor? factor = null
)
{
    /// <summary>A fifth of the gap that the check allows, which leaves the rest for clipping and rounding.</summary>
    public const double ProofTolerance = 2e-9;

    /// <summary>About twice the usual number. A run that needs more has run out of digits.</summary>
    private const int MostSteps = 45;

    /// <summary>The same for a large problem. The many fibres of a frame can take sixty.</summary>
    private const int MostStepsIfLarge = 120;

    /// <summary>Near the optimum true pivots are tiny, so only those that are pure rounding are dropped.</summary>
    private const double PivotTolerance = 1e-15;

    /// <summary>The springs' share of the diagonal: just enough to keep a pivot above its rounding.</summary>
    private const double SpringShare = 1e-14;

    /// <summary>Refinement ends at this share of the imbalance that the check allows.</summary>
    private const double RefinedImbalance = 0.05;

    /// <summary>One is nearly always enough. What three leave, the next step takes up.</summary>
    private const int MostRefinements = 3;

    /// <summary>The usual share of the way to the boundary in Mehrotra's method.</summary>
    private const double ShareToBoundary = 0.995;

    /// <summary>As the gap closes, a warm run goes up to this share, and can then end in two steps.</summary>
    private const double BoldShare = 0.9999;

    /// <summary>A step of this length gains less from another corrector than that costs.</summary>
    private const double LongStep = 0.9;

    /// <summary>Above this gap a warm run does not refine, since its later steps take up the imbalance.</summary>
    private const double RefinedGap = 1e-6;

    /// <summary>The share of λ that the neglected elongations may be worth: well within a tie.</summary>
    private const double MostNeglected = Sense.TieTolerance / 5;

    /// <summary>A step this short makes no progress.</summary>
    private const double StalledLength = 1e-5;

    private readonly InteriorPoint point = NewPoint(truss, capacities, factor ?? NewFactor(truss), work);

    private LimitCheck check = loads;

    private readonly WeightCap cap = new();

    /// <summary>The last point whose level was below its bound by more than a tie.</summary>
    private (double Level, double[] Forces)? earlier;

    /// <summary>How much of <see cref="Upper"/> may be rounding.</summary>
    private double rounding;

    /// <summary>Whether it began at an <see cref="Iterate"/>. It may then hurry, as a cold run can follow.</summary>
    private bool isWarm;

    /// <summary>The load factor of <see cref="Forces"/>, which they may not yet balance.</summary>
    public double Level { get; private set; }

    public double[] Mode => point.Mode;

    /// <summary>The bound that <see cref="Mode"/> proves.</summary>
    public double Upper { get; private set; } = double.PositiveInfinity;

    /// <summary>The force of each of the model's columns.</summary>
    public double[] Forces => truss.Expand(point.Forces);

    /// <summary>The sum of s·z as a share of λ. It is the gap between the two bounds once the point balances.</summary>
    private double RelativeGap => Simd.Dot(point.Slacks, point.Duals) / (Level * Simd.Dot(Mode, check.GrowingLoad));

    public static IWeightedFactor NewFactor(LiveTruss truss) => truss.NewFactor(SpringShare);

    /// <summary>A copy of the present point, with the factor of its own weights.</summary>
    public Iterate Save()
    {
        var copy = NewPoint(truss, capacities, NewFactor(truss), work);
        copy.StartAt(point);
        copy.Weigh();
        copy.Factorize(PivotTolerance);
        return new Iterate(copy, Level);
    }

    /// <summary>Starts from a point of a like problem. It need not balance the load here.</summary>
    public void StartAt(Iterate start)
    {
        point.StartAt(start.Point);
        Level = start.Level;
        isWarm = true;
    }

    /// <summary>
    /// Steps until the bracket is within a relative tolerance, a level that is enough is carried, or progress ends.
    /// </summary>
    /// <param name="tolerance">The relative tolerance.</param>
    /// <param name="enough">The level.</param>
    /// <param name="tooLittle">It also stops once the upper bound is no more than this.</param>
    public void Run(double tolerance, double enough = double.PositiveInfinity, double tooLittle = 0)
    {
        int mostSteps = truss.IsLarge ? MostStepsIfLarge : MostSteps;
        for (int count = 0; count < mostSteps && Upper > tooLittle; count++)
        {
            if (!TryStep() || IsWithin(tolerance) || Carries(enough))
                return;
        }
    }

    /// <summary>
    /// Steps on to a state that passes the check and is not borderline. Returns null if progress ends first, or if the
    /// fixed load alone is too much.
    /// </summary>
    public LimitState? Prove(int mostSteps = MostStepsIfLarge)
    {
        for (int count = 0; count < mostSteps && Upper >= -rounding; count++)
        {
            bool isMechanism = Upper == 0 && check.FixedSize == 0;
            bool agrees = isMechanism || Math.Abs(Upper - Level) <= ProofTolerance * Level + rounding;
            var state = agrees ? check.Certify(capacities, Level, Forces, Mode) : CertifiedAtUpper();
            if (state is not null && Borderline.IsSharp(check, capacities, state) && !IsVagueZero(state))
                return state;
            if (!TryStep())
                break;
        }

        return null;
    }

    /// <summary>
    /// Goes on from the present point under other loads, which are about the same at the given level.
    /// </summary>
    public void SwitchTo(LimitCheck other, double level)
    {
        check = other;
        Level = level;
        Upper = double.PositiveInfinity;
        earlier = null;
    }

    /// <summary>Whether the level and the upper bound agree to a relative tolerance.</summary>
    public bool IsWithin(double tolerance) => Math.Abs(Upper - Level) <= tolerance * Level;

    public bool Carries(double level) => Level >= level && check.Carries(capacities, Level, Forces);

    /// <summary>Beside a fixed load, a mode with much rounding cannot tell a small factor from zero.</summary>
    private bool IsVagueZero(LimitState state) =>
        state.Value == 0 && check.FixedSize > 0 && rounding * check.GrowingSize > Sense.TieTolerance * check.FixedSize;

    private static InteriorPoint NewPoint(LiveTruss truss, Capacities capacities, IWeightedFactor factor, Work work)
    {
        var point = new InteriorPoint(truss.Matrix, factor, capacities.Select(truss.Columns), work);
        if (truss.IsLarge)
            point.StartAtRest();
        return point;
    }

    /// <summary>
    /// The work equation takes the least elongations for rounding. A mode that dies away over thousands of members has
    /// real ones of that size, so its bound can end a little below the level. The bound is then the answer, which is on
    /// the safe side, and its forces lie between the present ones and earlier ones.
    /// </summary>
    private LimitState? CertifiedAtUpper()
    {
        double excess = Level - Upper;
        if (!(excess > 0 && excess < MostNeglected * Level) || earlier is not { } below || below.Level > Upper)
            return null;
        if (RelativeGap > ProofTolerance)
            return null;
        double share = excess / (Level - below.Level);
        return check.Certify(capacities, Upper, Dense.Sum(Dense.Scaled(Forces, 1 - share), share, below.Forces), Mode);
    }

    /// <summary>One predictor and corrector. Returns false, and stays put, if they make no progress.</summary>
    private bool TryStep()
    {
        point.Weigh();
        if (truss.IsLarge)
            cap.Apply(point);
        point.Factorize(PivotTolerance);
        double[] response = point.Factor.Solve(check.GrowingLoad);
        Array.Clear(point.Targets);
        Direction(response);
        double barrier = Correctors.SetMehrotra(point, point.Complete(ShareToBoundary));
        double levelChange = Direction(response);
        double share = isWarm ? Math.Clamp(1 - RelativeGap, ShareToBoundary, BoldShare) : ShareToBoundary;
        if (isWarm)
            levelChange = Lengthened(levelChange, response, barrier, share);
        if (truss.IsLarge && !(isWarm && RelativeGap > RefinedGap))
            levelChange = Refined(levelChange, response);
        var step = point.Complete(share);
        if (!(step.Shorter > StalledLength) || !double.IsFinite(levelChange))
            return false;

        point.Take(step);
        Level += step.Primal * levelChange;
        (Upper, rounding) = check.WorkEquation(capacities, Mode);
        if (truss.IsLarge && Upper - Level > Sense.TieTolerance * Level)
            earlier = (Level, Forces);
        return true;
    }

    /// <summary>Corrects a direction once more if its step is short. Returns the new change of λ.</summary>
    private double Lengthened(double levelChange, double[] response, double barrier, double share)
    {
        var before = point.Complete(share);
        if (before.Shorter > LongStep)
            return levelChange;
        double[] targets = [.. point.Targets];
        Correctors.AddGondzio(point, before, barrier);
        levelChange = Direction(response);
        var after = point.Complete(share);
        if (after.Primal + after.Dual >= before.Primal + before.Dual)
            return levelChange;
        targets.CopyTo(point.Targets, 0);
        return Direction(response);
    }

    /// <summary>Builds the Newton direction with λ as one more unknown. Returns its change in a full step.</summary>
    /// <param name="response">Δu for a unit change of λ.</param>
    private double Direction(double[] response)
    {
        // The equation for λ fixes the work growing·u. The first step gives it a value that matches the scale of the
        // starting duals, and the later ones keep it.
        double[] growing = check.GrowingLoad;
        bool isFirstStep = !(Simd.Dot(Mode, growing) > 0);
        double workChange = isFirstStep ? Math.Sqrt(Simd.Dot(response, growing) * point.Forces.Length) : 0;
        point.Aim();
        return Balance(point.Unbalanced(check.LoadAt(Level)), response, workChange);
    }

    /// <summary>Balances what rounding and the springs left of the load. Returns the new change of λ.</summary>
    private double Refined(double levelChange, double[] response)
    {
        double before = double.PositiveInfinity;
        for (int pass = 0; ; pass++)
        {
            double[] residual = point.Unbalanced(check.LoadAt(Level + levelChange));
            double size = Dense.Largest(residual);
            bool isBalanced = size <= RefinedImbalance * check.AllowedImbalance(Level + levelChange);
            if (isBalanced || pass == MostRefinements || size > before / 2)
            {
                if (!isBalanced)
                    cap.Lower();
                else if (pass <= 1)
                    cap.Raise();
                return levelChange;
            }

            before = size;
            levelChange += Balance(residual, response, workChange: 0);
        }
    }

    /// <summary>Adds to the direction what balances a load and so changes the work. Returns the change of λ.</summary>
    private double Balance(double[] load, double[] response, double workChange)
    {
        double[] growing = check.GrowingLoad;
        double[] movement = point.Factor.Solve(load);
        double levelChange = (workChange - Simd.Dot(movement, growing)) / Simd.Dot(response, growing);
        Simd.AddScaled(movement, levelChange, response);
        point.Add(movement);
        return levelChange;
    }
}
