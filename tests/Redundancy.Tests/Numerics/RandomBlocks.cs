using MathNet.Numerics.LinearAlgebra;
using Redundancy.Execution;
using Redundancy.Numerics.Supernodal;
using Redundancy.Sparse;

namespace Redundancy.Tests.Numerics;

/// <summary>
/// A random matrix B with the sparsity of a structure: each column touches the freedoms of two linked nodes. The dense
/// copies are the reference for the sparse factorizations.
/// </summary>
internal sealed class RandomBlocks
{
    /// <summary>In place of a number of freedoms: each node has its own, from none to six.</summary>
    public const int Mixed = 0;

    /// <summary>Between the real pivots of these matrices and the rounding that follows the smallest of them.</summary>
    private const double PivotTolerance = 1e-7;

    private const int Nodes = 14;
    private const int MostFreedoms = 6;

    private readonly Random random;

    /// <param name="freedoms">The freedoms of each node, or <see cref="Mixed"/>.</param>
    /// <param name="deficient">Whether there are fewer columns than rows, so that there are mechanisms.</param>
    public RandomBlocks(int freedoms, bool deficient)
    {
        random = new Random(freedoms);
        int[] freedomStart = new int[Nodes + 1];
        for (int node = 0; node < Nodes; node++)
            freedomStart[node + 1] = freedomStart[node] + (freedoms == Mixed ? node % (MostFreedoms + 1) : freedoms);
        Size = freedomStart[Nodes];

        // A ring with chords, which leaves L sparse but with fill.
        List<(int From, int To)> links = [.. Enumerable.Range(0, Nodes).Select(node => (node, (node + 1) % Nodes))];
        links.AddRange(Enumerable.Range(0, Nodes / 2).Select(node => (2 * node, (2 * node + 5) % Nodes)));
        int columns = deficient ? Size * 2 / 3 : MostFreedoms * links.Count;
        var builder = new SparseColumnsBuilder();
        Dense = Matrix<double>.Build.Dense(Size, columns);
        for (int column = 0; column < columns; column++)
        {
            var (from, to) = links[column % links.Count];
            foreach (int node in new[] { from, to }.Order())
            {
                for (int row = freedomStart[node]; row < freedomStart[node + 1]; row++)
                {
                    Dense[row, column] = Math.CopySign(0.5 + random.NextDouble(), random.NextDouble() - 0.5);
                    builder.Add(row, Dense[row, column]);
                }
            }

            builder.EndColumn();
        }

        Matrix = builder.Build(Size);
        Pattern = new EliminationPattern(freedomStart, links);
        Weights = NextWeights();
    }

    /// <summary>Every number of freedoms, with and without mechanisms.</summary>
    public static TheoryData<int, bool> Cases
    {
        get
        {
            var cases = new TheoryData<int, bool>();
            for (int freedoms = Mixed; freedoms <= MostFreedoms; freedoms++)
            {
                cases.Add(freedoms, false);
                cases.Add(freedoms, true);
            }

            return cases;
        }
    }

    public int Size { get; }

    public SparseColumns Matrix { get; }

    public Matrix<double> Dense { get; }

    public EliminationPattern Pattern { get; }

    public double[] Weights { get; }

    public static Vector<double> Vector(IEnumerable<double> values) => CreateVector.DenseOfEnumerable(values);

    public static void AssertClose(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance = 1e-9)
    {
        var wanted = Vector(expected);
        var error = Vector(actual) - wanted;
        Assert.InRange(error.L2Norm(), 0, tolerance * wanted.L2Norm());
    }

    public double[] NextWeights() => [.. Enumerable.Range(0, Matrix.ColumnCount).Select(_ => 1 + random.NextDouble())];

    /// <summary>A load that does no work on any mechanism, since forces balance it.</summary>
    public double[] NextLoad() => [.. Dense * Vector(NextWeights())];

    public NormalFactor Factorize(double[] weights, NormalFactor? reused = null)
    {
        var factor = reused ?? new NormalFactor(Pattern);
        factor.Factorize(Matrix, weights, PivotTolerance);
        return factor;
    }

    public SupernodalFactor InPanels(double[] weights)
    {
        var factor = new SupernodalFactor(new PanelLayout(Matrix, Pattern));
        factor.Factorize(weights, PivotTolerance, Work.Start());
        return factor;
    }

    /// <summary>B W Bᵀ.</summary>
    public Matrix<double> Normal(double[] weights) =>
        Dense * Matrix<double>.Build.DenseOfDiagonalArray(weights) * Dense.Transpose();

    /// <summary>Asserts that B W Bᵀ × movement = load.</summary>
    public void AssertSolves(double[] weights, double[] load, double[] movement) =>
        AssertClose(load, Normal(weights) * Vector(movement));

    /// <summary>Asserts that a factor shows the rank of B, and solves for a load.</summary>
    public void AssertFactorizes(double[] weights, NormalFactor factor)
    {
        Assert.Equal(Normal(weights).Rank(), factor.InversePivot.Count(inverse => inverse != 0));
        double[] load = NextLoad();
        AssertSolves(weights, load, factor.Solve(load));
    }
}
