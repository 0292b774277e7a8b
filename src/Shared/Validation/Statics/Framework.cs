using Redundancy.Sparse;
using static Redundancy.Validation.Vectors;

namespace Redundancy.Validation;

/// <summary>
/// The rank of a set of rigid bars, from a factor of M = B Bᵀ + δ. No pivot is judged, since rounding makes the pivots
/// of a large mechanism as big as those of a slender truss. M only drives iterations, whose results are then checked
/// against B itself: forces by equilibrium, and mechanisms by their elongations.
/// </summary>
internal sealed class Framework
{
    /// <summary>δ per member at a node: a hundred times the rounding of the factorization.</summary>
    private const double Shift = 3e-14;

    /// <summary>A share of a load below this counts as none.</summary>
    private const double Negligible = 1e-10;

    private const int MostSteps = 40;

    private readonly SparseColumns shifted;
    private readonly double[] weights;
    private readonly NormalFactor factor;
    private readonly Budget budget;
    private readonly long factorWork;

    /// <param name="matrix">B.</param>
    /// <param name="pattern">The pattern of its factor.</param>
    /// <param name="noise">The error that the rounding of the coordinates can cause in the entries of B.</param>
    /// <param name="budget">What the work is charged to.</param>
    public Framework(SparseColumns matrix, EliminationPattern pattern, double noise, Budget budget)
    {
        (Matrix, Noise, this.budget) = (matrix, noise, budget);
        int size = matrix.RowCount,
            entries = matrix.Value.Length;
        int[] rows = [.. Enumerable.Range(0, size)];
        shifted = new SparseColumns(
            size,
            [.. matrix.Start, .. rows.Select(k => entries + k + 1)],
            [.. matrix.Row, .. rows],
            [.. matrix.Value, .. rows.Select(_ => 1.0)]
        );
        weights = new double[matrix.ColumnCount + size];
        foreach (int row in shifted.Row)
            weights[matrix.ColumnCount + row] += Shift;
        factor = new NormalFactor(pattern);
        factorWork =
            30L * entries
            + rows.Sum(j =>
                (long)(pattern.Start[j + 1] - pattern.Start[j] + 4) * (pattern.Start[j + 1] - pattern.Start[j] + 4) / 2
            );
    }

    public SparseColumns Matrix { get; }

    public double Noise { get; }

    /// <summary>The length of the elongations of a unit movement that count as none.</summary>
    public double Rigid => 1e-12 + 10 * Noise;

    /// <summary>Takes the members that are present from now on.</summary>
    public void Keep(Func<int, bool> present)
    {
        bool changed = factor.InversePivot.All(pivot => pivot == 0);
        for (int i = 0; i < Matrix.ColumnCount; i++)
        {
            double weight = present(i) ? 1 : 0;
            changed |= weight != weights[i];
            weights[i] = weight;
        }

        budget.Spend(4L * weights.Length + (changed ? factorWork : 0));
        if (changed)
            factor.Factorize(shifted, weights, 0, () => budget.Spend(0));
    }

    /// <summary>Finds forces that balance a unit load, or a mechanism that it drives.</summary>
    public Outcome Carry(double[] load)
    {
        var (carried, rest) = Balance(load, Negligible);
        if (Norm(rest) <= Negligible + (1e-14 + 10 * Noise) * Norm(carried.Forces))
            return carried;
        var mechanism = Loosest(rest) ?? new Mechanism(Unit(rest), Exact: false);
        return mechanism with { Exact = mechanism.Exact && Dot(load, mechanism.Mode) > 0.1 * Negligible };
    }

    /// <summary>
    /// The least-squares forces by iterative refinement, and the rest of the load, which they do not balance.
    /// </summary>
    public (Carried Carried, double[] Unbalanced) Balance(double[] load, double tolerance)
    {
        double[] forces = new double[Matrix.ColumnCount],
            movement = new double[load.Length],
            rest = load;
        double before = double.MaxValue;
        for (int step = 0; step < MostSteps && Norm(rest) > tolerance && Norm(rest) < 0.8 * before; step++)
        {
            before = Norm(rest);
            double[] correction = Solve(rest);
            (forces, movement) = (Plus(forces, 1, Elongations(correction)), Plus(movement, 1, correction));
            rest = Plus(load, -1, Matrix.Multiply(forces));
        }

        return (new Carried(forces, movement), rest);
    }

    /// <summary>
    /// The mechanism that a push excites, or null if there is none. This is inverse iteration: u ← u − M⁻¹B Bᵀu
    /// multiplies a mode of stiffness μ by δ/(μ + δ), so mechanisms stay and all else fades.
    /// </summary>
    public Mechanism? Loosest(double[] push)
    {
        double[] mode = Unit(Solve(push));
        double before = double.MaxValue;
        for (int step = 0; step < MostSteps && Norm(mode) > 0; step++)
        {
            double[] elongations = Elongations(mode);
            double strain = Norm(elongations);
            if (strain <= Rigid || strain > 0.9 * before)
                return new Mechanism(mode, strain <= Rigid);
            double[] next = Plus(mode, -1, Solve(Matrix.Multiply(elongations)));
            if (Norm(next) < 0.01)
                return null;
            (mode, before) = (Unit(next), strain);
        }

        return Norm(mode) > 0 ? new Mechanism(mode, Exact: false) : null;
    }

    private double[] Elongations(double[] movement)
    {
        double[] elongations = Matrix.MultiplyTransposed(movement);
        for (int i = 0; i < elongations.Length; i++)
            elongations[i] *= weights[i];
        return elongations;
    }

    private double[] Solve(double[] load)
    {
        budget.Spend(2L * factor.Lower.Length + 3L * Matrix.Value.Length + 12L * weights.Length + 300);
        return factor.Solve(load);
    }
}
