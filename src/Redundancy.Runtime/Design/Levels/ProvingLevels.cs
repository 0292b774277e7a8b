namespace Redundancy.Design.Levels;

/// <summary>
/// The levels for a factor whose least volumes are proved, such as a load factor that multiplies self-weight too. Each
/// asks for a little more than the best design carries. If that takes too much volume, the level is a bound. Otherwise
/// its lightest design, grown to the whole volume, is a better one.
/// </summary>
/// <param name="volume">The volume that a design may have.</param>
/// <param name="gap">The relative gap.</param>
internal sealed class ProvingLevels(double volume, double gap) : ILevelRule
{
    /// <summary>A level is this share of the gap above the best, which leaves room for rounding.</summary>
    private const double FirstStep = 0.5;

    /// <summary>The gap of a least volume as a share of the step, so that it can tell the step from none.</summary>
    private const double InnerShare = 0.1;

    /// <summary>After a round that settles nothing, the step grows or the level falls by this.</summary>
    private const double Growth = 8;

    private double step = FirstStep * gap;

    /// <summary>The highest level that has been reached, or tried without proof either way.</summary>
    private double passed;

    /// <summary>Five rounds or so are usual. This many also cover a bisection to the finest gap.</summary>
    public int MostRounds => 50;

    /// <summary>The gap to which each least volume must be found.</summary>
    public double GapOfVolume => InnerShare * FirstStep * gap;

    /// <summary>A step beyond the level that has been passed, but no more than half way to the bound.</summary>
    public double? First(Standing standing)
    {
        passed = Math.Max(passed, standing.Value);
        if (standing.Bound <= passed * (1 + gap))
            return null;
        if (passed == 0)
            return standing.Bound / Growth ?? 1;
        double halfWay = standing.Bound is { } bound ? Math.Sqrt(passed * bound) : double.PositiveInfinity;
        return Math.Min(passed * (1 + step), halfWay);
    }

    public double? Next(double level, Outcome tried, Standing standing)
    {
        if (!RulesOut(tried))
            passed = level;

        // Where area bounds keep a design from growing, it carries only what was asked, and the steps must widen.
        bool outran = standing.Value > level * (1 + step);
        step = outran ? FirstStep * gap : step * Growth;
        return First(standing);
    }

    public bool RulesOut(Outcome tried) => tried.Status == ResultStatus.Infeasible || tried.Bound > volume;
}
