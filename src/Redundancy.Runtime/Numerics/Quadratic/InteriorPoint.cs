using Redundancy.Execution;

namespace Redundancy.Numerics;

/// <summary>
/// Mehrotra's predictor–corrector method for a dense QP (Nocedal and Wright, section 16.6). Unlike an active-set method
/// it cannot cycle where many constraints tie. Rows and finite bounds alike are written G x + s = h, with slacks s and
/// multipliers z.
/// </summary>
internal sealed class InteriorPoint
{
    /// <summary>For a program scaled to 1, this error is the rounding of its residuals.</summary>
    private const double Tolerance = 1e-13;

    /// <summary>Several times what a solvable program takes.</summary>
    private const int MostIterations = 100;

    /// <summary>The error need not fall at every step, but after this many without a new best it will not.</summary>
    private const int MostIdleIterations = 12;

    /// <summary>
    /// The share of the way to the boundary that a step goes, so that slacks and multipliers stay positive.
    /// </summary>
    private const double StepShare = 0.99;

    /// <summary>After a shorter predictor, the second-order term of its full step is too far off to help.</summary>
    private const double LeastStepForSecondOrder = 0.1;

    /// <summary>An interior point never quite reaches a bound. This near to one, it is put on it.</summary>
    private const double OnBound = 1e-10;

    /// <summary>
    /// With fewer multiplications, the normal matrix is formed in less time than it takes to wake threads.
    /// </summary>
    private const double LeastWorkForThreads = 2e6;

    /// <summary>
    /// The rows of the normal matrix that a thread forms together, while a constraint is in the cache.
    /// </summary>
    private const int Band = 16;

    private readonly QuadraticProgram program;
    private readonly Work work;
    private readonly (int Variable, double Sign)[] bounds;
    private readonly DenseCholesky normal;

    /// <summary>h: the limits of the rows, and then the bounds.</summary>
    private readonly double[] limits;

    private readonly double[] x;
    private readonly double[] slack;
    private readonly double[] multiplier;

    private InteriorPoint(QuadraticProgram program, Work work)
    {
        this.program = program;
        this.work = work;
        var variables = Enumerable.Range(0, program.Cost.Length);
        int[] boundedBelow = [.. variables.Where(j => double.IsFinite(program.Lower[j]))];
        int[] boundedAbove = [.. variables.Where(j => double.IsFinite(program.Upper[j]))];
        bounds = [.. boundedBelow.Select(j => (j, -1.0)), .. boundedAbove.Select(j => (j, 1.0))];
        limits =
        [
            .. program.Limits,
            .. boundedBelow.Select(j => -program.Lower[j]),
            .. boundedAbove.Select(j => program.Upper[j]),
        ];
        x = new double[program.Cost.Length];
        slack = Array.ConvertAll(limits, limit => Math.Max(1, limit));
        multiplier = Array.ConvertAll(slack, s => 1 / s);
        normal = new DenseCholesky(x.Length);
    }

    /// <summary>The best point that was reached. The caller judges it by its error.</summary>
    public static QuadraticSolution Solve(QuadraticProgram program, Work work) =>
        new InteriorPoint(program, work).Run();

    /// <summary>The step at which the first of some positive values reaches zero.</summary>
    private static double StepToZero(double[] values, double[] change)
    {
        double step = double.PositiveInfinity;
        for (int k = 0; k < values.Length; k++)
        {
            if (change[k] < 0)
                step = Math.Min(step, -values[k] / change[k]);
        }

        return step;
    }

    private QuadraticSolution Run()
    {
        QuadraticSolution? best = null;
        int bestIteration = 0;
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            // The residuals are Hessian x + Cost + Gᵀz, and G x + s − h.
            double[] gradient = Dense.Sum(DenseMatrix.Multiply(program.Hessian, x), 1, program.Cost);
            double[] dualResidual = Dense.Sum(gradient, 1, TransposedTimes(multiplier));
            double[] primalResidual = Dense.Sum(Dense.Sum(ConstraintsTimes(x), 1, slack), -1, limits);
            double error = Error(dualResidual, primalResidual);
            if (best is null || error < best.Error)
            {
                best = new QuadraticSolution([.. x.Select(SnapToBound)], multiplier[..program.Rows.Length], error);
                bestIteration = iteration;
            }

            if (!(error > Tolerance) || iteration + 1 - bestIteration >= MostIdleIterations)
                break;
            Step(dualResidual, primalResidual);
        }

        return best!;
    }

    private double Error(double[] dualResidual, double[] primalResidual)
    {
        double dual = Dense.Largest(dualResidual) / (1 + Dense.Largest(multiplier));
        double primal = Dense.Largest(primalResidual) / (1 + Dense.Largest(slack));
        return Math.Max(Simd.Dot(slack, multiplier), Math.Max(dual, primal));
    }

    private void Step(double[] dualResidual, double[] primalResidual)
    {
        FactorizeNormalMatrix();
        double[] products = [.. slack.Zip(multiplier, (s, z) => s * z)];
        var predictor = NewtonDirection(dualResidual, primalResidual, products);

        // The corrector aims at σμ, where μ is the mean of s·z and σ = (predicted gap / gap)³.
        double predictorStep = Math.Min(1, StepToBoundary(predictor));
        double[] predictedSlack = Dense.Sum(slack, predictorStep, predictor.Slack);
        double[] predictedMultiplier = Dense.Sum(multiplier, predictorStep, predictor.Multiplier);
        double gap = Simd.Dot(slack, multiplier);
        double target = Math.Pow(Simd.Dot(predictedSlack, predictedMultiplier) / gap, 3) * gap / slack.Length;
        bool trustsPredictor = predictorStep > LeastStepForSecondOrder;
        for (int k = 0; k < products.Length; k++)
        {
            double secondOrder = trustsPredictor ? predictor.Slack[k] * predictor.Multiplier[k] : 0;
            products[k] += secondOrder - target;
        }

        var corrector = NewtonDirection(dualResidual, primalResidual, products);
        double step = Math.Min(1, StepShare * StepToBoundary(corrector));
        Simd.AddScaled(x, step, corrector.X);
        Simd.AddScaled(slack, step, corrector.Slack);
        Simd.AddScaled(multiplier, step, corrector.Multiplier);
    }

    private double StepToBoundary(Direction direction) =>
        Math.Min(StepToZero(slack, direction.Slack), StepToZero(multiplier, direction.Multiplier));

    private double SnapToBound(double value, int j)
    {
        if (value < program.Lower[j] + OnBound)
            return program.Lower[j];
        return value > program.Upper[j] - OnBound ? program.Upper[j] : value;
    }

    /// <summary>Factorizes Hessian + Gᵀ (z/s) G.</summary>
    private void FactorizeNormalMatrix()
    {
        var rows = program.Rows;
        var threads = (double)x.Length * x.Length * rows.Length > LeastWorkForThreads ? work : work.Inner(threads: 1);
        int bands = (x.Length + Band - 1) / Band;
        threads.For(bands, (band, _) =>
        {
            int first = Band * band;
            int end = Math.Min(first + Band, x.Length);
            for (int i = first; i < end; i++)
                program.Hessian[i].AsSpan(0, i + 1).CopyTo(normal[i]);
            for (int k = 0; k < rows.Length; k++)
            {
                double weight = multiplier[k] / slack[k];
                for (int i = first; i < end; i++)
                    Simd.AddScaled(normal[i], weight * rows[k][i], rows[k]);
            }
        });
        for (int k = rows.Length; k < limits.Length; k++)
        {
            int variable = bounds[k - rows.Length].Variable;
            normal[variable][variable] += multiplier[k] / slack[k];
        }

        normal.Factorize(work);
    }

    /// <summary>The step that removes both residuals, and has z·ds + s·dz = −products.</summary>
    private Direction NewtonDirection(double[] dualResidual, double[] primalResidual, double[] products)
    {
        double[] weights = new double[products.Length];
        for (int k = 0; k < weights.Length; k++)
            weights[k] = (products[k] - multiplier[k] * primalResidual[k]) / slack[k];
        double[] dx = normal.Solve(Dense.Sum(TransposedTimes(weights), -1, dualResidual));
        double[] ds = Dense.Scaled(Dense.Sum(primalResidual, 1, ConstraintsTimes(dx)), -1);
        double[] dz = new double[products.Length];
        for (int k = 0; k < dz.Length; k++)
            dz[k] = -(products[k] + multiplier[k] * ds[k]) / slack[k];
        return new Direction(dx, ds, dz);
    }

    /// <summary>G × vector.</summary>
    private double[] ConstraintsTimes(double[] vector) =>
        [.. DenseMatrix.Multiply(program.Rows, vector), .. bounds.Select(bound => bound.Sign * vector[bound.Variable])];

    /// <summary>Gᵀ × weights.</summary>
    private double[] TransposedTimes(double[] weights)
    {
        double[] sum = new double[x.Length];
        for (int k = 0; k < program.Rows.Length; k++)
            Dense.Add(sum, weights[k], program.Rows[k]);
        for (int k = 0; k < bounds.Length; k++)
            sum[bounds[k].Variable] += bounds[k].Sign * weights[program.Rows.Length + k];
        return sum;
    }

    private sealed record Direction(double[] X, double[] Slack, double[] Multiplier);
}
