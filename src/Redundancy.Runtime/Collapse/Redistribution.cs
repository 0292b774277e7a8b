using System.Runtime.CompilerServices;
using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Collapse;

/// <summary>
/// Brings elastic forces within limits by inelastic strain, which a column may take only at a limit and only towards
/// it. The forces that result are the nearest ones in energy, so they are unique. It is for one thread.
/// </summary>
/// <remarks>
/// This is the dual active-set method of Goldfarb and Idnani (1983). It releases the column that is furthest beyond
/// its limit, and takes back any release whose strain would reverse on the way. If nothing resists a release and none
/// is taken back, that movement is a mechanism. Each call starts from the releases of the last.
/// </remarks>
internal sealed class Redistribution
{
    /// <summary>A sum of columns of G is allowed this many times the error that probing has shown.</summary>
    private const double NoiseMargin = 30;

    /// <summary>A strain below this share of the largest in a movement is rounding, and has no sign.</summary>
    private const double SignlessShare = 1e-9;

    /// <summary>A step over a lesser pivot loses three digits, so the forces are then found afresh.</summary>
    private const double FirmPivot = 1e-3;

    /// <summary>A movement whose elastic strains are below this share of it is all but a mechanism.</summary>
    private const double NearlyFree = 1e-3;

    /// <summary>The method takes each column about once. After this many times, rounding has made it cycle.</summary>
    private const int MostPassesPerColumn = 20;

    private readonly Flexibility flexibility;
    private readonly Work work;
    private readonly ReleaseSet releases = new();

    /// <summary>The columns that this call has found to be beyond their limits by rounding alone.</summary>
    private readonly HashSet<int> tolerated = [];

    private double[] trial = [];
    private double[] lower = [];
    private double[] upper = [];

    public Redistribution(Flexibility flexibility, ScenarioSections sections, Work work)
    {
        this.flexibility = flexibility;
        this.work = work;
        Forces = new double[flexibility.ColumnCount];
        foreach (int column in sections.ChangedColumns)
        {
            double kept = flexibility.KeptShare(sections, column);
            if (kept is not (> 0 and < 1))
                continue;
            var spring = new Release(column, flexibility.SelfStress(column), side: 0, kept / (1 - kept));
            releases.Add(spring, releases.EffectOf(spring.SelfStress));
        }
    }

    /// <summary>The scaled forces that the last call found.</summary>
    public double[] Forces { get; }

    /// <summary>The inelastic strains that go with them.</summary>
    public IReadOnlyList<Release> Releases => releases.All;

    /// <summary>A force of the last call that is no greater than this is rounding.</summary>
    public double Tolerance { get; private set; }

    /// <summary>After a call that failed, the inelastic strain of each column in the mechanism.</summary>
    public double[] Mechanism { get; private set; } = [];

    /// <summary>
    /// Tells whether a movement that is all but a mechanism, given by its scaled elongations, proves a collapse. It
    /// then counts as a mechanism: to follow it would take strains so large that the forces lose their digits.
    /// </summary>
    public Func<double[], bool> ProvesCollapse { get; set; } = _ => false;

    /// <summary>Whether <see cref="Mechanism"/> is such a proof.</summary>
    public bool IsProved { get; private set; }

    /// <summary>False if no forces within the limits balance the load of the trial forces.</summary>
    /// <param name="trialForces">The scaled forces without any new inelastic strain.</param>
    /// <param name="lowerLimits">The least scaled force of each column, which may be −∞.</param>
    /// <param name="upperLimits">The greatest. Where the two are equal, the strain may have either sign.</param>
    /// <exception cref="SolverException">The releases did not settle.</exception>
    public bool TrySolve(double[] trialForces, double[] lowerLimits, double[] upperLimits)
    {
        trial = trialForces;
        lower = lowerLimits;
        upper = upperLimits;
        tolerated.Clear();
        for (int place = releases.Count - 1; place >= 0; place--)
        {
            if (double.IsInfinity(TargetOf(releases[place])))
                releases.RemoveAt(place);
        }

        SolveReleases();
        for (int pass = 0; pass <= MostPassesPerColumn * Forces.Length; pass++)
        {
            int column = FurthestBeyondLimit();
            if (column < 0)
                return true;
            work.ThrowIfStopped();
            if (!TryRelease(column))
                return false;
        }

        throw new SolverException("It could not be settled which members yield and which unload.");
    }

    private double TargetOf(Release release) =>
        release.Side switch
        {
            0 => 0,
            > 0 => upper[release.Column],
            _ => lower[release.Column],
        };

    private bool IsOneWay(Release release) => !release.IsSpring && lower[release.Column] < upper[release.Column];

    /// <summary>Finds the strains and forces afresh, without the releases whose strain has the wrong sign.</summary>
    [MethodImpl(Simd.Hot)]
    private void SolveReleases()
    {
        double leastTolerance = flexibility.Problem.RigidTolerance * Dense.LargestSize(trial);
        double[] amounts = StrainsToTargets(trial, fromZero: true);
        while (MostReversed(amounts, leastTolerance) is >= 0 and int place)
        {
            releases.RemoveAt(place);
            amounts = StrainsToTargets(trial, fromZero: true);
        }

        trial.CopyTo(Forces, 0);
        releases.Relieve(Forces, amounts);
        double total = 0;
        for (int place = 0; place < amounts.Length; place++)
        {
            releases[place].Amount = amounts[place];
            total += Math.Abs(amounts[place]);
        }

        Tolerance = leastTolerance + NoiseMargin * flexibility.Noise * total;

        // One pass of refinement, where the factor has lost enough digits to matter.
        double[] correction = StrainsToTargets(Forces, fromZero: false);
        if (Dense.Largest(correction) > leastTolerance)
        {
            releases.Relieve(Forces, correction);
            for (int place = 0; place < correction.Length; place++)
                releases[place].Amount += correction[place];
        }

        SetReleasedForces();
    }

    /// <summary>The further strains that bring the released columns from some forces to their targets.</summary>
    [MethodImpl(Simd.Hot)]
    private double[] StrainsToTargets(double[] forces, bool fromZero)
    {
        double[] excess = new double[releases.Count];
        for (int place = 0; place < excess.Length; place++)
        {
            var release = releases[place];
            double inSpring = fromZero ? 0 : release.Spring * release.Amount;
            excess[place] = forces[release.Column] - TargetOf(release) - inSpring;
        }

        releases.Solve(excess);
        return excess;
    }

    [MethodImpl(Simd.Hot)]
    private int MostReversed(double[] amounts, double tolerance)
    {
        int found = -1;
        double least = -tolerance;
        for (int place = 0; place < amounts.Length; place++)
        {
            double forward = releases[place].Side * amounts[place];
            if (forward < least && IsOneWay(releases[place]))
                (found, least) = (place, forward);
        }

        return found;
    }

    /// <summary>Removes the rounding from the forces that are known exactly.</summary>
    [MethodImpl(Simd.Hot)]
    private void SetReleasedForces()
    {
        for (int place = 0; place < releases.Count; place++)
        {
            if (!releases[place].IsSpring)
                Forces[releases[place].Column] = TargetOf(releases[place]);
        }
    }

    [MethodImpl(Simd.Hot)]
    private int FurthestBeyondLimit()
    {
        int found = -1;
        double greatest = Tolerance;
        for (int column = 0; column < Forces.Length; column++)
        {
            double over = Forces[column] - upper[column];
            double under = lower[column] - Forces[column];
            if ((over > greatest || under > greatest) && !tolerated.Contains(column))
                (found, greatest) = (column, Math.Max(over, under));
        }

        return found;
    }

    /// <summary>Strains a column until its force is at its limit. False if that is a mechanism.</summary>
    [MethodImpl(Simd.Hot)]
    private bool TryRelease(int column)
    {
        int side = Forces[column] > upper[column] ? 1 : -1;
        var release = new Release(column, flexibility.SelfStress(column), side);
        bool isFirm = true;
        for (bool isFirst = true; ; isFirst = false)
        {
            var effect = releases.EffectOf(release.SelfStress);
            double size = 1 + Dense.SumOfSizes(effect.Amounts);
            double rounding =
                flexibility.Problem.RigidTolerance * LargestStrain(effect) + NoiseMargin * flexibility.Noise * size;
            bool isResisted = effect.Pivot > rounding * rounding;
            double excess = side * (Forces[column] - TargetOf(release));
            if (!isResisted && isFirst && excess <= Math.Min(size, NoiseMargin) * Tolerance)
                return tolerated.Add(column);

            double toLimit = isResisted ? excess / effect.Pivot : double.PositiveInfinity;
            var (reversing, toReversal) = FirstToReverse(effect, side);
            IsProved = isResisted && IsNearlyFree(effect) && ProvesCollapse(ElongationsOf(release, effect));
            if (IsProved || (!isResisted && reversing < 0))
            {
                Mechanism = StrainsOf(release, effect);
                return false;
            }

            double step = side * Math.Min(toLimit, toReversal);
            release.Amount += step;
            for (int place = 0; place < releases.Count; place++)
                releases[place].Amount -= step * effect.Amounts[place];
            if (isResisted)
                Dense.Add(Forces, -step, effect.Forces);
            isFirm &= effect.Pivot >= FirmPivot;
            if (toReversal < toLimit)
            {
                releases.RemoveAt(reversing);
                continue;
            }

            releases.Add(release, effect);
            if (isFirm)
                SetReleasedForces();
            else
                SolveReleases();
            return true;
        }
    }

    /// <summary>The release whose strain a step first brings back to zero, and the length of that step.</summary>
    [MethodImpl(Simd.Hot)]
    private (int Place, double Step) FirstToReverse(ReleaseEffect effect, int side)
    {
        double signless = SignlessShare * LargestStrain(effect);
        (int Place, double Step) first = (-1, double.PositiveInfinity);
        for (int place = 0; place < releases.Count; place++)
        {
            var release = releases[place];
            double backward = release.Side * side * effect.Amounts[place];
            if (backward <= signless || !IsOneWay(release))
                continue;
            double step = Math.Max(0, release.Side * release.Amount) / backward;
            if (step < first.Step)
                first = (place, step);
        }

        return first;
    }

    private static bool IsNearlyFree(ReleaseEffect effect) =>
        Math.Sqrt(effect.Pivot) < NearlyFree * LargestStrain(effect);

    private static double LargestStrain(ReleaseEffect effect) => Math.Max(1, Dense.LargestSize(effect.Amounts));

    private double[] ElongationsOf(Release release, ReleaseEffect effect) =>
        Dense.Sum(StrainsOf(release, effect), -release.Side, effect.Forces);

    private double[] StrainsOf(Release release, ReleaseEffect effect)
    {
        double signless = SignlessShare * LargestStrain(effect);
        double[] strains = new double[Forces.Length];
        strains[release.Column] = release.Side;
        for (int place = 0; place < releases.Count; place++)
        {
            if (Math.Abs(effect.Amounts[place]) > signless)
                strains[releases[place].Column] -= release.Side * effect.Amounts[place];
        }

        return strains;
    }
}
