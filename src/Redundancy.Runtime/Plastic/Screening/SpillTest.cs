using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Redundancy.Numerics;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// Clears scenarios at a cost that does not grow with the truss. Given a field that carries all events but the last,
/// unload the last event's one member while the held members stay put, and bound what spills on any other member by the
/// room that the tightest of them has. Four events are tested at a time.
/// </summary>
internal sealed class SpillTest(Centre centre, ForceLimits limits)
{
    public const int MostEvents = 1024;

    /// <summary>With more members held, the bound is too loose to be worth its cost.</summary>
    private const int MostHeld = 12;

    private readonly bool[] cleared = new bool[Math.Min(MostEvents, centre.Truss.Events.Length)];
    private readonly Vector256<double>[] release = new Vector256<double>[MostHeld];
    private readonly double[] field = new double[centre.SelfStress.Length];
    private double leastRoom,
        allowance;

    /// <summary>Takes the field that a repair has just found for all events but the last.</summary>
    public void Remember(FieldRepair parent)
    {
        // A held member is on its limit, and stays there. NaN keeps it out of the least room, and fails its own test.
        parent.Field.CopyTo(field, 0);
        for (int a = 0; a < parent.Held.Count; a++)
            field[parent.Held.Members[a]] = double.NaN;
        (leastRoom, allowance) = (LeastRoom(), centre.Allowance(limits.Level) - parent.Imbalance);
    }

    /// <summary>For each event of a range, whether it is cleared.</summary>
    [MethodImpl(Simd.Hot)]
    public ReadOnlySpan<bool> Run(HeldSet held, int from, int to)
    {
        var result = cleared.AsSpan(0, to - from);
        result.Clear();
        if (held.Count > MostHeld)
            return result;

        Span<double> gap = stackalloc double[4],
            own = stackalloc double[4],
            spill = stackalloc double[4],
            imbalance = stackalloc double[4];
        Span<int> members = stackalloc int[4],
            events = stackalloc int[4];
        int lanes = 0;
        for (int e = from; e < to; e++)
        {
            // A member that an earlier event has damaged too has a limit that is not this event's alone.
            int member = centre.Truss.SoleColumns[e];
            if (member >= 0 && !limits.IsDamaged(member))
            {
                var left = centre.Truss.Events[e].Left;
                double force = limits.Force(member, field[member]);
                gap[lanes] =
                    (force > 0 ? force - left.Tension[0] : -force - left.Compression[0]) / centre.Scale[member];
                if (!(result[e - from] = gap[lanes] <= 0))
                {
                    var column = centre.SelfStress[member];
                    (own[lanes], spill[lanes], imbalance[lanes], members[lanes], events[lanes]) = (
                        column.Own,
                        column.Spill,
                        column.Imbalance,
                        member,
                        e - from
                    );
                    lanes++;
                }
            }

            if (lanes == 4 || (lanes > 0 && e == to - 1))
            {
                Vector256<double> freedom = Load(own),
                    spilled = Load(spill),
                    unbalanced = Load(imbalance);
                HoldTheOthers(held, members, ref freedom, ref spilled, ref unbalanced);
                uint passed = (
                    Vector256.GreaterThan(freedom, Vector256.Create(1e-4))
                    & Vector256.LessThanOrEqual(Load(gap) * spilled, freedom * leastRoom)
                    & Vector256.LessThanOrEqual(Load(gap) * unbalanced, freedom * allowance)
                ).ExtractMostSignificantBits();
                for (; lanes > 0; lanes--)
                    result[events[lanes - 1]] = (passed >> (lanes - 1) & 1) != 0;
            }
        }

        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Load(Span<double> four) => Vector256.Create(four[0], four[1], four[2], four[3]);

    /// <summary>
    /// Solves RᵀR r = P[A, member], the self-stresses that keep the held members still, and adds what they spill.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void HoldTheOthers(
        HeldSet held,
        Span<int> members,
        ref Vector256<double> freedom,
        ref Vector256<double> spill,
        ref Vector256<double> imbalance
    )
    {
        for (int a = 0; a < held.Count; a++)
        {
            double[] column = held.Columns[a].Values;
            var sum = Vector256.Create(column[members[0]], column[members[1]], column[members[2]], column[members[3]]);
            for (int b = 0; b < a; b++)
                sum -= release[b] * held[b, a];
            release[a] = sum /= held[a, a];
            freedom -= sum * sum;
        }

        for (int a = held.Count - 1; a >= 0; a--)
        {
            var sum = release[a];
            for (int b = a + 1; b < held.Count; b++)
                sum -= release[b] * held[a, b];
            release[a] = sum /= held[a, a];
            spill += Vector256.Abs(sum) * held.Columns[a].Spill;
            imbalance += Vector256.Abs(sum) * held.Columns[a].Imbalance;
        }
    }

    /// <summary>The least distance from a limit among the members that are not held.</summary>
    [MethodImpl(Simd.Hot)]
    private double LeastRoom()
    {
        var least = Vector256.Create(double.PositiveInfinity);
        for (int i = 0; i < field.Length; i += 4)
        {
            Vector256<double> at = Vector256.Create(field, i),
                above = Vector256.Create(limits.Upper, i) - at,
                below = at - Vector256.Create(limits.Lower, i);
            least = Vector256.ConditionalSelect(Vector256.LessThan(above, least), above, least);
            least = Vector256.ConditionalSelect(Vector256.LessThan(below, least), below, least);
        }

        return -Simd.Largest(-least);
    }
}
