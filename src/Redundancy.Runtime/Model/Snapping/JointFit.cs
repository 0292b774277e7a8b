using Redundancy.Definition;
using Redundancy.Execution;
using Redundancy.Sparse;
using Redundancy.Validation;

namespace Redundancy.Snapping;

/// <summary>
/// Meets a set of conditions together with the least weighted sum of squared moves, by the method of Levenberg and
/// Marquardt: (JᵀJ + μW) δ = −Jᵀr. Many conditions follow from the others, so J has no full rank. With μ as small as
/// the residual, each step is the least one and the convergence is still quadratic.
/// </summary>
internal sealed class JointFit
{
    /// <summary>A fit takes under ten steps, and some more along a line of hundreds of members.</summary>
    private const int MostSteps = 60;

    /// <summary>The least μ: well above the rounding of the factorization.</summary>
    private const double LeastDamping = 1e-13;

    /// <summary>A step that leaves more than this share of the residual is slow. One such ends an exact fit.</summary>
    private const double Stall = 0.5;

    /// <summary>
    /// Each slow step in a row cuts μ to this share, in case it is the damping that holds the fit back.
    /// </summary>
    private const double DampingCut = 0.1;

    /// <summary>After this many slow steps in a row, the conditions contradict each other.</summary>
    private const int MostSlowSteps = 6;

    private readonly Coplanarity[] conditions;
    private readonly TrussVector[] start;
    private readonly int dimension;
    private readonly int[] moving;
    private readonly Dictionary<int, int> firstRow = [];
    private readonly NormalFactor factor;
    private readonly Work work;

    /// <summary>Moves are measured in this length, so that J is of size 1.</summary>
    private readonly double unit;

    /// <param name="conditions">What must hold.</param>
    /// <param name="start">The positions of all nodes.</param>
    /// <param name="moving">The nodes that may move.</param>
    /// <param name="work">The clock.</param>
    public JointFit(Coplanarity[] conditions, TrussVector[] start, int[] moving, Work work)
    {
        this.conditions = conditions;
        this.start = start;
        this.moving = moving;
        this.work = work;
        dimension = start[0].Dimension;
        unit = conditions.Average(condition => condition.ShortestArm(start));
        for (int k = 0; k < moving.Length; k++)
            firstRow[moving[k]] = k * dimension;
        int[] rowStart = [.. Enumerable.Range(0, moving.Length + 1).Select(k => k * dimension)];
        var links = conditions.SelectMany(Links).Distinct();
        factor = new NormalFactor(new EliminationPattern(rowStart, links, work.ThrowIfStopped));
    }

    /// <summary>The positions of all nodes after the fit. They miss the conditions if those cannot be met.</summary>
    /// <param name="weightOf">What it costs to move a node, from 1 upward.</param>
    public TrussVector[] Solve(Func<int, double> weightOf)
    {
        TrussVector[] at = [.. start];
        double before = double.MaxValue;
        int slowSteps = 0;
        for (int step = 0; step < MostSteps; step++)
        {
            double[] residuals = [.. conditions.Select(condition => condition.Residual(at))];
            double largest = Vectors.Largest(residuals);
            bool isSlow = largest >= Stall * before;
            slowSteps = isSlow ? slowSteps + 1 : 0;
            if (slowSteps == MostSlowSteps || (isSlow && conditions.All(condition => condition.IsExact(at))))
                break;
            before = largest;
            double damping = largest * Math.Pow(DampingCut, slowSteps);
            Step(at, residuals, Math.Max(LeastDamping, damping), weightOf);
        }

        return at;
    }

    private void Step(TrussVector[] at, double[] residuals, double damping, Func<int, double> weightOf)
    {
        // [Jᵀ I] with the weights [1 μW] has the normal matrix JᵀJ + μW.
        int size = moving.Length * dimension;
        var columns = new SparseColumnsBuilder();
        foreach (var condition in conditions)
        {
            work.ThrowIfStopped();
            foreach (int node in condition.Nodes.Where(firstRow.ContainsKey))
            {
                var gradient = condition.Gradient(node, at);
                for (int axis = 0; axis < dimension; axis++)
                    columns.Add(firstRow[node] + axis, unit * gradient[axis]);
            }

            columns.EndColumn();
        }

        List<double> weights = [.. conditions.Select(_ => 1.0)];
        for (int row = 0; row < size; row++)
        {
            columns.Add(row, 1);
            columns.EndColumn();
            weights.Add(damping * weightOf(moving[row / dimension]));
        }

        var matrix = columns.Build(size);
        factor.Factorize(matrix, [.. weights], pivotTolerance: 0, work.ThrowIfStopped);
        double[] step = factor.Solve(matrix.Multiply([.. residuals, .. new double[size]]));
        foreach (int node in moving)
        {
            double Moved(int axis) => axis < dimension ? at[node][axis] - unit * step[firstRow[node] + axis] : 0;
            at[node] = Geometry.OfDimension(dimension, Moved(0), Moved(1), Moved(2));
        }
    }

    /// <summary>The pairs of moving nodes that a condition couples, by their places among the moving nodes.</summary>
    private IEnumerable<(int From, int To)> Links(Coplanarity condition)
    {
        int[] places = [.. condition.Nodes.Where(firstRow.ContainsKey).Select(node => firstRow[node] / dimension)];
        return places.SelectMany(from => places.Where(to => to > from).Select(to => (from, to)));
    }
}
