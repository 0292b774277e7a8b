namespace Redundancy.Design.Sensitivity;

/// <summary>
/// How far each variable is trusted to move, as in the method of moving asymptotes. One that turns back has overshot,
/// and gets less room; one that keeps going gets more, and less of the curvature that is only a stand-in.
/// </summary>
internal sealed class MoveLimits(AreaSpace space, bool curvatureIsExact)
{
    private const double Longest = 0.6;

    private readonly double[] moves = [.. Enumerable.Repeat(Longest, space.Count)];
    private double[] previous = new double[space.Count];

    /// <summary>The factor on each variable's row and column of the Hessian.</summary>
    public double[] Caution { get; } = [.. Enumerable.Repeat(1.0, space.Count)];

    /// <summary>The least and greatest Δx/x of each variable, which may not fall below a floor.</summary>
    public (double Least, double Most)[] Range(double[] x, double floor) =>
        [
            .. x.Select(
                (area, j) =>
                    area == 0
                        ? (0.0, 0.0)
                        : (
                            Math.Max(-moves[j], Math.Min(area, Math.Max(space.Lower[j], floor)) / area - 1),
                            Math.Min(1 / (1 - moves[j]), space.Upper[j] / area) - 1
                        )
            ),
        ];

    public void Adapt(double[] change)
    {
        for (int j = 0; j < moves.Length; j++)
        {
            bool turned = change[j] * previous[j] < 0,
                swung = turned && Math.Abs(change[j]) > 0.5 * Math.Min(moves[j], Math.Abs(previous[j]));
            moves[j] = Math.Clamp(moves[j] * (swung ? 0.6 : 1.25), 1e-4, Longest);
            if (!curvatureIsExact && previous[j] != 0)
                Caution[j] = Math.Clamp(Caution[j] * (turned ? 1.5 : 0.9), 0.03, 1);
        }

        previous = change;
    }
}
