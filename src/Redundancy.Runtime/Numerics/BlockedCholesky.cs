using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Redundancy.Execution;

namespace Redundancy.Numerics;

/// <summary>
/// A = L Lᵀ in place, by rows, for the nearly singular matrices of an interior point method: a pivot that rounding has
/// eaten is made huge, which holds its unknown at zero.
/// </summary>
internal sealed unsafe class BlockedCholesky(int size, Arena arena)
{
    private const int Panel = 48;
    private const int Chunk = 32;

    private readonly int padded = (size + 3) / 4 * 4;
    private readonly double* values = (double*)arena.Lanes((long)((size + 3) / 4 + 1) * (size + 4));

    /// <summary>The lower triangle of a row, to be filled before factorizing.</summary>
    public Span<double> this[int row] => new(Row(row), row + 1);

    public void Factorize(Work work)
    {
        for (int i = size; i < padded; i++)
        {
            this[i].Clear();
            this[i][i] = 1;
        }

        for (int first = 0; first < padded; first += Panel)
        {
            int from = first,
                end = Math.Min(padded, first + Panel);
            for (int i = first; i < end; i += 4)
            {
                Eliminate(i, first, i);
                Eliminate(i + 2, first, i);
                Diagonal(i);
            }

            work.For((padded - end + Chunk - 1) / Chunk, (chunk, _) =>
            {
                for (int i = end + chunk * Chunk; i < Math.Min(padded, end + (chunk + 1) * Chunk); i += 2)
                    Eliminate(i, from, end);
            });
        }
    }

    public void Solve(Span<double> x)
    {
        for (int i = 0; i < size; i++)
            x[i] = (x[i] - Simd.Dot(this[i][..i], x)) / Row(i)[i];
        for (int i = size - 1; i >= 0; i--)
            Simd.AddScaled(x[..i], -(x[i] /= Row(i)[i]), this[i]);
    }

    private double* Row(int row) => values + (long)row * (padded + 4);

    private void Diagonal(int first)
    {
        for (int i = first; i < first + 4; i++)
        {
            for (int j = first; j <= i; j++)
            {
                double rest = Row(i)[j] - Simd.Dot(this[j][..j], this[i]);
                Row(i)[j] =
                    j < i ? rest / Row(j)[j]
                    : rest > 1e-15 * Row(i)[i] ? Math.Sqrt(rest)
                    : 1e100;
            }
        }
    }

    /// <summary>Finishes a range of columns in two rows, four columns at a time.</summary>
    [MethodImpl(Simd.Hot)]
    private void Eliminate(int row, int from, int end)
    {
        double* a = Row(row),
            b = Row(row + 1);
        for (int j = from; j < end; j += 4)
        {
            double* p0 = Row(j),
                p1 = Row(j + 1),
                p2 = Row(j + 2),
                p3 = Row(j + 3);
            Vector256<double> a0 = default,
                a1 = default,
                a2 = default,
                a3 = default,
                b0 = default,
                b1 = default,
                b2 = default,
                b3 = default;
            for (int k = 0; k < j; k += 4)
            {
                Vector256<double> x = Vector256.Load(a + k),
                    y = Vector256.Load(b + k),
                    p = Vector256.Load(p0 + k);
                (a0, b0) = (Simd.MultiplyAdd(x, p, a0), Simd.MultiplyAdd(y, p, b0));
                p = Vector256.Load(p1 + k);
                (a1, b1) = (Simd.MultiplyAdd(x, p, a1), Simd.MultiplyAdd(y, p, b1));
                p = Vector256.Load(p2 + k);
                (a2, b2) = (Simd.MultiplyAdd(x, p, a2), Simd.MultiplyAdd(y, p, b2));
                p = Vector256.Load(p3 + k);
                (a3, b3) = (Simd.MultiplyAdd(x, p, a3), Simd.MultiplyAdd(y, p, b3));
            }

            Substitute(a + j, Simd.Sums(a0, a1, a2, a3), p0 + j, p1 + j, p2 + j, p3 + j);
            Substitute(b + j, Simd.Sums(b0, b1, b2, b3), p0 + j, p1 + j, p2 + j, p3 + j);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Substitute(double* x, Vector256<double> sums, double* p0, double* p1, double* p2, double* p3)
    {
        x[0] = (x[0] - sums[0]) / p0[0];
        x[1] = (x[1] - sums[1] - x[0] * p1[0]) / p1[1];
        x[2] = (x[2] - sums[2] - x[0] * p2[0] - x[1] * p2[1]) / p2[2];
        x[3] = (x[3] - sums[3] - x[0] * p3[0] - x[1] * p3[1] - x[2] * p3[2]) / p3[3];
    }
}
