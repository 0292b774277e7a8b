namespace Redundancy.Plastic.Precise;

/// <summary>
/// A finite number of about 31 digits, as the sum of two doubles that do not overlap (Dekker's arithmetic).
/// </summary>
/// <param name="High">The nearest double.</param>
/// <param name="Low">What that leaves out.</param>
internal readonly record struct DoubleDouble(double High, double Low)
{
    public static implicit operator DoubleDouble(double value) => new(value, 0);

    public static DoubleDouble operator -(DoubleDouble a) => new(-a.High, -a.Low);

    public static DoubleDouble operator +(DoubleDouble a, DoubleDouble b)
    {
        var highs = ExactSum(a.High, b.High);
        return ExactSum(highs.High, highs.Low + a.Low + b.Low);
    }

    public static DoubleDouble operator -(DoubleDouble a, DoubleDouble b) => a + -b;

    public static DoubleDouble operator *(DoubleDouble a, DoubleDouble b)
    {
        // A fused multiply-add gives the rounding error of a product exactly.
        double product = a.High * b.High;
        double error = Math.FusedMultiplyAdd(a.High, b.High, -product);
        return ExactSum(product, error + a.High * b.Low + a.Low * b.High);
    }

    public static DoubleDouble operator /(DoubleDouble a, DoubleDouble b)
    {
        double quotient = a.High / b.High;
        var remainder = a - b * quotient;
        return ExactSum(quotient, remainder.High / b.High);
    }

    /// <summary>Knuth's two-sum: the rounded sum, and its rounding error.</summary>
    private static DoubleDouble ExactSum(double a, double b)
    {
        double sum = a + b;
        double fromB = sum - a;
        double fromA = sum - fromB;
        return new DoubleDouble(sum, (a - fromA) + (b - fromB));
    }
}
