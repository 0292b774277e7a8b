using System.Runtime.CompilerServices;
using Redundancy.Sparse;
using Lanes = System.Runtime.Intrinsics.Vector512<float>;

namespace Redundancy.Numerics;

/// <summary>
/// A factor L D Lᵀ rounded to single precision, which solves for sixteen loads at once. Up to four columns of L with
/// the same rows form a panel, so that each of those rows is read once for all four. Every panel has four slots, and
/// loads and movements go by slot. Any number of threads may solve.
/// </summary>
internal sealed unsafe class SingleFactor
{
    private const int Panel = 4;

    /// <summary>The first row of each panel. Its own four slots come first, and then the slots below.</summary>
    private readonly int[] start;

    private readonly int[] rowSlot;

    /// <summary>−L, four entries to a row.</summary>
    private readonly float[] entries;

    private readonly float[] inversePivot;

    public SingleFactor(NormalFactor factor)
    {
        var pattern = factor.Pattern;
        var panels = PanelsOf(pattern);
        int[] slotAt = [.. panels.SelectMany((panel, index) => Enumerable.Range(Panel * index, panel.Count))];
        SlotOf = Array.ConvertAll(pattern.Position, position => slotAt[position]);
        inversePivot = new float[Panel * panels.Count];
        start = new int[panels.Count + 1];
        foreach (var (index, (first, count)) in Enumerable.Range(0, panels.Count).Zip(panels))
            start[index + 1] = start[index] + Panel + RowCount(pattern, first + count - 1);

        rowSlot = new int[start[^1]];
        entries = new float[Panel * start[^1]];
        for (int position = 0; position < pattern.Size; position++)
        {
            var (panel, column) = Math.DivRem(slotAt[position], Panel);
            inversePivot[slotAt[position]] = (float)factor.InversePivot[position];
            int end = pattern.Start[position + 1];
            for (int p = pattern.Start[position]; p < end; p++)
            {
                int slot = slotAt[pattern.Row[p]];
                int row = slot / Panel == panel ? start[panel] + slot % Panel : start[panel + 1] - (end - p);
                rowSlot[row] = slot;
                entries[Panel * row + column] = (float)-factor.Lower[p];
            }
        }
    }

    /// <summary>The slot of each degree of freedom. The other slots must hold zero.</summary>
    public int[] SlotOf { get; }

    public int SlotCount => inversePivot.Length;

    /// <summary>Overwrites loads with their movements.</summary>
    public void Solve(Lanes* x)
    {
        fixed (float* values = entries)
        fixed (int* slots = rowSlot)
        {
            Forward(x, values, slots);
            Back(x, values, slots);
        }
    }

    private static int RowCount(EliminationPattern pattern, int column) =>
        pattern.Start[column + 1] - pattern.Start[column];

    /// <summary>A column joins the one before if that has just one more row, which is its own.</summary>
    private static List<(int First, int Count)> PanelsOf(EliminationPattern pattern)
    {
        List<(int First, int Count)> panels = [];
        for (int j = 0; j < pattern.Size; j++)
        {
            bool hasOneRowLess = j > 0 && RowCount(pattern, j - 1) == RowCount(pattern, j) + 1;
            if (hasOneRowLess && pattern.Row[pattern.Start[j - 1]] == j && panels[^1].Count < Panel)
                panels[^1] = (panels[^1].First, panels[^1].Count + 1);
            else
                panels.Add((j, 1));
        }

        return panels;
    }

    /// <summary>L y = b.</summary>
    [MethodImpl(Simd.Hot)]
    private void Forward(Lanes* x, float* values, int* slots)
    {
        for (int panel = 0; panel + 1 < start.Length; panel++)
        {
            Lanes* own = x + Panel * panel;
            float* l = values + Panel * start[panel];
            var a = own[0];
            var b = Singles.MultiplyAdd(l[Panel], a, own[1]);
            var c = Singles.MultiplyAdd(l[2 * Panel + 1], b, Singles.MultiplyAdd(l[2 * Panel], a, own[2]));
            var d = Singles.MultiplyAdd(l[3 * Panel + 1], b, Singles.MultiplyAdd(l[3 * Panel], a, own[3]));
            d = Singles.MultiplyAdd(l[3 * Panel + 2], c, d);
            own[1] = b;
            own[2] = c;
            own[3] = d;
            nint end = start[panel + 1];
            for (nint row = start[panel] + Panel; row < end; row++)
            {
                l = values + Panel * row;
                Lanes* target = x + slots[row];
                var half = Singles.MultiplyAdd(l[1], b, Singles.MultiplyAdd(l[0], a, *target));
                *target = Singles.MultiplyAdd(l[3], d, Singles.MultiplyAdd(l[2], c, half));
            }
        }
    }

    /// <summary>xⱼ = yⱼ/Dⱼ − Σ Lᵢⱼ xᵢ, from the last panel to the first.</summary>
    [MethodImpl(Simd.Hot)]
    private void Back(Lanes* x, float* values, int* slots)
    {
        for (int panel = start.Length - 2; panel >= 0; panel--)
        {
            Lanes* own = x + Panel * panel;
            var a = own[0] * inversePivot[Panel * panel];
            var b = own[1] * inversePivot[Panel * panel + 1];
            var c = own[2] * inversePivot[Panel * panel + 2];
            var d = own[3] * inversePivot[Panel * panel + 3];
            nint first = start[panel] + Panel;
            for (nint row = start[panel + 1] - 1; row >= first; row--)
            {
                float* below = values + Panel * row;
                var known = x[slots[row]];
                a = Singles.MultiplyAdd(below[0], known, a);
                b = Singles.MultiplyAdd(below[1], known, b);
                c = Singles.MultiplyAdd(below[2], known, c);
                d = Singles.MultiplyAdd(below[3], known, d);
            }

            float* l = values + Panel * start[panel];
            c = Singles.MultiplyAdd(l[3 * Panel + 2], d, c);
            b = Singles.MultiplyAdd(l[2 * Panel + 1], c, Singles.MultiplyAdd(l[3 * Panel + 1], d, b));
            a = Singles.MultiplyAdd(l[2 * Panel], c, Singles.MultiplyAdd(l[3 * Panel], d, a));
            own[0] = Singles.MultiplyAdd(l[Panel], b, a);
            own[1] = b;
            own[2] = c;
            own[3] = d;
        }
    }
}
