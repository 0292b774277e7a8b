using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Plastic;

/// <summary>
/// Tells when the imbalance that <see cref="LimitCheck"/> allows could decide an answer. An imbalance r shifts the load
/// factor by r·u / growing·u, where u is the collapse mode. That is large beside λ if the mode moves far more than the
/// load does, as in a nearly flat truss, or if the fixed load uses up nearly all the capacity.
/// </summary>
internal static class Borderline
{
    /// <summary>A load factor that is right to a tenth of a tie can be compared with others.</summary>
    private const double SharpShare = Sense.TieTolerance / 10;

    /// <summary>One unit in the last place of a force, below which an imbalance cannot be measured.</summary>
    private const double ForceRounding = 2.3e-16;

    /// <summary>
    /// Whether the gap between a checked state's two proofs, and its imbalance, are too small to matter.
    /// </summary>
    public static bool IsSharp(LimitCheck check, Capacities capacities, LimitState state)
    {
        // Zero is proved by the mode, whatever the field.
        if (state.Value == 0)
            return true;
        double gap = Math.Abs(check.WorkEquation(capacities, state.Mode!).Upper - state.Value);
        double shift = check.Imbalance(state.Value, state.Forces!) * FactorPerImbalance(check, state.Mode!);
        return gap + shift <= SharpShare * state.Value;
    }

    /// <summary>
    /// Whether the imbalance of an LP's field is more than rounding. It may then be a small part of the load that
    /// drives a mechanism, which a mode would show and which makes the load factor zero.
    /// </summary>
    public static bool MayHideMechanism(LimitCheck check, LimitState state)
    {
        if (state.Value == 0)
            return false;
        double unmeasured = ForceRounding * Dense.Largest(state.Forces!);
        double imbalance = check.Imbalance(state.Value, state.Forces!) + unmeasured;
        return imbalance > LimitCheck.Noise(check.Structure) * check.LoadSize(state.Value);
    }

    /// <summary>
    /// How much more than a level a scenario could seem to carry, if its mode is like that of a state. It is zero where
    /// that is less than a tie, and at most the level itself.
    /// </summary>
    public static double ClearingMargin(LimitCheck check, LimitState state, double level)
    {
        if (state.Status != ResultStatus.Solved)
            return 0;
        double shift = check.AllowedImbalance(level) * FactorPerImbalance(check, state.Mode!);
        return shift > Sense.TieTolerance * level ? Math.Min(shift, level) : 0;
    }

    /// <summary>The shift of the load factor for a unit imbalance at the node that moves most.</summary>
    private static double FactorPerImbalance(LimitCheck check, double[] mode) =>
        Dense.Largest(mode) / Simd.Dot(check.GrowingLoad, mode);
}
