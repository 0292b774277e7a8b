using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Plastic.Screening;

internal enum Verdict
{
    /// <summary>A balanced field within the limits was found.</summary>
    Carried,

    /// <summary>Some members' limits contradict equilibrium: they form a collapse mode.</summary>
    Overloaded,

    /// <summary>Rounding prevents either proof, or the effort allowed is spent.</summary>
    Unknown,
}

/// <summary>
/// Finds the least self-stress ξ = P[:, A] y that brings every force within its limits, by the dual active-set method
/// of Goldfarb and Idnani. Each overloaded member is held at its limit in turn, and one that no longer needs holding is
/// released. The cost grows with the few members that are held, not with the size of an LP.
/// </summary>
internal sealed class FieldRepair(Centre centre, ForceLimits limits, Work work)
{
    /// <summary>Beyond this many held members, an LP is quicker.</summary>
    private const int MostHeld = 1500;

    private readonly int[] overloaded = new int[centre.SelfStress.Length];
    private readonly double[] excess = new double[centre.SelfStress.Length];
    private readonly double[] reduced = new double[Math.Min(MostHeld, centre.SelfStress.Length) + 1];
    private readonly double[] release = new double[Math.Min(MostHeld, centre.SelfStress.Length) + 1];
    private (int Member, double Sign, double Gap) contradiction;
    private int stepsLeft;

    public HeldSet Held { get; } = new();

    /// <summary>The multiply-adds that may still be spent.</summary>
    public double Effort { get; set; }

    /// <summary>ξ, after a verdict of carried.</summary>
    public double[] Field { get; } = new double[centre.SelfStress.Length];

    /// <summary>The nodal imbalance of <see cref="Field"/>, at most.</summary>
    public double Imbalance { get; private set; }

    /// <summary>
    /// Continues from the members that are held now. The limits from the given change on are tried first.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public Verdict Run(int firstChange)
    {
        stepsLeft = 40 + 6 * Field.Length;
        for (int change = firstChange; change < limits.Changes; change++)
        {
            if (Held.IndexOf(limits.ChangedMember(change)) >= 0)
                Reseat();
        }

        for (int change = firstChange; change < limits.Changes; change++)
        {
            if (Hold(limits.ChangedMember(change)) is not Verdict.Carried and var verdict)
                return verdict;
        }

        for (int stalls = 0; stalls < 4;)
        {
            int count = Evaluate(),
                before = stepsLeft;
            if (count == 0)
                return Imbalance <= centre.Allowance(limits.Level) ? Verdict.Carried : Verdict.Unknown;

            // A pass over all members costs about as much as holding members / held of them, so several share one.
            excess.AsSpan(0, count).Sort(overloaded.AsSpan(0, count));
            for (int k = 0; k < Math.Min(count, 3 + Held.Count / 8); k++)
            {
                if (Hold(overloaded[k]) is not Verdict.Carried and var verdict)
                    return verdict;
            }

            if (stepsLeft == before)
            {
                stalls++;
                Reseat();
            }
        }

        return Verdict.Unknown;
    }

    /// <summary>
    /// Puts the held members back on limits that have moved or drifted, releasing those that would be pulled.
    /// </summary>
    public void Reseat()
    {
        while (true)
        {
            for (int a = 0; a < Held.Count; a++)
                release[a] =
                    (Held.Signs[a] > 0 ? limits.Lower : limits.Upper)[Held.Members[a]] - Coordinate(Held.Members[a]);
            Held.Forward(release);
            Held.Backward(release);
            Simd.AddScaled(Held.Amounts.AsSpan(0, Held.Count), 1, release);
            int count = Held.Count;
            for (int a = count - 1; a >= 0; a--)
            {
                if (Held.Signs[a] * Held.Amounts[a] < 0 && !IsLost(Held.Members[a]))
                    Held.RemoveAt(a);
            }

            if (Held.Count == count)
                return;
        }
    }

    /// <summary>
    /// After a verdict of overloaded: the load factor at which that contradiction would vanish, or NaN if a lower one
    /// does not help.
    /// </summary>
    public double RelievingLevel()
    {
        var (member, sign, gap) = contradiction;
        double rate = centre.Growth[member] / centre.Scale[member];
        for (int a = 0; a < Held.Count; a++)
            rate -= release[a] * centre.Growth[Held.Members[a]] / centre.Scale[Held.Members[a]];
        return sign * rate < 0 ? limits.Level + gap / (sign * rate) : double.NaN;
    }

    /// <summary>After a verdict of overloaded: the elongations of that collapse mode.</summary>
    public double[] Elongations()
    {
        var (member, sign, _) = contradiction;
        double[] elongations = new double[centre.Scale.Length];
        elongations[member] = -sign / centre.Scale[member];
        for (int a = 0; a < Held.Count; a++)
            elongations[Held.Members[a]] = sign * release[a] / centre.Scale[Held.Members[a]];
        return elongations;
    }

    private bool IsLost(int member) => limits.Lower[member] == limits.Upper[member];

    [MethodImpl(Simd.Hot)]
    private double Coordinate(int member)
    {
        double sum = 0;
        for (int a = 0; a < Held.Count; a++)
            sum += Held.Amounts[a] * Held.Columns[a].Values[member];
        return sum;
    }

    /// <summary>The same from the member's own column, which is one array to read in place of many.</summary>
    [MethodImpl(Simd.Hot)]
    private double CoordinateBySymmetry(int member)
    {
        double[] column = centre.SelfStress[member].Values;
        double sum = 0;
        for (int a = 0; a < Held.Count; a++)
            sum += Held.Amounts[a] * column[Held.Members[a]];
        return sum;
    }

    /// <summary>
    /// Brings one member to its limit while the held ones stay on theirs. Carried means that this worked.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private Verdict Hold(int member)
    {
        double value = Held.Count > 16 ? CoordinateBySymmetry(member) : Coordinate(member),
            sign = value < limits.Lower[member] ? 1 : -1;
        double gap = sign > 0 ? limits.Lower[member] - value : value - limits.Upper[member],
            amount = 0;
        if (gap <= limits.Tolerance[member] || Held.IndexOf(member) >= 0)
            return Verdict.Carried;

        var column = centre.SelfStress[member];
        while (--stepsLeft > 0 && Held.Count < MostHeld && (Effort -= 1.5 * Held.Count * Held.Count) > 0)
        {
            int count = Held.Count;
            if (count > 64)
                work.ThrowIfStopped();
            for (int a = 0; a < count; a++)
                reduced[a] = column.Values[Held.Members[a]];
            Held.Forward(reduced);
            reduced.AsSpan(0, count).CopyTo(release);
            Held.Backward(release);

            // What the held members leave of this one's self-stress. With none left, its force follows from theirs.
            double freedom = column.Own - Simd.Dot(reduced.AsSpan(0, count), reduced),
                size = 1 + Simd.Dot(release.AsSpan(0, count), release);
            bool determined = !(freedom > 1e-12 * size);
            double step = determined ? double.PositiveInfinity : gap / freedom,
                negligible = determined ? 1e-10 * Math.Sqrt(size) : 0;
            int blocking = -1;
            for (int a = 0; a < count; a++)
            {
                double rate = sign * Held.Signs[a] * release[a],
                    room = Held.Signs[a] * Held.Amounts[a];
                if (rate > negligible && room < step * rate && !IsLost(Held.Members[a]))
                    (step, blocking) = (Math.Max(0, room / rate), a);
            }

            if (double.IsInfinity(step))
            {
                contradiction = (member, sign, gap);
                return Verdict.Overloaded;
            }

            Simd.AddScaled(Held.Amounts.AsSpan(0, count), -sign * step, release);
            amount += sign * step;
            if (blocking < 0)
            {
                Held.Add(member, column, sign, amount, reduced, freedom);
                return Verdict.Carried;
            }

            gap -= determined ? 0 : step * freedom;
            Held.RemoveAt(blocking);
        }

        return Verdict.Unknown;
    }

    /// <summary>
    /// Computes the whole field, and lists the members that are past a limit with the negative of their excess.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private int Evaluate()
    {
        ReadOnlySpan<SelfStressColumn> columns = Held.Columns.AsSpan(0, Held.Count);
        ReadOnlySpan<double> amounts = Held.Amounts.AsSpan(0, Held.Count);
        double imbalance = 0;
        Effort -= (double)columns.Length * Field.Length;
        for (int a = 0; a < columns.Length; a++)
            imbalance += Math.Abs(amounts[a]) * columns[a].Imbalance;
        Imbalance = imbalance;

        var field = MemoryMarshal.Cast<double, Vector256<double>>(Field.AsSpan());
        field.Clear();
        int done = 0;
        for (; done + 4 <= columns.Length; done += 4)
        {
            ref Vector256<double> first = ref Tiles(columns[done].Values),
                second = ref Tiles(columns[done + 1].Values);
            ref Vector256<double> third = ref Tiles(columns[done + 2].Values),
                fourth = ref Tiles(columns[done + 3].Values);
            Vector256<double> y0 = Vector256.Create(amounts[done]),
                y1 = Vector256.Create(amounts[done + 1]);
            Vector256<double> y2 = Vector256.Create(amounts[done + 2]),
                y3 = Vector256.Create(amounts[done + 3]);
            for (int t = 0; t < field.Length; t++)
            {
                var sum = Simd.MultiplyAdd(
                    y1,
                    Unsafe.Add(ref second, t),
                    Simd.MultiplyAdd(y0, Unsafe.Add(ref first, t), field[t])
                );
                field[t] = Simd.MultiplyAdd(
                    y3,
                    Unsafe.Add(ref fourth, t),
                    Simd.MultiplyAdd(y2, Unsafe.Add(ref third, t), sum)
                );
            }
        }

        for (; done < columns.Length; done++)
            Simd.AddScaled(Field, amounts[done], columns[done].Values);

        ref Vector256<double> lower = ref Tiles(limits.Lower),
            upper = ref Tiles(limits.Upper),
            tolerance = ref Tiles(limits.Tolerance);
        int count = 0;
        for (int t = 0; t < field.Length; t++)
        {
            var past = Simd.Max(Unsafe.Add(ref lower, t) - field[t], field[t] - Unsafe.Add(ref upper, t));
            for (
                uint mask =
                    ~Vector256.LessThanOrEqual(past, Unsafe.Add(ref tolerance, t)).ExtractMostSignificantBits() & 15;
                mask != 0;
                mask &= mask - 1
            )
            {
                int i = overloaded[count] = 4 * t + (int)uint.TrailingZeroCount(mask);
                excess[count++] = Math.Min(Field[i] - limits.Lower[i], limits.Upper[i] - Field[i]);
            }
        }

        // Padding is listed only if a number is not finite, and then nothing is proved.
        Imbalance = count > 0 && overloaded[count - 1] >= centre.Scale.Length ? double.NaN : Imbalance;
        return double.IsFinite(Imbalance) ? count : 0;
    }

    private static ref Vector256<double> Tiles(double[] values) =>
        ref Unsafe.As<double, Vector256<double>>(ref MemoryMarshal.GetArrayDataReference(values));
}
