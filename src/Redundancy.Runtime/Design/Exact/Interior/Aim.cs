using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Redundancy.Numerics;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Redundancy.Design.Exact.Interior;

internal enum AimKind
{
    /// <summary>Straight for slack × dual = 0.</summary>
    Predictor,

    /// <summary>
    /// Mehrotra's corrector: for slack × dual = target, less the second-order term of the last direction.
    /// </summary>
    Corrector,

    /// <summary>
    /// Gondzio's corrector: the last direction, with the products that a longer step would spoil pulled back near the
    /// target.
    /// </summary>
    Centring,
}

/// <summary>What a Newton direction should do to each product of a slack s and its dual z.</summary>
internal readonly record struct Aim(AimKind Kind, double Target = 0, double PrimalStep = 1, double DualStep = 1)
{
    /// <summary>The wanted z·ds + s·dz, given the last direction and what was wanted of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Change(Lanes s, Lanes z, Lanes ds, Lanes dz, Lanes last)
    {
        var target = Vector256.Create(Target);
        if (Kind != AimKind.Centring)
            return Kind == AimKind.Predictor ? -(s * z) : target - s * z - ds * dz;
        var product = (s + ds * PrimalStep) * (z + dz * DualStep);
        var wanted = -Simd.Max(-Simd.Max(product, target * 0.1), target * -10);
        return last + Simd.Max(wanted - product, target * -10);
    }
}

/// <summary>How far a direction can go, and what it does to the sum of slack × dual.</summary>
internal struct Reach
{
    private Lanes primal,
        dual,
        products,
        primalTerm,
        dualTerm,
        crossTerm;

    /// <summary>The step at which the first slack reaches zero.</summary>
    public readonly double PrimalStep => 1 / Math.Abs(Simd.Largest(primal));

    public readonly double DualStep => 1 / Math.Abs(Simd.Largest(dual));

    /// <summary>Takes one slack and dual in each lane. A lost member's lane has z = dz = ds = 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Lanes s, Lanes z, Lanes ds, Lanes dz)
    {
        primal = Simd.Max(primal, -ds / s);
        dual = Simd.Max(dual, -dz / (z + Vector256.Create(1e-300)));
        products = Simd.MultiplyAdd(s, z, products);
        primalTerm = Simd.MultiplyAdd(ds, z, primalTerm);
        dualTerm = Simd.MultiplyAdd(s, dz, dualTerm);
        crossTerm = Simd.MultiplyAdd(ds, dz, crossTerm);
    }

    public void Add(in Reach other)
    {
        (primal, dual) = (Simd.Max(primal, other.primal), Simd.Max(dual, other.dual));
        (products, primalTerm, dualTerm, crossTerm) = (
            products + other.products,
            primalTerm + other.primalTerm,
            dualTerm + other.dualTerm,
            crossTerm + other.crossTerm
        );
    }

    public readonly double Complementarity(double primalStep, double dualStep) =>
        Vector256.Sum(products + primalTerm * primalStep + dualTerm * dualStep + crossTerm * (primalStep * dualStep));
}
