using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Numerics;

namespace Redundancy.Design.Sensitivity;

/// <summary>
/// One SQP step in the relative changes d = Δx/x, so that thin and thick members are resolved alike. Two more unknowns
/// are t, the greatest objective row, and s ≥ 0, the excess of the constraints, which is penalized so that a step
/// always exists.
/// </summary>
/// <param name="Change">d for every variable.</param>
/// <param name="Multipliers">One for each row.</param>
/// <param name="Gain">The predicted relative change of the objective; negative when it improves.</param>
/// <param name="Excess">s.</param>
internal sealed record SizingStep(double[] Change, double[] Multipliers, double Gain, double Excess)
{
    // Constraints are aimed at just inside their limits, so that the designs which the steps converge to meet them.
    private const double Margin = 1e-9;
    private const double Penalty = 100;

    /// <param name="space">The variables.</param>
    /// <param name="x">The design.</param>
    /// <param name="rows">Its rows.</param>
    /// <param name="weights">Each row's last multiplier, which weighs its curvature.</param>
    /// <param name="range">The least and greatest d of each variable.</param>
    /// <param name="caution">The factor on each variable's row and column of the Hessian.</param>
    /// <param name="maxVolume">
    /// The volume within which the objective rows are minimized; null to minimize the volume.
    /// </param>
    /// <param name="work">The threads and the clock.</param>
    public static SizingStep Solve(
        AreaSpace space,
        double[] x,
        IReadOnlyList<Row> rows,
        double[] weights,
        (double Least, double Most)[] range,
        double[] caution,
        double? maxVolume,
        Work work
    )
    {
        int[] free = [.. Enumerable.Range(0, x.Length).Where(j => range[j].Most - range[j].Least > 1e-12)];
        double[] Relative(double[] gradient, double t, double s) => [.. free.Select(j => gradient[j] * x[j]), t, s];
        double volume = space.Volume(x);
        double[] shares = Relative(Dense.Scaled(space.Lengths, volume > 0 ? 1 / volume : 0), 0, 0);

        double[][] curvature = Curvature(space.Count, rows, weights, work),
            hessian = DenseCholesky.Diagonal(free.Length + 2, 0);
        double[] unit = Array.ConvertAll(free, j => x[j] * caution[j]);
        for (int a = 0; a < free.Length; a++)
        {
            for (int b = 0; b <= a; b++)
                hessian[a][b] = hessian[b][a] = curvature[free[a]][free[b]] * unit[a] * unit[b];

            // Among equally good steps, take the shortest.
            hessian[a][a] += 1e-4 * (shares[a] + hessian[a][a]);
        }

        var lines = rows.Select(row => row.IsObjective ? Relative(row.Gradient, -1, 0) : Relative(row.Gradient, 0, -1))
            .ToList();
        var limits = rows.Select(row => 1 - row.Value - (row.IsObjective ? 0 : Margin)).ToList();
        if (maxVolume is { } most && volume > 0)
        {
            lines.Add(shares);
            limits.Add(Math.Max(most / volume - 1, free.Select((j, a) => shares[a] * range[j].Least).Sum()));
        }

        double[] cost = maxVolume is null ? [.. shares[..^2], 1, Penalty] : [.. new double[free.Length], 1, Penalty];
        var solution = InteriorPoint.Solve(
            new QuadraticProgram(
                hessian,
                cost,
                [.. lines],
                [.. limits],
                [.. free.Select(j => range[j].Least), maxVolume is null ? 0 : -1, 0],
                [.. free.Select(j => range[j].Most), double.PositiveInfinity, double.PositiveInfinity]
            ),
            work
        );

        double[] change = new double[x.Length];
        for (int a = 0; a < free.Length; a++)
            change[free[a]] = double.IsFinite(solution.X[a]) ? solution.X[a] : 0;
        return new SizingStep(
            change,
            solution.Multipliers[..rows.Count],
            Simd.Dot(cost.AsSpan(..^1), solution.X),
            solution.X[^1]
        );
    }

    /// <summary>
    /// The weighted sum of the rows' Hessians. A fixed number of partial sums keeps it independent of the threads.
    /// </summary>
    private static double[][] Curvature(int size, IReadOnlyList<Row> rows, double[] weights, Work work)
    {
        double[][][] parts =
        [
            .. Enumerable.Range(0, size is < 32 or > 1500 ? 1 : 4).Select(_ => DenseCholesky.Diagonal(size, 0)),
        ];
        work.For(parts.Length, (part, _) =>
        {
            for (int k = part; k < rows.Count; k += parts.Length)
            {
                work.ThrowIfStopped();
                if (weights[k] > 0)
                    rows[k].AddCurvature?.Invoke(parts[part], weights[k]);
            }
        });
        foreach (double[][] part in parts.Skip(1))
        {
            for (int j = 0; j < size; j++)
                Dense.Add(parts[0][j], 1, part[j]);
        }

        return parts[0];
    }
}
