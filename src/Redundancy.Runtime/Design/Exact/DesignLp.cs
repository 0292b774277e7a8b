using Redundancy.Execution;
using Redundancy.Solver;
using Redundancy.Sparse;
using Redundancy.Statics;

namespace Redundancy.Design.Exact;

/// <summary>
/// A subproblem written out as one linear program, in its typical area, force and load factor as units. The unknowns
/// are the areas, λ, and each condition's forces. The rows are each condition's equilibrium, the capacities, and the
/// volume.
/// </summary>
internal sealed class DesignLp
{
    /// <summary>A scaled area below this, a tenth of the solver's tolerance, is the rounding of a zero.</summary>
    private const double ZeroArea = 1e-11;

    private readonly Subproblem subproblem;
    private readonly DesignProblem problem;
    private readonly ProgramBuilder builder = new();
    private readonly List<LimitRow> limitRows = [];

    /// <summary>The unknown that is λ. The areas come before it, in the order of the subproblem's variables.</summary>
    private readonly int loadFactor;

    /// <param name="subproblem">The subproblem.</param>
    /// <param name="allowsImbalance">Whether to minimize the unbalanced load instead, which is always possible.</param>
    /// <param name="work">The clock.</param>
    public DesignLp(Subproblem subproblem, bool allowsImbalance, Work work)
    {
        this.subproblem = subproblem;
        problem = subproblem.Problem;

        // The objective is weighted by the number of areas, so that the cost of each is near 1.
        int count = subproblem.Variables.Length;
        double weight = allowsImbalance ? 0 : count;
        foreach (int variable in subproblem.Variables)
        {
            double cost = problem.MaximizesLoad ? 0 : weight * VolumeShare(variable);
            double lower = problem.Variables.Lower[variable] / subproblem.Area;
            double upper = problem.Variables.Upper[variable] / subproblem.Area;
            builder.Column(cost, lower, upper);
        }

        loadFactor = problem.MaximizesLoad
            ? builder.Column(-weight, 0, double.PositiveInfinity)
            : builder.Column(0, 0, 0);
        AddEquilibriumRows(allowsImbalance);
        for (int condition = 0; condition < subproblem.Conditions.Length; condition++)
        {
            work.ThrowIfStopped();
            AddCondition(condition);
        }

        if (problem.MaximizesLoad)
        {
            var volumes = subproblem.Variables.Select((variable, area) => (area, count * VolumeShare(variable)));
            builder.AtMost(count * problem.MaxVolume / subproblem.Volume, [.. volumes]);
        }

        Program = builder.Build();
    }

    public LinearProgram Program { get; }

    private int Freedoms => problem.Structure.Freedoms.Count;

    /// <summary>Turns a force per area into the units of the program.</summary>
    private double PerArea => subproblem.Area / subproblem.Force;

    /// <summary>The value of every variable of the whole problem.</summary>
    public double[] Values(Solution solution)
    {
        double[] values = new double[problem.Variables.Count];
        for (int area = 0; area < subproblem.Variables.Length; area++)
        {
            if (solution.Columns[area] > ZeroArea)
                values[subproblem.Variables[area]] = solution.Columns[area] * subproblem.Area;
        }

        return values;
    }

    public double LoadFactor(Solution solution) => solution.Columns[loadFactor] * subproblem.LoadFactor;

    /// <summary>The duals of a condition's equilibrium are its movements.</summary>
    public ConditionMode[] Modes(Solution solution)
    {
        var charges = limitRows.ToLookup(
            limit => limit.Condition,
            limit => new Charge(limit.Column, limit.Limit, -solution.RowDuals[limit.Row])
        );
        var modes = new ConditionMode[subproblem.Conditions.Length];
        for (int condition = 0; condition < modes.Length; condition++)
        {
            double[] movement = solution.RowDuals[FirstRow(condition)..FirstRow(condition + 1)];
            modes[condition] = new ConditionMode(subproblem.Conditions[condition], movement, [.. charges[condition]]);
        }

        return modes;
    }

    private int FirstRow(int condition) => condition * Freedoms;

    private double VolumeShare(int variable) =>
        problem.Variables.Lengths[variable] * subproblem.Area / subproblem.Volume;

    private void AddEquilibriumRows(bool allowsImbalance)
    {
        foreach (double load in subproblem.Conditions.SelectMany(problem.FixedLoad))
        {
            int row = builder.Row(load / subproblem.Force, load / subproblem.Force);
            if (!allowsImbalance)
                continue;
            builder.Add(row, builder.Column(1, 0, double.PositiveInfinity), -1);
            builder.Add(row, builder.Column(1, 0, double.PositiveInfinity), 1);
        }
    }

    /// <summary>B q − W x − λ·variable load = fixed load, with the forces q within their capacities.</summary>
    private void AddCondition(int condition)
    {
        var scenario = problem.Scenario(subproblem.Conditions[condition]);
        var loading = problem.LoadingOf(subproblem.Conditions[condition]);
        if (subproblem.Conditions[condition].Level is null)
        {
            for (int freedom = 0; freedom < Freedoms; freedom++)
            {
                double load = loading.VariableNodal[freedom] * subproblem.LoadFactor / subproblem.Force;
                builder.Add(FirstRow(condition) + freedom, loadFactor, -load);
            }
        }

        var sections = problem.Model.SectionsIn(scenario);
        for (int area = 0; area < subproblem.Variables.Length; area++)
        {
            int variable = subproblem.Variables[area];
            if (loading.SelfWeight is { } weights)
            {
                foreach (int member in problem.Variables.Members[variable])
                    AddToEquilibrium(condition, weights, member, area, -PerArea);
            }

            foreach (int column in problem.Variables.ColumnsOf(variable))
            {
                if (!sections[column].IsLost)
                    AddForce(condition, column, sections[column], area);
            }
        }
    }

    private void AddForce(int condition, int column, Section section, int area)
    {
        // With q = pull − push, one row limits both: pull / tension + push / compression ≤ x.
        double tension = section.TensionPerArea * PerArea;
        double compression = section.CompressionPerArea * PerArea;
        int pull = builder.Column(0, 0, double.PositiveInfinity);
        int push = builder.Column(0, 0, section.IsCable ? 0 : double.PositiveInfinity);
        AddToEquilibrium(condition, problem.Structure.Matrix, column, pull, 1);
        AddToEquilibrium(condition, problem.Structure.Matrix, column, push, -1);
        builder.AtMost(0, (pull, 1), (push, section.IsCable ? 0 : tension / compression), (area, -tension));
        foreach (var limit in ForceLimit.Of(problem, column).AsSpan(ForceLimit.OfYield))
        {
            var line = limit.Resistance(problem, column, section);
            int row = builder.AtMost(
                line.Offset / subproblem.Force,
                (push, -limit.Sign),
                (pull, limit.Sign),
                (area, -line.Slope * PerArea)
            );
            limitRows.Add(new LimitRow(condition, column, limit, row));
        }
    }

    /// <summary>
    /// Adds a multiple of a matrix's column to a condition's equilibrium, as the terms of one unknown.
    /// </summary>
    private void AddToEquilibrium(int condition, SparseColumns matrix, int column, int unknown, double factor)
    {
        for (int k = matrix.Start[column]; k < matrix.Start[column + 1]; k++)
            builder.Add(FirstRow(condition) + matrix.Row[k], unknown, factor * matrix.Value[k]);
    }

    /// <summary>The row of a limit other than yield.</summary>
    private readonly record struct LimitRow(int Condition, int Column, ForceLimit Limit, int Row);
}
