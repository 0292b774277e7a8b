using System.Runtime.Intrinsics;
using Redundancy.Numerics;

namespace Redundancy.Design.Exact.Interior;

/// <summary>
/// The inequalities on the areas alone, each row·v + s = bound with a dual z: area bounds and the volume. The methods
/// are the counterparts of those of <see cref="Bundle"/>.
/// </summary>
internal sealed class AreaLimits
{
    /// <summary>In place of a variable and its unknown: the limit is on the volume.</summary>
    private const int Volume = -1;

    /// <summary>A slack starts at no less than this share of its area, even if the area breaks the bound.</summary>
    private const double LeastSlackShare = 0.5;

    private readonly List<Limit> limits = [];
    private readonly double[] volumes;

    /// <param name="layout">The subproblem's layout.</param>
    /// <param name="volumes">The scaled volume of a unit of each unknown area.</param>
    /// <param name="unknowns">The starting point.</param>
    /// <param name="barrier">The slack × dual to start with.</param>
    public AreaLimits(Layout layout, double[] volumes, double[] unknowns, double barrier)
    {
        this.volumes = volumes;
        var subproblem = layout.Subproblem;
        var variables = subproblem.Problem.Variables;
        void Add(Limit limit, double leastSlack)
        {
            limit.Slack = Math.Max(limit.Bound - RowTimes(limit, unknowns), leastSlack);
            limit.Dual = barrier / limit.Slack;
            limits.Add(limit);
        }

        for (int unknown = 0; unknown < layout.Variables.Length; unknown++)
        {
            int variable = layout.Variables[unknown];
            double leastSlack = LeastSlackShare * unknowns[unknown];
            Add(new Limit(variable, unknown, Sign: -1, -variables.Lower[variable] / subproblem.Area), leastSlack);
            if (double.IsFinite(variables.Upper[variable]))
                Add(new Limit(variable, unknown, Sign: 1, variables.Upper[variable] / subproblem.Area), leastSlack);
        }

        if (subproblem.Problem.MaximizesLoad)
        {
            double bound = subproblem.Problem.MaxVolume / subproblem.Volume;
            Add(new Limit(Volume, Volume, Sign: 1, bound), leastSlack: Simd.Dot(volumes, unknowns));
        }
    }

    public int Count => limits.Count;

    public Dictionary<(int Variable, double Sign), (double Slack, double Dual)> Save() =>
        limits.ToDictionary(limit => (limit.Variable, limit.Sign), limit => (limit.Slack, limit.Dual));

    public void Restore(SavedPoint point)
    {
        foreach (var limit in limits)
        {
            if (!point.AreaLimits.TryGetValue((limit.Variable, limit.Sign), out var saved))
                continue;
            limit.Slack = saved.Slack;
            limit.Dual = saved.Dual;
        }
    }

    /// <summary>Adds z/s × rowᵀrow to the matrix, and returns the largest residual.</summary>
    public double Linearize(double[] unknowns, DenseCholesky matrix)
    {
        foreach (var limit in limits)
        {
            limit.Residual = RowTimes(limit, unknowns) + limit.Slack - limit.Bound;
            double weight = limit.Dual / limit.Slack;
            if (limit.Unknown != Volume)
            {
                matrix[limit.Unknown][limit.Unknown] += weight;
                continue;
            }

            for (int v = 0; v < volumes.Length; v++)
                Simd.AddScaled(matrix[v], weight * volumes[v], volumes);
        }

        return limits.Max(limit => Math.Abs(limit.Residual) / Math.Max(1, Math.Abs(limit.Bound)));
    }

    public void Begin(int slot, in Aim aim, double[] lastStep, double[] rightSide)
    {
        foreach (var limit in limits)
        {
            var (ds, dz) = Direction(limit, 1 - slot, lastStep);
            var last = FirstLane(limit.Change[1 - slot]);
            var change = aim.Change(FirstLane(limit.Slack), FirstLane(limit.Dual), FirstLane(ds), FirstLane(dz), last);
            limit.Change[slot] = change[0];

            // The right-hand side loses row × the dual that the direction would give with dv = 0.
            double aimedDual = limit.Dual + (limit.Change[slot] + limit.Dual * limit.Residual) / limit.Slack;
            if (limit.Unknown == Volume)
                Simd.AddScaled(rightSide.AsSpan(0, volumes.Length), -aimedDual, volumes);
            else
                rightSide[limit.Unknown] -= limit.Sign * aimedDual;
        }
    }

    public Reach Complete(int slot, double[] step)
    {
        Reach reach = default;
        foreach (var limit in limits)
        {
            // The other lanes look like lost columns, which count for nothing.
            var (ds, dz) = Direction(limit, slot, step);
            reach.Add(Vector256.Create(limit.Slack), FirstLane(limit.Dual), FirstLane(ds), FirstLane(dz));
        }

        return reach;
    }

    public void Take(int slot, double[] step, double primalStep, double dualStep)
    {
        foreach (var limit in limits)
        {
            var (ds, dz) = Direction(limit, slot, step);
            limit.Slack += primalStep * ds;
            limit.Dual += dualStep * dz;
        }
    }

    private static Vector256<double> FirstLane(double value) => Vector256.CreateScalar(value);

    private double RowTimes(Limit limit, double[] vector) =>
        limit.Unknown == Volume ? Simd.Dot(volumes, vector) : limit.Sign * vector[limit.Unknown];

    /// <summary>ds and dz, from row·dv + ds = −residual and z·ds + s·dz = change.</summary>
    private (double Slack, double Dual) Direction(Limit limit, int slot, double[] step)
    {
        double ds = -limit.Residual - RowTimes(limit, step);
        return (ds, (limit.Change[slot] - limit.Dual * ds) / limit.Slack);
    }

    private sealed record Limit(int Variable, int Unknown, double Sign, double Bound)
    {
        public double Slack { get; set; }

        public double Dual { get; set; }

        public double Residual { get; set; }

        /// <summary>The wanted change of slack × dual, for the direction in each slot.</summary>
        public double[] Change { get; } = new double[2];
    }
}
