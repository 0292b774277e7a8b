using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Redundancy.Numerics;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// Clears scenarios at a cost that does not grow with the truss. It starts from a field that carries all events but the
/// last. It unloads the last event's column while the active columns stay put. What spills on any other column must
/// then fit in the least margin that any of them has.
/// </summary>
/// <remarks>
/// The bound holds for one unloaded column. An event of several is never cleared here, and goes on to
/// <see cref="FieldRepair"/>.
/// </remarks>
internal sealed class SpillTest(Centre centre, ForceLimits limits)
{
    /// <summary>The most events in one run: enough to share the cost of the field that they start from.</summary>
    public const int MostEvents = 1024;

    /// <summary>The events that are tested at a time, one in each lane of a SIMD vector.</summary>
    private const int Lanes = 4;

    /// <summary>With more active columns, the bound is too loose to be worth its cost.</summary>
    private const int MostActive = 12;

    /// <summary>The bound divides by the pivot, and one below this would magnify the rounding of P too much.</summary>
    private const double LeastPivot = 1e-4;

    private readonly bool[] cleared = new bool[Math.Min(MostEvents, centre.Truss.Events.Length)];
    private readonly Vector256<double>[] compensation = new Vector256<double>[MostActive];
    private readonly double[] field = new double[centre.SelfStress.Length];
    private double leastMargin;
    private double allowance;

    /// <summary>Takes the field that a repair has just found for all events but the last.</summary>
    public void Remember(FieldRepair repair)
    {
        // An active column is on its limit, and stays there. NaN keeps it out of the least margin, and fails its own
        // test.
        repair.Field.Coordinates.CopyTo(field, 0);
        for (int a = 0; a < repair.Active.Count; a++)
            field[repair.Active.Columns[a]] = double.NaN;
        leastMargin = LeastMargin();
        allowance = centre.Allowance(limits.Level) - repair.Field.Imbalance;
    }

    /// <summary>For each event of a range, whether it is cleared.</summary>
    /// <param name="active">The active set of the remembered field.</param>
    /// <param name="from">The first live event.</param>
    /// <param name="to">One past the last.</param>
    [MethodImpl(Simd.Hot)]
    public ReadOnlySpan<bool> Run(ActiveSet active, int from, int to)
    {
        var result = cleared.AsSpan(0, to - from);
        result.Clear();
        if (active.Count > MostActive)
            return result;

        Candidates waiting = default;
        for (int e = from; e < to; e++)
        {
            // A column that an earlier event has damaged too has a limit that is not this event's alone.
            int column = centre.Truss.SoleColumns[e];
            if (column < 0 || limits.IsDamaged(column))
                continue;

            var left = centre.Truss.Events[e].Left;
            double force = limits.Force(column, field[column], left.Tension[0]);
            double excessForce = force > 0 ? force - left.Tension[0] : -force - left.Compression[0];
            double excess = excessForce / centre.Scale[column];
            if (excess <= 0)
            {
                result[e - from] = true;
                continue;
            }

            waiting.Add(e - from, column, excess, centre.SelfStress[column]);
            if (waiting.Count == Lanes)
                Decide(active, ref waiting, result);
        }

        if (waiting.Count > 0)
            Decide(active, ref waiting, result);
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Load(in ByLane<double> values) =>
        Vector256.Create(values[0], values[1], values[2], values[3]);

    /// <summary>Tests the waiting events, each with its column j, and empties the lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Decide(ActiveSet active, ref Candidates waiting, Span<bool> result)
    {
        // Rᵀr = P[A, j]. The pivot P[j, j] − ‖r‖² is how far j moves per unit of its multiplier.
        var pivot = Load(waiting.Own);
        ref var columns = ref waiting.Columns;
        for (int a = 0; a < active.Count; a++)
        {
            double[] values = active.SelfStresses[a].Values;
            var sum = Vector256.Create(values[columns[0]], values[columns[1]], values[columns[2]], values[columns[3]]);
            for (int b = 0; b < a; b++)
                sum -= compensation[b] * active[b, a];
            sum /= active[a, a];
            compensation[a] = sum;
            pivot -= sum * sum;
        }

        // R c = r gives the self-stresses that keep the active columns still. Each adds its own spill and imbalance.
        var spill = Load(waiting.Spill);
        var imbalance = Load(waiting.Imbalance);
        for (int a = active.Count - 1; a >= 0; a--)
        {
            var sum = compensation[a];
            for (int b = a + 1; b < active.Count; b++)
                sum -= compensation[b] * active[a, b];
            sum /= active[a, a];
            compensation[a] = sum;
            spill += Vector256.Abs(sum) * active.SelfStresses[a].Spill;
            imbalance += Vector256.Abs(sum) * active.SelfStresses[a].Imbalance;
        }

        // The multiplier is excess / pivot. Both sides are multiplied by the pivot, to save the division.
        var excess = Load(waiting.Excess);
        var isSound = Vector256.GreaterThan(pivot, Vector256.Create(LeastPivot));
        var fits = Vector256.LessThanOrEqual(excess * spill, pivot * leastMargin);
        var balances = Vector256.LessThanOrEqual(excess * imbalance, pivot * allowance);
        uint passed = (isSound & fits & balances).ExtractMostSignificantBits();
        for (int lane = 0; lane < waiting.Count; lane++)
            result[waiting.Places[lane]] = ((passed >> lane) & 1) != 0;
        waiting.Count = 0;
    }

    /// <summary>The least distance from a limit among the columns that are not active.</summary>
    [MethodImpl(Simd.Hot)]
    private double LeastMargin()
    {
        var least = Vector256.Create(double.PositiveInfinity);
        for (int i = 0; i < field.Length; i += Lanes)
        {
            var coordinates = Vector256.Create(field, i);
            var toUpper = Vector256.Create(limits.Upper, i) - coordinates;
            var toLower = coordinates - Vector256.Create(limits.Lower, i);
            least = Vector256.ConditionalSelect(Vector256.LessThan(toUpper, least), toUpper, least);
            least = Vector256.ConditionalSelect(Vector256.LessThan(toLower, least), toLower, least);
        }

        return -Simd.Largest(-least);
    }

    [InlineArray(Lanes)]
    private struct ByLane<T>
    {
        private T first;
    }

    /// <summary>
    /// The events that wait to be tested together. The lanes beyond the count hold stale, harmless values.
    /// </summary>
    private struct Candidates
    {
        public int Count;

        /// <summary>The place of each event in the result.</summary>
        public ByLane<int> Places;

        public ByLane<int> Columns;

        /// <summary>How far each column is past the limit that its event leaves, in ξ.</summary>
        public ByLane<double> Excess;

        public ByLane<double> Own;
        public ByLane<double> Spill;
        public ByLane<double> Imbalance;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(int place, int column, double excess, SelfStressColumn selfStress)
        {
            int lane = Count;
            Places[lane] = place;
            Columns[lane] = column;
            Excess[lane] = excess;
            Own[lane] = selfStress.Own;
            Spill[lane] = selfStress.Spill;
            Imbalance[lane] = selfStress.Imbalance;
            Count = lane + 1;
        }
    }
}
