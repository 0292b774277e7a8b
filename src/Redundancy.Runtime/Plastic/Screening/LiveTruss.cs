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
        Members =
        [
            .. Enumerable
                .Range(0, problem.Matrix.ColumnCount)
                .Where(i => problem.Intact.Tension[i] + problem.Intact.Compression[i] > 0),
        ];
        Matrix = Members.Length == problem.Matrix.ColumnCount ? problem.Matrix : problem.Matrix.Select(Members);
        Intact = Pick(problem.Intact, Members);
        Pattern = problem.Structure.Pattern(Members, work);
        StepCost =
            1000.0 * Members.Length
            + 3 * Enumerable.Range(0, Pattern.Size).Sum(j => Math.Pow(Pattern.Start[j + 1] - Pattern.Start[j], 2));

        var events = new List<Damage>();
        var (live, idle) = (new List<int>(), new List<int>());
        for (int e = 0; e < problem.Events.Length; e++)
        {
            var damage = problem.Events[e];
            int[] places = Array.ConvertAll(damage.Members, member => Array.BinarySearch(Members, member));
            int[] kept = [.. Enumerable.Range(0, places.Length).Where(k => places[k] >= 0)];
            (kept.Length > 0 ? live : idle).Add(e);
            if (kept.Length > 0)
                events.Add(new Damage(Array.ConvertAll(kept, k => places[k]), Pick(damage.Left, kept)));
        }

        (Events, EventIndices, IdleEvents) = ([.. events], [.. live], [.. idle]);
        SoleMembers = Array.ConvertAll(Events, damage => damage.Members.Length == 1 ? damage.Members[0] : -1);
    }

    public LimitProblem Problem { get; }

    /// <summary>The model's index of each live member.</summary>
    public int[] Members { get; }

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
    public int[] SoleMembers { get; }

    /// <summary>About the time of one interior point step, in the multiply-adds of dense SIMD code.</summary>
    public double StepCost { get; }

    public int MaxEvents => Math.Min(Problem.MaxEvents, Events.Length);

    public int[] ModelEvents(int[] liveEvents) => Array.ConvertAll(liveEvents, e => EventIndices[e]);

    /// <summary>Forces of the live members as forces of all the model's.</summary>
    public double[] Expand(double[] forces)
    {
        double[] all = new double[Problem.Matrix.ColumnCount];
        for (int i = 0; i < Members.Length; i++)
            all[Members[i]] = forces[i];
        return all;
    }

    private static Capacities Pick(Capacities all, int[] places) =>
        new(Array.ConvertAll(places, k => all.Tension[k]), Array.ConvertAll(places, k => all.Compression[k]));
}
