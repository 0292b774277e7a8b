using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Plastic;

/// <summary>
/// The two theorems of limit analysis, applied outside any solver. The problem is the greatest λ with
/// B q = fixed load + λ·growing load and q within the capacities. A force field proves λ from below, and a mode's work
/// equation proves it from above.
/// </summary>
internal sealed class LimitCheck(Structure structure, double[] fixedLoad, double[] growingLoad)
{
    /// <summary>The least factor on the permanent load at which the truss does not count as collapsed.</summary>
    public const double Standing = 1 - Sense.LimitRounding;

    /// <summary>The share of the largest nodal load to which each node must balance. The manual states it.</summary>
    private const double BalanceTolerance = 1e-8;

    /// <summary>The share of λ to which the two proofs must agree. The manual states it.</summary>
    private const double AgreementTolerance = 1e-8;

    /// <summary>The rounding of a sum of the few dozen forces that meet at a node, as a share of the largest.</summary>
    private const double ForceRounding = 1e-14;

    /// <summary>The rounding of an elongation in a mode that a factorization gave, per largest movement.</summary>
    private const double ElongationRounding = 1e-12;

    /// <summary>An elongation, or the balance of a node, sums the errors of about this many entries of B.</summary>
    private const double NoisyEntries = 8;

    /// <summary>The lever arms of a truss may magnify an error in B this many times in λ.</summary>
    private const double NoiseMagnification = 100;

    /// <summary>Work must be this many times its own rounding before anything is divided by it.</summary>
    private const double LeastWorkOverNoise = 10;

    /// <summary>A solver leaves elongations up to this share of the loaded nodes' movement in a mechanism.</summary>
    private const double RigidElongation = 1e-10;

    /// <summary>A column whose elongation is above this share of the largest movement clearly yields.</summary>
    private const double YieldingElongation = 1e-6;

    /// <summary>
    /// The uncertain share of the fixed load's work. A truss stands within <see cref="Standing"/> of that load, on
    /// either side.
    /// </summary>
    private const double FixedWorkRounding = 2 * Sense.LimitRounding;

    /// <summary>A growing load below this share of the fixed one is lost in the rounding of their sum.</summary>
    private const double NegligibleLoad = 1e-12;

    /// <summary>
    /// Near a mechanism the proofs may differ by a load of this share of the largest force, and by
    /// <see cref="NearMechanismAgreement"/>. The manual states both.
    /// </summary>
    private const double NearMechanismLoad = 1e-7;

    /// <summary>The share of λ that the proofs may differ by near a mechanism: no more than a tie.</summary>
    private const double NearMechanismAgreement = Sense.TieTolerance;

    /// <summary>Near a mechanism a node may be out of balance by this many times the noise of the forces.</summary>
    private const double NearMechanismImbalance = 50;

    private readonly double noise = Noise(structure);

    public Structure Structure { get; } = structure;

    /// <summary>The load that λ does not multiply.</summary>
    public double[] FixedLoad { get; } = fixedLoad;

    /// <summary>The load that λ multiplies.</summary>
    public double[] GrowingLoad { get; } = growingLoad;

    /// <summary>The largest entry of the fixed load.</summary>
    public double FixedSize { get; } = Dense.Largest(fixedLoad);

    /// <summary>The largest entry of the growing load.</summary>
    public double GrowingSize { get; } = Dense.Largest(growingLoad);

    /// <summary>The check of a load that grows from zero with no other beside it.</summary>
    public static LimitCheck OfLoadAlone(Structure structure, double[] load) =>
        new(structure, new double[load.Length], load);

    /// <summary>The relative error that the rounding of the coordinates leaves in a product with B.</summary>
    public static double GeometryNoise(Structure structure) => NoisyEntries * structure.DirectionNoise;

    /// <summary>An elongation below this share of the largest movement is only rounding.</summary>
    public static double Noise(Structure structure) => Math.Max(ElongationRounding, GeometryNoise(structure));

    /// <summary>The whole load at a load factor.</summary>
    public double[] LoadAt(double factor) => Dense.Sum(FixedLoad, factor, GrowingLoad);

    /// <summary>The size of the load at a factor: that of the greater of its two parts.</summary>
    public double LoadSize(double factor) => Math.Max(FixedSize, factor * GrowingSize);

    /// <summary>The largest force that a field leaves unbalanced at a node.</summary>
    public double Imbalance(double factor, double[] forces)
    {
        double[] residual = Structure.Matrix.Multiply(forces);
        for (int freedom = 0; freedom < residual.Length; freedom++)
            residual[freedom] -= FixedLoad[freedom] + factor * GrowingLoad[freedom];
        return Dense.Largest(residual);
    }

    /// <summary>The imbalance that is allowed at a node on account of the load alone.</summary>
    public double AllowedImbalance(double factor) => BalanceTolerance * LoadSize(factor);

    /// <summary>
    /// The state, if the forces balance the load within the capacities and the mode gives the same factor; otherwise
    /// null.
    /// </summary>
    /// <param name="capacities">Those of the scenario.</param>
    /// <param name="factor">The load factor of the forces.</param>
    /// <param name="forces">The force of each column.</param>
    /// <param name="mode">The collapse mode.</param>
    /// <param name="nearMechanism">
    /// Also allows for the work that the forces do on the rounding of the geometry. That matters only where they are
    /// orders of magnitude above the load.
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
        if (!double.IsFinite(upper) || !double.IsFinite(factor))
            return null;

        // Without a fixed load, a mechanism needs no field: no forces at all carry λ = 0.
        if (FixedSize == 0 && upper == 0)
            return new LimitState(0, new double[forces.Length], mode);

        double relativeGap = AgreementTolerance + NoiseMagnification * Structure.DirectionNoise;
        double absoluteGap = nearMechanism ? rounding + NearMechanismGap(factor, forces, mode) : rounding;
        double allowedGap = relativeGap * factor + absoluteGap;

        // Elongations that look like a solver's error may be real, and then the fixed load's work is as small as they.
        if (Math.Abs(upper - factor) > allowedGap && FixedSize > 0)
            upper = WorkEquation(capacities, mode, rigidShare: 0).Upper;
        if (Math.Abs(upper - factor) > allowedGap)
            return null;

        double[] clipped = Clip(capacities, forces);
        double shareOfForces = nearMechanism ? NearMechanismImbalance * noise : 0;
        if (!Balances(Math.Max(0, factor), clipped, shareOfForces))
            return null;

        // What cannot be told from zero is zero: a mechanism on which the fixed load does no work but rounding.
        double proved = Math.Min(factor, upper);
        bool isPositive = proved > rounding && proved * GrowingSize > NegligibleLoad * FixedSize;
        return new LimitState(isPositive ? proved : 0, clipped, mode);
    }

    /// <summary>Whether the forces, cut back to the capacities, balance the load at a factor.</summary>
    public bool Carries(Capacities capacities, double factor, double[] forces) =>
        Balances(factor, Clip(capacities, forces), shareOfForces: 0);

    /// <summary>
    /// λ ≤ (dissipation − fixed load·u) / growing load·u, and how much of that may be rounding. The bound is infinite
    /// for a mode on which the growing load does no work to speak of.
    /// </summary>
    public (double Upper, double Rounding) WorkEquation(Capacities capacities, double[] mode) =>
        WorkEquation(capacities, mode, Math.Max(RigidElongation, noise));

    private static double[] Clip(Capacities capacities, double[] forces)
    {
        double[] clipped = new double[forces.Length];

        // Adding zero turns −0 into 0, which prints without a sign.
        for (int column = 0; column < clipped.Length; column++)
            clipped[column] =
                Math.Clamp(forces[column], -capacities.Compression[column], capacities.Tension[column]) + 0.0;
        return clipped;
    }

    /// <summary>The work of a load on a mode, and the sum of the sizes of its terms.</summary>
    private static (double Work, double Terms) WorkOf(double[] load, double[] mode)
    {
        double work = 0;
        double terms = 0;
        for (int freedom = 0; freedom < mode.Length; freedom++)
        {
            work += load[freedom] * mode[freedom];
            terms += Math.Abs(load[freedom] * mode[freedom]);
        }

        return (work, terms);
    }

    /// <summary>
    /// The work equation, in which a mode counts as a mechanism if no elongation is above a share of the loaded nodes'
    /// movement.
    /// </summary>
    private (double Upper, double Rounding) WorkEquation(Capacities capacities, double[] mode, double rigidShare)
    {
        double largestMovement = Dense.Largest(mode);
        var (growingWork, growingTerms) = WorkOf(GrowingLoad, mode);
        double leastWork = LeastWorkOverNoise * noise * Math.Max(growingTerms, GrowingSize * largestMovement);
        if (!(growingWork > leastWork))
            return (double.PositiveInfinity, 0);

        var (fixedWork, fixedTerms) = WorkOf(FixedLoad, mode);
        var (dissipation, yieldingCapacity) = Dissipation(capacities, mode, largestMovement, rigidShare);
        double workOnNoise = noise * largestMovement * (yieldingCapacity + FixedSize);
        double rounding = workOnNoise + FixedWorkRounding * fixedTerms;
        return ((dissipation - fixedWork) / growingWork, rounding / growingWork);
    }

    /// <summary>
    /// The plastic work of a mode, which is zero for a mechanism, and the sum of the capacities that clearly yield.
    /// </summary>
    private (double Dissipation, double YieldingCapacity) Dissipation(
        Capacities capacities,
        double[] mode,
        double largestMovement,
        double rigidShare
    )
    {
        double loadedMovement = LargestLoadedMovement(mode);
        double rigidElongation = rigidShare * loadedMovement;
        double dissipation = 0;
        double yieldingCapacity = 0;
        bool isMechanism = true;
        for (int column = 0; column < capacities.Count; column++)
        {
            double elongation = Structure.Matrix.Dot(column, mode);
            double size = Math.Abs(elongation);

            // Rounding is judged by the column's own ends and the loaded nodes, since a mechanism that no load drives
            // may move by any amount elsewhere. The first test is implied by the second, and only saves its time.
            if (size <= noise * largestMovement && size <= noise * Math.Max(loadedMovement, EndMovement(column, mode)))
                continue;

            double capacity = elongation > 0 ? capacities.Tension[column] : capacities.Compression[column];
            dissipation += capacity * size;
            isMechanism &= capacity == 0 || size <= rigidElongation;
            if (size > YieldingElongation * largestMovement)
                yieldingCapacity += capacity;
        }

        return (isMechanism ? 0 : dissipation, yieldingCapacity);
    }

    private double LargestLoadedMovement(double[] mode)
    {
        double largest = 0;
        for (int freedom = 0; freedom < mode.Length; freedom++)
        {
            if (GrowingLoad[freedom] != 0)
                largest = Math.Max(largest, Math.Abs(mode[freedom]));
        }

        return largest;
    }

    private double EndMovement(int column, double[] mode)
    {
        int[] start = Structure.Freedoms.Start;
        var (from, to) = Structure.EndsOf(column);
        double atFrom = Dense.Largest(mode.AsSpan(start[from]..start[from + 1]));
        double atTo = Dense.Largest(mode.AsSpan(start[to]..start[to + 1]));
        return Math.Max(atFrom, atTo);
    }

    /// <summary>The part of λ that the forces' work on elongations of mere rounding can explain, up to a cap.</summary>
    private double NearMechanismGap(double factor, double[] forces, double[] mode)
    {
        double explained = noise * Dense.Largest(mode) * forces.Sum(Math.Abs) / Simd.Dot(GrowingLoad, mode);
        double cap = NearMechanismLoad * Dense.Largest(forces) / GrowingSize + NearMechanismAgreement * factor;
        return Math.Min(explained, cap);
    }

    private bool Balances(double factor, double[] forces, double shareOfForces)
    {
        double largestForce = Dense.Largest(forces);
        double rounding = Math.Max(ForceRounding, GeometryNoise(Structure)) * largestForce;
        return Imbalance(factor, forces) <= AllowedImbalance(factor) + rounding + shareOfForces * largestForce;
    }
}
