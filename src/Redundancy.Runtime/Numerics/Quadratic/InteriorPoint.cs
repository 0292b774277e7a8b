using Redundancy.Execution;

namespace Redundancy.Numerics;

/// <summary>
/// Mehrotra's predictor–corrector method for a dense QP (Nocedal and Wright, section 16.6). Unlike an active-set method
/// it cannot cycle where many constraints tie. Rows and finite bounds alike are written G x + s = h, with multipliers
/// z.
/// </summary>
internal sealed class InteriorPoint
{
    private const double Tolerance = 1e-13;

    private readonly QuadraticProgram program;
    private readonly (int Variable, double Sign)[] bounds;
    private readonly double[] limits,
        x,
        slack,
        multiplier;

    private InteriorPoint(QuadraticProgram program)
    {
        this.program = program;
        var variables = Enumerable.Range(0, program.Cost.Length);
        bounds =
        [
            .. variables.Where(j => double.IsFinite(program.Lower[j])).Select(j => (j, -1.0)),
            .. variables.Where(j => double.IsFinite(program.Upper[j])).Select(j => (j, 1.0)),
        ];
        limits =
        [
            .. program.Limits,
            .. bounds.Select(bound => bound.Sign < 0 ? -program.Lower[bound.Variable] : program.Upper[bound.Variable]),
        ];
        x = new double[program.Cost.Length];
        slack = Array.ConvertAll(limits, limit => Math.Max(1, limit));
        multiplier = Array.ConvertAll(slack, s => 1 / s);
    }

    /// <summary>The best point that was reached. The caller judges it by its error.</summary>
    public static QuadraticSolution Solve(QuadraticProgram program, Work work) => new InteriorPoint(program).Run(work);

    private QuadraticSolution Run(Work work)
    {
        QuadraticSolution? best = null;
        for (int iteration = 0, idle = 0; iteration < 100 && idle < 12; iteration++, idle++)
        {
            double[] gradient = Dense.Sum(Array.ConvertAll(program.Hessian, row => Simd.Dot(row, x)), 1, program.Cost);
            double[] dual = Dense.Sum(gradient, 1, Transposed(multiplier));
            double[] primal = Dense.Sum(Dense.Sum(Constraints(x), 1, slack), -1, limits);
            double gap = Simd.Dot(slack, multiplier),
                scale = 1 + Dense.Largest(multiplier);
            double error = Math.Max(
                gap,
                Math.Max(Dense.Largest(dual) / scale, Dense.Largest(primal) / (1 + Dense.Largest(slack)))
            );
            if (best is null || error < best.Error)
                (best, idle) = (new([.. x.Select(Snap)], multiplier[..program.Rows.Length], error), 0);
            if (!(error > Tolerance))
                break;

            var factor = new DenseCholesky(NormalMatrix(work), work);
            double[] products = [.. slack.Zip(multiplier, (s, z) => s * z)];
            var (_, ds, dz) = Direction(factor, dual, primal, products);
            double step = Math.Min(1, Math.Min(Room(slack, ds), Room(multiplier, dz)));
            double centre =
                Math.Pow(Simd.Dot(Dense.Sum(slack, step, ds), Dense.Sum(multiplier, step, dz)) / gap, 3)
                * gap
                / slack.Length;
            for (int k = 0; k < products.Length; k++)
                products[k] += (step > 0.1 ? ds[k] * dz[k] : 0) - centre;
            (double[] dx, ds, dz) = Direction(factor, dual, primal, products);
            step = Math.Min(1, 0.99 * Math.Min(Room(slack, ds), Room(multiplier, dz)));
            Dense.Add(x, step, dx);
            Dense.Add(slack, step, ds);
            Dense.Add(multiplier, step, dz);
        }

        return best!;
    }

    /// <summary>An interior point never quite reaches a bound.</summary>
    private double Snap(double value, int j) =>
        value < program.Lower[j] + 1e-10 ? program.Lower[j]
        : value > program.Upper[j] - 1e-10 ? program.Upper[j]
        : value;

    /// <summary>Hessian + Gᵀ (z/s) G, as a lower triangle.</summary>
    private double[][] NormalMatrix(Work work)
    {
        var rows = program.Rows;
        double[][] matrix = new double[x.Length][];
        var threads = (double)x.Length * x.Length * rows.Length > 2e6 ? work : work.Inner(1);
        threads.For((x.Length + 15) / 16, (band, _) =>
        {
            int first = 16 * band,
                end = Math.Min(first + 16, x.Length);
            for (int i = first; i < end; i++)
                matrix[i] = program.Hessian[i][..(i + 1)];
            for (int k = 0; k < rows.Length; k++)
            {
                for (int i = first; i < end; i++)
                    Dense.Add(matrix[i], multiplier[k] / slack[k] * rows[k][i], rows[k].AsSpan(0, i + 1));
            }
        });
        for (int k = rows.Length; k < limits.Length; k++)
            matrix[bounds[k - rows.Length].Variable][^1] += multiplier[k] / slack[k];
        return matrix;
    }

    /// <summary>The Newton step that removes the three residuals.</summary>
    private (double[] X, double[] Slack, double[] Multiplier) Direction(
        DenseCholesky factor,
        double[] dual,
        double[] primal,
        double[] products
    )
    {
        double[] weights = [.. products.Select((product, k) => (product - multiplier[k] * primal[k]) / slack[k])];
        double[] dx = factor.Solve(Dense.Sum(Transposed(weights), -1, dual));
        double[] ds = Dense.Scaled(Dense.Sum(primal, 1, Constraints(dx)), -1);
        return (dx, ds, [.. products.Select((product, k) => -(product + multiplier[k] * ds[k]) / slack[k])]);
    }

    private static double Room(double[] values, double[] change)
    {
        double room = double.PositiveInfinity;
        for (int k = 0; k < values.Length; k++)
            room = change[k] < 0 ? Math.Min(room, -values[k] / change[k]) : room;
        return room;
    }

    private double[] Constraints(double[] point) =>
        [
            .. program.Rows.Select(row => Simd.Dot(row, point)),
            .. bounds.Select(bound => bound.Sign * point[bound.Variable]),
        ];

    private double[] Transposed(double[] weights)
    {
        double[] sum = new double[x.Length];
        for (int k = 0; k < program.Rows.Length; k++)
            Dense.Add(sum, weights[k], program.Rows[k]);
        for (int k = 0; k < bounds.Length; k++)
            sum[bounds[k].Variable] += bounds[k].Sign * weights[program.Rows.Length + k];
        return sum;
    }
}
