using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Redundancy.Numerics;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Redundancy.Design.Exact.Interior;

/// <summary>How far a direction can go, and what it does to the sum of slack × dual.</summary>
internal struct Reach
{
    /// <summary>Keeps the zero dual of a lost column from giving 0/0. It changes no other dual.</summary>
    private const double Tiny = 1e-300;

    // The greatest −ds/s and −dz/z.
    private Lanes slackFall;
    private Lanes dualFall;

    // Σs·z, Σds·z, Σs·dz and Σds·dz.
    private Lanes products;
    private Lanes primalTerm;
    private Lanes dualTerm;
    private Lanes crossTerm;

    /// <summary>The step at which the first slack reaches zero.</summary>
    public readonly double PrimalStep => 1 / Math.Abs(Simd.Largest(slackFall));

    /// <summary>The step at which the first dual reaches zero.</summary>
    public readonly double DualStep => 1 / Math.Abs(Simd.Largest(dualFall));

    /// <summary>A share of the way to the boundary, but no more than the full Newton step.</summary>
    public readonly (double Primal, double Dual) Steps(double share = 1) =>
        (Math.Min(1, share * PrimalStep), Math.Min(1, share * DualStep));

    /// <summary>Takes one slack and dual in each lane. A lost column's lane has z = dz = ds = 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Lanes s, Lanes z, Lanes ds, Lanes dz)
    {
        slackFall = Simd.Max(slackFall, -ds / s);
        dualFall = Simd.Max(dualFall, -dz / (z + Vector256.Create(Tiny)));
        products = Simd.MultiplyAdd(s, z, products);
        primalTerm = Simd.MultiplyAdd(ds, z, primalTerm);
        dualTerm = Simd.MultiplyAdd(s, dz, dualTerm);
        crossTerm = Simd.MultiplyAdd(ds, dz, crossTerm);
    }

    public void Add(in Reach other)
    {
        slackFall = Simd.Max(slackFall, other.slackFall);
        dualFall = Simd.Max(dualFall, other.dualFall);
        products += other.products;
        primalTerm += other.primalTerm;
        dualTerm += other.dualTerm;
        crossTerm += other.crossTerm;
    }

    /// <summary>Σ(s + primalStep × ds)(z + dualStep × dz).</summary>
    public readonly double Complementarity(double primalStep, double dualStep) =>
        Vector256.Sum(products + primalTerm * primalStep + dualTerm * dualStep + crossTerm * (primalStep * dualStep));
}
