using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Redundancy.Sparse;

namespace Redundancy.Numerics;

/// <summary>
/// Solves with a factor for several loads at once, one in each SIMD lane, without refinement. Each gets the same digits
/// as from <see cref="NormalFactor.Solve"/>. For one thread.
/// </summary>
internal sealed class BlockSolver(NormalFactor factor)
{
    private readonly Vector<double>[] x = new Vector<double>[factor.Pattern.Size];

    public static int Lanes => Vector<double>.Count;

    /// <summary>Overwrites at most <see cref="Lanes"/> loads with their movements.</summary>
    [MethodImpl(Simd.Hot)]
    public double[][] Solve(double[][] loads)
    {
        int[] position = factor.Pattern.Position;
        var entries = MemoryMarshal.Cast<Vector<double>, double>(x.AsSpan());
        entries.Clear();
        for (int lane = 0; lane < loads.Length; lane++)
        {
            for (int k = 0; k < position.Length; k++)
                entries[position[k] * Lanes + lane] = loads[lane][k];
        }

        factor.SolveByPosition<Vector<double>, Arithmetic>(x);
        for (int lane = 0; lane < loads.Length; lane++)
        {
            for (int k = 0; k < position.Length; k++)
                loads[lane][k] = entries[position[k] * Lanes + lane];
        }

        return loads;
    }

    private readonly struct Arithmetic : ILaneArithmetic<double, Vector<double>>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsZero(Vector<double> x) => x == Vector<double>.Zero;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<double> Add(Vector<double> x, Vector<double> y) => x + y;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<double> Multiply(double entry, Vector<double> x) => entry * x;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void SubtractProduct(ref Vector<double> target, double entry, in Vector<double> x) =>
            target -= entry * x;
    }
}
