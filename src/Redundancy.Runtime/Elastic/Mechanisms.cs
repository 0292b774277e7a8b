using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Elastic;

/// <summary>
/// The movements that stretch no column, as a sparse orthonormal basis. They follow from geometry, not from areas.
/// </summary>
/// <param name="size">The number of free degrees of freedom.</param>
/// <param name="hasNearlyFlatJoint">See <see cref="HasNearlyFlatJoint"/>.</param>
internal sealed class Mechanisms(int size, bool hasNearlyFlatJoint)
{
    /// <summary>Gram–Schmidt needs a second pass where the first leaves less than this share of a vector.</summary>
    private const double Cancellation = 0.5;

    /// <summary>An entry below this share of a vector's length is below its rounding, and is not stored.</summary>
    private const double NegligibleEntry = 1e-17;

    private readonly List<SparseVector> basis = [];

    public int Count => basis.Count;

    public IReadOnlyList<SparseVector> Basis => basis;

    /// <summary>
    /// By position in the elimination order, one degree of freedom for each mechanism. Fixing these stops them all.
    /// </summary>
    public bool[] Restrained { get; } = new bool[size];

    /// <summary>Whether some joint is so nearly flat that only an orthogonal factorization resolves it.</summary>
    public bool HasNearlyFlatJoint => hasNearlyFlatJoint;

    /// <summary>The work of a load on one mechanism of length 1.</summary>
    public double Work(int mechanism, double[] load) => basis[mechanism].Dot(load);

    /// <summary>Takes out of a vector its part along the mechanisms.</summary>
    public void Remove(double[] vector)
    {
        foreach (var mechanism in basis)
            mechanism.AddTo(vector, -mechanism.Dot(vector));
    }

    /// <summary>The same in another elimination order, which may have more degrees of freedom after these.</summary>
    public Mechanisms Reordered(EliminationPattern from, EliminationPattern to)
    {
        var same = new Mechanisms(to.Size, hasNearlyFlatJoint);
        same.basis.AddRange(basis);
        for (int freedom = 0; freedom < from.Size; freedom++)
            same.Restrained[to.Position[freedom]] = Restrained[from.Position[freedom]];
        return same;
    }

    /// <summary>Adds a mechanism, which is overwritten, and restrains it at a position.</summary>
    public void Add(int position, double[] movement)
    {
        double before = Dense.Norm(movement);
        Remove(movement);
        if (Dense.Norm(movement) < Cancellation * before)
            Remove(movement);
        double length = Dense.Norm(movement);
        basis.Add(SparseVector.Of(movement, length, NegligibleEntry * length));
        Restrained[position] = true;
    }

    /// <summary>Adds a degree of freedom that no column touches. These come before all other mechanisms.</summary>
    public void AddUntouched(int position, int freedom)
    {
        basis.Add(new SparseVector([freedom], [1]));
        Restrained[position] = true;
    }
}
