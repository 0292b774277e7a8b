using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Redundancy.Execution;
using Redundancy.Sparse;

namespace Redundancy.Numerics.Supernodal;

/// <summary>
/// B W Bᵀ = L Lᵀ of a large structure, a dense panel at a time. Each panel is factorized, and then subtracts its update
/// from the later ones. The diagonal of L is kept apart as its reciprocal, which is zero for a mechanism, and a panel
/// holds zeros on and above it.
/// </summary>
/// <param name="layout">The panels.</param>
/// <param name="shift">
/// Each freedom is held by a spring of this share of its node's largest diagonal entry. If that is above the rounding
/// of the pivots, a mechanism moves far under a load that drives it, in place of being held.
/// </param>
internal sealed unsafe class SupernodalFactor(PanelLayout layout, double shift = 0) : IWeightedFactor
{
    /// <summary>The columns that are worked on together, so that their sums stay in registers.</summary>
    public const int Group = 4;

    private const int Lanes = EightLanes.Count;

    // Both are pinned, so that their alignment lasts. A group may read a few entries past the last panel.
    private readonly double[] entries = Pinned(layout.Length + Lanes);
    private readonly double[] products = Pinned(Group * layout.LongestStride);

    private readonly double[] inverseDiagonal = new double[layout.Position.Length];

    public int[] Position => layout.Position;

    private double* Entries => Aligned(entries);

    public void Factorize(double[] weights, double pivotTolerance, Work work)
    {
        Assemble(weights);
        PreparePivots(pivotTolerance);
        foreach (var panel in layout.Panels)
        {
            work.ThrowIfStopped();
            FactorizePanel(panel);
            UpdateLaterPanels(panel);
        }

        GC.KeepAlive(this);
    }

    [MethodImpl(Simd.Hot)]
    public double[] Solve(double[] load)
    {
        int[] position = Position;
        double[] x = new double[load.Length];
        for (int k = 0; k < x.Length; k++)
            x[position[k]] = load[k];
        PanelSubstitution.Forward(layout, CollectionsMarshal.AsSpan(layout.Panels), Entries, inverseDiagonal, x);
        PanelSubstitution.Back(layout, Entries, inverseDiagonal, x);
        GC.KeepAlive(this);
        double[] movement = new double[load.Length];
        for (int k = 0; k < x.Length; k++)
            movement[k] = x[position[k]];
        return movement;
    }

    public void SolveByPosition(Span<EightLanes> x)
    {
        Forward(x);
        Back(x);
    }

    /// <summary>Overwrites eight loads, by position, with L⁻¹ times them.</summary>
    public void Forward(Span<EightLanes> x)
    {
        PanelSubstitution.Forward(layout, Entries, inverseDiagonal, x[..inverseDiagonal.Length]);
        GC.KeepAlive(this);
    }

    /// <summary>Overwrites eight vectors, by position, with L⁻ᵀ times them.</summary>
    public void Back(Span<EightLanes> x)
    {
        PanelSubstitution.Back(layout, Entries, inverseDiagonal, x[..inverseDiagonal.Length]);
        GC.KeepAlive(this);
    }

    /// <summary>L⁻¹ times a column of a matrix that has the pattern of B, with its rows by position.</summary>
    [MethodImpl(Simd.Hot)]
    public PathVector Forward(SparseColumns matrix, int column)
    {
        var rows = matrix.Row.AsSpan(matrix.Start[column]..matrix.Start[column + 1]);
        int first = inverseDiagonal.Length;
        foreach (int row in rows)
            first = Math.Min(first, row);
        var path = layout.PathFrom(first);
        double[] x = ArrayPool<double>.Shared.Rent(inverseDiagonal.Length);
        int length = 0;
        foreach (var panel in path)
        {
            x.AsSpan(panel.First, panel.Width).Clear();
            length += panel.Width;
        }

        matrix.AddColumn(column, 1, x);
        PanelSubstitution.Forward(layout, path, Entries, inverseDiagonal, x);
        GC.KeepAlive(this);
        double[] values = new double[length];
        var rest = values.AsSpan();
        foreach (var panel in path)
        {
            x.AsSpan(panel.First, panel.Width).CopyTo(rest);
            rest = rest[panel.Width..];
        }

        ArrayPool<double>.Shared.Return(x);
        return new PathVector(path, values);
    }

    private static double[] Pinned(int length) =>
        GC.AllocateArray<double>(EightLanes.BufferLength(length / Lanes), pinned: true);

    private static double* Aligned(double[] pinned) =>
        (double*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(EightLanes.AlignedIn(pinned, 0)));

    /// <summary>
    /// result[i, g] = −Σ L[i, k] L[row + g, k] over the first columns k of a panel, for a group of g and for the rows i
    /// from the cache line of the given one on. The result has the panel's stride.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private static void Multiply(double* panel, nint stride, int columns, int row, double* result)
    {
        nint i = row & -Lanes;
        for (; EightLanes.FitOneRegister && i + Lanes < stride; i += 2 * Lanes)
        {
            EightLanes a0 = default,
                a1 = default,
                a2 = default,
                a3 = default;
            EightLanes b0 = default,
                b1 = default,
                b2 = default,
                b3 = default;
            double* tall = panel + i;
            double* wide = panel + row;
            for (int k = 0; k < columns; k++, tall += stride, wide += stride)
            {
                var a = *(EightLanes*)tall;
                var b = *(EightLanes*)(tall + Lanes);
                double x = wide[0];
                a0.SubtractProduct(x, a);
                b0.SubtractProduct(x, b);
                x = wide[1];
                a1.SubtractProduct(x, a);
                b1.SubtractProduct(x, b);
                x = wide[2];
                a2.SubtractProduct(x, a);
                b2.SubtractProduct(x, b);
                x = wide[3];
                a3.SubtractProduct(x, a);
                b3.SubtractProduct(x, b);
            }

            Store(result + i, stride, a0, a1, a2, a3);
            Store(result + i + Lanes, stride, b0, b1, b2, b3);
        }

        for (; i < stride; i += Lanes)
        {
            EightLanes a0 = default,
                a1 = default,
                a2 = default,
                a3 = default;
            double* tall = panel + i;
            double* wide = panel + row;
            for (int k = 0; k < columns; k++, tall += stride, wide += stride)
            {
                var a = *(EightLanes*)tall;
                a0.SubtractProduct(wide[0], a);
                a1.SubtractProduct(wide[1], a);
                a2.SubtractProduct(wide[2], a);
                a3.SubtractProduct(wide[3], a);
            }

            Store(result + i, stride, a0, a1, a2, a3);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(double* first, nint stride, EightLanes a, EightLanes b, EightLanes c, EightLanes d)
    {
        *(EightLanes*)first = a;
        *(EightLanes*)(first + stride) = b;
        *(EightLanes*)(first + 2 * stride) = c;
        *(EightLanes*)(first + 3 * stride) = d;
    }

    /// <summary>target[places[k]] += source[k], a cache line at a time where the places are consecutive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Scatter(double* source, int* places, nint count, double* target)
    {
        nint k = 0;
        for (; k + Lanes <= count; k += Lanes)
        {
            if (places[k + Lanes - 1] - places[k] == Lanes - 1)
            {
                *(EightLanes*)(target + places[k]) += *(EightLanes*)(source + k);
                continue;
            }

            for (nint end = k + Lanes, j = k; j < end; j++)
                target[places[j]] += source[j];
        }

        for (; k < count; k++)
            target[places[k]] += source[k];
    }

    [MethodImpl(Simd.Hot)]
    private void Assemble(double[] weights)
    {
        double* sums = Entries;
        new Span<double>(sums, layout.Length).Clear();
        int[] start = layout.Matrix.Start;
        fixed (double* value = layout.Matrix.Value)
        fixed (int* places = layout.ProductPlaces)
        {
            int* place = places;
            for (int column = 0; column + 1 < start.Length; column++)
            {
                double* end = value + start[column + 1];
                for (double* a = value + start[column]; a < end; a++)
                {
                    double scaled = weights[column] * *a;
                    for (double* b = a; b < end; b++)
                        sums[*place++] += scaled * *b;
                }
            }
        }
    }

    /// <summary>Adds the springs, and leaves the least pivot of each position where its reciprocal will be.</summary>
    [MethodImpl(Simd.Hot)]
    private void PreparePivots(double pivotTolerance)
    {
        double* sums = Entries;
        int[] nodeStart = layout.NodeStart;
        for (int node = 0; node + 1 < nodeStart.Length; node++)
        {
            double largest = 0;
            for (int j = nodeStart[node]; j < nodeStart[node + 1]; j++)
                largest = Math.Max(largest, sums[layout.DiagonalPlace(j)]);
            for (int j = nodeStart[node]; j < nodeStart[node + 1]; j++)
            {
                sums[layout.DiagonalPlace(j)] += shift * largest;
                inverseDiagonal[j] = pivotTolerance * largest;
            }
        }
    }

    /// <summary>Left-looking: a group takes the updates of all earlier groups at once, and then its own.</summary>
    [MethodImpl(Simd.Hot)]
    private void FactorizePanel(Panel panel)
    {
        double* first = Entries + panel.Offset;
        double* updates = Aligned(products);
        nint stride = panel.Stride;
        for (int group = 0; group < panel.Width; group += Group)
        {
            Multiply(first, stride, group, group, updates);
            int top = group & -Lanes;
            for (int j = group; j < Math.Min(group + Group, panel.Width); j++)
            {
                double* column = first + j * stride;
                double* update = updates + (j - group) * stride;
                double pivot = column[j] + update[j];
                for (int k = group; k < j; k++)
                    pivot -= first[k * stride + j] * first[k * stride + j];
                double inverse = pivot > inverseDiagonal[panel.First + j] ? 1 / Math.Sqrt(pivot) : 0;
                inverseDiagonal[panel.First + j] = inverse;

                for (nint i = top; i < stride; i += Lanes)
                {
                    var sum = *(EightLanes*)(column + i) + *(EightLanes*)(update + i);
                    for (double* earlier = first + group * stride; earlier < column; earlier += stride)
                        sum.SubtractProduct(earlier[j], *(EightLanes*)(earlier + i));
                    *(EightLanes*)(column + i) = inverse * sum;
                }

                for (int i = top; i <= j; i++)
                    column[i] = 0;
            }
        }
    }

    [MethodImpl(Simd.Hot)]
    private void UpdateLaterPanels(Panel panel)
    {
        double* all = Entries;
        double* updates = Aligned(products);
        foreach (var target in panel.Targets)
        {
            var later = target.Panel;
            fixed (int* places = target.Places)
            {
                for (int row = target.From; row < target.To; row++)
                {
                    int inGroup = (row - panel.Width) % Group;
                    if (inGroup == 0)
                        Multiply(all + panel.Offset, panel.Stride, panel.Width, row, updates);
                    int* place = places + (row - target.From);
                    double* column = all + later.Offset + *place * later.Stride;
                    Scatter(updates + inGroup * panel.Stride + row, place, panel.Rows.Length - row, column);
                }
            }
        }
    }
}
