using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// A limit problem cut down to the members that have any capacity and the events that touch them. An optimized ground
/// structure keeps a small part of its members.
/// </summary>
internal sealed class LiveTruss
{
    public LiveTruss(LimitProblem problem, Work work)
    {
        Problem = problem;
        Columns =
        [
            .. Enumerable
                .Range(0, problem.Matrix.ColumnCount)
                .Where(i => problem.Intact.Tension[i] + problem.Intact.Compression[i] > 0),
        ];
        Matrix = Columns.Length == problem.Matrix.ColumnCount ? problem.Matrix : problem.Matrix.Select(Columns);
        Intact = Pick(problem.Intact, Columns);
        Pattern = problem.Structure.PatternOfColumns(Columns, work);
        StepCost =
            1000.0 * Columns.Length
            + 3 * Enumerable.Range(0, Pattern.Size).Sum(j => Math.Pow(Pattern.Start[j + 1] - Pattern.Start[j], 2));

        var events = new List<Damage>();
        var (live, idle) = (new List<int>(), new List<int>());
        for (int e = 0; e < problem.Events.Length; e++)
        {
            var damage = problem.Events[e];
            int[] places = Array.ConvertAll(damage.Columns, member => Array.BinarySearch(Columns, member));
            int[] kept = [.. Enumerable.Range(0, places.Length).Where(k => places[k] >= 0)];
            (kept.Length > 0 ? live : idle).Add(e);
            if (kept.Length > 0)
                events.Add(new Damage(Array.ConvertAll(kept, k => places[k]), Pick(damage.Left, kept)));
        }

        (Events, EventIndices, IdleEvents) = ([.. events], [.. live], [.. idle]);
        SoleColumns = Array.ConvertAll(Events, damage => damage.Columns.Length == 1 ? damage.Columns[0] : -1);
    }

    public LimitProblem Problem { get; }

    /// <summary>The model's index of each live member.</summary>
    public int[] Columns { get; }

    public SparseColumns Matrix { get; }

    public Capacities Intact { get; }

    public EliminationPattern Pattern { get; }

    /// <summary>The live events, over live members.</summary>
    public Damage[] Events { get; }

    /// <summary>The model's index of each live event.</summary>
    public int[] EventIndices { get; }

    /// <summary>The model's events that damage nothing with a capacity.</summary>
    public int[] IdleEvents { get; }

    /// <summary>The member of each live event that has only one, and −1 for the others.</summary>
    public int[] SoleColumns { get; }

    /// <summary>About the time of one interior point step, in the multiply-adds of dense SIMD code.</summary>
    public double StepCost { get; }

    public int MaxEvents => Math.Min(Problem.MaxEvents, Events.Length);

    public int[] ModelEvents(int[] liveEvents) => Array.ConvertAll(liveEvents, e => EventIndices[e]);

    /// <summary>Forces of the live members as forces of all the model's.</summary>
    public double[] Expand(double[] forces)
    {
        double[] all = new double[Problem.Matrix.ColumnCount];
        for (int i = 0; i < Columns.Length; i++)
            all[Columns[i]] = forces[i];
        return all;
    }

    private static Capacities Pick(Capacities all, int[] places) =>
        new(Array.ConvertAll(places, k => all.Tension[k]), Array.ConvertAll(places, k => all.Compression[k]));
}
