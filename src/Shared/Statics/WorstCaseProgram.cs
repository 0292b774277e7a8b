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
/// A beam that is lost takes no load between its nodes, so before the last row come two for each pair of an event and a
/// loaded inner row: ±u + z ≤ 1, or ≤ 2 if the event leaves a residual.
/// </remarks>
internal static class WorstCaseProgram
{
    /// <param name="assembly">The columns of each member.</param>
    /// <param name="equilibrium">B.</param>
    /// <param name="resolved">The events.</param>
    public static SparseColumns Constraints(
        Assembly assembly,
        SparseColumns equilibrium,
        IReadOnlyList<ResolvedEvent> resolved
    )
    {
        int[][] events = [.. resolved.Select(damage => assembly.ColumnsOf(damage.Members))];
        var matrix = new SparseColumnsBuilder();
        int columns = equilibrium.ColumnCount;
        int[] paired = [.. events.SelectMany(damaged => damaged)];
        int[][] spans = [.. resolved.Select(damage => damage.Members.SelectMany(assembly.LoadedRowsOf).ToArray())];
        int spanRow = columns + paired.Length;
        AddMovements(matrix, equilibrium, [.. spans.SelectMany(rows => rows)], spanRow);
        for (int column = 0; column < columns; column++)
            AddStretchAndShortening(matrix, column, pairRow: null);

        for (int pair = 0; pair < paired.Length; pair++)
            AddStretchAndShortening(matrix, paired[pair], pairRow: columns + pair);

        int budgetRow = spanRow + 2 * spans.Sum(rows => rows.Length);
        int pairRow = columns;
        for (int e = 0; e < events.Length; e++)
        {
            foreach (int column in events[e])
            {
                matrix.Add(pairRow, -OneNorm(equilibrium, column));
                pairRow++;
            }

            for (int k = 0; k < 2 * spans[e].Length; k++)
                matrix.Add(spanRow++, 1);
            matrix.Add(budgetRow, 1);
            matrix.EndColumn();
        }

        return matrix.Build(budgetRow + 1);
    }

    /// <summary>Whether some constraints begin with the transpose of this B, entry for entry.</summary>
    public static bool AreOf(SparseColumns constraints, SparseColumns equilibrium)
    {
        if (constraints.ColumnCount < equilibrium.RowCount + 2 * equilibrium.ColumnCount)
            return false;
        int[] next = [.. constraints.Start.Take(equilibrium.RowCount)];
        for (int column = 0; column < equilibrium.ColumnCount; column++)
        {
            for (int k = equilibrium.Start[column]; k < equilibrium.Start[column + 1]; k++)
            {
                int freedom = equilibrium.Row[k];
                int at = next[freedom]++;
                bool isThere = at < constraints.Start[freedom + 1] && constraints.Row[at] == column;
                if (!isThere || constraints.Value[at] != equilibrium.Value[k])
                    return false;
            }
        }

        bool HasMore(int at, int freedom) =>
            at < constraints.Start[freedom + 1] && constraints.Row[at] < equilibrium.ColumnCount;
        return !next.Where(HasMore).Any();
    }

    /// <summary>Adds the columns of Bᵀ, and below it two rows for each of some inner rows of B.</summary>
    private static void AddMovements(SparseColumnsBuilder matrix, SparseColumns equilibrium, int[] inner, int firstRow)
    {
        var byFreedom = new List<(int Column, double Value)>[equilibrium.RowCount];
        for (int freedom = 0; freedom < byFreedom.Length; freedom++)
            byFreedom[freedom] = [];
        for (int column = 0; column < equilibrium.ColumnCount; column++)
        {
            for (int k = equilibrium.Start[column]; k < equilibrium.Start[column + 1]; k++)
                byFreedom[equilibrium.Row[k]].Add((column, equilibrium.Value[k]));
        }

        for (int k = 0; k < inner.Length; k++)
            byFreedom[inner[k]].AddRange([(firstRow + 2 * k, 1), (firstRow + 2 * k + 1, -1)]);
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
