using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Redundancy.Numerics;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Redundancy.Design.Exact.Interior;

/// <summary>
/// The part of the Newton system that belongs to four conditions of one load case, one in each SIMD lane.
/// </summary>
/// <remarks>
/// Each limit k of a column is σₖq − aₖx + sₖ = bₖ with a dual zₖ, and dₖ = zₖ/sₖ. Eliminating s and z leaves
/// dq = t + A·dx + W·Bᵀdu, with W = 1/Σdₖ and A = W·Σσₖdₖaₖ. Equilibrium then gives K·du = r − C·dv, where K = B W Bᵀ,
/// C = B A − loads, and v holds the areas and the load factor. So each condition adds Cᵀ K⁻¹ C and a diagonal to the
/// equations for dv. In the loops, i is a column's place, e one of its entries, and k one of its limits.
/// </remarks>
internal sealed unsafe partial class Bundle
{
    /// <summary>The number of conditions: the doubles in a 256-bit register.</summary>
    public const int Width = 4;

    private readonly Layout layout;
    private readonly LaneFactorizer factorizer;
    private readonly double[] load;

    /// <summary>1 in the lanes whose load factor is the unknown one, and 0 in the others.</summary>
    private readonly Lanes maximized;

    // By limit: a, s and z.
    private readonly Lanes* slope;
    private readonly Lanes* slack;
    private readonly Lanes* dual;

    // By place: q, W and A.
    private readonly Lanes* force;
    private readonly Lanes* weight;
    private readonly Lanes* forcePerArea;

    // By position: u, the load that depends on no unknown, the unbalanced load, and the mask of mechanisms.
    private readonly Lanes* movement;
    private readonly Lanes* fixedLoad;
    private readonly Lanes* residual;
    private readonly Lanes* mechanisms;

    /// <summary>The factor of K.</summary>
    private readonly Lanes* factor;

    /// <summary>Two slots, since each corrector is made from the direction before it.</summary>
    private readonly Direction[] directions;

    /// <summary>Fewer than four conditions are padded with copies of the last.</summary>
    public Bundle(Layout layout, LaneFactorizer factorizer, Condition[] conditions, Arena arena)
    {
        this.layout = layout;
        this.factorizer = factorizer;
        load = layout.LoadOf(conditions[0]);
        Conditions = [.. conditions, .. Enumerable.Repeat(conditions[^1], Width - conditions.Length)];
        maximized = Vector256.Create([.. Conditions.Select(condition => condition.Level is null ? 1.0 : 0)]);
        slope = arena.Lanes(layout.Limits.Length);
        slack = arena.Lanes(layout.Limits.Length);
        dual = arena.Lanes(layout.Limits.Length);
        force = arena.Lanes(layout.Columns.Length);
        weight = arena.Lanes(layout.Columns.Length);
        forcePerArea = arena.Lanes(layout.Columns.Length);
        movement = arena.Lanes(layout.Size);
        fixedLoad = arena.Lanes(layout.Size);
        residual = arena.Lanes(layout.Size);
        mechanisms = arena.Lanes(layout.Size);
        factor = arena.Lanes(factorizer.Length);
        directions = [new(layout, arena), new(layout, arena)];
    }

    public Condition[] Conditions { get; }

    private Span<Lanes> Weights => new(weight, layout.Columns.Length);

    private Span<Lanes> Factor => new(factor, factorizer.Length);

    /// <summary>About the memory of one condition: its lane of a bundle, and its part of some saved points.</summary>
    public static double BytesPerCondition(Layout layout)
    {
        const double PerFreedom = 7;
        const double PerColumn = 5;
        const double PerLimit = 9;
        double vectors = PerFreedom * layout.Size + PerColumn * layout.Columns.Length + PerLimit * layout.Limits.Length;
        return sizeof(double) * (layout.Pattern.Row.Length + vectors);
    }

    /// <summary>
    /// Factorizes, adds this bundle's share to the Schur complement, and returns the largest unbalanced load.
    /// </summary>
    /// <param name="unknowns">v.</param>
    /// <param name="spring">The stiffness that holds a mechanism.</param>
    /// <param name="damping">Added to each Σdₖ, so that W stays bounded.</param>
    /// <param name="space">The worker's scratch space.</param>
    /// <param name="schur">Receives Cᵀ K⁻¹ C.</param>
    /// <param name="diagonal">Receives the diagonal.</param>
    [MethodImpl(Simd.Hot)]
    public double Linearize(
        double[] unknowns,
        double spring,
        double damping,
        Workspace space,
        Strips schur,
        double[] diagonal
    )
    {
        int[] entryStart = layout.EntryStart;
        int[] entryRow = layout.EntryRow;
        int[] limitStart = layout.LimitStart;
        double[] direction = layout.Direction;
        double[] sign = layout.Sign;
        ByPosition(fixedLoad).CopyTo(ByPosition(residual));
        for (int i = 0; i < layout.Columns.Length; i++)
        {
            // W = 1/Σdₖ and A = W·Σσₖdₖaₖ.
            var sum = Vector256.Create(damping);
            var signedSum = Lanes.Zero;
            for (int k = limitStart[i]; k < limitStart[i + 1]; k++)
            {
                var d = dual[k] / slack[k];
                sum += d;
                signedSum += d * slope[k] * sign[k];
            }

            weight[i] = (Lanes.One / sum) & IsPresent(i);
            var perArea = weight[i] * signedSum;
            forcePerArea[i] = perArea;

            // The diagonal is Σdₖ(aₖ − σₖA)²: a sum of squares, in which nothing cancels.
            var squares = perArea * perArea * damping;
            for (int k = limitStart[i]; k < limitStart[i + 1]; k++)
            {
                var slackPerArea = slope[k] - perArea * sign[k];
                squares += dual[k] / slack[k] * slackPerArea * slackPerArea;
            }

            int unknown = layout.UnknownOf[i];
            diagonal[unknown] += Vector256.Sum(squares);

            // C = B A − loads, and the residual is loads × v − B q.
            for (int e = entryStart[i]; e < entryStart[i + 1]; e++)
            {
                space.Coupling[e] = perArea * direction[e] - Vector256.Create(load[e]);
                residual[entryRow[e]] += Vector256.Create(load[e] * unknowns[unknown]) - force[i] * direction[e];
            }
        }

        for (int e = entryStart[^1]; e < entryRow.Length; e++)
        {
            space.Coupling[e] = maximized * -load[e];
            residual[entryRow[e]] += maximized * (load[e] * unknowns[^1]);
        }

        factorizer.Factorize(Weights, Factor, ByPosition(mechanisms), spring, space.FactorScratch);
        space.AddToSchur(factorizer, factor, schur);
        var largest = Lanes.Zero;
        for (int j = 0; j < layout.Size; j++)
            largest = Simd.Max(largest, Vector256.Abs(residual[j]));
        return Simd.Largest(largest);
    }

    /// <summary>
    /// Starts the direction in a slot from the one in the other slot: solves with dv = 0, and adds to the right-hand
    /// side for dv.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public void Begin(int slot, in Aim aim, double[] lastStep, double[] rightSide)
    {
        int[] entryStart = layout.EntryStart;
        int[] entryRow = layout.EntryRow;
        int[] limitStart = layout.LimitStart;
        double[] direction = layout.Direction;
        double[] sign = layout.Sign;
        var next = directions[slot];
        var last = directions[1 - slot];
        ByPosition(residual).CopyTo(ByPosition(next.Movement));
        for (int i = 0; i < layout.Columns.Length; i++)
        {
            // With the duals ẑ = z + change/s, mismatch = Bᵀu − Σσₖẑₖ and gain = Σaₖẑₖ − weight·u.
            var mismatch = Lanes.Zero;
            var gain = Lanes.Zero;
            for (int e = entryStart[i]; e < entryStart[i + 1]; e++)
            {
                mismatch += movement[entryRow[e]] * direction[e];
                gain -= movement[entryRow[e]] * load[e];
            }

            int unknown = layout.UnknownOf[i];
            var present = IsPresent(i);
            for (int k = limitStart[i]; k < limitStart[i + 1]; k++)
            {
                var inverseSlack = Lanes.One / slack[k];
                var ds = slope[k] * lastStep[unknown] - last.Force[i] * sign[k];
                var dz = (last.Change[k] - dual[k] * ds) * inverseSlack;
                var change = aim.Change(slack[k], dual[k], ds, dz, last.Change[k]) & present;
                next.Change[k] = change;
                var aimedDual = dual[k] + change * inverseSlack;
                mismatch -= aimedDual * sign[k];
                gain += aimedDual * slope[k];
            }

            // t = W × mismatch, and r = residual − B t.
            var t = weight[i] * mismatch;
            next.Force[i] = t;
            rightSide[unknown] += Vector256.Sum(gain + forcePerArea[i] * mismatch);
            for (int e = entryStart[i]; e < entryStart[i + 1]; e++)
                next.Movement[entryRow[e]] -= t * direction[e];
        }

        // The right-hand side gains Cᵀ K⁻¹ r.
        factorizer.Solve(Factor, ByPosition(next.Movement));
        for (int i = 0; i < layout.Columns.Length; i++)
        {
            var sum = Lanes.Zero;
            for (int e = entryStart[i]; e < entryStart[i + 1]; e++)
                sum += (forcePerArea[i] * direction[e] - Vector256.Create(load[e])) * next.Movement[entryRow[e]];
            rightSide[layout.UnknownOf[i]] += Vector256.Sum(sum);
        }

        for (int e = entryStart[^1]; e < entryRow.Length; e++)
            rightSide[^1] -= load[e] * Vector256.Dot(maximized, movement[entryRow[e]] + next.Movement[entryRow[e]]);
    }

    /// <summary>Completes the direction in a slot, given dv.</summary>
    [MethodImpl(Simd.Hot)]
    public Reach Complete(int slot, double[] step, Workspace space)
    {
        int[] entryStart = layout.EntryStart;
        int[] entryRow = layout.EntryRow;
        int[] limitStart = layout.LimitStart;
        double[] direction = layout.Direction;
        double[] sign = layout.Sign;
        var next = directions[slot];

        // du −= K⁻¹ C·dv.
        Lanes* correction = space.Nodal;
        ByPosition(correction).Clear();
        for (int i = 0; i < layout.Columns.Length; i++)
        {
            double dx = step[layout.UnknownOf[i]];
            for (int e = entryStart[i]; e < entryStart[i + 1]; e++)
                correction[entryRow[e]] += (Vector256.Create(load[e]) - forcePerArea[i] * direction[e]) * dx;
        }

        for (int e = entryStart[^1]; e < entryRow.Length; e++)
            correction[entryRow[e]] += maximized * (load[e] * step[^1]);
        factorizer.Solve(Factor, ByPosition(correction));
        for (int j = 0; j < layout.Size; j++)
            next.Movement[j] += correction[j];

        Reach reach = default;
        for (int i = 0; i < layout.Columns.Length; i++)
        {
            // dq = t + W·Bᵀdu + A·dx.
            var elongation = Lanes.Zero;
            for (int e = entryStart[i]; e < entryStart[i + 1]; e++)
                elongation += next.Movement[entryRow[e]] * direction[e];
            double dx = step[layout.UnknownOf[i]];
            var dq = next.Force[i] + (weight[i] * elongation + forcePerArea[i] * dx);
            next.Force[i] = dq;
            for (int k = limitStart[i]; k < limitStart[i + 1]; k++)
            {
                var ds = slope[k] * dx - dq * sign[k];
                var dz = (next.Change[k] - dual[k] * ds) / slack[k];
                reach.Add(slack[k], dual[k], ds, dz);
            }
        }

        return reach;
    }

    /// <summary>Moves the point along the direction in a slot.</summary>
    [MethodImpl(Simd.Hot)]
    public void Take(int slot, double[] step, double primalStep, double dualStep)
    {
        int[] limitStart = layout.LimitStart;
        double[] sign = layout.Sign;
        var taken = directions[slot];
        for (int i = 0; i < layout.Columns.Length; i++)
        {
            force[i] += taken.Force[i] * primalStep;
            double dx = step[layout.UnknownOf[i]];
            for (int k = limitStart[i]; k < limitStart[i + 1]; k++)
            {
                var ds = slope[k] * dx - taken.Force[i] * sign[k];
                var dz = (taken.Change[k] - dual[k] * ds) / slack[k];
                dual[k] += dz * dualStep;
                slack[k] += ds * primalStep;
            }
        }

        for (int j = 0; j < layout.Size; j++)
            movement[j] += taken.Movement[j] * dualStep;
    }

    private Span<Lanes> ByPosition(Lanes* values) => new(values, layout.Size);

    /// <summary>A mask of the lanes in which a column is not lost: its first limit, on tension, has a slope.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes IsPresent(int place) => Vector256.GreaterThan(slope[layout.LimitStart[place]], Lanes.Zero);

    /// <summary>dq, du and the wanted change of each slack × dual, from which ds and dz follow.</summary>
    private readonly struct Direction(Layout layout, Arena arena)
    {
        public Lanes* Force { get; } = arena.Lanes(layout.Columns.Length);

        public Lanes* Movement { get; } = arena.Lanes(layout.Size);

        public Lanes* Change { get; } = arena.Lanes(layout.Limits.Length);
    }
}
