using Redundancy.Execution;
using Redundancy.Numerics;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Redundancy.Design.Exact.Interior;

/// <summary>
/// An interior point of a subproblem, and the Newton equations at it. Conditions touch each other only through the
/// unknowns, so each <see cref="Bundle"/> is eliminated by itself, which leaves one dense system: the Schur
/// complement. Directions are kept in two slots, 0 and 1.
/// </summary>
internal sealed unsafe class NewtonSystem
{
    /// <summary>
    /// The relative size of the springs on mechanisms and of the damping of forces. It keeps K invertible, and is too
    /// small to hold back the last steps.
    /// </summary>
    private const double Regularization = 1e-9;

    /// <summary>
    /// Each part of the sum over bundles has its own copy of the matrix, and this bounds their memory. It sets the
    /// order of a sum, so it is the same on every machine.
    /// </summary>
    private const long BytesForParts = 48 << 20;

    /// <summary>A part must have this many bundles, to be worth adding its matrix to the others.</summary>
    private const int LeastBundlesPerPart = 8;

    private const int MostParts = 16;

    private readonly Layout layout;
    private readonly Arena arena;
    private readonly Work work;
    private readonly Bundle[] bundles;
    private readonly AreaLimits areaLimits;
    private readonly Workspace?[] spaces;
    private readonly Strips[] parts;
    private readonly DenseCholesky schur;

    /// <summary>The scaled volume of a unit of each unknown area.</summary>
    private readonly double[] volumes;

    /// <summary>dv in each slot.</summary>
    private readonly double[][] steps;

    /// <summary>The dual/slack of a typical limit at the start: one over the number of limits.</summary>
    private readonly double curvature;

    /// <param name="layout">The subproblem's layout.</param>
    /// <param name="start">A point from which to go on, or null to start afresh.</param>
    /// <param name="arena">The memory, which must outlive this.</param>
    /// <param name="work">The threads and the clock.</param>
    public NewtonSystem(Layout layout, SavedPoint? start, Arena arena, Work work)
    {
        this.layout = layout;
        this.arena = arena;
        this.work = work;
        var subproblem = layout.Subproblem;
        double[] lengths = subproblem.Problem.Variables.Lengths;
        volumes = Array.ConvertAll(layout.Variables, v => lengths[v] * subproblem.Area / subproblem.Volume);
        Unknowns = StartingPoint.Unknowns(layout, start);
        steps = [new double[layout.Unknowns], new double[layout.Unknowns]];
        spaces = new Workspace?[work.Threads];

        var factorizer = new LaneFactorizer(layout.Pattern, layout.Matrix);
        var byLoading = subproblem.Conditions.GroupBy(subproblem.Problem.LoadingOf);
        var fours = byLoading.SelectMany(conditions => conditions.Chunk(Bundle.Width));
        bundles = [.. fours.Select(conditions => new Bundle(layout, factorizer, conditions, arena))];
        schur = new DenseCholesky(layout.Unknowns);
        parts =
        [
            .. Enumerable.Range(0, PartCount(layout, bundles.Length)).Select(_ => new Strips(layout.Unknowns, arena)),
        ];

        curvature = 1 / ((double)Bundle.Width * bundles.Length * layout.Limits.Length);
        double barrier = StartingPoint.Barrier(curvature, start);
        int[] limitCounts = new int[bundles.Length];
        work.For(bundles.Length, (b, worker) =>
        {
            limitCounts[b] = bundles[b].Start(Unknowns, barrier, SpaceOf(worker));
            if (start is not null)
                bundles[b].Restore(start);
        });
        areaLimits = new AreaLimits(layout, volumes, Unknowns, barrier);
        if (start is not null)
            areaLimits.Restore(start);
        LimitCount = limitCounts.Sum(count => (double)count) + areaLimits.Count;
        Complementarity = barrier * LimitCount;
    }

    /// <summary>The scaled areas, and then the scaled load factor if it is maximized.</summary>
    public double[] Unknowns { get; }

    /// <summary>The number of inequalities.</summary>
    public double LimitCount { get; }

    /// <summary>The sum of slack × dual.</summary>
    public double Complementarity { get; private set; }

    /// <summary>The scaled load factor or volume.</summary>
    public double Objective => MaximizesLoad ? Unknowns[^1] : Simd.Dot(volumes, Unknowns);

    private bool MaximizesLoad => layout.Subproblem.Problem.MaximizesLoad;

    /// <summary>About how much memory a solve takes.</summary>
    public static double Bytes(Layout layout, int threads)
    {
        double conditions = layout.Subproblem.Conditions.Length * Bundle.BytesPerCondition(layout);
        double workspaces = Math.Min(threads, MostParts) * Workspace.Bytes(layout);
        int bundles = layout.Subproblem.Conditions.Length / Bundle.Width;
        double parts = PartCount(layout, bundles) * Strips.Bytes(layout.Unknowns);
        double factor = (double)sizeof(double) * layout.Unknowns * layout.Unknowns;
        return conditions + workspaces + parts + factor;
    }

    /// <summary>Forms and factorizes the Schur complement. Returns the largest primal residual.</summary>
    public double Linearize()
    {
        double spring = Regularization / curvature;
        double damping = Regularization * curvature;
        double[] residuals = new double[bundles.Length];
        double[] diagonal = SumOverBundles(
            (b, part, worker, sums) =>
            {
                residuals[b] = bundles[b].Linearize(Unknowns, spring, damping, SpaceOf(worker), parts[part], sums);
            }
        );
        work.For(Strips.Count(layout.Unknowns), (strip, _) => CollectStrip(strip * Strips.Width));
        for (int v = 0; v < diagonal.Length; v++)
            schur[v][v] += diagonal[v];
        double areaResidual = areaLimits.Linearize(Unknowns, schur);
        schur.Factorize(work);
        return Math.Max(residuals.Max(), areaResidual);
    }

    /// <summary>Finds a direction and keeps it in a slot. A corrector builds on the one in the other slot.</summary>
    public Reach FindDirection(int slot, Aim aim)
    {
        double[] lastStep = steps[1 - slot];
        double[] step = SumOverBundles((b, _, _, sums) => bundles[b].Begin(slot, aim, lastStep, sums));
        areaLimits.Begin(slot, aim, lastStep, step);
        if (MaximizesLoad)
            step[^1] += 1;
        else
            Simd.AddScaled(step, -1, volumes);
        schur.SolveInPlace(step);
        steps[slot] = step;

        var reaches = new Reach[bundles.Length];
        work.For(bundles.Length, (b, worker) => reaches[b] = bundles[b].Complete(slot, step, SpaceOf(worker)));
        var reach = areaLimits.Complete(slot, step);
        foreach (var ofBundle in reaches)
            reach.Add(ofBundle);
        return reach;
    }

    public bool IsFinite(int slot) => double.IsFinite(steps[slot].Sum());

    /// <summary>Moves the point along the direction in a slot, whose reach is given.</summary>
    public void Take(int slot, in Reach reach, double primalStep, double dualStep)
    {
        work.For(bundles.Length, (b, _) => bundles[b].Take(slot, steps[slot], primalStep, dualStep));
        areaLimits.Take(slot, steps[slot], primalStep, dualStep);
        Simd.AddScaled(Unknowns, primalStep, steps[slot]);
        Complementarity = reach.Complementarity(primalStep, dualStep);
    }

    public ConditionMode[] Modes() =>
        [.. bundles.SelectMany(bundle => Enumerable.Range(0, Bundle.Width).Select(bundle.Mode))];

    public SavedPoint Save(double gap)
    {
        var states = new ConditionState[Bundle.Width * bundles.Length];
        work.For(states.Length, (k, _) => states[k] = bundles[k / Bundle.Width].Save(k % Bundle.Width));
        var conditions = bundles.SelectMany(bundle => bundle.Conditions);

        // The copies that pad a bundle are left out.
        var stateOf = conditions.Zip(states).DistinctBy(pair => pair.First).ToDictionary();
        return new SavedPoint(layout, Unknowns, stateOf)
        {
            AreaLimits = areaLimits.Save(),
            Barrier = Complementarity / LimitCount,
            Gap = gap,
        };
    }

    /// <summary>
    /// It depends on the problem alone, so that threads cannot change a digit. It is even, as numbers of cores are.
    /// </summary>
    private static int PartCount(Layout layout, int bundles)
    {
        long affordable = BytesForParts / Strips.Bytes(layout.Unknowns);
        int useful = Math.Min(bundles / LeastBundlesPerPart, MostParts);
        int pairs = (int)Math.Min(affordable, useful) / 2;
        return 2 * Math.Max(1, pairs);
    }

    private Workspace SpaceOf(int worker) => spaces[worker] ??= new Workspace(layout, arena, work);

    /// <summary>Sets a strip of the Schur complement to the sum of the parts, and leaves them at zero.</summary>
    private void CollectStrip(int firstColumn)
    {
        for (int row = firstColumn; row < layout.Unknowns; row++)
        {
            var sum = Lanes.Zero;
            foreach (var part in parts)
            {
                Lanes* entries = part.At(row, firstColumn);
                sum += *entries;
                *entries = Lanes.Zero;
            }

            var target = schur[row][firstColumn..];
            for (int k = 0; k < Math.Min(Strips.Width, target.Length); k++)
                target[k] = sum[k];
        }
    }

    /// <summary>
    /// Runs body(bundle, part, worker, sums) for every bundle, and returns the total of the parts' sums.
    /// </summary>
    private double[] SumOverBundles(Action<int, int, int, double[]> body)
    {
        double[][] sums = Array.ConvertAll(parts, _ => new double[layout.Unknowns]);
        work.For(parts.Length, (part, worker) =>
        {
            for (int b = part; b < bundles.Length; b += parts.Length)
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
