using Redundancy.Numerics;

namespace Redundancy.Plastic;

/// <summary>
/// The two theorems of limit analysis, applied outside any solver to: the greatest λ with B q = held + λ·growing within
/// the capacities. A force field proves λ from below, and a mode's work equation from above.
/// </summary>
internal sealed class LimitCheck(Structure structure, double[] held, double[] growing)
{
    /// <summary>
    /// How far below 1 the factor on the permanent load may fall before the truss counts as collapsed.
    /// </summary>
    public const double Standing = 1 - 1e-9;

    public Structure Structure { get; } = structure;

    public double[] Held { get; } = held;

    public double[] Growing { get; } = growing;

    public double HeldSize { get; } = Dense.Largest(held);

    public double GrowingSize { get; } = Dense.Largest(growing);

    /// <summary>An elongation below this share of the largest movement is only the rounding of the geometry.</summary>
    public static double Noise(Structure structure) => Math.Max(1e-12, 8 * structure.DirectionNoise);

    /// <summary>
    /// The imbalance allowed at a node: a share of the load, and the rounding of the forces that meet there.
    /// </summary>
    public double Imbalance(double factor, double largestForce) =>
        1e-8 * Math.Max(HeldSize, factor * GrowingSize) + Math.Max(1e-14, 8 * Structure.DirectionNoise) * largestForce;

    /// <summary>
    /// The state, if the forces balance the load within the capacities and the mode gives the same factor; otherwise
    /// null.
    /// </summary>
    /// <param name="capacities">Those of the scenario.</param>
    /// <param name="factor">The load factor of the forces.</param>
    /// <param name="forces">The member forces.</param>
    /// <param name="mode">The collapse mode.</param>
    /// <param name="nearMechanism">
    /// Also allows for the work that the forces do on the rounding of the geometry. That matters only where they are
    /// orders of magnitude above the load, and there no more digits are to be had.
    /// </param>
    public LimitState? Certify(
        Capacities capacities,
        double factor,
        double[] forces,
        double[] mode,
        bool nearMechanism = false
    )
    {
        var (upper, rounding) = WorkEquation(capacities, mode);
        double zero = rounding;
        if (nearMechanism)
        {
            double blur = Noise(Structure) * Dense.Largest(mode) * forces.Sum(Math.Abs) / Simd.Dot(Growing, mode);
            rounding += Math.Min(blur, 1e-7 * Dense.Largest(forces) / GrowingSize + 1e-6 * factor);
        }

        if (!double.IsFinite(upper) || !double.IsFinite(factor))
            return null;
        if (HeldSize == 0 && upper == 0)
            return new LimitState(0, new double[forces.Length], mode);
        if (Math.Abs(upper - factor) > (1e-8 + 100 * Structure.DirectionNoise) * factor + rounding)
            return null;
        double[] clipped = Clip(capacities, forces);
        if (!Balances(Math.Max(0, factor), clipped, nearMechanism ? 50 * Noise(Structure) : 0))
            return null;

        // What cannot be told from zero is zero: a mechanism on which the permanent load does no work but rounding.
        factor = Math.Min(factor, upper);
        return new LimitState(factor > zero && factor * GrowingSize > 1e-12 * HeldSize ? factor : 0, clipped, mode);
    }

    /// <summary>Whether the forces, cut back to the capacities, balance the load at a factor.</summary>
    public bool Carries(Capacities capacities, double factor, double[] forces) =>
        Balances(factor, Clip(capacities, forces), 0);

    private static double[] Clip(Capacities capacities, double[] forces)
    {
        double[] clipped = new double[forces.Length];
        for (int i = 0; i < clipped.Length; i++)
            clipped[i] = Math.Clamp(forces[i], -capacities.Compression[i], capacities.Tension[i]) + 0.0;
        return clipped;
    }

    private double EndMovement(int column, double[] mode)
    {
        int[] start = Structure.Freedoms.Start;
        var (from, to) = Structure.EndsOf(column);
        return Math.Max(
            Dense.Largest(mode.AsSpan(start[from]..start[from + 1])),
            Dense.Largest(mode.AsSpan(start[to]..start[to + 1]))
        );
    }

    private bool Balances(double factor, double[] forces, double shareOfForces)
    {
        double[] residual = Structure.Matrix.Multiply(forces);
        for (int k = 0; k < residual.Length; k++)
            residual[k] -= Held[k] + factor * Growing[k];
        return Dense.Largest(residual)
            <= Imbalance(factor, Dense.Largest(forces)) + shareOfForces * Dense.Largest(forces);
    }

    /// <summary>
    /// λ ≤ (dissipation − held·u) / growing·u, and how much of that may be rounding. The bound is infinite for a mode
    /// on which the growing load does no work to speak of.
    /// </summary>
    public (double Upper, double Rounding) WorkEquation(Capacities capacities, double[] mode)
    {
        double size = Dense.Largest(mode),
            noise = Noise(Structure) * size;
        double dissipation = 0,
            yielding = 0,
            heldWork = 0,
            heldTerms = 0,
            work = 0,
            workTerms = 0;
        double driven = 0;
        bool rigid = true;
        for (int k = 0; k < mode.Length; k++)
            driven = Growing[k] != 0 ? Math.Max(driven, Math.Abs(mode[k])) : driven;
        for (int i = 0; i < capacities.Tension.Length; i++)
        {
            // Judged by the member's own ends and the loaded nodes, since an idle mechanism elsewhere may move by any
            // amount.
            double stretch = Structure.Matrix.Dot(i, mode);
            if (
                Math.Abs(stretch) <= noise
                && Math.Abs(stretch) <= Noise(Structure) * Math.Max(driven, EndMovement(i, mode))
            )
                continue;
            double capacity = stretch > 0 ? capacities.Tension[i] : capacities.Compression[i];
            dissipation += capacity * Math.Abs(stretch);
            rigid &= capacity == 0 || Math.Abs(stretch) <= Math.Max(1e-10, Noise(Structure)) * driven;
            yielding += Math.Abs(stretch) > 1e-6 * size ? capacity : 0;
        }

        for (int k = 0; k < mode.Length; k++)
        {
            (heldWork, heldTerms) = (heldWork + Held[k] * mode[k], heldTerms + Math.Abs(Held[k] * mode[k]));
            (work, workTerms) = (work + Growing[k] * mode[k], workTerms + Math.Abs(Growing[k] * mode[k]));
        }

        return work > 10 * Noise(Structure) * Math.Max(workTerms, GrowingSize * size)
            ? (((rigid ? 0 : dissipation) - heldWork) / work, (noise * (yielding + HeldSize) + 2e-9 * heldTerms) / work)
            : (double.PositiveInfinity, 0);
    }
}
