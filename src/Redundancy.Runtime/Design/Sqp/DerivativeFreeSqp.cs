using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Design.Sqp;

/// <summary>
/// Kanno's Algorithm 1: minimize f(x) with c·x ≤ V and x within its bounds, from values of f alone. The QP and the BFGS
/// update see areas scaled to a mean of 10 and f scaled to a start of 10, so no step depends on the units.
/// </summary>
/// <param name="space">The variables.</param>
/// <param name="objective">f, which is infinite where the truss fails. It is called from several threads.</param>
/// <param name="options">The parameters.</param>
/// <param name="onStencil">Receives the radius after each stencil.</param>
/// <param name="work">The threads and the clock.</param>
internal sealed class DerivativeFreeSqp(
    AreaSpace space,
    Func<double[], Work, Sample> objective,
    SqpOptions options,
    Action<double> onStencil,
    Work work
)
{
    /// <summary>The scaled mean area and first value: the sizes in the paper, which its parameters suit.</summary>
    private const double Scale = 10;

    /// <summary>
    /// A plane is taken this share of the mean area away from a trial design, which the model tends to put on a ridge.
    /// </summary>
    private const double PlaneDistance = 1e-4;

    /// <summary>The radius of its stencil: so far below that distance that it seldom straddles the ridge.</summary>
    private const double PlaneRadius = 1e-6;

    /// <summary>The first weight on a step's length: a typical scaled slope then moves about a mean area.</summary>
    private const double FirstWeight = 0.1;

    /// <summary>A step that gains this share of what the planes predict shows that a longer one may pay.</summary>
    private const double GoodPrediction = 0.5;

    /// <summary>After such a step, the weight on a step's length is divided by this.</summary>
    private const double Lengthening = 3;

    /// <summary>
    /// After a step that loses, it grows by this: gently, since the new plane corrects the model too.
    /// </summary>
    private const double Shortening = 1.3;

    /// <summary>A predicted gain below this share of f is within the error of the planes.</summary>
    private const double NegligibleGain = 1e-7;

    /// <summary>Steps along a ridge are worth their cost while they add up to this share of f.</summary>
    private const double WorthwhileGain = 1e-4;

    /// <summary>A ridge can take a plane for each variable to learn, so they get this many each to do so.</summary>
    private const int IdleStepsPerVariable = 2;

    /// <summary>They get this many besides, for the weight to adapt.</summary>
    private const int LeastIdleSteps = 15;

    /// <summary>
    /// Where f starts at zero, its size is taken as this many times the largest value in the stencil.
    /// </summary>
    private const double SizeFromStencil = 100;

    /// <summary>A sample point must be better by more than this share, the rounding of f, to count.</summary>
    private const double ValueRounding = 1e-13;

    /// <summary>
    /// When persisting, the Hessian outlasts so many failures in a row, since it took many steps to learn.
    /// </summary>
    private const int ForgivenFailures = 2;

    /// <summary>A QP solution with larger residuals than this did not converge.</summary>
    private const double QpTolerance = 1e-8;

    private readonly double maxVolume = space.Model.MaxVolume;
    private readonly double meanArea = space.MeanArea(space.Model.MaxVolume);
    private readonly int[] free = [.. Enumerable.Range(0, space.Count).Where(j => space.Lower[j] < space.Upper[j])];

    /// <summary>The value of f that the QP sees as 1; zero until the first stencil.</summary>
    private double valueUnit;

    private int stencils;

    /// <summary>The best design that was evaluated, sample points included, and its f.</summary>
    public Incumbent<double[]> Incumbent { get; } = new(Sense.SmallerIsBetter);

    private double AreaUnit => meanArea / Scale;

    /// <summary>Evaluates a possible start.</summary>
    public void Consider(double[] x) => Evaluate(x);

    /// <summary>Improves the best design. False when the limit on iterations ended it.</summary>
    public bool Run()
    {
        if (free.Length == 0 || meanArea == 0)
            return true;
        var stencil = new Stencil(space, free, maxVolume, options.RepairArea * meanArea, work);
        double radius = options.StencilRadius * meanArea;
        if (!Descend(stencil, BestPoint(), radius))
            return false;
        return !options.Persist || !double.IsFinite(Incumbent.Objective) || valueUnit == 0 || FollowRidge(stencil);
    }

    private Point BestPoint() => new(Incumbent.Best!, Incumbent.Objective);

    /// <summary>
    /// The algorithm ends wedged on a ridge where scenarios tie, which its stencil straddles. A tiny stencil beside the
    /// ridge sees one slope at a time, and <see cref="CuttingPlanes"/> puts those together. False at the limit on
    /// iterations.
    /// </summary>
    private bool FollowRidge(Stencil stencil)
    {
        var planes = new CuttingPlanes(free.Length);
        var random = new Random(0);
        var centre = BestPoint();
        var trial = centre;
        double weight = FirstWeight;
        double milestone = centre.Value;
        int idleSteps = 0;
        while (idleSteps < LeastIdleSteps + IdleStepsPerVariable * free.Length && double.IsFinite(centre.Value))
        {
            if (stencils == options.MaxIterations)
                return false;
            stencils++;
            idleSteps++;
            AddPlaneNear(double.IsFinite(trial.Value) ? trial : centre, stencil, planes, random);
            var region = StepProgram(centre.X, gradient: [], hessian: []);
            if (planes.Minimize(Scaled(centre.X), centre.Value / valueUnit, weight, region, work) is not { } move)
                continue;
            double predicted = move.Fall * valueUnit;
            if (predicted <= NegligibleGain * Math.Abs(centre.Value))
                break;

            trial = Reached(stencil, centre, AreaUnit, move.Step);
            double gain = centre.Value - trial.Value;
            if (gain > GoodPrediction * predicted)
                weight /= Lengthening;
            else if (gain < 0)
                weight *= Shortening;
            if (gain > 0)
                centre = trial;
            if (milestone - centre.Value > WorthwhileGain * Math.Abs(centre.Value))
            {
                milestone = centre.Value;
                idleSteps = 0;
            }
        }

        return true;
    }

    /// <summary>Adds the tangent plane at a random design close to a point, unless the truss fails there.</summary>
    private void AddPlaneNear(Point point, Stencil stencil, CuttingPlanes planes, Random random)
    {
        double[] direction = Array.ConvertAll(free, _ => 2 * random.NextDouble() - 1);
        var near = Reached(stencil, point, PlaneDistance * meanArea, direction);
        if (!double.IsFinite(near.Value))
            return;
        double[] gradient = SampleAround(stencil, near, PlaneRadius * meanArea).Gradient;
        planes.Add(Scaled(near.X), near.Value / valueUnit, gradient);
    }

    /// <summary>The free variables in the unit of the QP.</summary>
    private double[] Scaled(double[] x) => Array.ConvertAll(free, j => x[j] / AreaUnit);

    /// <summary>The design that a multiple of a direction leads to, within the bounds and the volume.</summary>
    private Point Reached(Stencil stencil, Point from, double factor, double[] direction)
    {
        double[] x = space.Within(space.Clamp(stencil.Moved(from.X, factor, direction)), maxVolume);
        return new Point(x, Evaluate(x));
    }

    /// <summary>
    /// One run of the algorithm, until the radius or the step is too small. False at the limit on iterations.
    /// </summary>
    private bool Descend(Stencil stencil, Point at, double radius)
    {
        int failures = 0;
        double[][] hessian = DenseMatrix.Diagonal(free.Length, options.InitialHessian);
        (double[] Step, double[] Gradient)? last = null;
        while (radius >= options.MinStencilRadius * meanArea)
        {
            if (stencils == options.MaxIterations)
                return false;
            stencils++;
            var (gradient, stencilFailed) = SampleAround(stencil, at, radius);

            // The constraints are linear, so the change in the Lagrangian's gradient is that in the gradient of f.
            if (last is { } previous)
                DampedBfgs.Update(hessian, previous.Step, Dense.Sum(gradient, -1, previous.Gradient));
            last = null;

            // The paper takes no step after a stencil failure. Persisting tries one all the same.
            double[]? direction = options.Persist || !stencilFailed ? Direction(at.X, gradient, hessian) : null;
            bool negligible = direction is not null && Dense.Norm(direction) < options.MinStep * Scale;
            if (negligible && !stencilFailed)
                break;
            var next = direction is null || negligible ? null : LineSearch(stencil, at, gradient, direction);
            if (next is not null)
            {
                double[] step = Array.ConvertAll(free, j => (next.X[j] - at.X[j]) / AreaUnit);
                last = (step, gradient);
                at = next;
                failures = 0;
                continue;
            }

            failures++;
            bool resetsHessian = options.Persist ? failures > ForgivenFailures : !stencilFailed;
            if (resetsHessian)
                hessian = DenseMatrix.Diagonal(free.Length, options.InitialHessian);
            radius *= options.RadiusFactor;
        }

        return true;
    }

    /// <summary>
    /// The scaled stencil gradient, and whether the stencil failed: no sample point beats its centre.
    /// </summary>
    private (double[] Gradient, bool Failed) SampleAround(Stencil stencil, Point centre, double radius)
    {
        double[][] points = stencil.Points(centre.X, radius);
        double[] values = Evaluate(points);
        onStencil(radius);
        if (valueUnit == 0)
        {
            double largest = values.Where(double.IsFinite).Append(0).Max(Math.Abs);
            valueUnit = (centre.Value != 0 ? Math.Abs(centre.Value) : SizeFromStencil * largest) / Scale;
        }

        double[] gradient = stencil.Gradient(centre.X, centre.Value, points, values, radius, work);
        bool failed = values.Min() >= centre.Value - ValueRounding * Math.Abs(centre.Value);
        return (Dense.Scaled(gradient, valueUnit > 0 ? AreaUnit / valueUnit : 0), failed);
    }

    /// <summary>The QP's solution, or null if it fails the check of its residuals.</summary>
    private double[]? Direction(double[] x, double[] gradient, double[][] hessian)
    {
        var solution = InteriorPoint.Solve(StepProgram(x, gradient, hessian), work);
        return solution is { Error: < QpTolerance } ? solution.X : null;
    }

    /// <summary>The QP for a scaled step from x that keeps to the volume and the bounds.</summary>
    private QuadraticProgram StepProgram(double[] x, double[] gradient, double[][] hessian)
    {
        double total = space.Lengths.Sum();
        return new QuadraticProgram(
            hessian,
            gradient,
            [Array.ConvertAll(free, j => space.Lengths[j] / total)],
            [Math.Max(0, maxVolume - space.Volume(x)) / total / AreaUnit],
            Array.ConvertAll(free, j => (space.Lower[j] - x[j]) / AreaUnit),
            Array.ConvertAll(free, j => (space.Upper[j] - x[j]) / AreaUnit)
        );
    }

    /// <summary>The longest step βᵗd that meets Armijo's condition.</summary>
    private Point? LineSearch(Stencil stencil, Point from, double[] gradient, double[] direction)
    {
        double slope = Simd.Dot(gradient, direction) * valueUnit;
        if (!(slope < 0))
            return null;
        double length = 1;
        for (int backtracks = 0; backtracks <= options.MaxBacktracks; backtracks++)
        {
            var trial = Reached(stencil, from, length * AreaUnit, direction);
            if (trial.Value < from.Value && trial.Value <= from.Value + options.ArmijoShare * length * slope)
                return trial;
            length *= options.BacktrackFactor;
        }

        return null;
    }

    private double Evaluate(double[] x) => Keep(x, objective(x, work.Inner()));

    private double[] Evaluate(double[][] points)
    {
        var samples = new Sample[points.Length];
        work.For(points.Length, (k, _) => samples[k] = objective(points[k], work.Inner(1)));
        return [.. points.Zip(samples, Keep)];
    }

    private double Keep(double[] x, Sample sample)
    {
        if (sample.Stands)
            Incumbent.Offer(x, sample.Value);
        return sample.Value;
    }

    /// <summary>A design and its f.</summary>
    private sealed record Point(double[] X, double Value);
}
