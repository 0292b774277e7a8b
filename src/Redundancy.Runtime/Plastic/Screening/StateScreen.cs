using Redundancy.Scenarios;
using Redundancy.Struts;

namespace Redundancy.Plastic.Screening;

/// <summary>A scenario, in live events, that was not cleared. A null state means that it needs an LP.</summary>
internal sealed record Survivor(int[] Events, LimitState? State);

/// <summary>
/// One worker's means of clearing one state of scenarios, the static or the sudden, at a load factor, and of solving
/// those that fall short of it. Its answers depend on the centre and the question alone, never on earlier questions.
/// </summary>
internal abstract class StateScreen
{
    private readonly int loadCase;
    private readonly bool isSudden;
    private readonly LimitCheck staticLoads;

    /// <summary>Null where no event can lengthen a strut.</summary>
    private readonly LengtheningTest? lengthening;

    /// <param name="centre">The field that repairs start from.</param>
    /// <param name="loadCase">The load case.</param>
    /// <param name="isSudden">Whether it screens the sudden states.</param>
    protected StateScreen(Centre centre, int loadCase, bool isSudden)
    {
        Truss = centre.Truss;
        this.loadCase = loadCase;
        this.isSudden = isSudden;
        staticLoads = Truss.Problem.StaticCheck(loadCase);
        Limits = new ForceLimits(centre, isSudden ? Truss.Problem.SuddenLoads(loadCase) : null);
        var model = Truss.Problem.Model;
        lengthening = model.Bracing is { } bracing ? new LengtheningTest(bracing, model.Frame.Events) : null;
    }

    /// <inheritdoc cref="CaseScreen.Skips"/>
    public Func<int[], bool>? Skips { get; init; }

    protected LiveTruss Truss { get; }

    protected ForceLimits Limits { get; }

    /// <summary>The scenario as a survivor, or null if it carries the level.</summary>
    public abstract Survivor? Examine(int[] events, double level);

    /// <summary>
    /// Screens a strip, and returns the last event at which to go on. That is the strip's end, unless it paused because
    /// the list of survivors was full.
    /// </summary>
    public abstract int Screen(Strip strip, double level, List<Survivor> survivors, int mostSurvivors);

    /// <summary>
    /// Gives a solver the capacities of a scenario and the loads of this state, and marks its answer.
    /// </summary>
    protected Survivor? Solve(int[] events, Func<Capacities, LimitCheck, Survivor?> solver)
    {
        var capacities = Truss.Problem.After(Truss.ModelEvents(events));
        var suddenLoads = isSudden ? Truss.Problem.SuddenCheck(loadCase, capacities) : null;
        var loads = suddenLoads ?? Truss.Problem.RelievedCheck(loadCase, capacities) ?? staticLoads;
        var survivor = solver(capacities, loads);
        if (suddenLoads is null || survivor?.State is not { } state)
            return survivor;
        return new Survivor(events, state with { IsSudden = true });
    }

    protected void SetLimits(int[] events, double level)
    {
        Limits.Restore(0);
        Limits.SetLevel(level);
        if (lengthening is not null)
        {
            Limits.Apply(Truss.DamageAfter(events));
            return;
        }

        foreach (int e in events)
            Limits.Apply(Truss.Events[e]);
    }

    /// <summary>Names the events that <see cref="MayLengthen"/> adds one to.</summary>
    protected void StartFrom(int[] prefix) =>
        lengthening?.StartFrom(
            Truss.Problem.Model.Frame.EventsInOrder(Truss.Problem.WithHappened(Truss.ModelEvents(prefix)))
        );

    /// <summary>False only if one more event changes nothing but its own columns.</summary>
    protected bool MayLengthen(int last) => lengthening?.MayLengthen(Truss.ModelEvent(last)) ?? false;
}
