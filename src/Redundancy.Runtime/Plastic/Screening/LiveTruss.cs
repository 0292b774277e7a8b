using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Numerics.Supernodal;
using Redundancy.Sparse;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// A limit problem cut down to its live columns, which have some capacity, and its live events, which touch them. An
/// optimized ground structure keeps a small part of its members.
/// </summary>
internal sealed class LiveTruss
{
    /// <summary>The time that an interior point step spends on a column, in multiply-adds of dense SIMD code.</summary>
    private const double CostPerColumn = 1000;

    /// <summary>The time of one multiply-add of the sparse factorization, in the same unit.</summary>
    private const double CostPerSparseOperation = 3;

    private readonly EliminationPattern pattern;

    /// <summary>Null unless the truss is large.</summary>
    private readonly PanelLayout? layout;

    /// <summary>The model's index of each live event.</summary>
    private readonly List<int> eventIndices = [];

    public LiveTruss(LimitProblem problem, Work work)
    {
        Problem = problem;
        var all = problem.Intact;
        Columns =
        [
            .. Enumerable.Range(0, all.Count).Where(column => all.Tension[column] + all.Compression[column] > 0),
        ];
        Matrix = Columns.Length == all.Count ? problem.Matrix : problem.Matrix.Select(Columns);
        Intact = all.Select(Columns);
        pattern = problem.Structure.PatternOfColumns(Columns, work);
        layout = Columns.Length >= problem.LargeFrom ? new PanelLayout(Matrix, pattern) : null;
        StepCost = CostPerColumn * Columns.Length + CostPerSparseOperation * FactorizationOperations(pattern);

        var liveEvents = new List<Damage>();
        var idleEvents = new List<int>();
        for (int e = 0; e < problem.Events.Length; e++)
        {
            var damage = OverLiveColumns(problem.Events[e]);

            // To an optimizer, a member with no area yet may still be a brace, whose loss lengthens a strut.
            bool losesBrace =
                problem.Model.Assumptions is { } assumed
                && problem.Model.Events[e].MemberIndices.Any(member => assumed.Braces[member]);
            if (damage.Columns.Length == 0 && !losesBrace)
            {
                idleEvents.Add(e);
                continue;
            }

            liveEvents.Add(damage);
            eventIndices.Add(e);
        }

        Events = [.. liveEvents];
        IdleEvents = [.. idleEvents];
        SoleColumns = Array.ConvertAll(Events, damage => damage.Columns.Length == 1 ? damage.Columns[0] : -1);
    }

    public LimitProblem Problem { get; }

    /// <summary>The model's index of each live column.</summary>
    public int[] Columns { get; }

    public SparseColumns Matrix { get; }

    public Capacities Intact { get; }

    /// <summary>Whether it takes the methods for large problems. See <see cref="LimitProblem.LargeFrom"/>.</summary>
    public bool IsLarge => layout is not null;

    /// <summary>The live events, over live columns.</summary>
    public Damage[] Events { get; }

    /// <summary>The model's events that damage nothing with a capacity.</summary>
    public int[] IdleEvents { get; }

    /// <summary>The column of each live event that has only one, and −1 for the others.</summary>
    public int[] SoleColumns { get; }

    /// <summary>About the time of one interior point step on a small truss, in dense SIMD multiply-adds.</summary>
    public double StepCost { get; }

    /// <summary>Room for a factor of B W Bᵀ.</summary>
    /// <param name="shift">For a large truss, see <see cref="SupernodalFactor"/>.</param>
    public IWeightedFactor NewFactor(double shift = 0) =>
        layout is null ? new NodalFactor(Matrix, pattern) : new SupernodalFactor(layout, shift);

    /// <summary>α of a load case, at most the number of live events.</summary>
    public int MaxEvents(int loadCase) => Math.Min(Problem.CaseEvents[loadCase], Events.Length);

    public int[] ModelEvents(int[] liveEvents) => Array.ConvertAll(liveEvents, e => eventIndices[e]);

    public int ModelEvent(int liveEvent) => eventIndices[liveEvent];

    /// <summary>
    /// All that some live events do together, over live columns: the struts that lose a brace included.
    /// </summary>
    public Damage DamageAfter(int[] liveEvents) => OverLiveColumns(Problem.DamageAfter(ModelEvents(liveEvents)));

    /// <summary>Forces of the live columns as forces of all the model's.</summary>
    public double[] Expand(double[] forces)
    {
        double[] all = new double[Problem.Matrix.ColumnCount];
        for (int live = 0; live < Columns.Length; live++)
            all[Columns[live]] = forces[live];
        return all;
    }

    /// <summary>Eliminating an unknown costs the square of the number of entries below its pivot.</summary>
    private static double FactorizationOperations(EliminationPattern pattern) =>
        Enumerable.Range(0, pattern.Size).Sum(j => Math.Pow(pattern.Start[j + 1] - pattern.Start[j], 2));

    private Damage OverLiveColumns(Damage damage)
    {
        int[] liveIndices = Array.ConvertAll(damage.Columns, column => Array.BinarySearch(Columns, column));
        int[] kept = [.. Enumerable.Range(0, liveIndices.Length).Where(place => liveIndices[place] >= 0)];
        return new Damage(Array.ConvertAll(kept, place => liveIndices[place]), damage.Left.Select(kept));
    }
}
