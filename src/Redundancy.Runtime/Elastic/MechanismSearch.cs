using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Elastic;

/// <summary>
/// Finds the mechanisms of a damaged truss as the zero pivots of B Bᵀ, in which every column that is left has the same
/// weight. Cholesky serves where each pivot is clearly zero or clearly not, and Givens rotations elsewhere.
/// </summary>
internal sealed class MechanismSearch
{
    /// <summary>
    /// A Cholesky pivot is the square of an angle, so it tells a mechanism from a flat joint only when it is this
    /// clear.
    /// </summary>
    private const double ClearPivot = 1e-5;

    /// <summary>A diagonal of R above this is a firm joint, so its movement need not be computed and tested.</summary>
    private const double ClearStretch = 1e-3;

    /// <summary>One solve finds a mechanism from its restraint, and two more refine it to full precision.</summary>
    private const int MechanismPasses = 3;

    private readonly double rigidTolerance;
    private readonly NormalFactor factor;
    private readonly Work work;

    /// <summary>1 for a column with stiffness, and 0 for one without.</summary>
    private readonly double[] present;

    private MechanismSearch(
        SparseColumns matrix,
        double rigidTolerance,
        double[] stiffness,
        NormalFactor factor,
        Work work
    )
    {
        Matrix = matrix;
        this.rigidTolerance = rigidTolerance;
        this.factor = factor;
        this.work = work;
        present = Array.ConvertAll(stiffness, k => k > 0 ? 1.0 : 0);
    }

    private SparseColumns Matrix { get; }

    private int Size => factor.Pattern.Size;

    /// <summary>Finds the mechanisms of the columns with stiffness. The factor is scratch space.</summary>
    public static Mechanisms Find(ElasticProblem problem, double[] stiffness, NormalFactor factor, Work work) =>
        Find(problem.Matrix, problem.RigidTolerance, stiffness, factor, work);

    /// <summary>The same for other columns than those of B, within the same pattern.</summary>
    public static Mechanisms Find(
        SparseColumns matrix,
        double rigidTolerance,
        double[] stiffness,
        NormalFactor factor,
        Work work
    )
    {
        var search = new MechanismSearch(matrix, rigidTolerance, stiffness, factor, work);
        return search.TryByCholesky() ?? search.ByRotations();
    }

    /// <summary>Null where a pivot is neither clearly firm nor a mechanism.</summary>
    private Mechanisms? TryByCholesky()
    {
        factor.Factorize(Matrix, present, ClearPivot, work.ThrowIfStopped);
        bool isClear = Dense.Largest(factor.InversePivot) < 1 / ClearPivot;
        if (!isClear)
            return null;

        var found = UntouchedFreedoms();
        for (int position = 0; position < Size; position++)
        {
            if (factor.InversePivot[position] != 0 || found.Restrained[position])
                continue;
            work.ThrowIfStopped();
            double[] movement = MovementAt(position);
            double stretch = Dense.LargestWeighted(Matrix.MultiplyTransposed(movement), present, present);
            if (!IsMechanism(movement, stretch))
                return null;
            found.Add(position, movement);
        }

        return found;
    }

    private Mechanisms ByRotations()
    {
        var found = new Mechanisms(Size, hasNearlyFlatJoint: true);
        bool TakeIfMechanism(int position, double stretch)
        {
            if (stretch > ClearStretch)
                return false;
            double[] movement = MovementAt(position);
            if (!IsMechanism(movement, stretch))
                return false;
            found.Add(position, movement);
            return true;
        }

        GivensFactor.Factorize(factor, Matrix, present, null, work, TakeIfMechanism);

        // The order of elimination may restrain a mechanism where it hardly moves, which costs as many digits.
        return found.Count == 0 ? found : RestrainedAt(LargestMovements(found));
    }

    private bool IsMechanism(double[] movement, double stretch) => stretch <= rigidTolerance * Dense.Largest(movement);

    /// <summary>
    /// The freedoms that no column resists need no search. A thinned-out layout or a plane truss in 3D has many.
    /// </summary>
    private Mechanisms UntouchedFreedoms()
    {
        bool[] touched = new bool[Size];
        for (int column = 0; column < present.Length; column++)
        {
            if (present[column] == 0)
                continue;
            for (int entry = Matrix.Start[column]; entry < Matrix.Start[column + 1]; entry++)
                touched[Matrix.Row[entry]] = true;
        }

        var found = new Mechanisms(Size, hasNearlyFlatJoint: false);
        foreach (int freedom in Enumerable.Range(0, Size).Where(freedom => !touched[freedom]))
            found.AddUntouched(factor.Pattern.Position[freedom], freedom);
        return found;
    }

    /// <summary>
    /// z = L⁻ᵀeⱼ: one position moves by 1, later ones stay, and earlier ones follow with the least stretch.
    /// </summary>
    private double[] MovementAt(int position)
    {
        int[] start = factor.Pattern.Start;
        int[] row = factor.Pattern.Row;
        double[] lower = factor.Lower;
        double[] z = new double[Size];
        z[position] = 1;

        // Only descendants in the elimination tree can move. The first row of a column of L is its parent.
        bool[] isDescendant = new bool[Size];
        isDescendant[position] = true;
        for (int j = position - 1; j >= 0; j--)
        {
            isDescendant[j] = start[j] < start[j + 1] && isDescendant[row[start[j]]];
            if (!isDescendant[j])
                continue;
            for (int entry = start[j]; entry < start[j + 1] && row[entry] <= position; entry++)
                z[j] -= lower[entry] * z[row[entry]];
        }

        return Array.ConvertAll(factor.Pattern.Position, place => z[place]);
    }

    /// <summary>For each mechanism, the freedom where it moves most: the pivots of Gaussian elimination.</summary>
    private int[] LargestMovements(Mechanisms mechanisms)
    {
        int[] pivots = new int[mechanisms.Count];
        var reduced = new SparseVector[mechanisms.Count];
        double[] movement = new double[Size];
        for (int k = 0; k < pivots.Length; k++)
        {
            work.ThrowIfStopped();
            Array.Clear(movement);
            mechanisms.Basis[k].AddTo(movement, 1);
            for (int earlier = 0; earlier < k; earlier++)
                reduced[earlier].AddTo(movement, -movement[pivots[earlier]]);
            pivots[k] = Enumerable.Range(0, Size).MaxBy(freedom => Math.Abs(movement[freedom]));
            reduced[k] = SparseVector.Of(movement, movement[pivots[k]], threshold: 0);
        }

        return pivots;
    }

    /// <summary>The mechanisms in which one of the given freedoms moves by 1, and the others of them stay.</summary>
    private Mechanisms RestrainedAt(int[] freedoms)
    {
        int[] positionOf = factor.Pattern.Position;
        bool[] restrained = new bool[Size];
        foreach (int freedom in freedoms)
            restrained[positionOf[freedom]] = true;
        GivensFactor.Factorize(factor, Matrix, present, restrained, work, (position, _) => restrained[position]);

        var found = new Mechanisms(Size, hasNearlyFlatJoint: true);
        foreach (int freedom in freedoms)
        {
            work.ThrowIfStopped();
            double[] movement = new double[Size];
            movement[freedom] = 1;
            for (int pass = 0; pass < MechanismPasses; pass++)
            {
                double[] stretches = [.. present.Select((weight, column) => weight * Matrix.Dot(column, movement))];
                Dense.Add(movement, -1, factor.Solve(Matrix.Multiply(stretches)));
            }

            found.Add(positionOf[freedom], movement);
        }

        return found;
    }
}
