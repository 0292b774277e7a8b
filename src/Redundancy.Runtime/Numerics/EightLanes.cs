using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Redundancy.Sparse;

namespace Redundancy.Numerics;

/// <summary>
/// Eight numbers that are worked on together: a cache line. They take one 512-bit vector where the processor has them,
/// and two of 256 bits elsewhere. Each lane gets the same digits either way.
/// </summary>
internal struct EightLanes
{
    public const int Count = 8;

    private Vector512<double> lanes;

    /// <summary>Whether all eight fit in one register, which leaves room for twice as many sums in a loop.</summary>
    public static bool FitOneRegister => Vector512.IsHardwareAccelerated && Avx512F.IsSupported;

    public double this[int lane]
    {
        readonly get => lanes[lane];
        set => lanes = lanes.WithElement(lane, value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EightLanes All(double value) => new() { lanes = Vector512.Create(value) };

    /// <summary>The greater of each pair, for numbers that are not NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EightLanes Max(EightLanes a, EightLanes b) =>
        FitOneRegister
            ? new() { lanes = Avx512F.Max(a.lanes, b.lanes) }
            : Of(Simd.Max(a.lanes.GetLower(), b.lanes.GetLower()), Simd.Max(a.lanes.GetUpper(), b.lanes.GetUpper()));

    /// <summary>The lesser of each pair, for numbers that are not NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EightLanes Min(EightLanes a, EightLanes b) =>
        FitOneRegister
            ? new() { lanes = Avx512F.Min(a.lanes, b.lanes) }
            : Of(Simd.Min(a.lanes.GetLower(), b.lanes.GetLower()), Simd.Min(a.lanes.GetUpper(), b.lanes.GetUpper()));

    /// <summary>Room for so many on cache-line boundaries, in a buffer of <see cref="BufferLength"/>.</summary>
    public static unsafe Span<EightLanes> AlignedIn(double[] buffer, int count)
    {
        fixed (double* first = buffer)
        {
            int origin = (int)(-(nint)first & (sizeof(EightLanes) - 1)) / sizeof(double);
            return MemoryMarshal.Cast<double, EightLanes>(buffer.AsSpan(origin, count * Count));
        }
    }

    public static int BufferLength(int count) => checked((count + 1) * Count);

    /// <summary>The least multiple of eight that is not below a count.</summary>
    public static int RoundUp(int count) => (count + Count - 1) & -Count;

    /// <summary>this −= factor × other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SubtractProduct(double factor, EightLanes other) =>
        lanes = MultiplySubtract(Vector512.Create(factor), other.lanes, lanes);

    /// <summary>this −= a × b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SubtractProduct(EightLanes a, EightLanes b) => lanes = MultiplySubtract(a.lanes, b.lanes, lanes);

    /// <summary>this += factor × other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddProduct(double factor, EightLanes other) => AddProduct(All(factor), other);

    /// <summary>this += a × b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddProduct(EightLanes a, EightLanes b) =>
        this = FitOneRegister
            ? new() { lanes = Avx512F.FusedMultiplyAdd(a.lanes, b.lanes, lanes) }
            : Of(
                Simd.MultiplyAdd(a.lanes.GetLower(), b.lanes.GetLower(), lanes.GetLower()),
                Simd.MultiplyAdd(a.lanes.GetUpper(), b.lanes.GetUpper(), lanes.GetUpper())
            );

    /// <summary>this += other².</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddSquare(EightLanes other) => AddProduct(other, other);

    /// <summary>this = max(this, |other|).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RaiseToSizeOf(EightLanes other) => this = Max(this, new() { lanes = Vector512.Abs(other.lanes) });

    /// <summary>These where the other is not zero, and zero elsewhere, even in place of NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly EightLanes Where(EightLanes other) =>
        new() { lanes = Vector512.AndNot(lanes, Vector512.Equals(other.lanes, Vector512<double>.Zero)) };

    /// <summary>The sum of the lanes, in a fixed order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Sum()
    {
        var four = lanes.GetLower() + lanes.GetUpper();
        var two = four.GetLower() + four.GetUpper();
        return two[0] + two[1];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsZero() => lanes == Vector512<double>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EightLanes operator +(EightLanes a, EightLanes b) => new() { lanes = a.lanes + b.lanes };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EightLanes operator *(double factor, EightLanes a) => new() { lanes = a.lanes * factor };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EightLanes operator -(EightLanes a, EightLanes b) => new() { lanes = a.lanes - b.lanes };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EightLanes operator *(EightLanes a, EightLanes b) => new() { lanes = a.lanes * b.lanes };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EightLanes operator /(EightLanes a, EightLanes b) => new() { lanes = a.lanes / b.lanes };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static EightLanes Of(Vector256<double> low, Vector256<double> high) =>
        new() { lanes = Vector512.Create(low, high) };

    /// <summary>c − a·b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> MultiplySubtract(Vector512<double> a, Vector512<double> b, Vector512<double> c) =>
        FitOneRegister
            ? Avx512F.FusedMultiplyAddNegated(a, b, c)
            : Vector512.Create(
                Simd.MultiplySubtract(a.GetLower(), b.GetLower(), c.GetLower()),
                Simd.MultiplySubtract(a.GetUpper(), b.GetUpper(), c.GetUpper())
            );

    /// <summary>For solving with one factor and eight loads.</summary>
    public readonly struct Arithmetic : ILaneArithmetic<double, EightLanes>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsZero(EightLanes x) => x.IsZero();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public EightLanes Add(EightLanes x, EightLanes y) => x + y;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public EightLanes Multiply(double entry, EightLanes x) => entry * x;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void SubtractProduct(ref EightLanes target, double entry, in EightLanes x) =>
            target.SubtractProduct(entry, x);
    }
}
