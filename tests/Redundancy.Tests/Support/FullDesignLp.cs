using Redundancy.Execution;
using Redundancy.Scenarios;
using Redundancy.Solver;

namespace Redundancy.Tests;

/// <summary>
/// The textbook design LP with every scenario, written apart from the optimizer: the yardstick for its answers and its
/// speed.
/// </summary>
internal static class FullDesignLp
{
    /// <summary>
    /// The greatest load factor, or with requirements the least volume. Null if infeasible, infinite if unbounded.
    /// </summary>
    public static double? Solve(TrussModel model, Requirement[]? requirements = null, string algorithm = "simplex")
    {
        // Areas are in units of their mean, and forces in units of the first member's capacity at that area.
        var (structure, lp) = (model.Structure, new ProgramBuilder());
        double area = model.Volume > 0 ? model.Volume / model.Members.Sum(member => member.Length) : 1,
            force = area * structure.Strength.TensionPerArea[0];
        int[] x =
        [
            .. model.Members.Select(member =>
                lp.Column(requirements is null ? 0 : member.Length, member.MinArea / area, member.MaxArea / area)
            ),
        ];
        int factor = lp.Column(requirements is null ? -1 : 0, 0, double.PositiveInfinity);
        foreach (var group in model.Members.Where(member => member.Group is not null).GroupBy(member => member.Group))
        {
            foreach (var member in group.Skip(1))
            {
                int row = lp.Row(0, 0);
                lp.Add(row, x[member.Index], 1);
                lp.Add(row, x[group.First().Index], -1);
            }
        }

        void Carry(Scenario scenario, double? level)
        {
            int c = scenario.LoadCase.Index;
            double[] variable = structure.Equilibrium.Variable[c];
            int[] rows =
            [
                .. structure
                    .Equilibrium.Permanent[c]
                    .Select((load, k) => (load + (level ?? 0) * variable[k]) / force)
                    .Select(load => lp.Row(load, load)),
            ];
            for (int k = 0; level is null && k < rows.Length; k++)
                lp.Add(rows[k], factor, -variable[k] / force);
            foreach (var member in model.Members)
            {
                int i = member.Index;
                double share = scenario.ResidualOf(member),
                    euler = share > 0 ? structure.Strength.EulerLoad[i] * share : 0;
                int q = lp.Column(0, -euler / force, double.PositiveInfinity);
                lp.AtMost(0, (q, 1), (x[i], -share * structure.Strength.TensionPerArea[i] * area / force));
                lp.AtMost(0, (q, -1), (x[i], -share * structure.Strength.CompressionPerArea[i] * area / force));
                for (int k = structure.Matrix.Start[i]; k < structure.Matrix.Start[i + 1]; k++)
                    lp.Add(rows[structure.Matrix.Row[k]], q, structure.Matrix.Value[k]);
                if (structure.SelfWeight[c] is not { } weights)
                    continue;
                for (int k = weights.Start[i]; k < weights.Start[i + 1]; k++)
                    lp.Add(rows[weights.Row[k]], x[i], -weights.Value[k] * area / force);
            }
        }

        foreach (
            var (level, alpha) in requirements?.Select(r => ((double?)r.Limit, r.MaxEvents ?? model.MaxEvents))
                ?? [(null, model.MaxEvents)]
        )
        {
            foreach (
                var scenario in Combinations
                    .UpTo(model.Events.Count, alpha)
                    .SelectMany(events => model.LoadCases.Select(c => model.Scenario(c.Index, events)))
            )
            {
                Carry(scenario, level);
                if (
                    scenario.LoadCase.SelfWeight is not null
                    || scenario.LoadCase.Permanent.Any(load => load.Length > 0)
                )
                    Carry(scenario, 0);
            }
        }

        if (requirements is null)
            lp.AtMost(model.MaxVolume / area, [.. model.Members.Select(member => (x[member.Index], member.Length))]);
        using var highs = new Highs(Work.Start());
        highs.Set("solver", algorithm).Load(lp.Build());
        if (algorithm == "simplex")
            highs.Set("primal_feasibility_tolerance", 1e-10).Set("dual_feasibility_tolerance", 1e-10);
        return highs.Run() switch
        {
            SolverStatus.Optimal => requirements is null ? -highs.Objective : highs.Objective * area,
            SolverStatus.Infeasible => null,
            SolverStatus.Unbounded => double.PositiveInfinity,
            _ when algorithm == "simplex" => Solve(model, requirements, "ipm"),
            var other => throw new InvalidOperationException($"The full LP ended with status {other}."),
        };
    }
}
