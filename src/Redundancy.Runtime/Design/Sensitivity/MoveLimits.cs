namespace Redundancy.Design.Sensitivity;

/// <summary>
/// How far each variable is trusted to move, as in the method of moving asymptotes. One that turns back has overshot,
/// and its limit shrinks. One that keeps going gets a longer limit, and less of the curvature that is only a stand-in.
/// </summary>
internal sealed class MoveLimits(AreaSpace space, bool curvatureIsExact)
{
    /// <summary>
    /// The greatest share by which an area may fall in a step. Further, 1/x is far from its parabola.
    /// </summary>
    private const double Longest = 0.6;

    /// <summary>A limit never shrinks below this, so that it can grow back within a few dozen steps.</summary>
    private const double Shortest = 1e-4;

    /// <summary>A turn is an oscillation if it undoes more than this share of the last step, or of the limit.</summary>
    private const double Oscillation = 0.5;

    /// <summary>
    /// The factor on a limit after an oscillation. It outweighs the growth, so that a cycle dies out.
    /// </summary>
    private const double Shrink = 0.6;

    /// <summary>The factor on a limit after any other step.</summary>
    private const double Grow = 1.25;

    /// <summary>The factor on the caution after a turn. It too outweighs its opposite.</summary>
    private const double MoreCaution = 1.5;

    /// <summary>The factor on the caution after a step in the same direction.</summary>
    private const double LessCaution = 0.9;

    /// <summary>This leaves about a thousandth of the curvature, so that the step stays well defined.</summary>
    private const double LeastCaution = 0.03;

    private readonly double[] moves = [.. Enumerable.Repeat(Longest, space.Count)];
    private double[] previous = new double[space.Count];

    /// <summary>The factor on each variable's row and column of the Hessian.</summary>
    public double[] Caution { get; } = [.. Enumerable.Repeat(1.0, space.Count)];

    /// <summary>The least and greatest Δx/x of each variable, which may not fall below a floor.</summary>
    public (double Least, double Most)[] Range(double[] values, double floor)
    {
        var range = new (double Least, double Most)[values.Length];
        for (int variable = 0; variable < values.Length; variable++)
        {
            double area = values[variable];
            if (area == 0)
                continue;

            // An area may be multiplied or divided by 1 − its limit. One that is under the floor need not rise.
            double lowest = Math.Min(area, Math.Max(space.Lower[variable], floor));
            range[variable].Least = Math.Max(-moves[variable], lowest / area - 1);
            range[variable].Most = Math.Min(1 / (1 - moves[variable]), space.Upper[variable] / area) - 1;
        }

        return range;
    }

    /// <summary>Learns from the Δx/x of a step.</summary>
    public void Adapt(double[] change)
    {
        for (int j = 0; j < moves.Length; j++)
        {
            bool reversed = change[j] * previous[j] < 0;
            bool large = Math.Abs(change[j]) > Oscillation * Math.Min(moves[j], Math.Abs(previous[j]));
            moves[j] = Math.Clamp(moves[j] * (reversed && large ? Shrink : Grow), Shortest, Longest);
            if (!curvatureIsExact && previous[j] != 0)
                Caution[j] = Math.Clamp(Caution[j] * (reversed ? MoreCaution : LessCaution), LeastCaution, 1);
        }

        previous = change;
    }
}
