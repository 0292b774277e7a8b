namespace Redundancy.Design.Levels;

/// <summary>
/// The levels for a factor whose least volumes are only local optima. They go on until a design fits the volume as it
/// is, without being scaled.
/// </summary>
/// <param name="volume">The volume that a design may have.</param>
/// <param name="gap">The relative gap.</param>
internal sealed class FittingLevels(double volume, double gap) : ILevelRule
{
    /// <summary>
    /// Local optima at two levels differ by more than this share, so a finer search would find only that.
    /// </summary>
    private const double FinestGap = 1e-3;

    /// <summary>While no design reaches any level, each is this share of the last.</summary>
    private const double Fall = 0.01;

    private readonly double tolerance = Math.Max(gap, FinestGap);

    /// <summary>The greatest level whose least volume fitted.</summary>
    private double fitted;

    /// <summary>The least level whose least volume did not.</summary>
    private double missed = double.PositiveInfinity;

    /// <summary>A scaled optimum is nearly the optimum for its own level, so about three rounds are usual.</summary>
    public int MostRounds => 12;

    public double? First(Standing standing)
    {
        if (standing.Value > 0)
            return standing.Value;
        return standing.Bound > 0 ? standing.Bound / 2 : 1;
    }

    public double? Next(double level, Outcome tried, Standing standing)
    {
        // Without a load path, or with a joint that nothing holds, no other level would do better.
        bool cannotStand = tried.Status is ResultStatus.Collapsed or ResultStatus.Infeasible && standing.Value <= 0;
        if (cannotStand && double.IsFinite(missed))
            return null;

        double room = volume / tried.Design?.Volume ?? 0;
        if (room >= 1)
            fitted = level;
        else
            missed = level;
        bool fits = Math.Abs(room - 1) <= tolerance;
        bool isBracketed = fitted > 0 && missed <= standing.Value * (1 + tolerance);
        return fits || isBracketed ? null : Between(standing.Value, room);
    }

    /// <summary>A local optimum that is too heavy proves nothing.</summary>
    public bool RulesOut(Outcome tried) => false;

    /// <summary>The best design's own value if that is new; or else a cautious step up, or a bisection.</summary>
    private double Between(double bestValue, double room)
    {
        if (bestValue > fitted * (1 + tolerance) && bestValue < missed)
            return bestValue;
        if (double.IsInfinity(missed))
            return fitted * Math.Sqrt(Math.Min(room, 1 / Fall));
        return fitted > 0 ? Math.Sqrt(fitted * missed) : Fall * missed;
    }
}
