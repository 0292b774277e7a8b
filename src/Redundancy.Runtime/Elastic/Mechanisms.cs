using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Elastic;

/// <summary>
/// The movements that stretch no member, as a sparse orthonormal basis. They follow from geometry, not from areas.
/// </summary>
internal sealed class Mechanisms
{
    // A Cholesky pivot is the square of an angle, so it tells a mechanism from a flat joint only when it is this clear.
    private const double ClearPivot = 1e-5;

    private readonly List<(int[] Rows, double[] Values)> basis = [];

    private Mechanisms(int size) => Held = new bool[size];

    public int Count => basis.Count;

    /// <summary>
    /// By position in the elimination order, one degree of freedom for each mechanism, which together hold them all.
    /// </summary>
    public bool[] Held { get; }

    /// <summary>Whether some joint is so nearly flat that only an orthogonal factorization resolves it.</summary>
    public bool IsDelicate { get; private init; }

    /// <summary>Finds the mechanisms of the members with stiffness. The factor is scratch space.</summary>
    public static Mechanisms Find(ElasticProblem problem, double[] stiffness, NormalFactor factor, Work work)
    {
        double[] present = Array.ConvertAll(stiffness, k => k > 0 ? 1.0 : 0);
        factor.Factorize(problem.Matrix, present, ClearPivot, work.ThrowIfStopped);
        var found = new Mechanisms(factor.Pattern.Size);
        bool clear = Dense.Largest(factor.InversePivot) < 1 / ClearPivot;
        found.AddUntouched(problem.Matrix, present, factor.Pattern);
        for (int j = 0; clear && j < factor.Pattern.Size; j++)
        {
            if (factor.InversePivot[j] != 0 || found.Held[j])
                continue;
            work.ThrowIfStopped();
            double[] movement = Movement(factor, j);
            double stretch = Dense.LargestWeighted(problem.Matrix.MultiplyTransposed(movement), present, present);
            clear = stretch <= problem.RigidTolerance * Dense.Largest(movement);
            found.Add(j, movement);
        }

        if (clear)
            return found;

        found = new Mechanisms(factor.Pattern.Size) { IsDelicate = true };
        GivensFactor.Factorize(factor, problem.Matrix, present, null, work, (j, stretch) =>
        {
            if (stretch > 1e-3)
                return false;
            double[] movement = Movement(factor, j);
            if (stretch > problem.RigidTolerance * Dense.Largest(movement))
                return false;
            found.Add(j, movement);
            return true;
        });
        return found.Count == 0 ? found : found.HeldFirmly(problem.Matrix, present, factor, work);
    }

    /// <summary>The work of a load on one mechanism of length 1.</summary>
    public double Work(int mechanism, double[] load)
    {
        var (rows, values) = basis[mechanism];
        double sum = 0;
        for (int k = 0; k < rows.Length; k++)
            sum += values[k] * load[rows[k]];
        return sum;
    }

    /// <summary>Takes out of a vector its part along the mechanisms.</summary>
    public void Remove(double[] vector)
    {
        for (int mechanism = 0; mechanism < Count; mechanism++)
            AddTo(vector, -Work(mechanism, vector), basis[mechanism].Rows, basis[mechanism].Values);
    }

    /// <summary>
    /// z = L⁻ᵀeⱼ: position j moves by 1, later ones stay, and earlier ones follow with the least stretch.
    /// </summary>
    private static double[] Movement(NormalFactor factor, int position)
    {
        int[] start = factor.Pattern.Start,
            row = factor.Pattern.Row;
        double[] z = new double[factor.Pattern.Size],
            lower = factor.Lower;
        bool[] reached = new bool[z.Length];
        (z[position], reached[position]) = (1, true);
        for (int j = position - 1; j >= 0; j--)
        {
            // Only descendants in the elimination tree can move.
            reached[j] = start[j] < start[j + 1] && reached[row[start[j]]];
            for (int p = start[j]; reached[j] && p < start[j + 1] && row[p] <= position; p++)
                z[j] -= lower[p] * z[row[p]];
        }

        return Array.ConvertAll(factor.Pattern.Position, place => z[place]);
    }

    /// <summary>
    /// The order of elimination may hold a mechanism where it hardly moves, which costs as many digits. This holds each
    /// where it moves most, by Gaussian elimination with pivoting, and computes the mechanisms again from there.
    /// </summary>
    private Mechanisms HeldFirmly(SparseColumns matrix, double[] present, NormalFactor factor, Work work)
    {
        var firm = new Mechanisms(Held.Length) { IsDelicate = true };
        var reduced = new List<(int Pivot, int[] Rows, double[] Values)>();
        double[] vector = new double[Held.Length];
        foreach (var (rows, values) in basis)
        {
            work.ThrowIfStopped();
            Array.Clear(vector);
            AddTo(vector, 1, rows, values);
            foreach (var earlier in reduced)
                AddTo(vector, -vector[earlier.Pivot], earlier.Rows, earlier.Values);
            int[] left = [.. Enumerable.Range(0, vector.Length).Where(k => vector[k] != 0)];
            int pivot = left.MaxBy(k => Math.Abs(vector[k]));
            reduced.Add((pivot, left, Array.ConvertAll(left, k => vector[k] / vector[pivot])));
            firm.Held[factor.Pattern.Position[pivot]] = true;
        }

        GivensFactor.Factorize(factor, matrix, present, firm.Held, work, (j, _) => firm.Held[j]);
        foreach (var (pivot, _, _) in reduced)
        {
            work.ThrowIfStopped();
            double[] movement = new double[Held.Length];
            movement[pivot] = 1;
            for (int pass = 0; pass < 3; pass++)
                Dense.Add(
                    movement,
                    -1,
                    factor.Solve(matrix.Multiply([.. present.Select((weight, i) => weight * matrix.Dot(i, movement))]))
                );
            firm.Add(factor.Pattern.Position[pivot], movement);
        }

        return firm;
    }

    private static void AddTo(double[] vector, double amount, int[] rows, double[] values)
    {
        for (int k = 0; amount != 0 && k < rows.Length; k++)
            vector[rows[k]] += amount * values[k];
    }

    /// <summary>
    /// The freedoms that no member resists, of which a thinned-out layout or a plane truss in 3D has many, need no
    /// search.
    /// </summary>
    private void AddUntouched(SparseColumns matrix, double[] present, EliminationPattern pattern)
    {
        bool[] touched = new bool[Held.Length];
        for (int i = 0; i < present.Length; i++)
        {
            for (int a = matrix.Start[i]; present[i] > 0 && a < matrix.Start[i + 1]; a++)
                touched[matrix.Row[a]] = true;
        }

        foreach (int k in Enumerable.Range(0, touched.Length).Where(k => !touched[k]))
        {
            basis.Add(([k], [1]));
            Held[pattern.Position[k]] = true;
        }
    }

    private void Add(int position, double[] movement)
    {
        // Gram–Schmidt, twice where the first pass cancelled much of the vector.
        double before = Dense.Norm(movement);
        Remove(movement);
        if (Dense.Norm(movement) < 0.5 * before)
            Remove(movement);
        double length = Dense.Norm(movement);
        int[] rows = [.. Enumerable.Range(0, movement.Length).Where(k => Math.Abs(movement[k]) > 1e-17 * length)];
        basis.Add((rows, Array.ConvertAll(rows, k => movement[k] / length)));
        Held[position] = true;
    }
}
