namespace Redundancy.Numerics;

/// <summary>The eigenvalues and eigenvectors of a small symmetric tridiagonal matrix, by implicit QR steps.</summary>
internal static class Tridiagonal
{
    /// <summary>An entry beside the diagonal is zero below this share of the matrix: one rounding.</summary>
    private const double Negligible = 2e-16;

    /// <summary>An eigenvalue takes two or three steps, so this only ends a search on numbers that are none.</summary>
    private const int StepsPerEigenvalue = 50;

    /// <summary>The eigenpairs, greatest first. The vectors are orthonormal.</summary>
    /// <param name="onDiagonal">The diagonal.</param>
    /// <param name="besideDiagonal">Entry i couples the rows i and i + 1.</param>
    public static (double Value, double[] Vector)[] Eigenpairs(List<double> onDiagonal, List<double> besideDiagonal)
    {
        double[] diagonal = [.. onDiagonal];
        double[] beside = [.. besideDiagonal];
        double[][] vectors = DenseMatrix.Diagonal(diagonal.Length, 1);
        double zero = Negligible * Math.Max(Dense.Largest(diagonal), Dense.Largest(beside));
        int steps = StepsPerEigenvalue * diagonal.Length;
        for (int last = diagonal.Length - 1; last > 0; last--)
        {
            while (Math.Abs(beside[last - 1]) > zero && steps-- > 0)
            {
                int first = last - 1;
                while (first > 0 && Math.Abs(beside[first - 1]) > zero)
                    first--;
                Step(diagonal, beside, vectors, first, last);
            }
        }

        return [.. diagonal.Zip(vectors).OrderByDescending(pair => pair.First)];
    }

    /// <summary>One step with Wilkinson's shift, whose rotations chase a bulge down the rows of a block.</summary>
    private static void Step(double[] diagonal, double[] beside, double[][] vectors, int first, int last)
    {
        double half = (diagonal[last - 1] - diagonal[last]) / 2;
        double corner = beside[last - 1];
        double shift = diagonal[last] - corner * corner / (half + Math.CopySign(double.Hypot(half, corner), half));
        double kept = diagonal[first] - shift;
        double bulge = beside[first];
        for (int k = first; k < last; k++)
        {
            double length = double.Hypot(kept, bulge);
            double cos = length > 0 ? kept / length : 1;
            double sin = length > 0 ? bulge / length : 0;
            if (k > first)
                beside[k - 1] = length;

            double upper = diagonal[k];
            double lower = diagonal[k + 1];
            double coupling = beside[k];
            diagonal[k] = cos * cos * upper + 2 * cos * sin * coupling + sin * sin * lower;
            diagonal[k + 1] = sin * sin * upper - 2 * cos * sin * coupling + cos * cos * lower;
            beside[k] = cos * sin * (lower - upper) + (cos * cos - sin * sin) * coupling;
            Simd.Rotate(vectors[k], vectors[k + 1], cos, sin);

            kept = beside[k];
            if (k + 1 == last)
                break;
            bulge = sin * beside[k + 1];
            beside[k + 1] *= cos;
        }
    }
}
