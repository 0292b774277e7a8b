using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Design.Exact.Interior;

/// <summary>
/// The index arrays that all conditions of a subproblem share. Degrees of freedom are in elimination order, variables
/// are sorted by their first one, and each variable's members and matrix entries are contiguous. The load factor is one
/// more unknown after the areas, with the loaded degrees of freedom as its entries.
/// </summary>
internal sealed class Layout
{
    public Layout(Subproblem subproblem, Work work)
    {
        Subproblem = subproblem;
        var (problem, structure) = (subproblem.Problem, subproblem.Problem.Structure);
        Pattern = structure.Pattern(subproblem.Variables.SelectMany(v => problem.Variables.Members[v]), work);
        SparseColumns[] sources = [structure.Matrix, .. structure.SelfWeight.OfType<SparseColumns>()];
        int[] RowsOf(int i) =>
            [.. sources.SelectMany(source => source.Row[source.Start[i]..source.Start[i + 1]]).Distinct()];
        int FirstRow(int v) =>
            problem.Variables.Members[v].SelectMany(RowsOf).Select(k => Pattern.Position[k]).DefaultIfEmpty(Size).Min();

        Variables = [.. subproblem.Variables.OrderBy(FirstRow)];
        Members = [.. Variables.SelectMany(v => problem.Variables.Members[v])];
        UnknownOf = [.. Variables.SelectMany((v, unknown) => problem.Variables.Members[v].Select(_ => unknown))];
        int[] loaded =
        [
            .. Enumerable
                .Range(0, Size)
                .Where(k => problem.MaximizesLoad && structure.Equilibrium.Variable.Any(load => load[k] != 0)),
        ];
        int[][] rows = [.. Members.Select(RowsOf), loaded];
        EntryStart = Starts(rows.Select(entries => entries.Length));
        EntryRow = [.. rows.SelectMany(entries => entries).Select(k => Pattern.Position[k])];
        int[] firstMember = Starts(Variables.Select(v => problem.Variables.Members[v].Length));
        UnknownStart =
        [
            .. firstMember.Select(i => EntryStart[i]),
            .. problem.MaximizesLoad ? [EntryRow.Length] : Array.Empty<int>(),
        ];
        LimitStart = Starts(Members.Select(i => problem.HasEulerLine(i) ? 3 : 2));

        double[] Entries(SparseColumns? source, double factor, Func<int, double> load) =>
            [
                .. Members.SelectMany(
                    (i, place) =>
                        rows[place]
                            .Select(k =>
                                source is not null
                                && Array.IndexOf(source.Row, k, source.Start[i], source.Start[i + 1] - source.Start[i])
                                    is >= 0
                                        and int at
                                    ? factor * source.Value[at]
                                    : 0
                            )
                ),
                .. loaded.Select(load),
            ];
        Direction = Entries(structure.Matrix, 1, _ => 0);
        Load =
        [
            .. structure.SelfWeight.Select(
                (weights, c) =>
                    Entries(weights, subproblem.Area / subproblem.Force, k =>
                        structure.Equilibrium.Variable[c][k] * subproblem.LoadFactor / subproblem.Force
                    )
            ),
        ];
    }

    public Subproblem Subproblem { get; }

    public EliminationPattern Pattern { get; }

    /// <summary>The number of degrees of freedom.</summary>
    public int Size => Pattern.Size;

    public int Unknowns => UnknownStart.Length - 1;

    /// <summary>The problem's variable for each unknown area.</summary>
    public int[] Variables { get; }

    /// <summary>The model's index of each member.</summary>
    public int[] Members { get; }

    public int[] UnknownOf { get; }

    /// <summary>The first entry of each member, then that of the load factor, then the count.</summary>
    public int[] EntryStart { get; }

    /// <summary>The first entry of each unknown.</summary>
    public int[] UnknownStart { get; }

    public int[] EntryRow { get; }

    /// <summary>B at each entry.</summary>
    public double[] Direction { get; }

    /// <summary>
    /// For each load case and entry, the load per unit of its unknown: self-weight, or the variable load.
    /// </summary>
    public double[][] Load { get; }

    /// <summary>The first limit of each member: tension, compression, and perhaps its Euler line.</summary>
    public int[] LimitStart { get; }

    /// <summary>About how much memory a solve takes with so many conditions.</summary>
    public double Bytes(int conditions, int threads) =>
        8.0 * conditions * (Pattern.Row.Length + 7.0 * Size + 5.0 * Members.Length + 9.0 * LimitStart[^1])
        + 32.0 * Math.Min(threads, 16) * Size * Size
        + 16.0 * Unknowns * Unknowns;

    private static int[] Starts(IEnumerable<int> counts)
    {
        int sum = 0;
        return [0, .. counts.Select(count => sum += count)];
    }
}
