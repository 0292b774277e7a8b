using Redundancy.Definition;
using Redundancy.Sparse;

namespace Redundancy.Statics;

/// <summary>
/// The constraints of the worst-case MILP, which depend on geometry and events alone. Areas, loads, residuals and α
/// enter through the objective and one right-hand side.
/// </summary>
/// <remarks>
/// Columns: a movement u in [−1, 1] per degree of freedom; a stretch and a shortening per member; a stretch and a
/// shortening per (event, member) pair, which dissipate only the residual share; a binary z per event.
/// Rows: bᵢ·u = the member's net stretch; pair stretch + pair shortening ≤ ‖bᵢ‖₁ z; Σ z ≤ α.
/// As |bᵢ·u| ≤ ‖bᵢ‖₁ when ‖u‖∞ ≤ 1, that coefficient cuts off no mechanism.
/// </remarks>
internal static class WorstCaseProgram
{
    public static SparseColumns Constraints(SparseColumns equilibrium, IReadOnlyList<ResolvedEvent> events)
    {
        int members = equilibrium.ColumnCount;
        var byFreedom = Enumerable
            .Range(0, equilibrium.RowCount)
            .Select(_ => new List<(int Member, double Value)>())
            .ToArray();
        double[] reach = new double[members];
        for (int i = 0; i < members; i++)
        {
            for (int k = equilibrium.Start[i]; k < equilibrium.Start[i + 1]; k++)
            {
                byFreedom[equilibrium.Row[k]].Add((i, equilibrium.Value[k]));
                reach[i] += Math.Abs(equilibrium.Value[k]);
            }
        }

        var matrix = new SparseColumnsBuilder();
        foreach (var entries in byFreedom)
        {
            foreach (var (member, value) in entries)
                matrix.Add(member, value);
            matrix.EndColumn();
        }

        void AddStretchAndShortening(int member, int? pairRow)
        {
            for (int sign = -1; sign <= 1; sign += 2)
            {
                matrix.Add(member, sign);
                if (pairRow is { } row)
                    matrix.Add(row, 1);
                matrix.EndColumn();
            }
        }

        for (int i = 0; i < members; i++)
            AddStretchAndShortening(i, null);
        int budgetRow = members;
        foreach (int member in events.SelectMany(e => e.Members))
            AddStretchAndShortening(member, budgetRow++);

        int pair = members;
        foreach (var damage in events)
        {
            foreach (int member in damage.Members)
                matrix.Add(pair++, -reach[member]);
            matrix.Add(budgetRow, 1);
            matrix.EndColumn();
        }

        return matrix.Build(budgetRow + 1);
    }
}
