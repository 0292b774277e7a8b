namespace Redundancy.Validation;

/// <summary>Dense vector arithmetic for the statics checks.</summary>
internal static class Vectors
{
    public static double Dot(double[] a, double[] b)
    {
        double sum = 0;
        for (int k = 0; k < a.Length; k++)
            sum += a[k] * b[k];
        return sum;
    }

    public static double Norm(double[] a) => Math.Sqrt(Dot(a, a));

    public static double Largest(double[] a) =>
        a.Aggregate(0.0, (largest, value) => Math.Max(largest, Math.Abs(value)));

    /// <summary>Returns a + factor × b.</summary>
    public static double[] Plus(double[] a, double factor, double[] b)
    {
        double[] sum = new double[a.Length];
        for (int k = 0; k < a.Length; k++)
            sum[k] = a[k] + factor * b[k];
        return sum;
    }

    /// <summary>The vector scaled to length 1; zero stays zero.</summary>
    public static double[] Unit(double[] a)
    {
        double norm = Norm(a);
        return norm > 0 ? Plus(new double[a.Length], 1 / norm, a) : a;
    }

    /// <summary>Numbers spread evenly over (−1, 1) by SplitMix64, which are the same on every runtime.</summary>
    public static double[] Random(int length, int seed)
    {
        double[] values = new double[length];
        ulong state = (ulong)seed << 32;
        for (int k = 0; k < length; k++)
        {
            state += 0x9E3779B97F4A7C15;
            ulong z = state;
            z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
            z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
            values[k] = ((z ^ (z >> 31)) >> 11) / (double)(1L << 52) - 1;
        }

        return values;
    }
}
