using System.Runtime.CompilerServices;
using Redundancy.Numerics;

namespace Redundancy.Elastic;

/// <summary>
/// The small system (D⁻¹ − H[S,S]) t = y[S] of a <see cref="LowRankUpdate"/>, for one thread. It holds one set of
/// amounts at a time: a solution t, or a null vector v.
/// </summary>
internal sealed class UpdateSystem(Influence influence, Response?[] responses)
{
    private const int Capacity = LowRankUpdate.MostColumns;

    private readonly PivotedLdl matrix = new(Capacity);

    // S, the share of its stiffness that each of its columns keeps, and their number.
    private readonly int[] weakened = new int[Capacity];
    private readonly double[] keptShares = new double[Capacity];
    private int count;

    /// <summary>So many columns at the start of S are cables that are taut again.</summary>
    private int restored;

    private readonly double[] amounts = new double[Capacity];

    /// <summary>S.</summary>
    public ReadOnlySpan<int> Columns => weakened.AsSpan(0, count);

    /// <summary>The share of its stiffness that each column of S keeps.</summary>
    public ReadOnlySpan<double> KeptShares => keptShares.AsSpan(0, count);

    public int NullVectorCount => count - matrix.Rank;

    /// <summary>ε, the largest error in a strain of S.</summary>
    public double StrainError { get; private set; }

    /// <summary>ε times the size of the inverse of the matrix.</summary>
    public double AmplifiedError { get; private set; }

    /// <summary>The largest entry of H[:,S], or 1. Only a cable that is left out can have a greater one.</summary>
    public double LargestResponse { get; private set; }

    public void Clear()
    {
        count = 0;
        restored = 0;
    }

    /// <summary>Takes the columns so far as cables that K leaves out and that are taut again.</summary>
    public void MarkRestored() => restored = count;

    /// <summary>
    /// Adds a column to S. Of several shares, the least counts. False where there are too many columns, or this one
    /// changes in a way that the update does not cover.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public bool TryWeaken(int column, double keptShare)
    {
        if (Columns.IndexOf(column) is >= 0 and int place)
        {
            keptShares[place] = Math.Min(keptShares[place], keptShare);
            return true;
        }

        if (keptShare > 1 || count == Capacity || responses[column] is null)
            return false;
        weakened[count] = column;
        keptShares[count] = keptShare;
        count++;
        return true;
    }

    [MethodImpl(Simd.Hot)]
    public void Factorize()
    {
        var accuracy = influence.Accuracy;
        StrainError = 0;
        LargestResponse = 1;
        for (int a = 0; a < count; a++)
        {
            double[] projected = ResponseTo(a).Strains;
            for (int b = a; b < count; b++)
            {
                matrix[a, b] = -projected[weakened[b]];
                matrix[b, a] = matrix[a, b];
            }

            double shareBefore = a < restored ? 0 : 1;
            matrix[a, a] += 1 / (shareBefore - keptShares[a]);
            LargestResponse = Math.Max(LargestResponse, ResponseTo(a).LargestStrain);
            StrainError = Math.Max(StrainError, accuracy.StrainErrors[weakened[a]]);
        }

        matrix.Factorize(count, accuracy.SafePivot, negative: restored);

        // The pivots stay on the diagonal. Those that were not taken belong to mechanisms.
        double leastPivot = 1;
        for (int a = 0; a < count; a++)
        {
            if (matrix[a, a] >= accuracy.SafePivot)
                leastPivot = Math.Min(leastPivot, matrix[a, a]);
        }

        AmplifiedError = LargestResponse * count * StrainError / leastPivot;
    }

    /// <summary>Makes the amounts the solution t for some strains y.</summary>
    [MethodImpl(Simd.Hot)]
    public void Solve(double[] strains)
    {
        for (int a = 0; a < count; a++)
            amounts[a] = strains[weakened[a]];
        matrix.Solve(amounts);
    }

    /// <summary>Makes the amounts one of the null vectors.</summary>
    public void TakeNullVector(int which) => matrix.NullVector(which, amounts);

    /// <summary>y[S]·t.</summary>
    [MethodImpl(Simd.Hot)]
    public double WorkOf(LoadResponse loaded)
    {
        double work = 0;
        for (int a = 0; a < count; a++)
            work += amounts[a] * loaded.Response.Strains[weakened[a]];
        return work;
    }

    [MethodImpl(Simd.Hot)]
    public double SumOfAmounts()
    {
        double sum = 0;
        for (int a = 0; a < count; a++)
            sum += Math.Abs(amounts[a]);
        return sum;
    }

    /// <summary>The movement that the amounts cause is no longer than this.</summary>
    public double MovementBound()
    {
        double bound = 0;
        for (int a = 0; a < count; a++)
            bound += Math.Abs(amounts[a]) * ResponseTo(a).Length;
        return bound;
    }

    /// <summary>The longest movement that a unit of one amount causes.</summary>
    [MethodImpl(Simd.Hot)]
    public double LongestResponse()
    {
        double longest = 0;
        for (int a = 0; a < count; a++)
            longest = Math.Max(longest, ResponseTo(a).Length);
        return longest;
    }

    /// <summary>Adds H[:,S] t.</summary>
    [MethodImpl(Simd.Hot)]
    public void AddStrains(double[] strains)
    {
        for (int a = 0; a < count; a++)
            Dense.Add(strains, amounts[a], ResponseTo(a).Strains);
    }

    [MethodImpl(Simd.Hot)]
    public void AddComponents(double[] components)
    {
        for (int a = 0; a < count; a++)
            Dense.Add(components, amounts[a], ResponseTo(a).Components);
    }

    /// <summary>Sets some components to the intact ones and those that the amounts cause.</summary>
    [MethodImpl(Simd.Hot)]
    public void SetComponents(double[] components, double[] intact)
    {
        if (count == 2)
        {
            // Most scenarios of a long search have two columns, and one pass over them is faster than three.
            Simd.Combine(
                components,
                intact,
                amounts[0],
                ResponseTo(0).Components,
                amounts[1],
                ResponseTo(1).Components
            );
            return;
        }

        intact.CopyTo(components, 0);
        AddComponents(components);
    }

    /// <summary>
    /// A share of its intact strain energy that every movement keeps; not positive where none is known. It is
    /// Gershgorin's bound on the least eigenvalue of I − √D H[S,S] √D, and holds without cables.
    /// </summary>
    public double LeastKeptEnergy()
    {
        double lost = 0;
        for (int a = 0; a < count; a++)
        {
            double[] projected = ResponseTo(a).Strains;
            double row = 0;
            for (int b = 0; b < count; b++)
                row += Math.Sqrt((1 - keptShares[a]) * (1 - keptShares[b])) * Math.Abs(projected[weakened[b]]);
            lost = Math.Max(lost, row);
        }

        return 1 - lost - influence.Accuracy.SafePivot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Response ResponseTo(int place) => responses[weakened[place]]!;
}
