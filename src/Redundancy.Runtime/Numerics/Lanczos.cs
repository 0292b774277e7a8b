using Redundancy.Execution;

namespace Redundancy.Numerics;

/// <summary>
/// The vectors x with the greatest θ in N x = θ M x, where N is symmetric and M is positive definite, by Lanczos's
/// method with full reorthogonalization. It can miss an eigenvalue or stop short of one, so its caller must check.
/// </summary>
internal static class Lanczos
{
    /// <summary>A vector has converged when its residual is this share of θ. The error of θ is its square.</summary>
    private const double Converged = 1e-9;

    /// <summary>A new direction below this share of the greatest entry is rounding: the space is exhausted.</summary>
    private const double Exhausted = 1e-12;

    /// <summary>
    /// After so many steps, and two more for each vector that is wanted, a better M is the faster way.
    /// </summary>
    private const int MostSteps = 46;

    /// <summary>Testing for convergence costs about as much as so many steps.</summary>
    private const int StepsPerTest = 8;

    /// <summary>The vectors, best first. There may be fewer than are wanted.</summary>
    /// <param name="multiply">N x.</param>
    /// <param name="solve">M⁻¹y.</param>
    /// <param name="start">The first y.</param>
    /// <param name="wanted">The number of vectors.</param>
    /// <param name="work">The clock.</param>
    public static double[][] Greatest(
        Func<double[], double[]> multiply,
        Func<double[], double[]> solve,
        double[] start,
        int wanted,
        Work work
    )
    {
        // The basis v is orthonormal in M. Each M v is kept too, so that no product with M is needed.
        List<double[]> basis = [];
        List<double[]> images = [];
        List<double> diagonal = [];
        List<double> beside = [];
        int mostSteps = Math.Min(start.Length, MostSteps + 2 * wanted);
        double greatestEntry = 0;
        double[] image = start;
        while (basis.Count < mostSteps)
        {
            work.ThrowIfStopped();
            double[] next = solve(image);
            double length = Math.Sqrt(Simd.Dot(next, image));
            if (!(length > Exhausted * greatestEntry))
                break;
            if (basis.Count > 0)
            {
                if (basis.Count % StepsPerTest == 0 && HasConverged(diagonal, beside, length, wanted))
                    break;
                beside.Add(length);
                greatestEntry = Math.Max(greatestEntry, length);
            }

            basis.Add(Dense.Scaled(next, 1 / length));
            images.Add(Dense.Scaled(image, 1 / length));
            image = multiply(basis[^1]);
            diagonal.Add(Simd.Dot(basis[^1], image));
            greatestEntry = Math.Max(greatestEntry, Math.Abs(diagonal[^1]));

            // The second pass removes what the rounding of the first has left.
            Orthogonalize(image, basis, images);
            Orthogonalize(image, basis, images);
        }

        return [.. Tridiagonal.Eigenpairs(diagonal, beside).Take(wanted).Select(pair => Combined(basis, pair.Vector))];
    }

    private static bool HasConverged(List<double> diagonal, List<double> beside, double nextEntry, int wanted) =>
        Tridiagonal
            .Eigenpairs(diagonal, beside)
            .Take(wanted)
            .All(pair => Math.Abs(nextEntry * pair.Vector[^1]) <= Converged * Math.Abs(pair.Value));

    private static void Orthogonalize(double[] image, List<double[]> basis, List<double[]> images)
    {
        for (int k = basis.Count - 1; k >= 0; k--)
            Dense.Add(image, -Simd.Dot(basis[k], image), images[k]);
    }

    private static double[] Combined(List<double[]> basis, double[] weights)
    {
        double[] sum = new double[basis[0].Length];
        for (int k = 0; k < weights.Length; k++)
            Dense.Add(sum, weights[k], basis[k]);
        return sum;
    }
}
