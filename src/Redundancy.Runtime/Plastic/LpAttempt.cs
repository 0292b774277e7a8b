namespace Redundancy.Plastic;

/// <summary>
/// One way to put a limit analysis to HiGHS. Its tolerances are absolute, so an answer that fails its check can often
/// be had in another unit of force. Each attempt takes its unit from the load that the one before it suggested.
/// </summary>
internal sealed record LpAttempt
{
    /// <summary>
    /// Half of the imbalance that may go to the rows. The other half is left for HiGHS's own tolerance.
    /// </summary>
    private const double HalfSlack = 0.5;

    private const string InteriorPoint = "ipm";

    /// <summary>The problem as it is, by the simplex method. This is the one that is warm-started.</summary>
    public static LpAttempt Plain { get; } = new();

    /// <summary>The attempts from cold after the plain one has failed, those that most often succeed first.</summary>
    public static IReadOnlyList<LpAttempt> Retries { get; } =
    [
        // Strong idle members drown the weak ones that govern. The second try has the unit that the first one found.
        new() { LargestForce = 1e3 },
        new() { LargestForce = 1e3 },
        // The cap itself governed, because shallow members need forces far above the load.
        new() { LargestForce = 1e6 },
        new() { LargestForce = double.PositiveInfinity },
        // Members are collinear but for rounding, so that no field balances exactly.
        new() { LargestForce = 1e2, RowSlack = HalfSlack },
        new() { LargestForce = 1e5, RowSlack = HalfSlack },
        // The simplex method passed through a nearly singular basis, which the interior point method avoids.
        new() { LargestForce = 1e3, Algorithm = InteriorPoint },
        new() { LargestForce = 1e9, Algorithm = InteriorPoint },
        // The forces are so far above the load that their rounding is above HiGHS's tolerance in the load's unit.
        new() { LargestForce = 1e6, UnitInLoads = 1e3 },
        new()
        {
            LargestForce = 1e6,
            UnitInLoads = 1e3,
            Algorithm = InteriorPoint,
        },
        // Both at once: large forces on members that are all but collinear. The unit grows tenfold each time.
        new()
        {
            LargestForce = 1e3,
            RowSlack = HalfSlack,
            UnitInLoads = 10,
        },
        new()
        {
            LargestForce = 1e3,
            RowSlack = HalfSlack,
            UnitInLoads = 100,
        },
        new()
        {
            LargestForce = 1e3,
            RowSlack = HalfSlack,
            UnitInLoads = 1e3,
        },
    ];

    /// <summary>A cap on every capacity, in the unit of force.</summary>
    public double LargestForce { get; private init; } = double.PositiveInfinity;

    /// <summary>How far the rows may be out of balance, as a share of what the check will let pass unnoticed.</summary>
    public double RowSlack { get; private init; }

    /// <summary>The value of HiGHS's option "solver".</summary>
    public string Algorithm { get; private init; } = "simplex";

    /// <summary>The unit of force, as a multiple of the load at collapse.</summary>
    public double UnitInLoads { get; private init; } = 1;
}
