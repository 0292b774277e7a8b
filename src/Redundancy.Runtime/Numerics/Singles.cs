using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Lanes = System.Runtime.Intrinsics.Vector512<float>;

namespace Redundancy.Numerics;

/// <summary>
/// Arithmetic on sixteen numbers in single precision: one 512-bit register, or two halves where there is none. Both
/// give the same digits. No number may be NaN.
/// </summary>
internal static class Singles
{
    public const int Width = 16;

    /// <summary>a·b + c.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes MultiplyAdd(Lanes a, Lanes b, Lanes c)
    {
        if (Avx512F.IsSupported)
            return Avx512F.FusedMultiplyAdd(a, b, c);
        if (!Fma.IsSupported)
            return a * b + c;
        var lower = Fma.MultiplyAdd(a.GetLower(), b.GetLower(), c.GetLower());
        var upper = Fma.MultiplyAdd(a.GetUpper(), b.GetUpper(), c.GetUpper());
        return Vector512.Create(lower, upper);
    }

    /// <summary>a·b + c, with the same a in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes MultiplyAdd(float a, Lanes b, Lanes c) => MultiplyAdd(Vector512.Create(a), b, c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Max(Lanes a, Lanes b) => Avx512F.IsSupported ? Avx512F.Max(a, b) : Vector512.Max(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Min(Lanes a, Lanes b) => Avx512F.IsSupported ? Avx512F.Min(a, b) : Vector512.Min(a, b);

    /// <summary>The sum of the lanes, in an order that does not depend on the processor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Sum(Lanes a)
    {
        var eight = a.GetLower() + a.GetUpper();
        var four = eight.GetLower() + eight.GetUpper();
        return (four[0] + four[2]) + (four[1] + four[3]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Largest(Lanes a)
    {
        var eight = Vector256.Max(a.GetLower(), a.GetUpper());
        var four = Vector128.Max(eight.GetLower(), eight.GetUpper());
        return Math.Max(Math.Max(four[0], four[2]), Math.Max(four[1], four[3]));
    }

    /// <summary>One lane of a vector in memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref float Lane(ref Lanes vector, int lane) =>
        ref Unsafe.Add(ref Unsafe.As<Lanes, float>(ref vector), lane);
}
