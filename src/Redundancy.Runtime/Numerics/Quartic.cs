namespace Redundancy.Numerics;

/// <summary>A polynomial of degree four or less over the places from 0 to 1.</summary>
internal static class Quartic
{
    /// <summary>The error of an extreme value is the square of that of its place, so these give every digit.</summary>
    private const int Bisections = 30;

    /// <summary>The greatest size of the polynomial that has some values at 0, ¼, ½, ¾ and 1.</summary>
    public static double GreatestSize(ReadOnlySpan<double> values)
    {
        // Its coefficients in x, which runs from −2 to 2, from central differences.
        double fourth = (values[0] - 4 * values[1] + 6 * values[2] - 4 * values[3] + values[4]) / 24;
        double third = (values[4] - 2 * values[3] + 2 * values[1] - values[0]) / 12;
        double second = (values[1] + values[3]) / 2 - values[2] - fourth;
        double first = (values[3] - values[1]) / 2 - third;
        double[] coefficients = [values[2], first, second, third, fourth];
        return Turns(coefficients).Max(x => Math.Abs(At(coefficients, x)));
    }

    /// <summary>The two ends, and between them the places where a polynomial turns, ascending.</summary>
    private static List<double> Turns(double[] coefficients)
    {
        if (coefficients.Length <= 2)
            return [-2, 2];

        // Between two of its own turns, the derivative has at most one root.
        double[] derivative = [.. coefficients.Skip(1).Select((coefficient, k) => (k + 1) * coefficient)];
        var pieces = Turns(derivative);
        List<double> turns = [-2];
        for (int k = 1; k < pieces.Count; k++)
        {
            if (At(derivative, pieces[k - 1]) > 0 != At(derivative, pieces[k]) > 0)
                turns.Add(Root(derivative, pieces[k - 1], pieces[k]));
        }

        turns.Add(2);
        return turns;
    }

    private static double Root(double[] coefficients, double low, double high)
    {
        bool startsPositive = At(coefficients, low) > 0;
        for (int step = 0; step < Bisections; step++)
        {
            double middle = (low + high) / 2;
            if (At(coefficients, middle) > 0 == startsPositive)
                low = middle;
            else
                high = middle;
        }

        return (low + high) / 2;
    }

    private static double At(double[] coefficients, double x)
    {
        double value = 0;
        for (int k = coefficients.Length - 1; k >= 0; k--)
            value = value * x + coefficients[k];
        return value;
    }
}
