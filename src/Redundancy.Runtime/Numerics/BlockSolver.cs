using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Redundancy.Sparse;

namespace Redundancy.Numerics;

/// <summary>
/// Solves with a factor for several loads at once, one in each SIMD lane, without refinement. For one thread.
/// </summary>
internal sealed class BlockSolver(NormalFactor factor)
{
    private readonly Vector<double>[] x = new Vector<double>[factor.Pattern.Size];

    public static int Lanes => Vector<double>.Count;

    /// <summary>Overwrites at most <see cref="Lanes"/> loads with their movements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[][] Solve(double[][] loads)
    {
        int[] position = factor.Pattern.Position,
            start = factor.Pattern.Start,
            row = factor.Pattern.Row;
        double[] lower = factor.Lower;
        var entries = MemoryMarshal.Cast<Vector<double>, double>(x.AsSpan());
        entries.Clear();
        for (int lane = 0; lane < loads.Length; lane++)
        {
            for (int k = 0; k < position.Length; k++)
                entries[position[k] * Lanes + lane] = loads[lane][k];
        }

        for (int j = 0; j < x.Length; j++)
        {
            var known = x[j];
            for (int p = start[j], end = known == Vector<double>.Zero ? p : start[j + 1]; p < end; p++)
                x[row[p]] -= lower[p] * known;
        }

        for (int j = x.Length - 1; j >= 0; j--)
        {
            var sum = x[j] * factor.InversePivot[j];
            for (int p = start[j], end = start[j + 1]; p < end; p++)
                sum -= lower[p] * x[row[p]];
            x[j] = sum;
        }

        for (int lane = 0; lane < loads.Length; lane++)
        {
            for (int k = 0; k < position.Length; k++)
                loads[lane][k] = entries[position[k] * Lanes + lane];
        }

        return loads;
    }
}
