using System.Runtime.CompilerServices;

namespace Redundancy.Numerics.Supernodal;

/// <summary>
/// L⁻¹b for a column b of B. It is zero but in the panels on the way from the column's first one to the root of the
/// elimination tree.
/// </summary>
/// <param name="Path">Those panels, in order.</param>
/// <param name="Values">The entries of their columns, one panel after another.</param>
internal sealed record PathVector(Panel[] Path, double[] Values)
{
    /// <summary>Two paths that have met go on together, so only their ends overlap.</summary>
    [MethodImpl(Simd.Hot)]
    public double Dot(PathVector other)
    {
        int shared = 0;
        for (int k = 1; k <= Math.Min(Path.Length, other.Path.Length) && ReferenceEquals(Path[^k], other.Path[^k]); k++)
            shared += Path[^k].Width;
        return Simd.Dot(Values.AsSpan(^shared), other.Values.AsSpan(^shared));
    }

    /// <summary>The dot product with one of eight interleaved vectors, given from its first entry on.</summary>
    [MethodImpl(Simd.Hot)]
    public double Dot(ReadOnlySpan<double> lane)
    {
        double sum = 0;
        int k = 0;
        foreach (var panel in Path)
        {
            for (int j = panel.First; j < panel.First + panel.Width; j++)
                sum += Values[k++] * lane[j * EightLanes.Count];
        }

        return sum;
    }

    /// <summary>Adds a multiple of it to such a vector.</summary>
    [MethodImpl(Simd.Hot)]
    public void AddTo(Span<double> lane, double factor)
    {
        int k = 0;
        foreach (var panel in Path)
        {
            for (int j = panel.First; j < panel.First + panel.Width; j++)
                lane[j * EightLanes.Count] += factor * Values[k++];
        }
    }
}
