using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Redundancy.Execution;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Redundancy.Numerics;

/// <summary>
/// A = L Lᵀ of a dense positive semidefinite matrix, in place and by rows. The matrices of interior point methods are
/// nearly singular, so an unknown whose pivot is lost in rounding is held at zero. The diagonal of L is kept as its
/// reciprocal, which is zero for such an unknown.
/// </summary>
internal sealed unsafe class DenseCholesky
{
    /// <summary>A pivot below this share of its diagonal entry is a few units of rounding.</summary>
    private const double LeastPivotShare = 1e-15;

    /// <summary>The doubles in a vector. The matrix and each of its rows are padded to a multiple of this.</summary>
    private const int Block = 4;

    /// <summary>The columns that are finished together. Their rows stay in the cache while later rows pass.</summary>
    private const int Panel = 48;

    /// <summary>The rows that a thread takes at a time.</summary>
    private const int Chunk = 32;

    /// <summary>A smaller matrix is factorized in less time than it takes to wake threads for each panel.</summary>
    private const int LeastSizeForThreads = 256;

    private readonly int size;
    private readonly int padded;
    private readonly double[] values;

    /// <summary>Where the first row begins. Aligned rows are read faster; no digit depends on it.</summary>
    private readonly int origin;

    /// <summary>Makes room for a matrix, to be filled by rows and factorized any number of times.</summary>
    /// <exception cref="InsufficientMemoryException">Its triangle does not fit in an array.</exception>
    public DenseCholesky(int size)
    {
        this.size = size;
        padded = (size + Block - 1) / Block * Block;
        long length = LengthBefore(padded) + Block;
        if (length > Array.MaxLength)
            throw new InsufficientMemoryException("There are too many independent areas. Put members in groups.");
        values = new double[length];
        fixed (double* first = values)
            origin = (int)(-(nint)first & (sizeof(Lanes) - 1)) / sizeof(double);
    }

    /// <summary>Factorizes a copy of a lower triangle, given by rows.</summary>
    public DenseCholesky(double[][] matrix, Work work)
        : this(matrix.Length)
    {
        for (int i = 0; i < size; i++)
            matrix[i].AsSpan(0, i + 1).CopyTo(this[i]);
        Factorize(work);
    }

    /// <summary>A row up to its diagonal: of A before factorizing, and of L after.</summary>
    public Span<double> this[int row] => values.AsSpan(Offset(row), row + 1);

    /// <summary>Each entry is one sum in a fixed order, so threads cannot change a digit.</summary>
    public void Factorize(Work work)
    {
        for (int i = size; i < padded; i++)
        {
            this[i].Clear();
            this[i][i] = 1;
        }

        var threads = size >= LeastSizeForThreads ? work : work.Inner(threads: 1);
        for (int first = 0; first < padded; first += Panel)
        {
            work.ThrowIfStopped();
            FinishPanel(first, Math.Min(padded, first + Panel), threads);
        }
    }

    /// <summary>Returns x with A x = right.</summary>
    public double[] Solve(double[] right)
    {
        double[] x = [.. right];
        SolveInPlace(x);
        return x;
    }

    public void SolveInPlace(Span<double> x)
    {
        // L y = b.
        for (int i = 0; i < size; i++)
        {
            var row = this[i];
            x[i] = (x[i] - Simd.Dot(row[..i], x)) * row[i];
        }

        // Lᵀ x = y.
        for (int i = size - 1; i >= 0; i--)
        {
            var row = this[i];
            x[i] *= row[i];
            Simd.AddScaled(x[..i], -x[i], row);
        }
    }

    /// <summary>The rows of block b, counted from 0, each have Block × (b + 1) entries.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long LengthBefore(int row)
    {
        long blockStart = row & -Block;
        return blockStart * (blockStart + Block) / 2 + (row - blockStart) * (blockStart + Block);
    }

    /// <summary>Finishes four entries of a row, given their dot products over all earlier blocks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Substitute(double* x, Lanes sums, double* l0, double* l1, double* l2, double* l3)
    {
        x[0] = (x[0] - sums[0]) * l0[0];
        x[1] = (x[1] - sums[1] - x[0] * l1[0]) * l1[1];
        x[2] = (x[2] - sums[2] - x[0] * l2[0] - x[1] * l2[1]) * l2[2];
        x[3] = (x[3] - sums[3] - x[0] * l3[0] - x[1] * l3[1] - x[2] * l3[2]) * l3[3];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Offset(int row) => origin + (int)LengthBefore(row);

    /// <summary>Finishes the columns from first to end − 1: in their own rows, and then in all rows below.</summary>
    private void FinishPanel(int first, int end, Work work)
    {
        for (int i = first; i < end; i += Block)
        {
            FinishTwoRows(i, first, i);
            FinishTwoRows(i + 2, first, i);
            FinishDiagonalBlock(i);
        }

        int chunks = (padded - end + Chunk - 1) / Chunk;
        work.For(chunks, (chunk, _) =>
        {
            int firstRow = end + chunk * Chunk;
            int endRow = Math.Min(padded, firstRow + Chunk);
            for (int i = firstRow; i < endRow; i += 2)
                FinishTwoRows(i, first, end);
        });
    }

    private void FinishDiagonalBlock(int first)
    {
        for (int i = first; i < first + Block; i++)
        {
            var row = this[i];
            for (int j = first; j < i; j++)
                row[j] = (row[j] - Simd.Dot(row[..j], this[j])) * this[j][j];

            // Lᵢᵢ² = Aᵢᵢ − Σ Lᵢₖ².
            double pivot = row[i] - Simd.Dot(row[..i], row);
            row[i] = pivot > LeastPivotShare * row[i] ? 1 / Math.Sqrt(pivot) : 0;
        }
    }

    /// <summary>
    /// Lᵢⱼ = (Aᵢⱼ − Σ Lᵢₖ Lⱼₖ) / Lⱼⱼ in two rows, a and b, for the columns from first to end − 1. Four columns go at a
    /// time, so that eight sums stay in registers.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private void FinishTwoRows(int row, int first, int end)
    {
        fixed (double* matrix = values)
        {
            double* a = matrix + Offset(row);
            double* b = matrix + Offset(row + 1);
            for (int j = first; j < end; j += Block)
            {
                int rowLength = j + Block;
                double* l0 = matrix + Offset(j);
                double* l1 = l0 + rowLength;
                double* l2 = l1 + rowLength;
                double* l3 = l2 + rowLength;
                var (a0, a1, a2, a3) = (Lanes.Zero, Lanes.Zero, Lanes.Zero, Lanes.Zero);
                var (b0, b1, b2, b3) = (Lanes.Zero, Lanes.Zero, Lanes.Zero, Lanes.Zero);
                for (nint k = 0; k < j; k += Block)
                {
                    var ofA = Vector256.Load(a + k);
                    var ofB = Vector256.Load(b + k);
                    var ofL = Vector256.Load(l0 + k);
                    a0 = Simd.MultiplyAdd(ofA, ofL, a0);
                    b0 = Simd.MultiplyAdd(ofB, ofL, b0);
                    ofL = Vector256.Load(l1 + k);
                    a1 = Simd.MultiplyAdd(ofA, ofL, a1);
                    b1 = Simd.MultiplyAdd(ofB, ofL, b1);
                    ofL = Vector256.Load(l2 + k);
                    a2 = Simd.MultiplyAdd(ofA, ofL, a2);
                    b2 = Simd.MultiplyAdd(ofB, ofL, b2);
                    ofL = Vector256.Load(l3 + k);
                    a3 = Simd.MultiplyAdd(ofA, ofL, a3);
                    b3 = Simd.MultiplyAdd(ofB, ofL, b3);
                }

                Substitute(a + j, Simd.Sums(a0, a1, a2, a3), l0 + j, l1 + j, l2 + j, l3 + j);
                Substitute(b + j, Simd.Sums(b0, b1, b2, b3), l0 + j, l1 + j, l2 + j, l3 + j);
            }
        }
    }
}
