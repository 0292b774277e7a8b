using System.Runtime.Intrinsics;
using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Design.Exact.Interior;

/// <summary>
/// A primal-dual interior point method that uses the shape of the design LP: conditions touch each other only through
/// the areas. Each is eliminated with one small sparse factorization, which leaves one dense system in the areas, so an
/// iteration's cost grows linearly with the number of conditions.
/// </summary>
internal sealed unsafe class InteriorPointSolver : IDesignSolver
{
    private const int MostCentrings = 4;

    /// <summary>The start is this many times the typical area, so that it is well inside.</summary>
    private const double StartArea = 3;

    /// <summary>
    /// The share of the way to the boundary that a step goes. With so many limits, staying central pays.
    /// </summary>
    private const double StepShare = 0.85;

    private readonly Arena arena = new();
    private readonly Layout layout;
    private readonly Work work;
    private readonly Bundle[] bundles;
    private readonly Workspace?[] spaces;
    private readonly nint[] partialSchur;
    private readonly BlockedCholesky schur;
    private readonly AreaLimits areaLimits;
    private readonly double[] unknowns,
        volumes;
    private readonly double[][] steps;
    private readonly double limitCount,
        curvature;
    private double imbalance = double.PositiveInfinity,
        dualResidual = 1,
        complementarity,
        bestGap = double.PositiveInfinity;
    private int idleSteps;

    private InteriorPointSolver(Layout layout, Work work, SavedPoint? start = null)
    {
        (this.layout, this.work, spaces) = (layout, work, new Workspace?[work.Threads]);
        var (subproblem, problem) = (layout.Subproblem, layout.Subproblem.Problem);
        volumes = Array.ConvertAll(layout.Variables, v =>
            problem.Variables.Lengths[v] * subproblem.Area / subproblem.Volume
        );
        (unknowns, steps) = (new double[layout.Unknowns], [new double[layout.Unknowns], new double[layout.Unknowns]]);
        for (int v = 0; v < volumes.Length; v++)
        {
            int variable = layout.Variables[v];
            double least =
                problem.Variables.Members[variable].Max(i => problem.TangentAreas?[i] ?? 0)
                + 1.5 * problem.Variables.Lower[variable];
            unknowns[v] = start?.Area(variable) ?? Math.Max(start?.SmallArea ?? StartArea, least / subproblem.Area);
        }

        if (MaximizesLoad)
            unknowns[^1] = start?.LoadFactor ?? 0;
        try
        {
            var factorizer = new LaneFactorizer(layout);
            bundles =
            [
                .. subproblem
                    .Conditions.GroupBy(c => c.LoadCase)
                    .SelectMany(same => same.Chunk(4))
                    .Select(four => new Bundle(layout, factorizer, four, arena)),
            ];
            schur = new BlockedCholesky(layout.Unknowns, arena);

            // Sums over bundles are split in a way that depends on the problem alone, so that threads cannot change a
            // digit.
            long strips = Workspace.StripStart((layout.Unknowns + 3) / 4, layout.Unknowns);
            int parts = (int)
                Math.Clamp((48 << 20) / (32 * strips) / 2 * 2, 2, Math.Clamp(bundles.Length / 16 * 2, 2, 16));
            partialSchur = [.. Enumerable.Range(0, parts).Select(_ => (nint)arena.Lanes(strips))];

            curvature = 1 / (4.0 * bundles.Length * layout.LimitStart[^1]);
            double barrier = start?.Barrier ?? StartArea * StartArea * curvature;
            int[] counts = new int[bundles.Length];
            work.For(bundles.Length, (b, worker) =>
            {
                counts[b] = bundles[b].Start(unknowns, barrier, Space(worker));
                if (start is not null)
                    bundles[b].Restore(start);
            });
            areaLimits = new AreaLimits(layout, volumes, unknowns, barrier);
            limitCount = counts.Sum(count => (double)count) + areaLimits.Count;
            complementarity = barrier * limitCount;
            if (start is not null)
            {
                areaLimits.Restore(start);
                dualResidual = Math.Min(
                    1,
                    start.Gap * (layout.Members.All(member => start.Places[member] >= 0) ? 1 : 5)
                );
            }
        }
        catch
        {
            arena.Dispose();
            throw;
        }
    }

    public double[] Values
    {
        get
        {
            double[] values = new double[layout.Subproblem.Problem.Variables.Count];
            for (int v = 0; v < volumes.Length; v++)
                values[layout.Variables[v]] = unknowns[v] * layout.Subproblem.Area;
            return values;
        }
    }

    public double Objective =>
        ScaledObjective * (MaximizesLoad ? layout.Subproblem.LoadFactor : layout.Subproblem.Volume);

    /// <summary>By complementarity, and by what is still infeasible.</summary>
    public double Gap =>
        Math.Max(complementarity / Math.Max(1e-6, Math.Abs(ScaledObjective)), Math.Max(imbalance, dualResidual));

    private bool MaximizesLoad => layout.Subproblem.Problem.MaximizesLoad;

    private double ScaledObjective => MaximizesLoad ? unknowns[^1] : Simd.Dot(volumes, unknowns);

    /// <param name="subproblem">The subproblem.</param>
    /// <param name="work">The threads and the clock.</param>
    /// <param name="start">A point of a subproblem with the same scales, from which to go on.</param>
    /// <exception cref="InsufficientMemoryException">It would take over half of the memory.</exception>
    public static InteriorPointSolver Create(Subproblem subproblem, Work work, SavedPoint? start)
    {
        var layout = new Layout(subproblem, work);
        double needed = layout.Bytes(subproblem.Conditions.Length, work.Threads),
            available = 0.5 * GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        return needed <= available
            ? new InteriorPointSolver(layout, work, start)
            : throw new InsufficientMemoryException(
                FormattableString.Invariant(
                    $"Going on would take about {needed / 1e9:G2} GB, over half of the memory. Put members in groups, protect some, or lower α."
                )
            );
    }

    public IReadOnlyList<ConditionMode> Modes() =>
        [.. bundles.SelectMany(bundle => Enumerable.Range(0, 4).Select(bundle.Mode))];

    public SavedPoint Save()
    {
        var states = new ConditionState[4 * bundles.Length];
        work.For(states.Length, (k, _) => states[k] = bundles[k / 4].Save(k % 4));
        var conditions = bundles
            .SelectMany(bundle => bundle.Conditions)
            .Zip(states)
            .DistinctBy(pair => pair.First)
            .ToDictionary();
        return new SavedPoint(layout, [.. unknowns], conditions, areaLimits.Save(), complementarity / limitCount, Gap);
    }

    public void Dispose() => arena.Dispose();

    public bool Step()
    {
        if (++idleSteps > 25)
            return false;
        double residual = Linearize();
        var reach = Direction(0, new Aim(AimKind.Predictor));
        double now = reach.Complementarity(0, 0),
            primal = Math.Min(1, reach.PrimalStep),
            dual = Math.Min(1, reach.DualStep);
        double target = Math.Max(0.05, Math.Pow(reach.Complementarity(primal, dual) / now, 2)) * now / limitCount;

        // Complementarity must not run ahead of feasibility, or the point ends up in a corner from which it cannot
        // restart.
        target = Math.Max(
            target,
            Math.Min(now, 0.2 * Math.Max(residual, dualResidual) * Math.Abs(ScaledObjective)) / limitCount
        );
        int slot = 1;
        reach = Direction(slot, new Aim(AimKind.Corrector, target));
        for (int round = 0; round < MostCentrings && Math.Min(reach.PrimalStep, reach.DualStep) < 0.9; round++)
        {
            (primal, dual) = (Math.Min(1, reach.PrimalStep), Math.Min(1, reach.DualStep));
            var trial = Direction(
                1 - slot,
                new Aim(AimKind.Centring, target, Math.Min(1, 1.5 * primal + 0.2), Math.Min(1, 1.5 * dual + 0.2))
            );
            if (!(Math.Min(1, trial.PrimalStep) * Math.Min(1, trial.DualStep) > 1.02 * primal * dual))
                break;
            (reach, slot) = (trial, 1 - slot);
        }

        (primal, dual) = (Math.Min(1, StepShare * reach.PrimalStep), Math.Min(1, StepShare * reach.DualStep));
        double after = reach.Complementarity(primal, dual);
        if (!double.IsFinite(after + steps[slot].Sum()) || after > 1e12)
            return false;
        work.For(bundles.Length, (b, _) => bundles[b].Take(slot, steps[slot], primal, dual));
        areaLimits.Take(slot, steps[slot], primal, dual);
        Simd.AddScaled(unknowns, primal, steps[slot]);
        (complementarity, imbalance, dualResidual) = (after, residual * (1 - primal), dualResidual * (1 - dual));
        if (Gap < 0.8 * bestGap)
            (bestGap, idleSteps) = (Gap, 0);
        return true;
    }

    private Workspace Space(int worker) => spaces[worker] ??= new Workspace(layout, arena, work);

    /// <summary>Forms and factorizes the Schur complement. Returns the largest primal residual.</summary>
    private double Linearize()
    {
        int count = layout.Unknowns;
        double[] residuals = new double[bundles.Length];
        double[] diagonal = Sum(
            (b, part, worker, sums) =>
                residuals[b] = bundles[b]
                    .Linearize(
                        unknowns,
                        1e-9 / curvature,
                        1e-9 * curvature,
                        Space(worker),
                        (Vector256<double>*)partialSchur[part],
                        sums
                    )
        );

        work.For((count + 3) / 4, (strip, _) =>
        {
            for (int v = 4 * strip; v < count; v++)
            {
                Vector256<double> sum = default;
                foreach (nint part in partialSchur)
                {
                    // Each part is left at zero for the next iteration.
                    var entry = (Vector256<double>*)part + Workspace.StripStart(strip, count) + v - 4 * strip;
                    (sum, *entry) = (sum + *entry, default);
                }

                for (int k = 0; k < 4 && 4 * strip + k <= v; k++)
                    schur[v][4 * strip + k] = sum[k] + (4 * strip + k == v ? diagonal[v] : 0);
            }
        });
        double residual = Math.Max(residuals.Max(), areaLimits.Linearize(unknowns, schur));
        schur.Factorize(work);
        return residual;
    }

    private Reach Direction(int slot, Aim aim)
    {
        double[] step = Sum((b, _, _, sums) => bundles[b].Begin(slot, aim, steps[1 - slot], sums));
        areaLimits.Begin(slot, aim, steps[1 - slot], step);
        if (MaximizesLoad)
            step[^1] += 1;
        else
            Simd.AddScaled(step, -1, volumes);
        schur.Solve(steps[slot] = step);

        var reaches = new Reach[bundles.Length];
        work.For(bundles.Length, (b, worker) => reaches[b] = bundles[b].Complete(slot, step, Space(worker)));
        var reach = areaLimits.Complete(slot, step);
        Array.ForEach(reaches, other => reach.Add(other));
        return reach;
    }

    /// <summary>
    /// Runs body(bundle, part, worker, sums) for every bundle, and returns the total of the parts' sums.
    /// </summary>
    private double[] Sum(Action<int, int, int, double[]> body)
    {
        double[][] sums = [.. partialSchur.Select(_ => new double[layout.Unknowns])];
        work.For(sums.Length, (part, worker) =>
        {
            for (int b = part; b < bundles.Length; b += sums.Length)
            {
                work.ThrowIfStopped();
                body(b, part, worker, sums[part]);
            }
        });
        foreach (double[] part in sums.Skip(1))
            Simd.AddScaled(sums[0], 1, part);
        return sums[0];
    }
}
