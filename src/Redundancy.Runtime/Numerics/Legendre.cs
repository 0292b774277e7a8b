namespace Redundancy.Numerics;

/// <summary>Legendre's polynomials over the places from 0 to 1, and the quadrature that is built on them.</summary>
internal static class Legendre
{
    /// <summary>Newton's method starts within 1% of a root, and doubles its digits in each step.</summary>
    private const int NewtonSteps = 6;

    /// <summary>Pₙ, which is 1 at the place 1. The integral of its square is 1/(2n + 1).</summary>
    public static double At(int degree, double place)
    {
        double x = 2 * place - 1;
        double previous = 0;
        double value = 1;
        for (int n = 0; n < degree; n++)
            (previous, value) = (value, ((2 * n + 1) * x * value - n * previous) / (n + 1));
        return value;
    }

    /// <summary>The antiderivative of Pₙ whose mean is zero.</summary>
    public static double Antiderivative(int degree, double place) =>
        (At(degree + 1, place) - (degree > 1 ? At(degree - 1, place) : 0)) / (2 * (2 * degree + 1));

    /// <summary>The function whose second derivative is Pₙ, and which is zero at both ends.</summary>
    public static double Bow(int degree, double place)
    {
        double Integral(int n) => Antiderivative(n, place) - Antiderivative(n, 0);
        return (Integral(degree + 1) - (degree > 1 ? Integral(degree - 1) : 0)) / (2 * (2 * degree + 1));
    }

    /// <summary>Gauss's rule, which integrates a polynomial of degree 2·count − 1 exactly.</summary>
    public static (double Place, double Weight)[] GaussPoints(int count)
    {
        var points = new (double, double)[count];
        for (int k = 0; k < count; k++)
        {
            double place = (1 - Math.Cos(Math.PI * (k + 0.75) / (count + 0.5))) / 2;
            for (int step = 0; step < NewtonSteps; step++)
                place -= At(count, place) / Slope(count, place);
            points[k] = (place, 1 / (place * (1 - place) * Math.Pow(Slope(count, place), 2)));
        }

        return points;
    }

    private static double Slope(int degree, double place) =>
        degree * (At(degree - 1, place) - (2 * place - 1) * At(degree, place)) / (2 * place * (1 - place));
}
