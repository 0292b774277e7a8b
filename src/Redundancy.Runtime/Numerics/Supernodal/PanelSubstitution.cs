using System.Runtime.CompilerServices;

namespace Redundancy.Numerics.Supernodal;

/// <summary>
/// Forward and back substitution with a <see cref="SupernodalFactor"/>, by position. One load fills the lanes of a
/// vector with eight rows of a panel; eight loads fill them with one row of each. Those take a group of
/// columns at a time, and fetch the next group meanwhile, since a large factor does not fit in the cache.
/// </summary>
internal static unsafe class PanelSubstitution
{
    private const int Lanes = EightLanes.Count;
    private const int Group = SupernodalFactor.Group;

    /// <summary>Overwrites a load with L⁻¹ times it, given the panels in which that is not zero.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Forward(
        PanelLayout layout,
        ReadOnlySpan<Panel> panels,
        double* entries,
        double[] inverseDiagonal,
        double[] x
    )
    {
        double[] buffer = new double[EightLanes.BufferLength(layout.LongestStride / Lanes)];
        fixed (EightLanes* dense = EightLanes.AlignedIn(buffer, layout.LongestStride / Lanes))
        fixed (double* inverse = inverseDiagonal)
        {
            foreach (var panel in panels)
                Forward(panel, entries + panel.Offset, inverse + panel.First, x, (double*)dense);
        }
    }

    /// <summary>Overwrites a vector with L⁻ᵀ times it.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Back(PanelLayout layout, double* entries, double[] inverseDiagonal, double[] x)
    {
        double[] buffer = new double[EightLanes.BufferLength(layout.LongestStride / Lanes)];
        fixed (EightLanes* dense = EightLanes.AlignedIn(buffer, layout.LongestStride / Lanes))
        fixed (double* inverse = inverseDiagonal)
        {
            for (int p = layout.Panels.Count - 1; p >= 0; p--)
            {
                var panel = layout.Panels[p];
                Back(panel, entries + panel.Offset, inverse + panel.First, x, (double*)dense);
            }
        }
    }

    /// <summary>Overwrites eight loads with L⁻¹ times them.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Forward(PanelLayout layout, double* entries, double[] inverseDiagonal, Span<EightLanes> x)
    {
        fixed (EightLanes* loads = x)
        fixed (double* inverse = inverseDiagonal)
        {
            foreach (var panel in layout.Panels)
                Forward(panel, entries + panel.Offset, inverse + panel.First, loads);
        }
    }

    /// <summary>Overwrites eight vectors with L⁻ᵀ times them.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Back(PanelLayout layout, double* entries, double[] inverseDiagonal, Span<EightLanes> x)
    {
        fixed (EightLanes* loads = x)
        fixed (double* inverse = inverseDiagonal)
        {
            for (int p = layout.Panels.Count - 1; p >= 0; p--)
            {
                var panel = layout.Panels[p];
                Back(panel, entries + panel.Offset, inverse + panel.First, loads);
            }
        }
    }

    /// <summary>Copies the entries of a panel's rows into a dense vector, padded with zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Gather(Panel panel, double[] x, double* dense)
    {
        *(EightLanes*)(dense + panel.Stride - Lanes) = default;
        int[] rows = panel.Rows;
        for (int i = 0; i < rows.Length; i++)
            dense[i] = x[rows[i]];
    }

    /// <summary>L y = b over one panel.</summary>
    [MethodImpl(Simd.Hot)]
    private static void Forward(Panel panel, double* column, double* inverse, double[] x, double* dense)
    {
        Gather(panel, x, dense);
        nint stride = panel.Stride;
        for (int j = 0; j < panel.Width; j++, column += stride)
        {
            double known = dense[j] * inverse[j];
            x[panel.First + j] = known;
            for (nint i = j & -Lanes; i < stride; i += Lanes)
                ((EightLanes*)(dense + i))->SubtractProduct(known, *(EightLanes*)(column + i));
        }

        int[] rows = panel.Rows;
        for (int i = panel.Width; i < rows.Length; i++)
            x[rows[i]] = dense[i];
    }

    /// <summary>Lᵀ x = y over one panel.</summary>
    [MethodImpl(Simd.Hot)]
    private static void Back(Panel panel, double* first, double* inverse, double[] x, double* dense)
    {
        Gather(panel, x, dense);
        nint stride = panel.Stride;
        for (int j = panel.Width - 1; j >= 0; j--)
        {
            // The rows of its own cache line were solved last. They are read one by one, as they were written.
            double* column = first + j * stride;
            int nextLine = (j & -Lanes) + Lanes;
            EightLanes sums = default;
            for (nint i = stride - Lanes; i >= nextLine; i -= Lanes)
                sums.SubtractProduct(*(EightLanes*)(column + i), *(EightLanes*)(dense + i));
            double sum = dense[j] + sums.Sum();
            for (int i = nextLine - 1; i > j; i--)
                sum -= column[i] * dense[i];
            dense[j] = sum * inverse[j];
            x[panel.First + j] = dense[j];
        }
    }

    /// <summary>L y = b over one panel. Loads on few nodes leave most of y zero, which is skipped.</summary>
    [MethodImpl(Simd.Hot)]
    private static void Forward(Panel panel, double* first, double* inverse, EightLanes* x)
    {
        nint stride = panel.Stride;
        int[] rows = panel.Rows;
        var own = x + panel.First;
        int j = 0;
        for (; j + Group <= panel.Width; j += Group)
        {
            if (own[j].IsZero() && own[j + 1].IsZero() && own[j + 2].IsZero() && own[j + 3].IsZero())
                continue;
            double* a = first + j * stride;
            double* b = a + stride;
            double* c = b + stride;
            double* d = c + stride;
            for (int k = j; k < j + Group; k++)
            {
                for (int earlier = j; earlier < k; earlier++)
                    own[k].SubtractProduct(first[earlier * stride + k], own[earlier]);
                own[k] = inverse[k] * own[k];
            }

            var (xa, xb, xc, xd) = (own[j], own[j + 1], own[j + 2], own[j + 3]);
            for (int i = j + Group; i < rows.Length; i++)
            {
                Simd.Prefetch(d + stride + Group * i);
                var target = x + rows[i];
                var sum = *target;
                sum.SubtractProduct(a[i], xa);
                sum.SubtractProduct(b[i], xb);
                sum.SubtractProduct(c[i], xc);
                sum.SubtractProduct(d[i], xd);
                *target = sum;
            }
        }

        for (; j < panel.Width; j++)
        {
            var known = inverse[j] * own[j];
            own[j] = known;
            if (known.IsZero())
                continue;
            double* column = first + j * stride;
            for (int i = j + 1; i < rows.Length; i++)
                x[rows[i]].SubtractProduct(column[i], known);
        }
    }

    /// <summary>Lᵀ x = y over one panel, a group at a time from the last.</summary>
    [MethodImpl(Simd.Hot)]
    private static void Back(Panel panel, double* first, double* inverse, EightLanes* x)
    {
        nint stride = panel.Stride;
        int[] rows = panel.Rows;
        var own = x + panel.First;
        var sums = stackalloc EightLanes[Group];
        for (int end = panel.Width; end > 0; end -= Group)
        {
            // A group that is short of columns repeats the first.
            double* a = first + (end - 1) * stride;
            double* b = first + Math.Max(0, end - 2) * stride;
            double* c = first + Math.Max(0, end - 3) * stride;
            double* d = first + Math.Max(0, end - 4) * stride;
            EightLanes sa = default,
                sb = default,
                sc = default,
                sd = default;
            for (int i = end; i < rows.Length; i++)
            {
                Simd.Prefetch(d - Group * i);
                var known = x[rows[i]];
                sa.SubtractProduct(a[i], known);
                sb.SubtractProduct(b[i], known);
                sc.SubtractProduct(c[i], known);
                sd.SubtractProduct(d[i], known);
            }

            (sums[0], sums[1], sums[2], sums[3]) = (sa, sb, sc, sd);
            for (int j = end - 1; j >= Math.Max(0, end - Group); j--)
            {
                var sum = own[j] + sums[end - 1 - j];
                for (int i = end - 1; i > j; i--)
                    sum.SubtractProduct(first[j * stride + i], own[i]);
                own[j] = inverse[j] * sum;
            }
        }
    }
}
