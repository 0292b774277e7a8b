using Redundancy.Execution;
using Redundancy.Sparse;

namespace Redundancy.Critical;

/// <summary>The least factor at which the joints of a truss give way.</summary>
/// <param name="Factor">Rayleigh's quotient of the mode, which the true factor cannot exceed.</param>
/// <param name="Mode">How the free degrees of freedom move.</param>
/// <param name="Margin">Pivots were counted within this share of the factor, on both sides.</param>
internal sealed record JointSway(double Factor, double[] Mode, double Margin);

/// <summary>
/// Finds the least λ at which K + λG is singular, by Lanczos's method with a shift. Counts of pivots keep the shift
/// below that λ, bring it nearer if a mode was missed, and confirm the answer.
/// </summary>
/// <param name="tangent">A truss with some compression, and with no mechanism that is unstable.</param>
internal sealed class SwaySolver(TangentStiffness tangent)
{
    /// <summary>The share on either side at which pivots are counted: a tenth of what counts as a tie.</summary>
    private const double FinestMargin = 1e-7;

    /// <summary>An answer that the counts do not confirm within this share is none.</summary>
    private const double WidestMargin = 0.02;

    /// <summary>Below this an upper bound needs no confirming: the factor is zero for any purpose.</summary>
    private const double NegligibleFactor = 1e-6;

    /// <summary>
    /// A truss that is stable when a member is shortened by so many times its length is taken to be always so. Far
    /// beyond this, K would be lost in the rounding of G.
    /// </summary>
    private const double EndlessShortening = 1e8;

    /// <summary>
    /// Most trusses are stable until a member is shortened by this share, so the first shift is there.
    /// </summary>
    private const double FirstShortening = 0.01;

    /// <summary>The ratio between the shifts, and between the margins, that are tried in turn.</summary>
    private const double Stride = 10;

    /// <summary>In a narrow bracket the next shift goes this share of the way, since the estimate is close.</summary>
    private const double Approach = 0.9;

    /// <summary>One round is usual. So many narrow any bracket to the finest margin.</summary>
    private const int MostRounds = 40;

    private readonly double shortening = tangent.Truss.LargestShortening();

    // The greatest factor that is known to be stable, and the least that is known not to be.
    private double stable;
    private double unstable;

    /// <summary>The sway of the joints; null where one count of pivots shows them to be stable up to a level.</summary>
    /// <param name="level">The level, which may be infinite.</param>
    /// <param name="ceiling">A factor of at least the level, from which the search for the sway starts.</param>
    /// <param name="truss">The truss.</param>
    /// <param name="scratch">Scratch space.</param>
    /// <param name="work">The clock.</param>
    /// <exception cref="SolverException">The counts do not confirm the sway.</exception>
    public static JointSway? Below(double level, double ceiling, StressedTruss truss, NormalFactor scratch, Work work)
    {
        if (!Array.Exists(truss.Geometric, stiffness => stiffness < 0))
            return null;
        var mechanisms = new StressedMechanisms(truss, work);
        if (mechanisms.Unstable() is { } mode)
            return new JointSway(0, mode, 0);
        var solver = new SwaySolver(new TangentStiffness(truss, mechanisms.Idle(), scratch, work));
        return solver.IsStableUpTo(level) ? null : solver.Solve(ceiling);
    }

    private bool IsStableUpTo(double level) => tangent.IsStableAt(Math.Min(level, EndlessShortening / shortening));

    /// <summary>The sway, where the truss is known not to be stable up to a level.</summary>
    private JointSway Solve(double level)
    {
        unstable = Math.Min(level, EndlessShortening / shortening);
        stable = Math.Min(unstable / 2, FirstShortening / shortening);
        while (!tangent.IsStableAt(stable))
        {
            unstable = stable;
            stable /= Stride;
            if (!double.IsNormal(stable))
                throw Unconfirmed();
        }

        double factor = double.PositiveInfinity;
        double[] mode = [];
        for (int round = 0; round < MostRounds; round++)
        {
            foreach (double[] estimate in tangent.LowestModes(1, seed: round))
            {
                double quotient = tangent.Truss.FactorOf(estimate);
                if (quotient < factor)
                    (factor, mode) = (quotient, estimate);
            }

            if (Closes(factor * (1 - FinestMargin)))
                break;
            RaiseShift();
        }

        return Confirmed(factor, mode);
    }

    private static SolverException Unconfirmed() =>
        new(
            "No critical factor of a scenario was confirmed by its count of negative pivots. Look for members that "
                + "are all but collinear, or for stiffnesses more than twelve orders of magnitude apart."
        );

    /// <summary>Whether the truss is stable just below the estimate, or the bracket can get no narrower.</summary>
    private bool Closes(double justBelow)
    {
        if (justBelow > stable && justBelow < unstable)
            Test(justBelow);
        return justBelow <= stable || IsNarrow();
    }

    private bool IsNarrow() => unstable - stable <= FinestMargin * unstable;

    /// <summary>Leaves the factorization at a stable factor that is nearer to the critical one.</summary>
    private void RaiseShift()
    {
        for (double share = Approach; !IsNarrow(); share = 0.5)
        {
            bool isWide = unstable > Stride * stable;
            if (Test(isWide ? Math.Sqrt(stable) * Math.Sqrt(unstable) : stable + share * (unstable - stable)))
                return;
        }

        Test(stable);
    }

    private bool Test(double level)
    {
        bool isStable = tangent.IsStableAt(level);
        if (isStable)
            stable = level;
        else
            unstable = level;
        return isStable;
    }

    private JointSway Confirmed(double factor, double[] mode)
    {
        if (double.IsInfinity(factor))
            throw Unconfirmed();
        double above = FinestMargin;
        while (above <= WidestMargin && tangent.IsStableAt(factor * (1 + above)))
            above *= Stride;
        double margin = Math.Max(above, 1 - stable / factor);
        if (margin <= WidestMargin)
            return new JointSway(factor, mode, margin);
        return factor < NegligibleFactor ? new JointSway(0, mode, 0) : throw Unconfirmed();
    }
}
