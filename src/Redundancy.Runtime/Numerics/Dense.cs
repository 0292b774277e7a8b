using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Redundancy.Numerics;

/// <summary>Arithmetic on dense vectors. Sums of products are left to the kernels of <see cref="Simd"/>.</summary>
internal static class Dense
{
    /// <summary>target += factor × source, over the length of the source.</summary>
    public static void Add(Span<double> target, double factor, ReadOnlySpan<double> source) =>
        Simd.AddScaled(target[..source.Length], factor, source);

    /// <summary>The greatest of 0, value × ifPositive and −value × ifNegative.</summary>
    [MethodImpl(Simd.Hot)]
    public static double LargestWeighted(
        ReadOnlySpan<double> values,
        ReadOnlySpan<double> ifPositive,
        ReadOnlySpan<double> ifNegative
    )
    {
        var lanes = Lanes(values);
        var up = Lanes(ifPositive);
        var down = Lanes(ifNegative);
        var high = Vector<double>.Zero;
        var low = Vector<double>.Zero;
        for (int k = 0; k < lanes.Length; k++)
        {
            // A comparison passes over the NaN of 0 × ∞, which Max would keep.
            var positive = lanes[k] * up[k];
            var negative = lanes[k] * down[k];
            high = Vector.ConditionalSelect(Vector.GreaterThan(positive, high), positive, high);
            low = Vector.ConditionalSelect(Vector.LessThan(negative, low), negative, low);
        }

        double largest = 0;
        for (int lane = 0; lane < Vector<double>.Count; lane++)
            largest = Math.Max(largest, Math.Max(high[lane], -low[lane]));
        for (int k = lanes.Length * Vector<double>.Count; k < values.Length; k++)
            largest = Math.Max(largest, Math.Max(values[k] * ifPositive[k], -values[k] * ifNegative[k]));
        return largest;
    }

    /// <summary>The largest size of an entry; 0 for an empty vector.</summary>
    public static double Largest(ReadOnlySpan<double> values)
    {
        double largest = 0;
        foreach (double value in values)
            largest = Math.Max(largest, Math.Abs(value));
        return largest;
    }

    /// <summary>The same as <see cref="Largest"/> for a long vector without NaN, several entries at a time.</summary>
    [MethodImpl(Simd.Hot)]
    public static double LargestSize(ReadOnlySpan<double> values)
    {
        var lanes = Lanes(values);
        var high = Vector<double>.Zero;
        foreach (var lane in lanes)
            high = Vector.Max(high, Vector.Abs(lane));
        double largest = Largest(values[(lanes.Length * Vector<double>.Count)..]);
        for (int lane = 0; lane < Vector<double>.Count; lane++)
            largest = Math.Max(largest, high[lane]);
        return largest;
    }

    public static double SumOfSizes(ReadOnlySpan<double> values)
    {
        double sum = 0;
        foreach (double value in values)
            sum += Math.Abs(value);
        return sum;
    }

    public static double Norm(ReadOnlySpan<double> values) => Math.Sqrt(Simd.Dot(values, values));

    public static double[] Scaled(double[] values, double factor) => Array.ConvertAll(values, value => value * factor);

    /// <summary>a + factor × b, as a new vector.</summary>
    public static double[] Sum(double[] a, double factor, double[] b)
    {
        double[] sum = [.. a];
        Add(sum, factor, b);
        return sum;
    }

    private static ReadOnlySpan<Vector<double>> Lanes(ReadOnlySpan<double> values) =>
        MemoryMarshal.Cast<double, Vector<double>>(values);
}
