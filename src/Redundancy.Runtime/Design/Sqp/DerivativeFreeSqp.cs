using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Numerics;

namespace Redundancy.Design.Sqp;

/// <summary>
/// Kanno's Algorithm 1: minimize f(x) with c·x ≤ V and x within its bounds, from values of f alone. The QP and the BFGS
/// update see areas scaled to a mean of 10 and f scaled to a start of 10, so no step depends on the units.
/// </summary>
/// <param name="space">The variables.</param>
/// <param name="objective">f, which is infinite where the truss fails. It is called from several threads.</param>
/// <param name="options">The parameters.</param>
/// <param name="onStencil">Receives the best value and the radius after each stencil.</param>
/// <param name="work">The threads and the clock.</param>
internal sealed class DerivativeFreeSqp(
    AreaSpace space,
    Func<double[], Work, Sample> objective,
    SqpOptions options,
    Action<double, double> onStencil,
    Work work
)
{
    private const double Scale = 10;
    private const int FineRuns = 4;

    private readonly double maxVolume = space.Model.MaxVolume;
    private readonly double meanArea = space.MeanArea(space.Model.MaxVolume);
    private readonly int[] free = [.. Enumerable.Range(0, space.Count).Where(j => space.Lower[j] < space.Upper[j])];
    private double valueUnit;
    private int stencils;

    /// <summary>The best design that was evaluated, sample points included.</summary>
    public double[]? Best { get; private set; }

    public double BestValue { get; private set; } = double.PositiveInfinity;

    private double AreaUnit => meanArea / Scale;

    /// <summary>Evaluates a possible start.</summary>
    public void Consider(double[] x) => Keep(x, objective(x, work.Inner()));

    /// <summary>Improves the best design. False when the limit on iterations ended it.</summary>
    public bool Run()
    {
        if (free.Length == 0 || meanArea == 0)
            return true;
        var stencil = new Stencil(space, free, maxVolume, options.RepairArea * meanArea, work);
        double radius = options.StencilRadius * meanArea;
        if (!Descend(stencil, Best!, BestValue, radius))
            return false;

        // A run ends wedged on a ridge where scenarios tie, which its stencil straddles. From a little way off, a
        // stencil far smaller than the steps sees one slope at a time, and BFGS learns the ridge from their
        // differences.
        double before = double.PositiveInfinity;
        for (int run = 0; options.Persist && run < FineRuns && before - BestValue > 1e-4 * Math.Abs(BestValue); run++)
        {
            before = BestValue;
            double[][] points = stencil.Points(Best!, 0.1 * radius);
            var standing = points.Zip(Evaluate(points)).Where(point => double.IsFinite(point.Second));
            var (start, value) = standing.DefaultIfEmpty((Best!, BestValue)).MaxBy(point => point.Item2);
            if (!Descend(stencil, start, value, 1e-4 * radius))
                return false;
        }

        return true;
    }

    private bool Descend(Stencil stencil, double[] x, double value, double radius)
    {
        int failures = 0;
        double[][] hessian = DenseCholesky.Diagonal(free.Length, options.InitialHessian);
        (double[] Step, double[] Gradient)? last = null;
        while (radius >= options.MinStencilRadius * meanArea)
        {
            if (stencils++ == options.MaxIterations)
                return false;
            double[][] points = stencil.Points(x, radius);
            double[] values = Evaluate(points);
            onStencil(BestValue, radius);
            if (valueUnit == 0)
                valueUnit =
                    (value != 0 ? Math.Abs(value) : 100 * values.Where(double.IsFinite).Append(0).Max(Math.Abs))
                    / Scale;
            double[] gradient = Dense.Scaled(
                stencil.Gradient(x, value, points, values, radius, work),
                valueUnit > 0 ? AreaUnit / valueUnit : 0
            );

            // The constraints are linear, so the change in the Lagrangian's gradient is that in the gradient of f.
            if (last is var (step, before))
                DampedBfgs.Update(hessian, step, Dense.Sum(gradient, -1, before));
            last = null;
            bool stencilFailed = values.Min() >= value - 1e-13 * Math.Abs(value);
            double[]? direction = options.Persist || !stencilFailed ? Direction(x, gradient, hessian) : null;
            bool negligible = direction is not null && Dense.Norm(direction) < options.MinStep * Scale;
            if (negligible && !stencilFailed)
                break;
            if (
                direction is not null
                && !negligible
                && LineSearch(stencil, x, value, gradient, direction) is var (next, nextValue)
            )
            {
                last = (Array.ConvertAll(free, j => (next[j] - x[j]) / AreaUnit), gradient);
                (x, value, failures) = (next, nextValue, 0);
                continue;
            }

            if (options.Persist ? ++failures > 2 : !stencilFailed)
                hessian = DenseCholesky.Diagonal(free.Length, options.InitialHessian);
            radius *= options.RadiusFactor;
        }

        return true;
    }

    /// <summary>The QP's solution, or null if it fails the check of its residuals.</summary>
    private double[]? Direction(double[] x, double[] gradient, double[][] hessian)
    {
        double total = space.Lengths.Sum();
        var program = new QuadraticProgram(
            hessian,
            gradient,
            [Array.ConvertAll(free, j => space.Lengths[j] / total)],
            [Math.Max(0, maxVolume - space.Volume(x)) / total / AreaUnit],
            Array.ConvertAll(free, j => (space.Lower[j] - x[j]) / AreaUnit),
            Array.ConvertAll(free, j => (space.Upper[j] - x[j]) / AreaUnit)
        );
        return InteriorPoint.Solve(program, work) is { Error: < 1e-8 } solution ? solution.X : null;
    }

    /// <summary>The longest step βᵗd that meets Armijo's condition.</summary>
    private (double[] X, double Value)? LineSearch(
        Stencil stencil,
        double[] x,
        double value,
        double[] gradient,
        double[] direction
    )
    {
        double slope = Simd.Dot(gradient, direction) * valueUnit,
            length = 1;
        for (
            int backtracks = 0;
            slope < 0 && backtracks <= options.MaxBacktracks;
            backtracks++, length *= options.BacktrackFactor
        )
        {
            double[] trial = space.Within(space.Clamp(stencil.Moved(x, length * AreaUnit, direction)), maxVolume);
            double trialValue = Keep(trial, objective(trial, work.Inner()));
            if (trialValue < value && trialValue <= value + options.ArmijoShare * length * slope)
                return (trial, trialValue);
        }

        return null;
    }

    private double[] Evaluate(double[][] points)
    {
        var samples = new Sample[points.Length];
        work.For(points.Length, (k, _) => samples[k] = objective(points[k], work.Inner(1)));
        return [.. points.Zip(samples, Keep)];
    }

    private double Keep(double[] x, Sample sample)
    {
        if (sample.Stands && sample.Value < BestValue)
            (Best, BestValue) = (x, sample.Value);
        return sample.Value;
    }
}
