using System.Runtime.CompilerServices;

namespace Redundancy.Sparse;

/// <summary>The arithmetic of a triangular solve for some loads at once, each in a lane of its own.</summary>
/// <typeparam name="TEntry">An entry of the factor: one number for all lanes, or one for each.</typeparam>
/// <typeparam name="TLanes">One number for each load.</typeparam>
internal interface ILaneArithmetic<TEntry, TLanes>
{
    bool IsZero(TLanes x);

    TLanes Add(TLanes x, TLanes y);

    TLanes Multiply(TEntry entry, TLanes x);

    /// <summary>target −= entry × x.</summary>
    void SubtractProduct(ref TLanes target, TEntry entry, in TLanes x);
}

/// <summary>
/// Forward and back substitution with a sparse L D Lᵀ. The arithmetic is a struct, so the compiler makes a copy of the
/// loops for each kind of lanes, with the arithmetic inlined.
/// </summary>
internal static class Substitution<TEntry, TLanes, TArithmetic>
    where TEntry : struct
    where TLanes : struct
    where TArithmetic : struct, ILaneArithmetic<TEntry, TLanes>
{
    /// <summary>Overwrites b with the solution of L D Lᵀ x = b, both by position.</summary>
    [MethodImpl(Compile.Optimized)]
    public static void Solve(
        EliminationPattern pattern,
        ReadOnlySpan<TEntry> lower,
        ReadOnlySpan<TEntry> inversePivot,
        Span<TLanes> x
    )
    {
        Forward(pattern, lower, x);
        Back(pattern, lower, inversePivot, x);
    }

    /// <summary>L y = b. A load on few nodes leaves most of y zero, and those columns are skipped.</summary>
    [MethodImpl(Compile.Optimized)]
    private static void Forward(EliminationPattern pattern, ReadOnlySpan<TEntry> lower, Span<TLanes> x)
    {
        TArithmetic arithmetic = default;
        int[] start = pattern.Start;
        for (int j = 0; j < pattern.Size; j++)
        {
            var known = x[j];
            if (arithmetic.IsZero(known))
                continue;
            var rows = new ReadOnlySpan<int>(pattern.Row, start[j], start[j + 1] - start[j]);
            var entries = lower.Slice(start[j], rows.Length);
            for (int p = 0; p < rows.Length; p++)
                arithmetic.SubtractProduct(ref x[rows[p]], entries[p], known);
        }
    }

    /// <summary>xⱼ = yⱼ/Dⱼ − Σ Lᵢⱼ xᵢ, from the last position to the first.</summary>
    [MethodImpl(Compile.Optimized)]
    private static void Back(
        EliminationPattern pattern,
        ReadOnlySpan<TEntry> lower,
        ReadOnlySpan<TEntry> inversePivot,
        Span<TLanes> x
    )
    {
        TArithmetic arithmetic = default;
        int[] start = pattern.Start;
        for (int j = pattern.Size - 1; j >= 0; j--)
        {
            var rows = new ReadOnlySpan<int>(pattern.Row, start[j], start[j + 1] - start[j]);
            var entries = lower.Slice(start[j], rows.Length);

            // The processor works on two sums side by side. The rows that were solved last come last.
            var even = arithmetic.Multiply(inversePivot[j], x[j]);
            TLanes odd = default;
            int p = rows.Length - 1;
            for (; p > 0; p -= 2)
            {
                arithmetic.SubtractProduct(ref even, entries[p], x[rows[p]]);
                arithmetic.SubtractProduct(ref odd, entries[p - 1], x[rows[p - 1]]);
            }

            if (p == 0)
                arithmetic.SubtractProduct(ref even, entries[0], x[rows[0]]);
            x[j] = arithmetic.Add(even, odd);
        }
    }
}
