using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;
using Redundancy.Validation;

namespace Redundancy.Critical;

/// <summary>
/// What the forces do to the mechanisms of a truss. One that turns no loaded member is idle, and plays no part. Any
/// other has only its geometric stiffness, so it is stable at every load or at none.
/// </summary>
internal sealed class StressedMechanisms
{
    /// <summary>A mechanism of length 1 that turns a member by less than this does so by rounding.</summary>
    private const double NoTurn = 1e-9;

    /// <summary>
    /// A mechanism whose turns differ from those of others by less than this share adds nothing to them.
    /// </summary>
    private const double Dependent = 1e-7;

    /// <summary>Tension must outweigh compression by this share of both, which is far above their rounding.</summary>
    private const double LeastExcess = 1e-7;

    private readonly StressedTruss truss;
    private readonly Work work;

    /// <summary>The mechanisms that turn a loaded member, with each turn weighted by √|N/L|.</summary>
    private readonly List<(double[] Movement, double[] Turns)> loaded = [];

    public StressedMechanisms(StressedTruss truss, Work work)
    {
        this.truss = truss;
        this.work = work;
        foreach (var mechanism in truss.Mechanisms.Basis)
        {
            work.ThrowIfStopped();
            var (movement, turns) = TurnsOf(truss.Problem, mechanism);
            for (int turn = 0; turn < turns.Length; turn++)
                turns[turn] *= Math.Sqrt(Math.Abs(truss.Geometric[turn]));
            if (Dense.Largest(turns) > 0)
                loaded.Add((movement, turns));
        }
    }

    /// <summary>A mechanism in full, and its turns without their rounding.</summary>
    public static (double[] Movement, double[] Turns) TurnsOf(CriticalProblem problem, SparseVector mechanism)
    {
        double[] movement = new double[problem.Turns.RowCount];
        mechanism.AddTo(movement, 1);
        double[] turns = problem.Turns.MultiplyTransposed(movement);
        return (movement, Array.ConvertAll(turns, turn => Math.Abs(turn) > NoTurn ? turn : 0));
    }

    /// <summary>The movements that stretch no member and turn no loaded one.</summary>
    public Mechanisms Idle()
    {
        if (loaded.Count == 0)
            return truss.Mechanisms;
        var problem = truss.Problem;
        double[] resisting =
        [
            .. truss.Stiffness,
            .. truss.Geometric.Select(Math.Abs),
            .. new double[problem.Turns.RowCount],
        ];
        var scratch = new NormalFactor(problem.Pattern);
        return MechanismSearch.Find(problem.AllColumns, problem.Elastic.RigidTolerance, resisting, scratch, work);
    }

    /// <summary>
    /// A mechanism that turns compressed members, and that tension does not hold; null if there is none.
    /// </summary>
    public double[]? Unstable()
    {
        double[] signs = Array.ConvertAll(truss.Geometric, stiffness => (double)Math.Sign(stiffness));
        bool TurnsAStrut(double[] turns) => turns.Where((turn, k) => turn != 0 && signs[k] < 0).Any();
        if (!loaded.Exists(mechanism => TurnsAStrut(mechanism.Turns)))
            return null;

        // With orthonormal turns, the geometric stiffness of the mechanisms has its eigenvalues between −1 and 1.
        var basis = Orthonormal();
        double[][] softening = DenseMatrix.Diagonal(basis.Count, 0);
        for (int row = 0; row < basis.Count; row++)
        {
            work.ThrowIfStopped();
            double[] signed = [.. basis[row].Turns.Zip(signs, (turn, sign) => -turn * sign)];
            softening[row] = [.. basis.Select(other => Simd.Dot(signed, other.Turns))];
        }

        if (IsHeldByTension(softening))
            return null;
        double[] start = Vectors.Random(basis.Count, seed: 0);
        double[] shares = Lanczos.Greatest(x => DenseMatrix.Multiply(softening, x), x => x, start, 1, work)[0];
        double[] mode = new double[basis[0].Movement.Length];
        for (int k = 0; k < shares.Length; k++)
            Dense.Add(mode, shares[k], basis[k].Movement);
        return mode;
    }

    /// <summary>Whether every pivot of the geometric stiffness is positive.</summary>
    private static bool IsHeldByTension(double[][] softening)
    {
        var stiffness = new PivotedLdl(softening.Length);
        for (int row = 0; row < softening.Length; row++)
        {
            for (int column = 0; column < softening.Length; column++)
                stiffness[row, column] = -softening[row][column];
        }

        stiffness.Factorize(softening.Length, LeastExcess);
        return stiffness.Rank == softening.Length;
    }

    /// <summary>Gram–Schmidt on the turns, twice over. Combinations that are idle drop out.</summary>
    private List<(double[] Movement, double[] Turns)> Orthonormal()
    {
        List<(double[] Movement, double[] Turns)> basis = [];
        foreach (var mechanism in loaded)
        {
            work.ThrowIfStopped();
            double[] movement = [.. mechanism.Movement];
            double[] turns = [.. mechanism.Turns];
            foreach (var earlier in basis.Concat(basis))
            {
                double overlap = Simd.Dot(earlier.Turns, turns);
                Dense.Add(turns, -overlap, earlier.Turns);
                Dense.Add(movement, -overlap, earlier.Movement);
            }

            double length = Dense.Norm(turns);
            if (length > Dependent * Dense.Norm(mechanism.Turns))
                basis.Add((Dense.Scaled(movement, 1 / length), Dense.Scaled(turns, 1 / length)));
        }

        return basis;
    }
}
