using System.Runtime.Intrinsics;
using Redundancy.Numerics;

namespace Redundancy.Design.Exact.Interior;

/// <summary>
/// The inequalities on the areas alone, each row·v + s = bound with a dual z: area bounds and the volume.
/// </summary>
internal sealed class AreaLimits
{
    private readonly List<Limit> limits = [];
    private readonly double[] volumes;

    public AreaLimits(Layout layout, double[] volumes, double[] unknowns, double barrier)
    {
        this.volumes = volumes;
        var (subproblem, variables) = (layout.Subproblem, layout.Subproblem.Problem.Variables);
        void Add(int variable, int unknown, double sign, double bound, double leastSlack)
        {
            var limit = new Limit(variable, unknown, sign, bound);
            limit.Slack = Math.Max(bound - Row(limit, unknowns), leastSlack);
            limit.Dual = barrier / limit.Slack;
            limits.Add(limit);
        }

        for (int v = 0; v < layout.Variables.Length; v++)
        {
            int variable = layout.Variables[v];
            Add(variable, v, -1, -variables.Lower[variable] / subproblem.Area, 0.5 * unknowns[v]);
            if (double.IsFinite(variables.Upper[variable]))
                Add(variable, v, 1, variables.Upper[variable] / subproblem.Area, 0.5 * unknowns[v]);
        }

        if (subproblem.Problem.MaximizesLoad)
            Add(-1, -1, 1, subproblem.Problem.MaxVolume / subproblem.Volume, Simd.Dot(volumes, unknowns));
    }

    public int Count => limits.Count;

    public Dictionary<(int Variable, double Sign), (double Slack, double Dual)> Save() =>
        limits.ToDictionary(limit => (limit.Variable, limit.Sign), limit => (limit.Slack, limit.Dual));

    public void Restore(SavedPoint point) =>
        limits.ForEach(limit =>
            (limit.Slack, limit.Dual) = point.AreaLimits.GetValueOrDefault(
                (limit.Variable, limit.Sign),
                (limit.Slack, limit.Dual)
            )
        );

    /// <summary>Adds z/s × rowᵀrow to the matrix, and returns the largest residual.</summary>
    public double Linearize(double[] unknowns, BlockedCholesky matrix)
    {
        foreach (var limit in limits)
        {
            limit.Residual = Row(limit, unknowns) + limit.Slack - limit.Bound;
            if (limit.Unknown >= 0)
                matrix[limit.Unknown][limit.Unknown] += limit.Dual / limit.Slack;
            for (int v = 0; limit.Unknown < 0 && v < volumes.Length; v++)
                Simd.AddScaled(matrix[v], limit.Dual / limit.Slack * volumes[v], volumes);
        }

        return limits.Max(limit => Math.Abs(limit.Residual) / Math.Max(1, Math.Abs(limit.Bound)));
    }

    public void Begin(int slot, in Aim aim, double[] lastStep, double[] rightSide)
    {
        foreach (var limit in limits)
        {
            var (ds, dz) = Moves(limit, 1 - slot, lastStep);
            limit.Change[slot] = aim.Change(
                One(limit.Slack),
                One(limit.Dual),
                One(ds),
                One(dz),
                One(limit.Change[1 - slot])
            )[0];
            double stepped = limit.Dual + (limit.Change[slot] + limit.Dual * limit.Residual) / limit.Slack;
            if (limit.Unknown >= 0)
                rightSide[limit.Unknown] -= limit.Sign * stepped;
            else
                Simd.AddScaled(rightSide.AsSpan(0, volumes.Length), -stepped, volumes);
        }
    }

    public Reach Complete(int slot, double[] step)
    {
        Reach reach = default;
        foreach (var limit in limits)
        {
            var (ds, dz) = Moves(limit, slot, step);
            reach.Add(Vector256.Create(limit.Slack), One(limit.Dual), One(ds), One(dz));
        }

        return reach;
    }

    public void Take(int slot, double[] step, double primalStep, double dualStep)
    {
        foreach (var limit in limits)
        {
            var (ds, dz) = Moves(limit, slot, step);
            (limit.Slack, limit.Dual) = (limit.Slack + primalStep * ds, limit.Dual + dualStep * dz);
        }
    }

    private static Vector256<double> One(double value) => Vector256.CreateScalar(value);

    private double Row(Limit limit, double[] unknowns) =>
        limit.Unknown >= 0 ? limit.Sign * unknowns[limit.Unknown] : Simd.Dot(volumes, unknowns);

    private (double Slack, double Dual) Moves(Limit limit, int slot, double[] step)
    {
        double ds = -limit.Residual - Row(limit, step);
        return (ds, (limit.Change[slot] - limit.Dual * ds) / limit.Slack);
    }

    /// <summary>An unknown of −1 stands for the volume.</summary>
    private sealed record Limit(int Variable, int Unknown, double Sign, double Bound)
    {
        public double Slack { get; set; }

        public double Dual { get; set; }

        public double Residual { get; set; }

        public double[] Change { get; } = new double[2];
    }
}
