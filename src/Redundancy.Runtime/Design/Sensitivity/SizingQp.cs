using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Numerics;

namespace Redundancy.Design.Sensitivity;

/// <summary>The solution of a <see cref="SizingQp"/>.</summary>
/// <param name="Change">d for every variable.</param>
/// <param name="Multipliers">One for each row.</param>
/// <param name="Gain">The predicted relative change of the objective; negative when it improves.</param>
/// <param name="Excess">s.</param>
internal sealed record SizingStep(double[] Change, double[] Multipliers, double Gain, double Excess);

/// <summary>
/// The quadratic program of one step, in the relative changes d = Δx/x, so that thin and thick members are resolved
/// alike. Two more unknowns follow: t, the change of the greatest objective row, and s ≥ 0, the excess of the
/// constraints, which is penalized so that a step always exists.
/// </summary>
/// <param name="problem">The variables and the volume.</param>
/// <param name="trial">The design and its rows.</param>
/// <param name="range">The least and greatest d of each variable.</param>
/// <param name="work">The threads and the clock.</param>
internal sealed class SizingQp(SizingProblem problem, Trial trial, (double Least, double Most)[] range, Work work)
{
    /// <summary>
    /// Constraints are aimed this far inside their limits, so that the designs they converge to meet them.
    /// </summary>
    private const double Margin = 1e-9;

    /// <summary>
    /// The cost of s. It is far above the multipliers, which are near 1, so s is zero wherever it can be.
    /// </summary>
    private const double Penalty = 100;

    /// <summary>A variable whose range of d is no wider than this is fixed, but for rounding.</summary>
    private const double NoRange = 1e-12;

    /// <summary>
    /// This much more curvature picks the shortest of equally good steps, and barely changes any other.
    /// </summary>
    private const double Regularization = 1e-4;

    /// <summary>The Hessian is summed in so many parts, whatever the threads, so that those change no digit.</summary>
    private const int Parts = 4;

    /// <summary>With fewer variables, the parts are not worth the threads.</summary>
    private const int FewestForParts = 32;

    /// <summary>With more, a copy of the Hessian for each part takes too much memory.</summary>
    private const int MostForParts = 1500;

    private readonly double[] values = trial.Values;
    private readonly Row[] rows = trial.Rows;

    /// <summary>The variables that can move.</summary>
    private readonly int[] free =
    [
        .. Enumerable.Range(0, range.Length).Where(j => range[j].Most - range[j].Least > NoRange),
    ];

    /// <param name="weights">Each row's last multiplier, which weighs its curvature.</param>
    /// <param name="caution">The factor on each variable's row and column of the Hessian.</param>
    public SizingStep Solve(double[] weights, double[] caution)
    {
        double volume = problem.Space.Volume(values);
        double[] volumeShares = Relative(Dense.Scaled(problem.Space.Lengths, volume > 0 ? 1 / volume : 0));
        double[] leastChange = Array.ConvertAll(free, j => range[j].Least);
        double[] mostChange = Array.ConvertAll(free, j => range[j].Most);

        var constraints = new List<double[]>();
        var limits = new List<double>();
        foreach (var row in rows)
        {
            // An objective row is at most 1 + t, and a constraint at most 1 + s.
            double[] slopes = Relative(row.Gradient);
            constraints.Add(row.IsObjective ? [.. slopes, -1, 0] : [.. slopes, 0, -1]);
            limits.Add(1 - row.Value - (row.IsObjective ? 0 : Margin));
        }

        if (problem.MaxVolume is { } maxVolume && volume > 0)
        {
            // A design over the volume need shrink no further than its move limits allow.
            double greatestFall = volumeShares.Zip(leastChange, (share, change) => share * change).Sum();
            constraints.Add([.. volumeShares, 0, 0]);
            limits.Add(Math.Max(maxVolume / volume - 1, greatestFall));
        }

        double[] costOfChange = problem.MinimizesVolume ? volumeShares : new double[free.Length];
        double[] cost = [.. costOfChange, 1, Penalty];
        double[] lower = [.. leastChange, problem.MinimizesVolume ? 0 : -1, 0];
        double[] upper = [.. mostChange, double.PositiveInfinity, double.PositiveInfinity];
        double[][] hessian = Hessian(weights, caution, volumeShares);
        var program = new QuadraticProgram(hessian, cost, [.. constraints], [.. limits], lower, upper);
        var solution = InteriorPoint.Solve(program, work);

        double[] changes = new double[values.Length];
        for (int k = 0; k < free.Length; k++)
            changes[free[k]] = double.IsFinite(solution.X[k]) ? solution.X[k] : 0;
        double gain = Simd.Dot(cost.AsSpan(..^1), solution.X);
        return new SizingStep(changes, solution.Multipliers[..rows.Length], gain, Excess: solution.X[^1]);
    }

    /// <summary>A gradient by x, as one by the d of the free variables.</summary>
    private double[] Relative(double[] gradient) => Array.ConvertAll(free, j => gradient[j] * values[j]);

    /// <summary>The Hessian by d, t and s.</summary>
    private double[][] Hessian(double[] weights, double[] caution, double[] volumeShares)
    {
        double[][] curvature = Curvature(weights);
        double[][] hessian = DenseMatrix.Diagonal(free.Length + 2, 0);
        double[] unit = Array.ConvertAll(free, j => values[j] * caution[j]);
        for (int a = 0; a < free.Length; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                hessian[a][b] = curvature[free[a]][free[b]] * unit[a] * unit[b];
                hessian[b][a] = hessian[a][b];
            }

            hessian[a][a] += Regularization * (volumeShares[a] + hessian[a][a]);
        }

        return hessian;
    }

    /// <summary>The lower triangle of the weighted sum of the rows' Hessians by x.</summary>
    private double[][] Curvature(double[] weights)
    {
        int size = values.Length;
        double[][][] parts = new double[size is < FewestForParts or > MostForParts ? 1 : Parts][][];
        void AddUp(int part, int worker)
        {
            parts[part] = DenseMatrix.Diagonal(size, 0);
            for (int k = part; k < rows.Length; k += parts.Length)
            {
                work.ThrowIfStopped();
                if (weights[k] > 0)
                    rows[k].AddCurvature?.Invoke(parts[part], weights[k]);
            }
        }

        work.For(parts.Length, AddUp);
        foreach (double[][] part in parts.Skip(1))
        {
            for (int j = 0; j < size; j++)
                Dense.Add(parts[0][j], 1, part[j]);
        }

        return parts[0];
    }
}
