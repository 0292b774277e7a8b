using Redundancy.Execution;
using Redundancy.Plastic.Screening.Lanes;
using Redundancy.Scenarios;

namespace Redundancy.Plastic.Screening;

/// <summary>The centre, the workers' screens and the fallback LPs of one load case.</summary>
internal sealed class CaseScreen(LiveTruss truss, int loadCase, Work work) : IDisposable
{
    /// <summary>
    /// A scenario fails clearly at this share above its load factor, and so does any that ties with it.
    /// </summary>
    private const double ClearExcess = 10 * Sense.TieTolerance;

    /// <summary>The accuracy of the first estimate of the intact factor, which only places the centre.</summary>
    private const double EstimateTolerance = 0.01;

    /// <summary>The centre goes at this share of the estimate: below the true factor by the estimate's error.</summary>
    private const double CentreShare = 1 - 2 * EstimateTolerance;

    /// <summary>Within this share of the intact factor, the limits leave too little room to find a centre in.</summary>
    private const double NearLimit = 1e-5;

    /// <summary>Patches clear little more until the level is so many times as far below the intact factor.</summary>
    private const double RoomToRetryPatches = 2;

    /// <summary>
    /// The scenarios that were solved by LP, so that a pass over a large truss need not solve them again.
    /// </summary>
    private readonly SortedDictionary<Scored, LimitState> solvedAhead = new(Scored.ListOrder);

    private readonly LpLanes lanes = new(truss.Problem, loadCase, work, truss);
    private StateScreens?[] screens = [];
    private Centre? centre;

    /// <summary>The centre for sudden states, with what the events that have happened add to the loads.</summary>
    private Centre? suddenCentre;

    /// <summary>The size of scenario for which the screens of the present centre have reliefs.</summary>
    private int reliefSize;

    /// <summary>What patches have shown of the static states of single events, and then of the sudden ones.</summary>
    private readonly PatchResults[]? patchResults = PatchPass.Suits(truss)
        ? [new(truss.Events.Length), new(truss.Events.Length)]
        : null;

    /// <summary>The level at which they were last tried; null if they are worth trying again.</summary>
    private double? patchLevel;

    public LiveTruss Truss => truss;

    /// <summary>The loads of the load case, and the check of their limit analysis.</summary>
    public LimitCheck Check { get; } = truss.Problem.StaticCheck(loadCase);

    /// <summary>Scenarios, in live events, that passes need not screen.</summary>
    public Func<int[], bool>? Skips { get; init; }

    /// <inheritdoc cref="LimitBoard.Roughness"/>
    public double Roughness { get; init; }

    /// <summary>A worker's own screens around the present centre.</summary>
    public StateScreens this[int worker] =>
        screens[worker] ??= new StateScreens(
            ScreenAround(centre!, isSudden: false),
            suddenCentre is null ? null : ScreenAround(suddenCentre, isSudden: true)
        );

    /// <summary>A level that a scenario with this load factor clearly does not carry.</summary>
    public static double JustAbove(double factor) => factor * (1 + ClearExcess);

    /// <summary>Moves the centre to a load factor, unless it is within the given share of it already.</summary>
    public void CentreAt(double level, double tolerance)
    {
        if (centre is not null && Math.Abs(level - centre.Level) <= tolerance * centre.Level)
            return;

        MoveCentre(() => Centre.At(truss, Check, level, work));
    }

    /// <summary>
    /// Moves the centre of a large truss to a load factor, unless it is above it by no more than a share of its own
    /// distance from the intact factor.
    /// </summary>
    public void CentreBelow(LimitState intact, double level, double tolerance)
    {
        double highest = intact.Value * (1 - NearLimit);
        if (intact.Value > 0 && level > highest && intact is { IsSudden: false, Forces: not null })
        {
            if (centre?.Limit is null)
                MoveCentre(() => Centre.AtLimit(truss, Check, intact, work));
            return;
        }

        if (intact.Value > 0)
            level = Math.Min(level, highest);
        if (intact.Value > 0 && intact.Value - level > RoomToRetryPatches * (intact.Value - patchLevel))
            patchLevel = null;
        double room = Math.Abs(intact.Value - (centre?.Level ?? 0));
        if (centre is not { Limit: null } || level > centre.Level || centre.Level - level > tolerance * room)
            MoveCentre(() => Centre.At(truss, Check, level, work));
    }

    /// <summary>Gives the screens of a large truss their reliefs for scenarios of so many events.</summary>
    public void PrepareFor(int size)
    {
        if (!truss.IsLarge || size < 2 || size == reliefSize)
            return;
        reliefSize = size;
        AddReliefs(centre!, isSudden: false);
        if (suddenCentre is not null)
            AddReliefs(suddenCentre, isSudden: true);
    }

    /// <summary>Clears the single events of a large truss that can be repaired near where they happen.</summary>
    public void RepairInPatches(double level, SearchProgress? progress)
    {
        if (patchResults is null || centre!.Limit is not null || level <= patchLevel)
            return;
        patchLevel = level;
        RepairInPatches(centre, isSudden: false, level, suddenCentre is null ? progress : null);
        if (suddenCentre is not null)
            RepairInPatches(suddenCentre, isSudden: true, level, progress);
    }

    /// <summary>
    /// The intact truss, given that it stands or that its loads are proportional. The variable load must not be zero.
    /// </summary>
    public Hit SolveIntact()
    {
        if (truss.IsLarge)
            return Finish([new Survivor([], State: null)])[0];

        var rough = new InteriorLimit(truss, Check, truss.Problem.Intact, work);
        rough.Run(EstimateTolerance);
        double estimate = rough.Upper;
        if (!double.IsFinite(estimate) || estimate <= 0)
            return Finish([new Survivor([], State: null)])[0];

        CentreAt(estimate * CentreShare, tolerance: 0);
        return Solve([], estimate);
    }

    /// <summary>One scenario, given an upper bound on its load factor.</summary>
    public Hit Solve(int[] events, double upper) =>
        truss.IsLarge ? SolveAhead([events])[0] : Finish([Attempt(events, upper, worker: 0)])[0];

    /// <summary>Some scenarios of a large truss, side by side and ahead of their turn.</summary>
    public Hit[] SolveAhead(IEnumerable<int[]> scenarios)
    {
        var hits = Finish([.. scenarios.Select(events => new Survivor(events, State: null))]);
        foreach (var hit in hits)
            solvedAhead[hit] = hit.State;
        return hits;
    }

    /// <summary>Solves a scenario from an upper bound on its load factor, or else leaves it for an LP.</summary>
    public Survivor Attempt(int[] events, double upper, int worker)
    {
        bool canScreen = upper > 0 && centre is not null && !truss.IsLarge;
        var survivor = canScreen ? this[worker].Examine(events, JustAbove(upper)) : null;
        return survivor ?? new Survivor(events, State: null);
    }

    /// <summary>Turns survivors into hits, by LP where they have no state yet.</summary>
    public Hit[] Finish(IReadOnlyList<Survivor> survivors)
    {
        var unsolved = survivors.Where(survivor => survivor.State is null);
        var solvedByLp = new Queue<Hit>(
            lanes.Solve([.. unsolved.Select(survivor => truss.ModelEvents(survivor.Events))])
        );
        var hits = new Hit[survivors.Count];
        for (int k = 0; k < hits.Length; k++)
        {
            var (events, state) = survivors[k];
            hits[k] = state is null ? solvedByLp.Dequeue() : new Hit(truss.ModelEvents(events), loadCase, state);
        }

        return hits;
    }

    public void Dispose() => lanes.Dispose();

    private void MoveCentre(Func<Centre> find)
    {
        // The old projector is let go first, so that there are never two in memory.
        screens = new StateScreens?[work.Threads];
        reliefSize = 0;
        Array.ForEach(patchResults ?? [], results => results.ForgetRepairs());
        centre = null;
        suddenCentre = null;
        centre = find();
        var problem = truss.Problem;
        if (problem.HasSuddenStates)
            suddenCentre = problem.SuddenCheck(loadCase, problem.Intact) is { } loads ? centre.Under(loads) : centre;
    }

    private void RepairInPatches(Centre around, bool isSudden, double level, SearchProgress? progress) =>
        new PatchPass(around, level, PatchesOf(isSudden)!, progress, work).Run((LaneScreen)this[0].Of(isSudden));

    private PatchResults? PatchesOf(bool isSudden) => patchResults?[isSudden ? 1 : 0];

    private void AddReliefs(Centre around, bool isSudden)
    {
        LaneScreen ScreenOf(int worker) => (LaneScreen)this[worker].Of(isSudden);
        var table = ReliefTable.Build(around, reliefSize, ScreenOf, work);
        for (int worker = 0; worker < screens.Length; worker++)
            ScreenOf(worker).Sums = table is null ? null : new Superposition(table, truss, reliefSize);
    }

    private StateScreen ScreenAround(Centre around, bool isSudden) =>
        truss.IsLarge
            ? new LaneScreen(around, loadCase, isSudden, Roughness, work)
            {
                Skips = Skips,
                Solved = SolvedAhead,
                Patches = PatchesOf(isSudden),
            }
            : new ScenarioScreen(around, loadCase, isSudden, Roughness, work) { Skips = Skips };

    private LimitState? SolvedAhead(int[] events) =>
        solvedAhead.GetValueOrDefault(new Scored(truss.ModelEvents(events), loadCase, Value: 0));
}
