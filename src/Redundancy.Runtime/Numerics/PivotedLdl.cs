using System.Runtime.CompilerServices;

namespace Redundancy.Numerics;

/// <summary>
/// L D Lᵀ of a small positive semidefinite matrix, largest pivot first, so that it shows the rank. It reuses its space.
/// </summary>
internal sealed class PivotedLdl(int capacity)
{
    private readonly double[] entries = new double[capacity * capacity];

    /// <summary>The unknowns in the order of their pivots. Rows and columns are never moved.</summary>
    private readonly int[] order = new int[capacity];

    private int size;

    /// <summary>The number of pivots that were taken.</summary>
    public int Rank { get; private set; }

    public ref double this[int row, int column] => ref entries[row * capacity + column];

    /// <summary>
    /// Factorizes the leading block, given in full, until no pivot of at least the given size is left.
    /// </summary>
    /// <param name="count">The size of the block.</param>
    /// <param name="leastPivot">The least pivot.</param>
    /// <param name="negative">
    /// So many unknowns at the start have a negative definite block, and are eliminated first. Only what they leave
    /// need be positive semidefinite.
    /// </param>
    [MethodImpl(Simd.Hot)]
    public void Factorize(int count, double leastPivot, int negative = 0)
    {
        size = count;
        for (int a = 0; a < size; a++)
            order[a] = a;
        Rank = 0;
        while (Rank < size)
        {
            bool isChosen = Rank >= negative;
            for (int a = Rank + 1; isChosen && a < size; a++)
            {
                if (this[order[a], order[a]] > this[order[Rank], order[Rank]])
                    (order[a], order[Rank]) = (order[Rank], order[a]);
            }

            int pivot = order[Rank];
            if (isChosen && !(this[pivot, pivot] >= leastPivot))
                return;

            // Lₐₚ = Aₐₚ / Aₚₚ, and row a loses Lₐₚ × row p.
            for (int a = Rank + 1; a < size; a++)
            {
                double multiplier = this[order[a], pivot] / this[pivot, pivot];
                this[order[a], pivot] = multiplier;
                for (int b = Rank + 1; b < size; b++)
                    this[order[a], order[b]] -= multiplier * this[pivot, order[b]];
            }

            Rank++;
        }
    }

    /// <summary>Solves in place, with zero for the unknowns that had no pivot.</summary>
    [MethodImpl(Simd.Hot)]
    public void Solve(double[] vector)
    {
        // L y = b, then D z = y, then Lᵀ x = z.
        for (int a = 0; a < Rank; a++)
        {
            for (int b = 0; b < a; b++)
                vector[order[a]] -= this[order[a], order[b]] * vector[order[b]];
        }

        for (int a = 0; a < size; a++)
            vector[order[a]] = a < Rank ? vector[order[a]] / this[order[a], order[a]] : 0;
        SubstituteBack(vector);
    }

    /// <summary>The null vector that has a 1 at one of the unknowns without a pivot.</summary>
    public void NullVector(int which, double[] vector)
    {
        Array.Clear(vector, 0, size);
        vector[order[Rank + which]] = 1;
        SubstituteBack(vector);
    }

    [MethodImpl(Simd.Hot)]
    private void SubstituteBack(double[] vector)
    {
        for (int a = Rank - 1; a >= 0; a--)
        {
            for (int b = a + 1; b < size; b++)
                vector[order[a]] -= this[order[b], order[a]] * vector[order[b]];
        }
    }
}
