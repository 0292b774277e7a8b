using Redundancy.Execution;
using Redundancy.Scenarios;
using Redundancy.Solver;
using Redundancy.Sparse;

namespace Redundancy.Tests;

/// <summary>
/// The textbook design LP with every scenario, written apart from the optimizer: the yardstick for its answers and its
/// speed.
/// </summary>
internal sealed class FullDesignLp
{
    private readonly TrussModel model;
    private readonly ProgramBuilder lp = new();

    /// <summary>The unit of areas in the LP: their mean.</summary>
    private readonly double areaUnit;

    /// <summary>The unit of forces in the LP: the first member's capacity at the mean area.</summary>
    private readonly double forceUnit;

    /// <summary>The unknown that is each member's area.</summary>
    private readonly int[] areas;

    /// <summary>The unknown that is the load factor.</summary>
    private readonly int loadFactor;

    private FullDesignLp(TrussModel model, Requirement[]? requirements)
    {
        this.model = model;
        areaUnit = model.Volume > 0 ? model.Volume / model.Members.Sum(member => member.Length) : 1;
        forceUnit = areaUnit * model.Structure.Sections[0].TensionPerArea;
        int AddArea(Member member) =>
            lp.Column(requirements is null ? 0 : member.Length, member.MinArea / areaUnit, member.MaxArea / areaUnit);
        areas = [.. model.Members.Select(AddArea)];
        loadFactor = lp.Column(requirements is null ? -1 : 0, 0, double.PositiveInfinity);
        TieGroups();
        foreach (var requirement in requirements ?? [])
            CarryEveryScenario(requirement.MaxEvents ?? model.MaxEvents, requirement.Limit);
        if (requirements is not null)
            return;
        CarryEveryScenario(model.MaxEvents, level: null);
        lp.AtMost(model.MaxVolume / areaUnit, [.. model.Members.Select(m => (areas[m.Index], m.Length))]);
    }

    /// <summary>
    /// The greatest load factor, or with requirements the least volume. Null if infeasible, infinite if unbounded.
    /// </summary>
    public static double? Solve(TrussModel model, Requirement[]? requirements = null, string algorithm = "simplex")
    {
        var full = new FullDesignLp(model, requirements);
        using var highs = new Highs(Work.Start());
        highs.Set("solver", algorithm).Load(full.lp.Build());
        if (algorithm == "simplex")
            highs.Set("primal_feasibility_tolerance", 1e-10).Set("dual_feasibility_tolerance", 1e-10);
        return highs.Run() switch
        {
            SolverStatus.Optimal => requirements is null ? -highs.Objective : highs.Objective * full.areaUnit,
            SolverStatus.Infeasible => null,
            SolverStatus.Unbounded => double.PositiveInfinity,
            _ when algorithm == "simplex" => Solve(model, requirements, "ipm"),
            var other => throw new InvalidOperationException($"The full LP ended with status {other}."),
        };
    }

    private void TieGroups()
    {
        foreach (var group in model.Members.Where(member => member.Group is not null).GroupBy(member => member.Group))
        {
            foreach (var member in group.Skip(1))
            {
                int row = lp.Row(0, 0);
                lp.Add(row, areas[member.Index], 1);
                lp.Add(row, areas[group.First().Index], -1);
            }
        }
    }

    private void CarryEveryScenario(int maxEvents, double? level)
    {
        foreach (int[] events in Combinations.UpTo(model.Events.Count, maxEvents))
        {
            foreach (var loadCase in model.LoadCases.Where(each => !(events.Length > each.MaxEvents)))
            {
                var scenario = model.Scenario(loadCase.Index, events);
                Carry(scenario, level);
                if (loadCase.SelfWeight is not null || loadCase.Permanent.Any(load => load.Length > 0))
                    Carry(scenario, 0);
            }
        }
    }

    /// <summary>B q = nodal + W x + λ·variable, with forces q of its own. A null level is the unknown λ.</summary>
    private void Carry(Scenario scenario, double? level)
    {
        var loading = scenario.Loading;
        int[] rows = new int[loading.Nodal.Length];
        for (int k = 0; k < rows.Length; k++)
        {
            double load = (loading.Nodal[k] + (level ?? 0) * loading.VariableNodal[k]) / forceUnit;
            rows[k] = lp.Row(load, load);
            if (level is null)
                lp.Add(rows[k], loadFactor, -loading.VariableNodal[k] / forceUnit);
        }

        void AddToRows(SparseColumns matrix, int column, int unknown, double factor)
        {
            for (int k = matrix.Start[column]; k < matrix.Start[column + 1]; k++)
                lp.Add(rows[matrix.Row[k]], unknown, factor * matrix.Value[k]);
        }

        var sections = model.SectionsIn(scenario);
        for (int column = 0; column < sections.Count; column++)
        {
            var section = sections[column];
            int area = areas[model.Structure.Assembly.MemberOf[column]];

            // A buckling load that grows with the area is not linear, so it is left out.
            double buckling = section.Buckling is { Power: 0 } load ? load.At(0) : double.PositiveInfinity;
            double push = Math.Min(buckling, section.CompressionCap ?? double.PositiveInfinity);
            int force = lp.Column(0, -push / forceUnit, section.TensionCap / forceUnit ?? double.PositiveInfinity);
            lp.AtMost(0, (force, 1), (area, -section.TensionPerArea * areaUnit / forceUnit));
            lp.AtMost(0, (force, -1), (area, -section.CompressionPerArea * areaUnit / forceUnit));
            AddToRows(model.Structure.Matrix, column, force, 1);
        }

        for (int member = 0; member < areas.Length; member++)
        {
            if (loading.SelfWeight is { } weights)
                AddToRows(weights, member, areas[member], -areaUnit / forceUnit);
            if (loading.VariableWeight is { } scaled)
                AddToRows(scaled, member, areas[member], -level!.Value * areaUnit / forceUnit);
        }
    }
}
