using Redundancy.Execution;

namespace Redundancy.Numerics.Supernodal;

/// <summary>
/// Takes some columns G out of a factorized matrix, by Woodbury's identity. With Y = L⁻¹G,
/// (L Lᵀ − G Gᵀ)⁻¹ = L⁻ᵀ(I + Y(I − YᵀY)⁻¹Yᵀ)L⁻¹. The middle factor is applied between the two substitutions.
/// </summary>
internal sealed class Downdate
{
    /// <summary>
    /// A column leaves this share of itself behind, which is about the rounding of YᵀY. Where its loss opens a
    /// mechanism, the solve is then still good for loads that do not drive it.
    /// </summary>
    private const double Remainder = 1e-13;

    private readonly PathVector[] removed;
    private readonly DenseCholesky remaining;
    private readonly double[] multipliers;

    /// <param name="removed">Y.</param>
    /// <param name="work">The clock.</param>
    public Downdate(PathVector[] removed, Work work)
    {
        this.removed = removed;
        multipliers = new double[removed.Length];
        remaining = new DenseCholesky(removed.Length);
        for (int a = 0; a < removed.Length; a++)
        {
            var row = remaining[a];
            for (int b = 0; b <= a; b++)
                row[b] = -removed[a].Dot(removed[b]);
            row[a] += 1 + Remainder;
        }

        remaining.Factorize(work.Inner(threads: 1));
    }

    /// <summary>Applies the middle factor to one of eight interleaved vectors, given from its first entry on.</summary>
    public void Apply(Span<double> lane)
    {
        for (int a = 0; a < removed.Length; a++)
            multipliers[a] = removed[a].Dot(lane);
        remaining.SolveInPlace(multipliers);
        for (int a = 0; a < removed.Length; a++)
            removed[a].AddTo(lane, multipliers[a]);
    }
}
