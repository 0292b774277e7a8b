using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Redundancy.Sparse;

namespace Redundancy.Numerics;

/// <summary>One number for each of eight vectors that pass through a sparse matrix together: a cache line.</summary>
internal struct EightLanes
{
    public const int Count = 8;

    private Vector256<double> low;
    private Vector256<double> high;

    public readonly double this[int lane] => lane < Count / 2 ? low[lane] : high[lane - Count / 2];

    /// <summary>this −= factor × other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SubtractProduct(double factor, in EightLanes other)
    {
        var scale = Vector256.Create(factor);
        low = Simd.MultiplySubtract(scale, other.low, low);
        high = Simd.MultiplySubtract(scale, other.high, high);
    }

    /// <summary>this += other².</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddSquare(in EightLanes other)
    {
        low = Simd.MultiplyAdd(other.low, other.low, low);
        high = Simd.MultiplyAdd(other.high, other.high, high);
    }

    /// <summary>this = max(this, |other|).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RaiseToSizeOf(in EightLanes other)
    {
        low = Simd.Max(low, Vector256.Abs(other.low));
        high = Simd.Max(high, Vector256.Abs(other.high));
    }

    /// <summary>For solving with one factor and eight loads.</summary>
    public readonly struct Arithmetic : ILaneArithmetic<double, EightLanes>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsZero(EightLanes x) => x.low == Vector256<double>.Zero && x.high == Vector256<double>.Zero;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public EightLanes Add(EightLanes x, EightLanes y) => new() { low = x.low + y.low, high = x.high + y.high };

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public EightLanes Multiply(double entry, EightLanes x) => new() { low = x.low * entry, high = x.high * entry };

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void SubtractProduct(ref EightLanes target, double entry, in EightLanes x) =>
            target.SubtractProduct(entry, x);
    }
}
