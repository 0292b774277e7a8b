using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Redundancy.Numerics;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Redundancy.Design.Exact.Interior;

/// <summary>
/// The part of the Newton system that belongs to four conditions of one load case, one in each SIMD lane.
/// </summary>
/// <remarks>
/// Each limit k of a member is σₖq − aₖx + sₖ = bₖ with a dual zₖ, and dₖ = zₖ/sₖ. Eliminating s and z leaves
/// dq = t + A·dx + W·Bᵀdu, with W = 1/Σdₖ and A = W·Σσₖdₖaₖ. Equilibrium then gives K·du = r − C·dv, where K = B W Bᵀ,
/// C = B A − loads, and v holds the areas and the load factor. So each condition adds Cᵀ K⁻¹ C and a diagonal to the
/// equations for dv.
/// </remarks>
internal sealed unsafe partial class Bundle
{
    private readonly Layout layout;
    private readonly LaneFactorizer factorizer;
    private readonly double[] load;
    private readonly Lanes maximized;
    private readonly Lanes* slope,
        slack,
        dual,
        force,
        weight,
        follow,
        movement,
        fixedLoad,
        residual,
        loose,
        factor;
    private readonly Direction[] directions;

    /// <summary>Fewer than four conditions are padded with copies of the last.</summary>
    public Bundle(Layout layout, LaneFactorizer factorizer, Condition[] conditions, Arena arena)
    {
        (this.layout, this.factorizer, load) = (layout, factorizer, layout.Load[conditions[0].LoadCase]);
        Conditions = [.. Enumerable.Range(0, 4).Select(lane => conditions[Math.Min(lane, conditions.Length - 1)])];
        maximized = Vector256.Create([.. Conditions.Select(condition => condition.Level is null ? 1.0 : 0)]);
        int limits = layout.LimitStart[^1],
            members = layout.Members.Length;
        slope = arena.Lanes(3L * limits + 3L * members + 4L * layout.Size + factorizer.Length);
        slack = slope + limits;
        dual = slack + limits;
        force = dual + limits;
        weight = force + members;
        follow = weight + members;
        movement = follow + members;
        fixedLoad = movement + layout.Size;
        residual = fixedLoad + layout.Size;
        loose = residual + layout.Size;
        factor = loose + layout.Size;
        directions = [new(layout, arena), new(layout, arena)];
    }

    public Condition[] Conditions { get; }

    /// <summary>
    /// Factorizes, adds this bundle's share to the Schur complement, and returns the largest unbalanced load.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public double Linearize(
        double[] unknowns,
        double spring,
        double damping,
        Workspace space,
        Lanes* schur,
        double[] diagonal
    )
    {
        int[] entryStart = layout.EntryStart,
            entryRow = layout.EntryRow,
            limitStart = layout.LimitStart;
        double[] direction = layout.Direction;
        new Span<Lanes>(fixedLoad, layout.Size).CopyTo(new Span<Lanes>(residual, layout.Size));
        for (int i = 0; i < layout.Members.Length; i++)
        {
            Lanes sum = Vector256.Create(damping),
                pull = default;
            for (int k = limitStart[i]; k < limitStart[i + 1]; k++)
            {
                var d = dual[k] / slack[k];
                (sum, pull) = (sum + d, pull + d * slope[k] * Side(k, i));
            }

            weight[i] = (Lanes.One / sum) & IsPresent(i);
            var a = follow[i] = weight[i] * pull;
            var own = a * a * damping;
            for (int k = limitStart[i]; k < limitStart[i + 1]; k++)
            {
                var left = slope[k] - a * Side(k, i);
                own += dual[k] / slack[k] * left * left;
            }

            diagonal[layout.UnknownOf[i]] += Vector256.Sum(own);
            for (int e = entryStart[i]; e < entryStart[i + 1]; e++)
            {
                space.Coupling[e] = a * direction[e] - Vector256.Create(load[e]);
                residual[entryRow[e]] +=
                    Vector256.Create(load[e] * unknowns[layout.UnknownOf[i]]) - force[i] * direction[e];
            }
        }

        for (int e = entryStart[^2]; e < entryStart[^1]; e++)
        {
            space.Coupling[e] = maximized * -load[e];
            residual[entryRow[e]] += maximized * (load[e] * unknowns[^1]);
        }

        factorizer.Factorize(weight, factor, loose, spring, space.Nodal);
        space.AddToSchur(factor, schur);
        Lanes largest = default;
        for (int k = 0; k < layout.Size; k++)
            largest = Simd.Max(largest, Vector256.Abs(residual[k]));
        return Simd.Largest(largest);
    }

    /// <summary>
    /// Starts the direction in a slot from the one in the other slot: solves with dv = 0, and adds to the right-hand
    /// side for dv.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public void Begin(int slot, in Aim aim, double[] lastStep, double[] rightSide)
    {
        int[] entryStart = layout.EntryStart,
            entryRow = layout.EntryRow,
            limitStart = layout.LimitStart;
        double[] direction = layout.Direction;
        Direction next = directions[slot],
            last = directions[1 - slot];
        new Span<Lanes>(residual, layout.Size).CopyTo(new Span<Lanes>(next.Movement, layout.Size));
        for (int i = 0; i < layout.Members.Length; i++)
        {
            Lanes mismatch = default,
                gain = default,
                present = IsPresent(i);
            for (int e = entryStart[i]; e < entryStart[i + 1]; e++)
                (mismatch, gain) = (
                    mismatch + movement[entryRow[e]] * direction[e],
                    gain - movement[entryRow[e]] * load[e]
                );
            for (int k = limitStart[i]; k < limitStart[i + 1]; k++)
            {
                Lanes inverse = Lanes.One / slack[k],
                    ds = slope[k] * lastStep[layout.UnknownOf[i]] - last.Force[i] * Side(k, i);
                var change = next.Change[k] =
                    aim.Change(slack[k], dual[k], ds, (last.Change[k] - dual[k] * ds) * inverse, last.Change[k])
                    & present;
                var stepped = dual[k] + change * inverse;
                (mismatch, gain) = (mismatch - stepped * Side(k, i), gain + stepped * slope[k]);
            }

            var move = next.Force[i] = weight[i] * mismatch;
            rightSide[layout.UnknownOf[i]] += Vector256.Sum(gain + follow[i] * mismatch);
            for (int e = entryStart[i]; e < entryStart[i + 1]; e++)
                next.Movement[entryRow[e]] -= move * direction[e];
        }

        factorizer.Solve(factor, next.Movement);
        for (int i = 0; i < layout.Members.Length; i++)
        {
            Lanes sum = default;
            for (int e = entryStart[i]; e < entryStart[i + 1]; e++)
                sum += (follow[i] * direction[e] - Vector256.Create(load[e])) * next.Movement[entryRow[e]];
            rightSide[layout.UnknownOf[i]] += Vector256.Sum(sum);
        }

        for (int e = entryStart[^2]; e < entryStart[^1]; e++)
            rightSide[^1] -= load[e] * Vector256.Dot(maximized, movement[entryRow[e]] + next.Movement[entryRow[e]]);
    }

    /// <summary>Completes the direction in a slot, given dv.</summary>
    [MethodImpl(Simd.Hot)]
    public Reach Complete(int slot, double[] step, Workspace space)
    {
        int[] entryStart = layout.EntryStart,
            entryRow = layout.EntryRow,
            limitStart = layout.LimitStart;
        double[] direction = layout.Direction;
        var next = directions[slot];
        Lanes* turn = space.Nodal;
        new Span<Lanes>(turn, layout.Size).Clear();
        for (int i = 0; i < layout.Members.Length; i++)
        {
            for (int e = entryStart[i]; e < entryStart[i + 1]; e++)
                turn[entryRow[e]] += (Vector256.Create(load[e]) - follow[i] * direction[e]) * step[layout.UnknownOf[i]];
        }

        for (int e = entryStart[^2]; e < entryStart[^1]; e++)
            turn[entryRow[e]] += maximized * (load[e] * step[^1]);
        factorizer.Solve(factor, turn);
        for (int k = 0; k < layout.Size; k++)
            next.Movement[k] += turn[k];

        Reach reach = default;
        for (int i = 0; i < layout.Members.Length; i++)
        {
            Lanes stretch = default;
            for (int e = entryStart[i]; e < entryStart[i + 1]; e++)
                stretch += next.Movement[entryRow[e]] * direction[e];
            double dx = step[layout.UnknownOf[i]];
            var dq = next.Force[i] += weight[i] * stretch + follow[i] * dx;
            for (int k = limitStart[i]; k < limitStart[i + 1]; k++)
            {
                var ds = slope[k] * dx - dq * Side(k, i);
                reach.Add(slack[k], dual[k], ds, (next.Change[k] - dual[k] * ds) / slack[k]);
            }
        }

        return reach;
    }

    [MethodImpl(Simd.Hot)]
    public void Take(int slot, double[] step, double primalStep, double dualStep)
    {
        var taken = directions[slot];
        for (int i = 0; i < layout.Members.Length; i++)
        {
            force[i] += taken.Force[i] * primalStep;
            for (int k = layout.LimitStart[i]; k < layout.LimitStart[i + 1]; k++)
            {
                var ds = slope[k] * step[layout.UnknownOf[i]] - taken.Force[i] * Side(k, i);
                dual[k] += (taken.Change[k] - dual[k] * ds) / slack[k] * dualStep;
                slack[k] += ds * primalStep;
            }
        }

        for (int k = 0; k < layout.Size; k++)
            movement[k] += taken.Movement[k] * dualStep;
    }

    /// <summary>σ: +1 for a member's tension limit, −1 for the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Side(int limit, int member) => limit == layout.LimitStart[member] ? 1 : -1;

    /// <summary>A mask of the lanes in which the member is not lost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes IsPresent(int member) => Vector256.GreaterThan(slope[layout.LimitStart[member]], Lanes.Zero);

    /// <summary>dq, du and the wanted change of each slack × dual, from which ds and dz follow.</summary>
    private readonly struct Direction(Layout layout, Arena arena)
    {
        public Lanes* Force { get; } = arena.Lanes(layout.Members.Length);

        public Lanes* Movement { get; } = arena.Lanes(layout.Size);

        public Lanes* Change { get; } = arena.Lanes(layout.LimitStart[^1]);
    }
}
