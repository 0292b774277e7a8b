using Redundancy.Numerics;

namespace Redundancy.Struts;

/// <summary>The span of a few rows of random self-stresses, kept as Q R by modified Gram–Schmidt.</summary>
internal sealed class RowSpan
{
    /// <summary>The number of random self-stresses.</summary>
    public const int Width = 32;

    /// <summary>
    /// With eight self-stresses to spare, an independent row is not mistaken for a dependent one by chance.
    /// </summary>
    public const int Spare = 8;

    public const int MostRows = Width - Spare;

    /// <summary>
    /// A row within this distance of the span depends on it. The rest of the truss then bridges that column's gap with
    /// a millionth of a member's stiffness, as it does where a mechanism's coordinates were rounded. A brace needs a
    /// thousandth.
    /// </summary>
    public const double Dependent = 1e-3;

    /// <summary>The columns of Q. Those past <see cref="Count"/> are scratch space.</summary>
    private readonly List<double[]> basis = [];

    /// <summary>Column k of R: the k-th row that was added, in terms of the basis.</summary>
    private readonly List<double[]> triangle = [];

    public int Count { get; private set; }

    /// <summary>The unit vector that the last row added to the span. The next change overwrites it.</summary>
    public double[] LastDirection => basis[Count - 1];

    public void Clear() => Count = 0;

    /// <summary>Forgets all but the first so many rows.</summary>
    public void Truncate(int count) => Count = count;

    /// <summary>Adds a row, unless it is within a distance of the span.</summary>
    public bool TryAdd(ReadOnlySpan<double> row, double leastDistance = Dependent)
    {
        double distance = Reduce(row);
        if (distance <= leastDistance)
            return false;
        triangle[Count][Count] = distance;
        double[] rest = basis[Count];
        double inverse = 1 / distance;
        for (int j = 0; j < rest.Length; j++)
            rest[j] *= inverse;
        Count++;
        return true;
    }

    /// <summary>The combination of the added rows that is nearest to a row.</summary>
    public double[] Coefficients(ReadOnlySpan<double> row)
    {
        Reduce(row);
        double[] coefficients = triangle[Count][..Count];
        for (int k = Count - 1; k >= 0; k--)
        {
            coefficients[k] /= triangle[k][k];
            Dense.Add(coefficients, -coefficients[k], triangle[k].AsSpan(0, k));
        }

        return coefficients;
    }

    /// <summary>
    /// Splits a row into its parts along the basis and a rest, which go into the next columns of R and Q. Returns the
    /// length of the rest.
    /// </summary>
    private double Reduce(ReadOnlySpan<double> row)
    {
        if (basis.Count == Count)
        {
            basis.Add(new double[Width]);
            triangle.Add(new double[Count + 1]);
        }

        double[] rest = basis[Count];
        double[] parts = triangle[Count];
        row.CopyTo(rest);
        for (int k = 0; k < Count; k++)
        {
            parts[k] = Simd.Dot(rest, basis[k]);
            Dense.Add(rest, -parts[k], basis[k]);
        }

        return Dense.Norm(rest);
    }
}
