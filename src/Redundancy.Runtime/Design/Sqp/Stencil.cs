using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Design.Sqp;

/// <summary>Sample points around a design, and the stencil gradient that their values give.</summary>
internal sealed class Stencil
{
    /// <summary>
    /// A ridge this small leaves out the directions that no point explores, as the pseudo-inverse does.
    /// </summary>
    private const double Ridge = 1e-10;

    private readonly AreaSpace space;
    private readonly int[] free;
    private readonly double maxVolume;
    private readonly double repairArea;
    private readonly List<double[]> directions = [];

    /// <summary>
    /// Builds an orthonormal basis: c itself, then a basis of ker cᵀ, along which the volume stays the same.
    /// </summary>
    /// <param name="space">The variables.</param>
    /// <param name="free">Those of them that are not fixed by their bounds.</param>
    /// <param name="maxVolume">V.</param>
    /// <param name="repairArea">ε.</param>
    /// <param name="work">The clock.</param>
    public Stencil(AreaSpace space, int[] free, double maxVolume, double repairArea, Work work)
    {
        this.space = space;
        this.free = free;
        this.maxVolume = maxVolume;
        this.repairArea = repairArea;

        // A basis in general position favours no member, and shares no symmetry of the truss.
        var random = new Random(0);
        while (directions.Count < free.Length)
        {
            work.ThrowIfStopped();
            double[] direction =
                directions.Count == 0
                    ? Array.ConvertAll(free, j => space.Lengths[j])
                    : Array.ConvertAll(free, _ => random.NextDouble() - 0.5);

            // Gram-Schmidt, twice over, since once leaves rounding along the earlier directions.
            foreach (double[] earlier in directions.Concat(directions))
                Dense.Add(direction, -Simd.Dot(earlier, direction), earlier);
            directions.Add(Dense.Scaled(direction, 1 / Dense.Norm(direction)));
        }
    }

    /// <summary>x ± r δᵢ, each repaired to a feasible design (the paper's Remark on sample points).</summary>
    public double[][] Points(double[] x, double radius)
    {
        var points = new List<double[]>();
        foreach (double[] direction in directions)
        {
            points.Add(Repair(Moved(x, radius, direction)));
            points.Add(Repair(Moved(x, -radius, direction)));
        }

        return [.. points];
    }

    /// <summary>x plus a multiple of a vector over the free variables.</summary>
    public double[] Moved(double[] x, double factor, double[] direction)
    {
        double[] moved = [.. x];
        for (int k = 0; k < free.Length; k++)
            moved[free[k]] += factor * direction[k];
        return moved;
    }

    /// <summary>
    /// Y⁺δ, the least-squares slope over the free variables. A point where the truss fails counts as worse by the
    /// largest difference among the others, which turns the search away from the edge of collapse.
    /// </summary>
    public double[] Gradient(double[] x, double value, double[][] points, double[] values, double radius, Work work)
    {
        double[][] normal = DenseMatrix.Diagonal(free.Length, Ridge);
        double[] right = new double[free.Length];
        double failure = values.Where(double.IsFinite).Select(other => Math.Abs(other - value)).Append(0).Max();
        for (int k = 0; k < points.Length; k++)
        {
            work.ThrowIfStopped();
            double[] offset = Array.ConvertAll(free, j => (points[k][j] - x[j]) / radius);
            DenseMatrix.AddOuter(normal, 1, offset);
            Dense.Add(right, Math.Min(values[k] - value, failure) / radius, offset);
        }

        return new DenseCholesky(normal, work).Solve(right);
    }

    private double[] Repair(double[] point) =>
        space.Within(space.Clamp(point.Select(area => area < 0 ? repairArea : area)), maxVolume);
}
