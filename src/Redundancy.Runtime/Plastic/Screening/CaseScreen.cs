using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Plastic.Screening;

/// <summary>The centre, the workers' screens and the fallback LPs of one load case.</summary>
internal sealed class CaseScreen(LiveTruss truss, int loadCase, Work work) : IDisposable
{
    private readonly LpLanes lanes = new(truss.Problem, loadCase, work);
    private ScenarioScreen?[] screens = [];
    private Centre? centre;

    public LiveTruss Truss => truss;

    public LimitCheck Loads { get; } =
        new(truss.Problem.Structure, truss.Problem.Permanent[loadCase], truss.Problem.Variable[loadCase]);

    /// <summary>Scenarios, in live events, that passes need not screen.</summary>
    public Func<int[], bool>? Skips { get; init; }

    /// <inheritdoc cref="LimitBoard.Roughness"/>
    public double Roughness { get; init; }

    public ScenarioScreen this[int worker] =>
        screens[worker] ??= new ScenarioScreen(centre!, work) { Skips = Skips, Roughness = Roughness };

    /// <summary>Moves the centre to a load factor, unless it is within the given share of it already.</summary>
    public void CentreAt(double level, double tolerance)
    {
        if (centre is not null && Math.Abs(level - centre.Level) <= tolerance * centre.Level)
            return;
        (screens, centre) = (new ScenarioScreen?[work.Threads], null);
        centre = new Centre(truss, Loads, level, work);
    }

    /// <summary>
    /// The intact truss, given that it stands or that its loads are proportional. The variable load must not be zero.
    /// </summary>
    public Hit SolveIntact()
    {
        var rough = new InteriorLimit(truss, Loads, truss.Problem.Intact, work);
        rough.Run(0.01);
        double estimate = rough.Upper;
        if (double.IsFinite(estimate) && estimate > 0)
        {
            CentreAt(estimate * 0.98, 0);
            return Solve([], estimate);
        }

        return Finish([new Survivor([], null)])[0];
    }

    /// <summary>One scenario, given an upper bound on its load factor.</summary>
    public Hit Solve(int[] events, double upper) => Finish([Attempt(events, upper, 0)])[0];

    public Survivor Attempt(int[] events, double upper, int worker) =>
        (upper > 0 && centre is not null ? this[worker].Examine(events, upper * (1 + 1e-5)) : null)
        ?? new Survivor(events, null);

    /// <summary>Turns survivors into hits, by LP where they have no state yet.</summary>
    public Hit[] Finish(IReadOnlyList<Survivor> survivors)
    {
        var solved = new Queue<Hit>(
            lanes.Solve([.. survivors.Where(s => s.State is null).Select(s => truss.ModelEvents(s.Events))], 4)
        );
        return
        [
            .. survivors.Select(s =>
                s.State is null ? solved.Dequeue() : new Hit(truss.ModelEvents(s.Events), loadCase, s.State)
            ),
        ];
    }

    public void Dispose() => lanes.Dispose();
}
