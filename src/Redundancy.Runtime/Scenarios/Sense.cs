namespace Redundancy.Scenarios;

/// <summary>
/// Which way a measure is better. Scenarios are compared by merit, of which less is always worse: the value itself
/// where greater is better, and its negative where smaller is.
/// </summary>
internal sealed class Sense
{
    /// <summary>Values within this share of the worst tie with it. The manual states it.</summary>
    public const double TieTolerance = 1e-6;

    /// <summary>A limit that is missed by less than this share is met: the analyses are no more accurate.</summary>
    public const double LimitRounding = 1e-9;

    /// <summary>The accuracy to which the two proofs of a load factor agree.</summary>
    private const double FactorResolution = 1e-8;

    /// <summary>The rounding by which elastic values of symmetric scenarios differ.</summary>
    private const double ResponseResolution = 1e-10;

    private readonly double leastStandingMerit;

    private Sense(int sign, double failure, double leastStandingMerit, double resolution)
    {
        Sign = sign;
        Failure = failure;
        this.leastStandingMerit = leastStandingMerit;
        Resolution = resolution;
    }

    /// <summary>
    /// A factor on the load. It is −1 for a collapse, which is worse than 0, and infinite if unbounded.
    /// </summary>
    public static Sense GreaterIsBetter { get; } = new(1, failure: -1, leastStandingMerit: 0, FactorResolution);

    /// <summary>A response to the load. It is infinite for a collapse.</summary>
    public static Sense SmallerIsBetter { get; } =
        new(-1, double.PositiveInfinity, double.MinValue, ResponseResolution);

    /// <summary>The factor that turns a value into its merit.</summary>
    public int Sign { get; }

    /// <summary>The value of a scenario that collapses.</summary>
    public double Failure { get; }

    /// <summary>
    /// Values that differ by less than this share cannot be told apart, so the earlier one ranks first.
    /// </summary>
    public double Resolution { get; }

    public double Merit(double value) => Sign * value;

    public ResultStatus StatusOf(double value)
    {
        if (Merit(value) < leastStandingMerit)
            return ResultStatus.Collapsed;
        return double.IsInfinity(value) ? ResultStatus.Unbounded : ResultStatus.Solved;
    }

    /// <summary>The value that a result stands for, a collapse and an unbounded factor included.</summary>
    public double ValueOf(ScenarioValue result) =>
        result.Value ?? (result.Status == ResultStatus.Unbounded ? double.PositiveInfinity : Failure);

    /// <summary>Whether a value is worse than another by more than a share of that other.</summary>
    public bool IsWorse(double value, double other, double tolerance)
    {
        if (!(Merit(value) < Merit(other)))
            return false;
        return double.IsInfinity(value - other) || Math.Abs(value - other) > tolerance * Math.Abs(other);
    }

    /// <summary>Whether a value is on the good side of a limit, or misses it only by rounding.</summary>
    public bool Meets(double value, double limit) => Merit(value) >= Raised(Merit(limit), -LimitRounding);

    /// <summary>The least merit that is too good to tie with the given one.</summary>
    public double TieLimit(double merit) =>
        merit < leastStandingMerit ? leastStandingMerit : Raised(merit, TieTolerance) + double.Epsilon;

    /// <summary>Only a merit below this one is clearly worse than the given one.</summary>
    public double ClearlyBelow(double merit) => merit < leastStandingMerit ? merit : Raised(merit, -Resolution);

    /// <summary>A merit, raised by a share of its size.</summary>
    public static double Raised(double merit, double share) => merit * (merit < 0 ? 1 - share : 1 + share);
}
