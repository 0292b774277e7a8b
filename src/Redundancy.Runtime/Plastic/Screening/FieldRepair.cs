using System.Runtime.CompilerServices;
using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Plastic.Screening;

internal enum Verdict
{
    /// <summary>A balanced field within the limits was found.</summary>
    Carried,

    /// <summary>Some columns' limits contradict equilibrium: they form a collapse mode.</summary>
    Overloaded,

    /// <summary>Rounding prevents either proof, or the effort allowed is spent.</summary>
    Unknown,
}

/// <summary>
/// Finds the least self-stress ξ = P[:, A] y that brings every force within its limits, by the dual active-set method
/// of Goldfarb and Idnani. One overloaded column after another is brought to its limit and joins the active set A, and
/// one whose multiplier falls to zero leaves it. The cost grows with the few active columns, not with the size of an
/// LP.
/// </summary>
internal sealed class FieldRepair(Centre centre, ForceLimits limits, Work work)
{
    /// <summary>Beyond this many active columns, an LP is quicker.</summary>
    private const int MostActive = 1500;

    /// <summary>A run that has moved each column in or out of the set this many times is cycling on rounding.</summary>
    private const int StepsPerColumn = 6;

    /// <summary>Further steps, so that a small truss is not cut short.</summary>
    private const int SpareSteps = 40;

    /// <summary>If active columns have drifted off their limits this often, putting them back does not help.</summary>
    private const int MostStalls = 4;

    /// <summary>
    /// Evaluating the field costs more than activating a column, so at least this many share an evaluation.
    /// </summary>
    private const int FewestPerEvaluation = 3;

    /// <summary>The evaluation costs more as the set grows, so one more shares it for so many active columns.</summary>
    private const int ActivePerExtraColumn = 8;

    /// <summary>With more active columns than this, reading one entry of each misses the cache too often.</summary>
    private const int MostToReadAcross = 16;

    /// <summary>With more active columns than this, a step takes longer than a look at the clock.</summary>
    private const int MostWithoutClock = 64;

    /// <summary>The multiply-adds of a step, per active column squared: two triangular solves and an update.</summary>
    private const double StepEffort = 1.5;

    /// <summary>
    /// A pivot below this share of its terms is the rounding of P, whose entries are good to about 1e-14.
    /// </summary>
    private const double PivotRounding = 1e-12;

    /// <summary>An entry of a dependency below this share of its length is the rounding of a solve with R.</summary>
    private const double DependencyRounding = 1e-10;

    /// <summary>R⁻ᵀP[A, j] for the column j that is being activated.</summary>
    private readonly double[] reduced = new double[Math.Min(MostActive, centre.SelfStress.Length) + 1];

    /// <summary>P[A, A]⁻¹P[A, j]: how fast the multipliers must fall as that of j rises, for A to stay put.</summary>
    private readonly double[] compensation = new double[Math.Min(MostActive, centre.SelfStress.Length) + 1];

    /// <summary>The column that could not be brought to its limit, which way it had to go, and how far.</summary>
    private (int Column, double Sign, double Excess) contradiction;

    private int stepsLeft;

    public ActiveSet Active { get; } = new();

    /// <summary>The multiply-adds that may still be spent.</summary>
    public double Effort { get; set; }

    /// <summary>The self-stress, after a verdict of carried.</summary>
    public SelfStressField Field { get; } = new(centre, limits);

    /// <summary>Continues from the present active set. The limits from the given change on are tried first.</summary>
    [MethodImpl(Simd.Hot)]
    public Verdict Run(int firstChange)
    {
        int length = Field.Coordinates.Length;
        stepsLeft = SpareSteps + StepsPerColumn * length;
        for (int change = firstChange; change < limits.Changes; change++)
        {
            if (Active.Contains(limits.ChangedColumn(change)))
                ReturnToLimits();
        }

        for (int change = firstChange; change < limits.Changes; change++)
        {
            var verdict = Activate(limits.ChangedColumn(change));
            if (verdict != Verdict.Carried)
                return verdict;
        }

        int stalls = 0;
        while (stalls < MostStalls)
        {
            Effort -= (double)Active.Count * length;
            var overloaded = Field.Evaluate(Active);
            if (overloaded.IsEmpty)
                return Field.Imbalance <= centre.Allowance(limits.Level) ? Verdict.Carried : Verdict.Unknown;

            int stepsBefore = stepsLeft;
            for (int k = 0; k < overloaded.Length && k < FewestPerEvaluation + Active.Count / ActivePerExtraColumn; k++)
            {
                var verdict = Activate(overloaded[k]);
                if (verdict != Verdict.Carried)
                    return verdict;
            }

            // If no step was taken, the overloaded columns are active ones that have drifted.
            if (stepsLeft == stepsBefore)
            {
                stalls++;
                ReturnToLimits();
            }
        }

        return Verdict.Unknown;
    }

    /// <summary>
    /// Puts the active columns back on limits that have moved or drifted. Those whose multipliers then have the wrong
    /// sign leave the set.
    /// </summary>
    public void ReturnToLimits()
    {
        for (int a = Active.Count - 1; a >= 0; a--)
        {
            if (limits.IsFree(Active.Columns[a]))
                Active.RemoveAt(a);
        }

        int countBefore;
        do
        {
            // P[A, A] Δy = limit − ξ
            countBefore = Active.Count;
            double[] change = compensation;
            for (int a = 0; a < Active.Count; a++)
            {
                int column = Active.Columns[a];
                double limit = Active.Signs[a] > 0 ? limits.Lower[column] : limits.Upper[column];
                change[a] = limit - Coordinate(column);
            }

            Active.Forward(change);
            Active.Backward(change);
            Simd.AddScaled(Active.Multipliers.AsSpan(0, Active.Count), 1, change);

            // A lost column is on both of its limits, so either sign is right.
            for (int a = countBefore - 1; a >= 0; a--)
            {
                if (Active.Signs[a] * Active.Multipliers[a] < 0 && !limits.IsLost(Active.Columns[a]))
                    Active.RemoveAt(a);
            }
        } while (Active.Count < countBefore);
    }

    /// <summary>
    /// After a verdict of overloaded: the load factor at which that contradiction would vanish, or NaN if a lower one
    /// does not help.
    /// </summary>
    public double RelievingLevel()
    {
        var (column, sign, excess) = contradiction;
        double changePerLevel = limits.Growth(column) / centre.Scale[column];
        for (int a = 0; a < Active.Count; a++)
            changePerLevel -= compensation[a] * limits.Growth(Active.Columns[a]) / centre.Scale[Active.Columns[a]];
        double reliefPerLevel = sign * changePerLevel;
        return reliefPerLevel < 0 ? limits.Level + excess / reliefPerLevel : double.NaN;
    }

    /// <summary>After a verdict of overloaded: the elongations of that collapse mode.</summary>
    public double[] Elongations()
    {
        var (column, sign, _) = contradiction;
        double[] elongations = new double[centre.Scale.Length];
        elongations[column] = -sign / centre.Scale[column];
        for (int a = 0; a < Active.Count; a++)
            elongations[Active.Columns[a]] = sign * compensation[a] / centre.Scale[Active.Columns[a]];
        return elongations;
    }

    /// <summary>One entry of ξ.</summary>
    [MethodImpl(Simd.Hot)]
    private double Coordinate(int column)
    {
        double sum = 0;
        for (int a = 0; a < Active.Count; a++)
            sum += Active.Multipliers[a] * Active.SelfStresses[a].Values[column];
        return sum;
    }

    /// <summary>The same from the column's own self-stress, which is one array to read in place of many.</summary>
    [MethodImpl(Simd.Hot)]
    private double CoordinateBySymmetry(int column)
    {
        double[] selfStress = centre.SelfStress[column].Values;
        double sum = 0;
        for (int a = 0; a < Active.Count; a++)
            sum += Active.Multipliers[a] * selfStress[Active.Columns[a]];
        return sum;
    }

    /// <summary>
    /// Brings one column to its limit, if it is past it, while the active ones stay on theirs. Carried means that this
    /// worked.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private Verdict Activate(int column)
    {
        double coordinate = Active.Count > MostToReadAcross ? CoordinateBySymmetry(column) : Coordinate(column);
        double sign = coordinate < limits.Lower[column] ? 1 : -1;
        double excess = sign > 0 ? limits.Lower[column] - coordinate : coordinate - limits.Upper[column];
        if (excess <= limits.ToleranceIfInactive(column) || Active.Contains(column))
            return Verdict.Carried;

        var selfStress = centre.SelfStress[column];
        double multiplier = 0;
        while (TrySpendStep())
        {
            int count = Active.Count;
            for (int a = 0; a < count; a++)
                reduced[a] = selfStress.Values[Active.Columns[a]];
            Active.Forward(reduced);
            reduced.AsSpan(0, count).CopyTo(compensation);
            Active.Backward(compensation);

            // The pivot is what the active columns leave of this one's self-stress. With none left, its force depends
            // on theirs, and no multiplier moves it.
            double pivot = selfStress.Own - Simd.Dot(reduced.AsSpan(0, count), reduced);
            double squaredLength = 1 + Simd.Dot(compensation.AsSpan(0, count), compensation);
            bool isDependent = !(pivot > PivotRounding * squaredLength);
            double fullStep = isDependent ? double.PositiveInfinity : excess / pivot;
            double negligibleRate = isDependent ? DependencyRounding * Math.Sqrt(squaredLength) : 0;
            var (step, blocking) = RatioTest(sign, fullStep, negligibleRate);
            if (double.IsInfinity(step))
            {
                contradiction = (column, sign, excess);
                return Verdict.Overloaded;
            }

            Simd.AddScaled(Active.Multipliers.AsSpan(0, count), -sign * step, compensation);
            multiplier += sign * step;
            if (blocking < 0)
            {
                Active.Add(column, selfStress, sign, multiplier, reduced, pivot);
                return Verdict.Carried;
            }

            if (!isDependent)
                excess -= step * pivot;
            Active.RemoveAt(blocking);
        }

        return Verdict.Unknown;
    }

    /// <summary>
    /// How far the new multiplier can go before an active one falls to zero, and the place of that one. The place is
    /// −1 if none blocks the full step.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Step, int Blocking) RatioTest(double sign, double fullStep, double negligibleRate)
    {
        double step = fullStep;
        int blocking = -1;
        for (int a = 0; a < Active.Count; a++)
        {
            double rate = sign * Active.Signs[a] * compensation[a];
            double size = Active.Signs[a] * Active.Multipliers[a];
            if (rate > negligibleRate && size < step * rate && !limits.IsLost(Active.Columns[a]))
            {
                step = Math.Max(0, size / rate);
                blocking = a;
            }
        }

        return (step, blocking);
    }

    /// <summary>Pays for one step, and returns whether it may be taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TrySpendStep()
    {
        int count = Active.Count;
        stepsLeft--;
        if (stepsLeft <= 0 || count >= MostActive)
            return false;
        if (count > MostWithoutClock)
            work.ThrowIfStopped();
        Effort -= StepEffort * count * count;
        return Effort > 0;
    }
}
