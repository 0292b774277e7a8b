using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Design.Exact;

/// <summary>
/// Typical sizes of a design's areas and load factor, from an elastic analysis with equal areas. Its movements give a
/// first bound.
/// </summary>
internal static class Scales
{
    public static Subproblem Estimate(DesignProblem problem, int[] active, Incumbent incumbent, Work work)
    {
        var (structure, variables) = (problem.Structure, problem.Variables);
        int[] columns = [.. active.SelectMany(variables.ColumnsOf)];
        double[] stiffness = new double[structure.Matrix.ColumnCount],
            lengths = structure.ByColumn(structure.Equilibrium.Lengths);
        Array.ForEach(columns, column => stiffness[column] = 1 / lengths[column]);
        var factor = new NormalFactor(structure.PatternOfColumns(columns, work));
        factor.Factorize(structure.Matrix, stiffness, 1e-10, work.ThrowIfStopped);
        double length = active.Sum(v => variables.Lengths[v]),
            strength = structure.Sections.Average(section => section.TensionPerArea);
        for (int loadCase = 0; loadCase < problem.Model.LoadCases.Count; loadCase++)
        {
            var condition = new Condition([], loadCase, problem.Demands.Max(demand => demand.Level));
            double[] movement = factor.Solve(
                problem.MaximizesLoad ? structure.Equilibrium.Variable[loadCase] : problem.FixedLoad(condition)
            );
            if (
                new DualCertificate(problem, [new ConditionMode(condition, movement)], work).Bound
                is > 0
                    and < double.PositiveInfinity
                    and double bound
            )
                incumbent.Tighten(bound);
        }

        // The mean area that carries a load, and never less than what one member would need for it, spread over all.
        double AreaFor(double[] load)
        {
            double[] movement = factor.Solve(load);
            double volume = columns.Sum(i =>
                Math.Abs(structure.Matrix.Dot(i, movement)) / structure.Sections[i].TensionPerArea
            );
            return Math.Max(volume / length, Dense.Largest(load) / strength / columns.Length);
        }

        if (problem.MaximizesLoad)
        {
            double area =
                Math.Min(problem.MaxVolume, active.Sum(v => variables.Lengths[v] * variables.Upper[v])) / length;
            return new Subproblem(problem, [], active, area, 0.5 * area / structure.Equilibrium.Variable.Max(AreaFor));
        }

        double needed = variables.Volume(variables.Lower) / length;
        for (int loadCase = 0; loadCase < problem.Model.LoadCases.Count; loadCase++)
        {
            double[] load = structure.Loadings[loadCase].Permanent(variables.Areas(variables.Lower));
            needed = Math.Max(needed, 2 * AreaFor(load));
            Simd.AddScaled(
                load,
                problem.Demands.Max(demand => demand.Level!.Value),
                structure.Equilibrium.Variable[loadCase]
            );
            needed = Math.Max(needed, 2 * AreaFor(load));
        }

        return new Subproblem(problem, [], active, needed > 0 ? needed : 1, 1);
    }
}
