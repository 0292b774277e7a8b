using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Redundancy.Numerics;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// The self-stress ξ = P[:, A] y of an active set in every column, and the columns that it overloads.
/// </summary>
internal sealed class SelfStressField(Centre centre, ForceLimits limits)
{
    /// <summary>The doubles in a tile, which is one SIMD vector.</summary>
    private const int Lanes = 4;

    /// <summary>So many self-stresses are added in one sweep, which saves loading and storing the field.</summary>
    private const int PerSweep = 4;

    private readonly int[] overloaded = new int[centre.SelfStress.Length];

    /// <summary>The distance of each overloaded column from its nearer limit, which is negative.</summary>
    private readonly double[] margins = new double[centre.SelfStress.Length];

    /// <summary>ξ, padded like the projector's columns.</summary>
    public double[] Coordinates { get; } = new double[centre.SelfStress.Length];

    /// <summary>
    /// A bound on its nodal imbalance. It is not finite if the field is not, and then nothing is proved.
    /// </summary>
    public double Imbalance { get; private set; }

    /// <summary>Computes the field, and returns the columns that are past a limit, the furthest first.</summary>
    [MethodImpl(Simd.Hot)]
    public ReadOnlySpan<int> Evaluate(ActiveSet active)
    {
        ReadOnlySpan<SelfStressColumn> selfStresses = active.SelfStresses.AsSpan(0, active.Count);
        ReadOnlySpan<double> multipliers = active.Multipliers.AsSpan(0, active.Count);
        double imbalance = 0;
        for (int a = 0; a < selfStresses.Length; a++)
            imbalance += Math.Abs(multipliers[a]) * selfStresses[a].Imbalance;

        Combine(selfStresses, multipliers);
        int count = ListOverloaded();

        // The padding has no limits, so it is listed only if a number is not finite.
        bool listsPadding = count > 0 && overloaded[count - 1] >= centre.Scale.Length;
        Imbalance = listsPadding ? double.NaN : imbalance;
        if (count == 0 || !double.IsFinite(Imbalance))
            return [];
        margins.AsSpan(0, count).Sort(overloaded.AsSpan(0, count));
        return overloaded.AsSpan(0, count);
    }

    private static ref Vector256<double> Tiles(double[] values) =>
        ref Unsafe.As<double, Vector256<double>>(ref MemoryMarshal.GetArrayDataReference(values));

    [MethodImpl(Simd.Hot)]
    private void Combine(ReadOnlySpan<SelfStressColumn> selfStresses, ReadOnlySpan<double> multipliers)
    {
        var field = MemoryMarshal.Cast<double, Vector256<double>>(Coordinates.AsSpan());
        field.Clear();
        int inWholeSweeps = selfStresses.Length / PerSweep * PerSweep;
        for (int a = 0; a < inWholeSweeps; a += PerSweep)
        {
            ref var p0 = ref Tiles(selfStresses[a].Values);
            ref var p1 = ref Tiles(selfStresses[a + 1].Values);
            ref var p2 = ref Tiles(selfStresses[a + 2].Values);
            ref var p3 = ref Tiles(selfStresses[a + 3].Values);
            var y0 = Vector256.Create(multipliers[a]);
            var y1 = Vector256.Create(multipliers[a + 1]);
            var y2 = Vector256.Create(multipliers[a + 2]);
            var y3 = Vector256.Create(multipliers[a + 3]);
            for (int tile = 0; tile < field.Length; tile++)
            {
                var sum = Simd.MultiplyAdd(y0, Unsafe.Add(ref p0, tile), field[tile]);
                sum = Simd.MultiplyAdd(y1, Unsafe.Add(ref p1, tile), sum);
                sum = Simd.MultiplyAdd(y2, Unsafe.Add(ref p2, tile), sum);
                field[tile] = Simd.MultiplyAdd(y3, Unsafe.Add(ref p3, tile), sum);
            }
        }

        for (int a = inWholeSweeps; a < selfStresses.Length; a++)
            Simd.AddScaled(Coordinates, multipliers[a], selfStresses[a].Values);
    }

    /// <summary>Lists the columns that are past a limit or NaN, ascending, and returns their number.</summary>
    [MethodImpl(Simd.Hot)]
    private int ListOverloaded()
    {
        const uint AllLanes = (1 << Lanes) - 1;
        var field = MemoryMarshal.Cast<double, Vector256<double>>(Coordinates.AsSpan());
        ref var lower = ref Tiles(limits.Lower);
        ref var upper = ref Tiles(limits.Upper);
        ref var tolerance = ref Tiles(limits.Tolerance);
        int count = 0;
        for (int tile = 0; tile < field.Length; tile++)
        {
            var excess = Simd.Max(Unsafe.Add(ref lower, tile) - field[tile], field[tile] - Unsafe.Add(ref upper, tile));
            uint within = Vector256
                .LessThanOrEqual(excess, Unsafe.Add(ref tolerance, tile))
                .ExtractMostSignificantBits();
            uint outside = ~within & AllLanes;
            while (outside != 0)
            {
                int column = Lanes * tile + (int)uint.TrailingZeroCount(outside);
                double coordinate = Coordinates[column];
                overloaded[count] = column;
                margins[count] = Math.Min(coordinate - limits.Lower[column], limits.Upper[column] - coordinate);
                count++;

                // Clears the lowest bit that is set.
                outside &= outside - 1;
            }
        }

        return count;
    }
}
