using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Plastic.Precise;

namespace Redundancy.Plastic;

/// <summary>
/// Limit analysis in twice the digits of a double, for scenarios that are all but mechanisms. There a solver's
/// tolerance can decide the answer, so every search settles them here, and gets the same one. The result is checked
/// like any other. The method is dense, and a truss that is too large for it gets no result.
/// </summary>
internal static class PreciseLimit
{
    /// <summary>
    /// The largest tableau for improving an answer that has passed its check. It takes some tens of milliseconds, which
    /// a search can afford for many scenarios.
    /// </summary>
    private const long MostEntriesToImprove = 20_000;

    /// <summary>The largest tableau for a scenario that has no other answer: 16 MB, and some seconds.</summary>
    private const long MostEntriesToRescue = 1_000_000;

    /// <summary>What a few dozen roundings of B leave of an entry that the true geometry makes zero.</summary>
    private const double MatrixRounding = 1e-14;

    /// <summary>
    /// A node's play, as a multiple of what that rounding does to a typical force. It covers forces that are well above
    /// the typical one, and moves λ by far less than a check can see.
    /// </summary>
    private const double PlayPerRounding = 4;

    /// <summary>A more precise state in place of one that has passed its check, or else that one.</summary>
    public static LimitState Improve(LimitCheck check, Capacities capacities, LimitState state, Work work) =>
        Solve(check, capacities, MostEntriesToImprove, nearMechanism: false, play: 0, work) ?? state;

    /// <summary>The state of a scenario for which no other answer has passed, or null.</summary>
    public static LimitState? Rescue(LimitCheck check, Capacities capacities, Work work) =>
        Solve(check, capacities, MostEntriesToRescue, nearMechanism: true, play: 0, work)
        ?? Solve(check, capacities, MostEntriesToRescue, nearMechanism: true, Play(check, capacities), work);

    /// <summary>
    /// The imbalance to allow at each node. Rounding in B makes a mechanism that no load drives stretch its members by
    /// a hair, and exact equilibrium along it would then be one more limit on their forces, which the truss does not
    /// have.
    /// </summary>
    private static double Play(LimitCheck check, Capacities capacities)
    {
        double[] sorted = [.. capacities.Tension.Where(capacity => capacity > 0).Order()];
        double typicalForce = sorted.Length > 0 ? sorted[sorted.Length / 2] : 0;
        return PlayPerRounding * Negligible(check) * typicalForce;
    }

    private static double Negligible(LimitCheck check) =>
        Math.Max(MatrixRounding, LimitCheck.GeometryNoise(check.Structure));

    /// <summary>Solves B q − μ·fixed − λ·growing = 0: first μ rises to 1, and then λ as far as it goes.</summary>
    private static LimitState? Solve(
        LimitCheck check,
        Capacities capacities,
        long mostEntries,
        bool nearMechanism,
        double play,
        Work work
    )
    {
        var matrix = check.Structure.Matrix;
        if ((long)matrix.RowCount * (matrix.RowCount + matrix.ColumnCount) > mostEntries)
            return null;

        // The two unknowns after the forces are μ and λ, each times the unit of its load.
        int fixedPart = matrix.ColumnCount;
        int growingPart = fixedPart + 1;
        double fixedUnit = UnitNear(check.FixedSize);
        double growingUnit = UnitNear(check.GrowingSize);
        var simplex = new DenseSimplex(
            [
                .. Enumerable.Range(0, matrix.ColumnCount).Select(column => DenseColumn(check, column)),
                Dense.Scaled(check.FixedLoad, -1 / fixedUnit),
                Dense.Scaled(check.GrowingLoad, -1 / growingUnit),
            ],
            Negligible(check)
        );
        simplex.AllowResiduals(play);
        for (int column = 0; column < matrix.ColumnCount; column++)
            simplex.SetBounds(column, -capacities.Compression[column], capacities.Tension[column]);

        simplex.SetBounds(fixedPart, double.NegativeInfinity, fixedUnit);
        if (!simplex.Maximize(fixedPart, work))
            return null;
        double carried = simplex.ValueOf(fixedPart);
        if (carried < LimitCheck.Standing * fixedUnit)
            return null;

        simplex.SetBounds(fixedPart, carried, carried);
        simplex.SetBounds(growingPart, double.NegativeInfinity, double.PositiveInfinity);
        if (!simplex.Maximize(growingPart, work))
            return null;
        double factor = simplex.ValueOf(growingPart) / growingUnit;
        double[] forces = [.. Enumerable.Range(0, matrix.ColumnCount).Select(simplex.ValueOf)];
        return check.Certify(capacities, factor, forces, simplex.Duals(growingPart), nearMechanism);
    }

    /// <summary>A power of two near the size of a load. Dividing by it rounds nothing.</summary>
    private static double UnitNear(double size) => size > 0 ? Math.ScaleB(1, Math.ILogB(size)) : 1;

    private static double[] DenseColumn(LimitCheck check, int column)
    {
        double[] entries = new double[check.Structure.Matrix.RowCount];
        check.Structure.Matrix.AddColumn(column, 1, entries);
        return entries;
    }
}
