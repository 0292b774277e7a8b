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

    /// <summary>
    /// A load drives a mechanism if its work on it is more than this, well below a share that counts.
    /// </summary>
    private const double NoWork = 0.1 * Negligible;

    /// <summary>The rounding of B q, as a share of the forces q.</summary>
    private const double ForceRounding = 1e-14;

    /// <summary>The elongations that rounding leaves in a unit mechanism when the coordinates are exact.</summary>
    private const double StrainRounding = 1e-12;

    /// <summary>Several members meet at a node, and the errors in their directions add up.</summary>
    private const double NoiseMargin = 10;

    /// <summary>What stops a mechanism must stand this far above what is left of its elongations.</summary>
    private const double ResistanceMargin = 100;

    /// <summary>Refinement has stalled when a step leaves more than this share of the unbalanced load.</summary>
    private const double RefinementStall = 0.8;

    /// <summary>Inverse iteration has found the softest mode when a step leaves this share of its strain.</summary>
    private const double StrainStall = 0.9;

    /// <summary>A movement that one step shrinks below this is 100 times stiffer than δ, and no mechanism.</summary>
    private const double Faded = 0.01;

    /// <summary>Both iterations gain digits at each step or stall, so this only bounds one that creeps.</summary>
    private const int MostSteps = 40;

    /// <summary>The work of assembling M, for each entry of B.</summary>
    private const long AssemblyWorkPerEntry = 30;

    /// <summary>Starting on a column of the factor costs as much as this many more entries in it.</summary>
    private const int ColumnOverhead = 4;

    /// <summary>The work of asking whether one member is present.</summary>
    private const long WorkPerWeight = 4;

    /// <summary>A solve comes with a product by B, one by Bᵀ and a norm.</summary>
    private const long SolveWorkPerEntry = 3;

    /// <summary>The vector sums around a solve, for each member and freedom.</summary>
    private const long SolveWorkPerWeight = 12;

    /// <summary>The allocations around a solve, which are most of its cost on a small truss.</summary>
    private const long SolveOverhead = 300;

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
        Matrix = matrix;
        Noise = noise;
        this.budget = budget;

        // [B I] with the weights [1 δ] has the normal matrix B Bᵀ + δ.
        int size = matrix.RowCount;
        int entries = matrix.Value.Length;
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
        long Height(int j) => pattern.Start[j + 1] - pattern.Start[j] + ColumnOverhead;
        factorWork = AssemblyWorkPerEntry * entries + rows.Sum(j => Height(j) * Height(j) / 2);
    }

    public SparseColumns Matrix { get; }

    /// <summary>The error that the rounding of the coordinates can cause in one entry of B.</summary>
    public double Noise { get; }

    /// <summary>The error that it can cause in a product of B with a unit vector.</summary>
    public double NoiseWithMargin => NoiseMargin * Noise;

    /// <summary>The length of the elongations of a unit movement that count as none.</summary>
    public double Rigid => StrainRounding + NoiseWithMargin;

    /// <summary>The elongation of a cable, or the work against a unit load, that stops a unit mechanism.</summary>
    public double Resisted => ResistanceMargin * Rigid;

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

        budget.Spend(WorkPerWeight * weights.Length + (changed ? factorWork : 0));
        if (changed)
            factor.Factorize(shifted, weights, 0, () => budget.Spend(0));
    }

    /// <summary>Finds forces that balance a unit load, or a mechanism that it drives.</summary>
    public Outcome Carry(double[] load)
    {
        var (carried, rest) = Balance(load, Negligible);
        if (Balances(carried.Forces, rest))
            return carried;
        var mechanism = Loosest(rest) ?? new Mechanism(Unit(rest), Exact: false);
        return mechanism with { Exact = mechanism.Exact && Dot(load, mechanism.Mode) > NoWork };
    }

    /// <summary>Whether what some forces leave of a unit load is no more than rounding.</summary>
    public bool Balances(double[] forces, double[] unbalanced) =>
        Norm(unbalanced) <= Negligible + (ForceRounding + NoiseWithMargin) * Norm(forces);

    /// <summary>
    /// The least-squares forces by iterative refinement, and the rest of the load, which they do not balance.
    /// </summary>
    public (Carried Carried, double[] Unbalanced) Balance(double[] load, double tolerance)
    {
        double[] forces = new double[Matrix.ColumnCount];
        double[] movement = new double[load.Length];
        double[] rest = load;
        double before = double.MaxValue;
        for (int step = 0; step < MostSteps; step++)
        {
            double unbalanced = Norm(rest);
            bool worthAStep = unbalanced > tolerance && unbalanced < RefinementStall * before;
            if (!worthAStep)
                break;
            before = unbalanced;
            double[] correction = Solve(rest);
            forces = Plus(forces, 1, Elongations(correction));
            movement = Plus(movement, 1, correction);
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
            if (strain <= Rigid || strain > StrainStall * before)
                return new Mechanism(mode, strain <= Rigid);
            double[] next = Plus(mode, -1, Solve(Matrix.Multiply(elongations)));
            if (Norm(next) < Faded)
                return null;
            mode = Unit(next);
            before = strain;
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
        long triangles = 2L * factor.Lower.Length;
        long vectors = SolveWorkPerEntry * Matrix.Value.Length + SolveWorkPerWeight * weights.Length;
        budget.Spend(triangles + vectors + SolveOverhead);
        return factor.Solve(load);
    }
}
