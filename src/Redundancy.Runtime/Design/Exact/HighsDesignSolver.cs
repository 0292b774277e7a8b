using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Solver;
using Redundancy.Sparse;

namespace Redundancy.Design.Exact;

/// <summary>
/// A subproblem as one HiGHS LP, which wins while conditions × members is small and ends on a vertex. If it is
/// infeasible, the modes come from the LP that minimizes the unbalanced load, and so can prove it.
/// </summary>
internal sealed class HighsDesignSolver(Subproblem subproblem, Work work) : IDesignSolver
{
    private readonly DesignProblem problem = subproblem.Problem;
    private readonly List<(int Condition, int Column, int Row)> eulerRows = [];
    private Solution? solution;
    private bool optimal;

    public double[] Values { get; } = new double[subproblem.Problem.Variables.Count];

    public double Objective { get; private set; }

    public double Gap => optimal ? 0 : double.PositiveInfinity;

    private int Freedoms => problem.Structure.Freedoms.Count;

    public bool Step()
    {
        if (solution is not null)
            return false;
        (optimal, solution) = Run(relaxed: false, presolve: true);
        if (!optimal)
            (optimal, solution) = Run(relaxed: false, presolve: false);
        if (!optimal)
            (_, solution) = Run(relaxed: true, presolve: false);
        for (int k = 0; k < subproblem.Variables.Length; k++)
            Values[subproblem.Variables[k]] = solution.Columns[k] > 1e-11 ? solution.Columns[k] * subproblem.Area : 0;
        Objective = problem.MaximizesLoad
            ? solution.Columns[subproblem.Variables.Length] * subproblem.LoadFactor
            : problem.Variables.Volume(Values);
        return optimal;
    }

    public IReadOnlyList<ConditionMode> Modes()
    {
        ConditionMode[] modes =
        [
            .. subproblem.Conditions.Select(
                (condition, s) =>
                    new ConditionMode(
                        condition,
                        solution!.RowDuals[(s * Freedoms)..((s + 1) * Freedoms)],
                        eulerRows.Count > 0 ? new double[problem.Structure.Matrix.ColumnCount] : null
                    )
            ),
        ];
        eulerRows.ForEach(euler => modes[euler.Condition].Buckling![euler.Column] = -solution!.RowDuals[euler.Row]);
        return modes;
    }

    public void Dispose() { }

    private (bool Optimal, Solution Solution) Run(bool relaxed, bool presolve)
    {
        using var highs = new Highs(work);
        highs
            .Set("primal_feasibility_tolerance", 1e-10)
            .Set("dual_feasibility_tolerance", 1e-10)
            .Set("presolve", presolve ? "choose" : "off");
        highs.Set("solver", subproblem.Conditions.Length * subproblem.ColumnCount > 1500 ? "ipm" : "simplex");
        Load(highs, relaxed);
        return (highs.Run() == SolverStatus.Optimal, highs.GetSolution());
    }

    /// <summary>
    /// Columns: areas, λ, then each condition's forces. Rows: each condition's equilibrium, then capacities, then the
    /// volume.
    /// </summary>
    public void Load(Highs highs, bool relaxed)
    {
        var (variables, structure) = (problem.Variables, problem.Structure);
        var lp = new ProgramBuilder();
        double cost = relaxed ? 0 : subproblem.Variables.Length,
            perArea = subproblem.Area / subproblem.Force;
        foreach (int v in subproblem.Variables)
            lp.Column(
                problem.MaximizesLoad ? 0 : cost * Share(v),
                variables.Lower[v] / subproblem.Area,
                variables.Upper[v] / subproblem.Area
            );
        int factor = lp.Column(
            problem.MaximizesLoad ? -cost : 0,
            0,
            problem.MaximizesLoad ? double.PositiveInfinity : 0
        );
        foreach (double load in subproblem.Conditions.SelectMany(problem.FixedLoad))
        {
            int row = lp.Row(load / subproblem.Force, load / subproblem.Force);
            for (int sign = -1; relaxed && sign <= 1; sign += 2)
                lp.Add(row, lp.Column(1, 0, double.PositiveInfinity), sign);
        }

        eulerRows.Clear();
        for (int s = 0; s < subproblem.Conditions.Length; s++)
        {
            work.ThrowIfStopped();
            var condition = subproblem.Conditions[s];
            var scenario = problem.Scenario(condition);
            var sections = scenario.Sections();
            for (int k = 0; condition.Level is null && k < Freedoms; k++)
                lp.Add(
                    s * Freedoms + k,
                    factor,
                    -scenario.Loading.Variable[k] * subproblem.LoadFactor / subproblem.Force
                );
            for (int area = 0; area < factor; area++)
            {
                foreach (int member in variables.Members[subproblem.Variables[area]])
                {
                    if (scenario.Loading.SelfWeight is { } weights)
                        AddColumn(lp, weights, member, s * Freedoms, area, -perArea);
                }

                foreach (int i in variables.ColumnsOf(subproblem.Variables[area]))
                {
                    if (sections[i].IsLost)
                        continue;

                    // q = tension − compression, which needs one capacity row in place of two.
                    double tension = sections[i].TensionPerArea * perArea,
                        compression = sections[i].CompressionPerArea * perArea;
                    int pull = lp.Column(0, 0, double.PositiveInfinity),
                        push = lp.Column(0, 0, compression > 0 ? double.PositiveInfinity : 0);
                    AddColumn(lp, structure.Matrix, i, s * Freedoms, pull, 1);
                    AddColumn(lp, structure.Matrix, i, s * Freedoms, push, -1);
                    lp.AtMost(0, (pull, 1), (push, compression > 0 ? tension / compression : 0), (area, -tension));
                    if (problem.HasBucklingLine(i) && problem.BucklingLine(i, sections[i]) is var (slope, offset))
                        eulerRows.Add(
                            (
                                s,
                                i,
                                lp.AtMost(offset / subproblem.Force, (push, 1), (pull, -1), (area, -slope * perArea))
                            )
                        );
                }
            }
        }

        if (problem.MaximizesLoad)
            lp.AtMost(
                factor * problem.MaxVolume / subproblem.Volume,
                [.. subproblem.Variables.Select((v, area) => (area, factor * Share(v)))]
            );
        highs.Load(lp.Build());
    }

    private static void AddColumn(
        ProgramBuilder lp,
        SparseColumns source,
        int member,
        int firstRow,
        int column,
        double factor
    )
    {
        for (int k = source.Start[member]; k < source.Start[member + 1]; k++)
            lp.Add(firstRow + source.Row[k], column, factor * source.Value[k]);
    }

    private double Share(int variable) => problem.Variables.Lengths[variable] * subproblem.Area / subproblem.Volume;
}
