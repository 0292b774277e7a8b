using System.Runtime.CompilerServices;
using Redundancy.Sparse;

namespace Redundancy.Numerics.Supernodal;

/// <summary>Consecutive columns of L that share their rows, stored as a dense matrix by columns.</summary>
/// <param name="First">The position of its first column.</param>
/// <param name="Width">The number of its columns.</param>
/// <param name="Rows">The positions of its rows, ascending: its own columns, and then those below.</param>
/// <param name="Offset">Where its entries begin in the factor.</param>
internal sealed record Panel(int First, int Width, int[] Rows, int Offset)
{
    /// <summary>The distance between two columns, which are padded with zeros to whole cache lines.</summary>
    public int Stride { get; } = EightLanes.RoundUp(Rows.Length);

    /// <summary>The later panels that its rows below belong to, in order.</summary>
    public PanelTarget[] Targets { get; set; } = [];
}

/// <summary>A later panel that takes some columns of a panel's update.</summary>
/// <param name="Panel">The later panel.</param>
/// <param name="From">The first of the rows that are columns of it.</param>
/// <param name="To">One past the last of them.</param>
/// <param name="Places">For each row from <paramref name="From"/> on, its place among the later panel's rows.</param>
internal sealed record PanelTarget(Panel Panel, int From, int To, int[] Places);

/// <summary>
/// The symbolic phase of a supernodal factor of B W Bᵀ: the order, the panels, and where each product of two entries of
/// B goes. Any number of factors and threads may share it.
/// </summary>
internal sealed class PanelLayout
{
    /// <summary>A wider supernode is split, so that a panel stays in the second-level cache.</summary>
    private const int WidestPanel = 96;

    private readonly Panel[] panelOf;

    /// <param name="matrix">B.</param>
    /// <param name="pattern">An elimination that has a link for each of its columns.</param>
    public PanelLayout(SparseColumns matrix, EliminationPattern pattern)
    {
        Matrix = matrix;
        var supernodes = Amalgamation.Supernodes(pattern);
        int[] renumbered = new int[pattern.Size];
        var nodeStart = new List<int> { 0 };
        foreach (int block in supernodes.SelectMany(blocks => blocks))
        {
            int next = nodeStart[^1];
            for (int j = pattern.BlockStart[block]; j < pattern.BlockStart[block + 1]; j++)
                renumbered[j] = next++;
            nodeStart.Add(next);
        }

        NodeStart = [.. nodeStart];
        Position = Array.ConvertAll(pattern.Position, position => renumbered[position]);
        panelOf = new Panel[pattern.Size];
        foreach (var blocks in supernodes)
        {
            int first = renumbered[pattern.BlockStart[blocks[0]]];
            int end = renumbered[pattern.BlockStart[blocks[^1] + 1] - 1] + 1;
            int[] below = Array.ConvertAll(Amalgamation.RowsBelow(pattern, blocks[^1]).ToArray(), j => renumbered[j]);
            Array.Sort(below);
            AddPanels(first, end, below);
        }

        foreach (var panel in Panels)
            panel.Targets = [.. TargetsOf(panel)];
        ProductPlaces = PlacesOfProducts();
    }

    /// <summary>B.</summary>
    public SparseColumns Matrix { get; }

    /// <summary>The place of each degree of freedom in the elimination order.</summary>
    public int[] Position { get; }

    /// <summary>The first position of each node, and then the size.</summary>
    public int[] NodeStart { get; }

    public List<Panel> Panels { get; } = [];

    /// <summary>The number of entries that are stored, a multiple of eight.</summary>
    public int Length { get; private set; }

    public int LongestStride { get; private set; }

    /// <summary>For each column of B, and each pair a ≤ b of its entries in turn, where the product goes.</summary>
    public int[] ProductPlaces { get; }

    public int DiagonalPlace(int position)
    {
        var panel = panelOf[position];
        return panel.Offset + (position - panel.First) * (panel.Stride + 1);
    }

    /// <summary>The panels from that of a position to the root of the elimination tree; none beyond the last.</summary>
    public Panel[] PathFrom(int position)
    {
        var path = new List<Panel>();
        var panel = position < panelOf.Length ? panelOf[position] : null;
        for (; panel is not null; panel = panel.Targets.Length > 0 ? panel.Targets[0].Panel : null)
            path.Add(panel);
        return [.. path];
    }

    private void AddPanels(int first, int end, int[] below)
    {
        for (; first < end; first += WidestPanel)
        {
            int width = Math.Min(WidestPanel, end - first);
            var panel = new Panel(first, width, [.. Enumerable.Range(first, end - first), .. below], Length);
            Panels.Add(panel);
            panelOf.AsSpan(first, width).Fill(panel);
            Length = checked(Length + width * panel.Stride);
            LongestStride = Math.Max(LongestStride, panel.Stride);
        }
    }

    [MethodImpl(Simd.Hot)]
    private List<PanelTarget> TargetsOf(Panel panel)
    {
        var targets = new List<PanelTarget>();
        int[] rows = panel.Rows;
        int to = panel.Width;
        while (to < rows.Length)
        {
            int from = to;
            var later = panelOf[rows[from]];
            while (to < rows.Length && rows[to] < later.First + later.Width)
                to++;

            int[] places = new int[rows.Length - from];
            int place = 0;
            for (int k = 0; k < places.Length; k++)
            {
                while (later.Rows[place] != rows[from + k])
                    place++;
                places[k] = place;
            }

            targets.Add(new PanelTarget(later, from, to, places));
        }

        return targets;
    }

    [MethodImpl(Simd.Hot)]
    private int[] PlacesOfProducts()
    {
        var places = new List<int>();
        for (int column = 0; column < Matrix.ColumnCount; column++)
        {
            int end = Matrix.Start[column + 1];
            for (int a = Matrix.Start[column]; a < end; a++)
            {
                for (int b = a; b < end; b++)
                    places.Add(PlaceOf(Position[Matrix.Row[a]], Position[Matrix.Row[b]]));
            }
        }

        return [.. places];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PlaceOf(int position, int other)
    {
        int column = Math.Min(position, other);
        var panel = panelOf[column];
        int place = Array.BinarySearch(panel.Rows, Math.Max(position, other));
        if (place < 0)
            throw new InvalidOperationException("The pattern has no link for a column.");
        return panel.Offset + (column - panel.First) * panel.Stride + place;
    }
}
