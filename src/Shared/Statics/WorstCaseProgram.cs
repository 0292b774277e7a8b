using Redundancy.Definition;
using Redundancy.Sparse;

namespace Redundancy.Statics;

/// <summary>
/// The constraints of the worst-case MILP, which depend on geometry and events alone. Areas, loads, residuals and α
/// enter through the objective and one right-hand side.
/// </summary>
/// <remarks>
/// Unknowns: a movement u in [−1, 1] for each degree of freedom; a stretch and a shortening for each column bᵢ of B; a
/// stretch and a shortening for each pair of an event and a column, which dissipate only what the event leaves; and a
/// binary z for each event.
/// Rows: bᵢ·u = the column's net stretch; a pair's stretch + shortening ≤ ‖bᵢ‖₁ z; and Σ z ≤ α.
/// As |bᵢ·u| ≤ ‖bᵢ‖₁ when ‖u‖∞ ≤ 1, that coefficient cuts off no mechanism.
/// </remarks>
internal static class WorstCaseProgram
{
    /// <param name="assembly">The columns of each member.</param>
    /// <param name="equilibrium">B.</param>
    /// <param name="resolved">The events.</param>
    public static SparseColumns Constraints(
        Assembly assembly,
        SparseColumns equilibrium,
        IEnumerable<ResolvedEvent> resolved
    )
    {
        int[][] events = [.. resolved.Select(damage => assembly.ColumnsOf(damage.Members))];
        var matrix = new SparseColumnsBuilder();
        AddMovements(matrix, equilibrium);
        int columns = equilibrium.ColumnCount;
        for (int column = 0; column < columns; column++)
            AddStretchAndShortening(matrix, column, pairRow: null);

        int[] paired = [.. events.SelectMany(damaged => damaged)];
        for (int pair = 0; pair < paired.Length; pair++)
            AddStretchAndShortening(matrix, paired[pair], pairRow: columns + pair);

        int budgetRow = columns + paired.Length;
        int pairRow = columns;
        foreach (int[] damaged in events)
        {
            foreach (int column in damaged)
            {
                matrix.Add(pairRow, -OneNorm(equilibrium, column));
                pairRow++;
            }

            matrix.Add(budgetRow, 1);
            matrix.EndColumn();
        }

        return matrix.Build(budgetRow + 1);
    }

    /// <summary>Adds the columns of Bᵀ.</summary>
    private static void AddMovements(SparseColumnsBuilder matrix, SparseColumns equilibrium)
    {
        var byFreedom = new List<(int Column, double Value)>[equilibrium.RowCount];
        for (int freedom = 0; freedom < byFreedom.Length; freedom++)
            byFreedom[freedom] = [];
        for (int column = 0; column < equilibrium.ColumnCount; column++)
        {
            for (int k = equilibrium.Start[column]; k < equilibrium.Start[column + 1]; k++)
                byFreedom[equilibrium.Row[k]].Add((column, equilibrium.Value[k]));
        }

        foreach (var entries in byFreedom)
        {
            foreach (var (column, value) in entries)
                matrix.Add(column, value);
            matrix.EndColumn();
        }
    }

    private static void AddStretchAndShortening(SparseColumnsBuilder matrix, int column, int? pairRow)
    {
        for (int sign = -1; sign <= 1; sign += 2)
        {
            matrix.Add(column, sign);
            if (pairRow is { } row)
                matrix.Add(row, 1);
            matrix.EndColumn();
        }
    }

    private static double OneNorm(SparseColumns matrix, int column)
    {
        double sum = 0;
        for (int k = matrix.Start[column]; k < matrix.Start[column + 1]; k++)
            sum += Math.Abs(matrix.Value[k]);
        return sum;
    }
}
