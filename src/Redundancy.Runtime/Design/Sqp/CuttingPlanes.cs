using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Design.Sqp;

/// <summary>
/// A model of f as the highest of some tangent planes, as in a proximal bundle method (Kiwiel, 1990). Where scenarios
/// tie, each has its own plane, so the model shows the way along the ridge, which no single gradient does. All is in
/// the scaled units of the QP.
/// </summary>
/// <param name="size">The number of variables.</param>
internal sealed class CuttingPlanes(int size)
{
    /// <summary>
    /// No more planes than there are variables, and one, meet at a vertex. Twice as many keep the recent others too.
    /// </summary>
    private const int PlanesPerVariable = 2;

    /// <summary>A step is only a trial, which f then judges, so its QP need not be solved to the last digit.</summary>
    private const double QpTolerance = 1e-6;

    /// <summary>The multipliers of the planes add up to 1. One below this does not shape the step.</summary>
    private const double IdleMultiplier = 1e-6;

    /// <summary>The oldest first.</summary>
    private readonly List<Plane> planes = [];

    public void Add(double[] point, double value, double[] gradient) =>
        planes.Add(new Plane(gradient, value - Simd.Dot(gradient, point)));

    /// <summary>
    /// The step that minimizes the model plus ½·weight·‖step‖², and the fall in f that the model predicts for it. Null
    /// if the QP fails.
    /// </summary>
    /// <param name="centre">Where the step begins.</param>
    /// <param name="value">f there.</param>
    /// <param name="weight">The greater it is, the shorter the step.</param>
    /// <param name="region">A QP whose rows and bounds limit the step.</param>
    /// <param name="work">The clock.</param>
    public (double[] Step, double Fall)? Minimize(
        double[] centre,
        double value,
        double weight,
        QuadraticProgram region,
        Work work
    )
    {
        // The last unknown is the change t in the model: gradient·step − t ≤ how far each plane is below f. Where f is
        // not convex a plane may lie above it, and is then put as far below.
        double Depth(Plane plane) => Math.Abs(value - plane.Offset - Simd.Dot(plane.Gradient, centre));
        double[][] hessian = DenseMatrix.Diagonal(size + 1, weight);
        hessian[size][size] = 0;
        var program = new QuadraticProgram(
            hessian,
            [.. new double[size], 1],
            [.. planes.Select(plane => Extended(plane.Gradient, -1)), .. region.Rows.Select(row => Extended(row, 0))],
            [.. planes.Select(Depth), .. region.Limits],
            Extended(region.Lower, double.NegativeInfinity),
            Extended(region.Upper, double.PositiveInfinity)
        );
        if (InteriorPoint.Solve(program, work) is not { Error: < QpTolerance } solution)
            return null;

        int oldestIdle = Array.FindIndex(solution.Multipliers, 0, planes.Count, share => share < IdleMultiplier);
        if (planes.Count > PlanesPerVariable * (size + 1) && oldestIdle >= 0)
            planes.RemoveAt(oldestIdle);
        return (solution.X[..size], -solution.X[size]);
    }

    private static double[] Extended(double[] entries, double last) => [.. entries, last];

    /// <summary>Gradient·x + Offset.</summary>
    private sealed record Plane(double[] Gradient, double Offset);
}
