using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Design.Exact;

/// <summary>
/// An elastic analysis of the intact truss with equal areas and a unit modulus. Its forces give the typical sizes by
/// which the LP is scaled, and its movements give a first bound.
/// </summary>
internal sealed class ElasticEstimate
{
    /// <summary>
    /// A pivot that has fallen to this share of its diagonal is rounding: that direction is a mechanism.
    /// </summary>
    private const double MechanismPivot = 1e-10;

    /// <summary>Surviving damage takes about this many times the volume of the intact truss.</summary>
    private const double CostOfDamage = 2;

    private readonly DesignProblem problem;
    private readonly Structure structure;
    private readonly int[] active;
    private readonly int[] columns;
    private readonly NormalFactor factor;
    private readonly Work work;

    /// <summary>The length of all the members that are present.</summary>
    private readonly double length;

    /// <param name="problem">The problem.</param>
    /// <param name="active">The variables that are present.</param>
    /// <param name="work">The threads and the clock.</param>
    public ElasticEstimate(DesignProblem problem, int[] active, Work work)
    {
        this.problem = problem;
        this.active = active;
        this.work = work;
        structure = problem.Structure;
        columns = [.. active.SelectMany(problem.Variables.ColumnsOf)];
        length = active.Sum(variable => problem.Variables.Lengths[variable]);
        double[] lengths = structure.ByColumn(structure.Equilibrium.Lengths);
        double[] stiffness = new double[lengths.Length];
        foreach (int column in columns)
            stiffness[column] = 1 / lengths[column];
        factor = new NormalFactor(structure.PatternOfColumns(columns, work));
        factor.Factorize(structure.Matrix, stiffness, MechanismPivot, work.ThrowIfStopped);
    }

    /// <summary>The highest load factor that is demanded; null where it is the objective.</summary>
    private double? Level => problem.Demands.Max(demand => demand.Level);

    /// <summary>
    /// The bound from the movement under each load case. Any that would settle the problem is left out.
    /// </summary>
    public IEnumerable<double> Bounds()
    {
        for (int loadCase = 0; loadCase < structure.Loadings.Length; loadCase++)
        {
            var condition = new Condition([], loadCase, Level);
            double[] load = problem.MaximizesLoad
                ? structure.Loadings[loadCase].VariableNodal
                : problem.FixedLoad(condition);
            double bound = new DualCertificate(problem, [new ConditionMode(condition, factor.Solve(load))], work).Bound;
            if (bound is > 0 and < double.PositiveInfinity)
                yield return bound;
        }
    }

    /// <summary>A subproblem with no conditions yet, and with a typical area and load factor.</summary>
    public Subproblem Scales()
    {
        var variables = problem.Variables;
        if (Level is not { } level)
        {
            double greatestVolume = active.Sum(variable => variables.Lengths[variable] * variables.Upper[variable]);
            double area = Math.Min(problem.MaxVolume, greatestVolume) / length;
            double areaPerLoadFactor = CostOfDamage * structure.Loadings.Max(loading => AreaFor(loading.VariableNodal));
            return new Subproblem(problem, [], active, area, area / areaPerLoadFactor);
        }

        double[] leastAreas = variables.Areas(variables.Lower);
        double needed = variables.LeastVolume / length;
        foreach (var loading in structure.Loadings)
        {
            needed = Math.Max(needed, CostOfDamage * AreaFor(loading.Permanent(leastAreas)));
            needed = Math.Max(needed, CostOfDamage * AreaFor(loading.Total(leastAreas, level)));
        }

        return new Subproblem(problem, [], active, needed > 0 ? needed : 1, LoadFactor: 1);
    }

    /// <summary>
    /// The mean area that carries a load, and at least what one member would need for it, spread over all.
    /// </summary>
    private double AreaFor(double[] load)
    {
        // The force is elongation / length, so a fully stressed member has the volume |elongation| / strength.
        double[] movement = factor.Solve(load);
        double VolumeOf(int column) =>
            Math.Abs(structure.Matrix.Dot(column, movement)) / structure.Sections[column].TensionPerArea;
        double meanStrength = structure.Sections.Average(section => section.TensionPerArea);
        return Math.Max(columns.Sum(VolumeOf) / length, Dense.Largest(load) / meanStrength / columns.Length);
    }
}
