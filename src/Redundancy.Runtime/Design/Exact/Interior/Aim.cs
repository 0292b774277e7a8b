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
/// <param name="Kind">The kind of direction.</param>
/// <param name="Target">The product to aim for.</param>
/// <param name="PrimalStep">The longer primal step that a centring direction should allow.</param>
/// <param name="DualStep">The longer dual step, likewise.</param>
internal readonly record struct Aim(AimKind Kind, double Target = 0, double PrimalStep = 1, double DualStep = 1)
{
    // Centring leaves a product alone between these multiples of the target. They are Gondzio's (1996).
    private const double LeastProduct = 0.1;
    private const double GreatestProduct = 10;

    /// <summary>The wanted z·ds + s·dz, given the last direction and what was wanted of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Change(Lanes s, Lanes z, Lanes ds, Lanes dz, Lanes last)
    {
        if (Kind == AimKind.Predictor)
            return -(s * z);
        var target = Vector256.Create(Target);
        if (Kind == AimKind.Corrector)
            return target - s * z - ds * dz;

        var product = (s + ds * PrimalStep) * (z + dz * DualStep);
        var greatest = target * GreatestProduct;
        var wanted = Simd.Min(Simd.Max(product, target * LeastProduct), greatest);

        // A huge product is pulled back only so far, or it would swamp the direction.
        return last + Simd.Max(wanted - product, -greatest);
    }
}
