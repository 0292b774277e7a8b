using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Numerics.Supernodal;
using Redundancy.Sparse;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// Points on the way to the limit load of a large intact truss, from which the interior point method can solve its
/// scenarios. A later point is nearer to the answer, but has less room in which to take the damage. Any thread may use
/// them.
/// </summary>
internal sealed class WarmStarts
{
    /// <summary>The relative gap of the first point. One before that saves hardly a step.</summary>
    private const double FirstGap = 0.4;

    /// <summary>From a point with this gap, the method needs only its last few steps.</summary>
    private const double LastGap = 1e-4;

    /// <summary>Each point has a gap so many times less than the one before, since each holds a factor.</summary>
    private const double GapRatio = 3;

    /// <summary>
    /// The greatest <see cref="Disturbance"/> that a point takes. On roofs, domes and towers the fewest steps follow
    /// at about this, and from ten times as much a cold start is quicker.
    /// </summary>
    private const double MostDisturbance = 200;

    /// <summary>About twice the usual number. A start that needs more was a poor one.</summary>
    private const int MostSteps = 28;

    /// <summary>The rounding of a column's redundancy, which is zero if its loss opens a mechanism.</summary>
    private const double LeastRedundancy = 1e-12;

    private readonly LiveTruss truss;
    private readonly Work work;
    private readonly List<Iterate> iterates = [];

    /// <summary>B, with its rows by position in the factors.</summary>
    private readonly SparseColumns byPosition;

    /// <param name="truss">The live truss.</param>
    /// <param name="loads">Its loads, under which its load factor is positive.</param>
    /// <param name="work">The clock.</param>
    public WarmStarts(LiveTruss truss, LimitCheck loads, Work work)
    {
        this.truss = truss;
        this.work = work;
        var factor = InteriorLimit.NewFactor(truss);
        byPosition = truss.Matrix.ByPosition(factor);

        var intact = new InteriorLimit(truss, loads, truss.Problem.Intact, work, factor);
        for (double gap = FirstGap; gap > LastGap / GapRatio; gap /= GapRatio)
        {
            if (intact.IsWithin(gap))
                continue;
            intact.Run(gap);
            if (!intact.IsWithin(gap))
                break;
            iterates.Add(intact.Save());
        }
    }

    /// <summary>The checked state of a scenario, from cold if no point suits it; null if it was not proved.</summary>
    /// <param name="events">The live events.</param>
    /// <param name="loads">The loads. The permanent one is not looked at alone.</param>
    /// <param name="capacities">Those of the scenario.</param>
    /// <param name="factor">The caller's room for a factor.</param>
    public LimitState? Solve(int[] events, LimitCheck loads, Capacities capacities, IWeightedFactor factor)
    {
        var interior = new InteriorLimit(truss, loads, capacities, work, factor);
        if (SuitedTo(events) is not { } start)
            return interior.Prove();
        interior.StartAt(start);
        return interior.Prove(MostSteps);
    }

    /// <summary>The last point that has room for some live events, if any has.</summary>
    public Iterate? SuitedTo(int[] events)
    {
        var damage = truss.DamageAfter(events);
        return iterates.TakeWhile(iterate => Disturbance(iterate.Point, damage) <= MostDisturbance).LastOrDefault();
    }

    /// <summary>
    /// The sum of the squared forces that the others take over from the damaged columns, each in units of its own
    /// distance from its limits. Each damaged column counts as if it were the only one.
    /// </summary>
    private double Disturbance(InteriorPoint point, Damage damage)
    {
        double sum = 0;
        for (int place = 0; place < damage.Columns.Length; place++)
        {
            int column = damage.Columns[place];
            double scale = (damage.Left.Tension[place] + damage.Left.Compression[place]) / point.Width(column);
            double shed = point.Forces[column] - (damage.Left.Tension[place] - scale * point.Slacks[2 * column]);
            var path = ((SupernodalFactor)point.Factor).Forward(byPosition, column);
            double flexibility = path.Dot(path);
            double redundancy = Math.Max(LeastRedundancy, 1 - point.Weights[column] * flexibility);
            sum += shed * shed * flexibility / redundancy;
        }

        double barrier = Simd.Dot(point.Slacks, point.Duals) / point.Slacks.Length;
        return sum / barrier;
    }
}
