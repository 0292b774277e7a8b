using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Redundancy.Numerics;

/// <summary>Dense vector kernels, four doubles at a time.</summary>
internal static class Simd
{
    /// <summary>For a hot loop, which skips the JIT's slow first tier.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    /// <summary>The doubles in a vector.</summary>
    private const int Width = 4;

    /// <summary>a·b + c.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> MultiplyAdd(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        Fma.IsSupported ? Fma.MultiplyAdd(a, b, c) : a * b + c;

    /// <summary>c − a·b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> MultiplySubtract(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        Fma.IsSupported ? Fma.MultiplyAddNegated(a, b, c) : c - a * b;

    /// <summary>The greater of each pair, for numbers that are not NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Max(Vector256<double> a, Vector256<double> b) =>
        Avx.IsSupported ? Avx.Max(a, b) : Vector256.Max(a, b);

    /// <summary>The lesser of each pair, for numbers that are not NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Min(Vector256<double> a, Vector256<double> b) =>
        Avx.IsSupported ? Avx.Min(a, b) : Vector256.Min(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Largest(Vector256<double> a) => Math.Max(Math.Max(a[0], a[1]), Math.Max(a[2], a[3]));

    /// <summary>Asks for a cache line that will be read soon. The address need not be valid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch(double* address)
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(address);
    }

    /// <summary>The sum of each of four vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Sums(
        Vector256<double> a,
        Vector256<double> b,
        Vector256<double> c,
        Vector256<double> d
    )
    {
        if (!Avx.IsSupported)
            return Vector256.Create(Vector256.Sum(a), Vector256.Sum(b), Vector256.Sum(c), Vector256.Sum(d));

        // ab = (a₀ + a₁, b₀ + b₁, a₂ + a₃, b₂ + b₃), and cd likewise.
        var ab = Avx.UnpackLow(a, b) + Avx.UnpackHigh(a, b);
        var cd = Avx.UnpackLow(c, d) + Avx.UnpackHigh(c, d);
        var highOfAbLowOfCd = Avx.Permute2x128(ab, cd, 0x21);
        var lowOfAbHighOfCd = Avx.Blend(ab, cd, 0b1100);
        return highOfAbLowOfCd + lowOfAbHighOfCd;
    }

    /// <summary>The dot product over the length of the first vector.</summary>
    [MethodImpl(Hot)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        ref double x = ref MemoryMarshal.GetReference(a);
        ref double y = ref MemoryMarshal.GetReference(b[..a.Length]);

        // The processor works on two sums side by side.
        var first = Vector256<double>.Zero;
        var second = Vector256<double>.Zero;
        int i = 0;
        for (; i + 2 * Width <= a.Length; i += 2 * Width)
        {
            first = MultiplyAdd(Load(ref x, i), Load(ref y, i), first);
            second = MultiplyAdd(Load(ref x, i + Width), Load(ref y, i + Width), second);
        }

        double sum = i > 0 ? Vector256.Sum(first + second) : 0;
        for (; i < a.Length; i++)
            sum += a[i] * Unsafe.Add(ref y, i);
        return sum;
    }

    /// <summary>target += factor × source, over the length of the target.</summary>
    [MethodImpl(Hot)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        ref double y = ref MemoryMarshal.GetReference(target);
        ref double x = ref MemoryMarshal.GetReference(source[..target.Length]);
        var scale = Vector256.Create(factor);
        int i = 0;
        for (; i + Width <= target.Length; i += Width)
            MultiplyAdd(scale, Load(ref x, i), Load(ref y, i)).StoreUnsafe(ref y, (nuint)i);
        for (; i < target.Length; i++)
            target[i] += factor * Unsafe.Add(ref x, i);
    }

    /// <summary>target = start + a·x + b·y, in one pass and rounded as by two calls of AddScaled.</summary>
    [MethodImpl(Hot)]
    public static void Combine(double[] target, double[] start, double a, double[] x, double b, double[] y)
    {
        ref double to = ref MemoryMarshal.GetArrayDataReference(target);
        ref double from = ref MemoryMarshal.GetReference(start.AsSpan(0, target.Length));
        ref double first = ref MemoryMarshal.GetReference(x.AsSpan(0, target.Length));
        ref double second = ref MemoryMarshal.GetReference(y.AsSpan(0, target.Length));
        var firstScale = Vector256.Create(a);
        var secondScale = Vector256.Create(b);
        int i = 0;
        for (; i + Width <= target.Length; i += Width)
        {
            var partial = MultiplyAdd(firstScale, Load(ref first, i), Load(ref from, i));
            MultiplyAdd(secondScale, Load(ref second, i), partial).StoreUnsafe(ref to, (nuint)i);
        }

        for (; i < target.Length; i++)
            target[i] = start[i] + a * x[i] + b * y[i];
    }

    /// <summary>A Givens rotation: (a, b) becomes (cos·a + sin·b, cos·b − sin·a).</summary>
    [MethodImpl(Hot)]
    public static void Rotate(Span<double> a, Span<double> b, double cos, double sin)
    {
        ref double x = ref MemoryMarshal.GetReference(a);
        ref double y = ref MemoryMarshal.GetReference(b[..a.Length]);
        var c = Vector256.Create(cos);
        var s = Vector256.Create(sin);
        int i = 0;
        for (; i + Width <= a.Length; i += Width)
        {
            var u = Load(ref x, i);
            var v = Load(ref y, i);
            MultiplyAdd(c, u, s * v).StoreUnsafe(ref x, (nuint)i);
            MultiplySubtract(s, u, c * v).StoreUnsafe(ref y, (nuint)i);
        }

        for (; i < a.Length; i++)
            (a[i], b[i]) = (cos * a[i] + sin * b[i], cos * b[i] - sin * a[i]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Load(ref double first, int index) => Vector256.LoadUnsafe(ref first, (nuint)index);
}
