using System.Runtime.CompilerServices;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Scenarios;
using Redundancy.Struts;

namespace Redundancy.Plastic.Screening;

/// <summary>A scenario, in live events, that was not cleared. A null state means that it needs an LP.</summary>
internal sealed record Survivor(int[] Events, LimitState? State);

/// <summary>
/// One worker's means of clearing one state of scenarios, the static or the sudden, at a load factor. Those that fall
/// short of it go to a <see cref="SurvivorSolver"/>. Its answers depend on the centre and the question alone, never on
/// earlier questions.
/// </summary>
internal sealed class ScenarioScreen
{
    /// <summary>A repair may take as long as so many interior point steps before that method takes over.</summary>
    private const double Patience = 6;

    /// <summary>Many scenarios start from the field of a prefix, so it is worth ten times the effort.</summary>
    private const double PrefixPatience = 10 * Patience;

    /// <summary>To an accuracy coarser than this, the interior point method needs only a few steps.</summary>
    private const double CoarseRoughness = 0.01;

    /// <summary>Where it needs so few, it takes over sooner.</summary>
    private const double CoarsePatience = 0.3 * Patience;

    /// <summary>With no more active columns than this, a repair is too quick to look at the clock each time.</summary>
    private const int MostActiveWithoutClock = 8;

    /// <summary>Quick repairs look at the clock once in so many events.</summary>
    private const int EventsPerClockCheck = 16;

    private readonly LiveTruss truss;
    private readonly int loadCase;
    private readonly bool isSudden;
    private readonly LimitCheck staticLoads;
    private readonly Work work;
    private readonly ForceLimits limits;
    private readonly FieldRepair repair;
    private readonly SpillTest spillTest;
    private readonly SurvivorSolver solver;
    private readonly double effortPerScenario;

    /// <summary>Null where no event can lengthen a strut.</summary>
    private readonly LengtheningTest? lengthening;

    // The prefix that was repaired last, at its level, and the active set of its field.
    private readonly ActiveSet prefixActive = new();
    private int[] prefixEvents = [];
    private double prefixLevel = double.NaN;
    private bool prefixIsCarried;

    /// <param name="centre">The field that repairs start from.</param>
    /// <param name="loadCase">The load case.</param>
    /// <param name="isSudden">Whether it screens the sudden states.</param>
    /// <param name="roughness">See <see cref="LimitBoard.Roughness"/>.</param>
    /// <param name="work">The clock.</param>
    public ScenarioScreen(Centre centre, int loadCase, bool isSudden, double roughness, Work work)
    {
        truss = centre.Truss;
        this.work = work;
        this.loadCase = loadCase;
        this.isSudden = isSudden;
        staticLoads = truss.Problem.StaticCheck(loadCase);
        limits = new ForceLimits(centre, isSudden ? truss.Problem.SuddenLoads(loadCase) : null);
        repair = new FieldRepair(centre, limits, work);
        spillTest = new SpillTest(centre, limits);
        solver = new SurvivorSolver(centre, limits, repair, roughness, work);
        effortPerScenario = (roughness > CoarseRoughness ? CoarsePatience : Patience) * truss.StepCost;
        var model = truss.Problem.Model;
        lengthening = model.Bracing is { } bracing ? new LengtheningTest(bracing, model.Frame.Events) : null;
    }

    /// <inheritdoc cref="CaseScreen.Skips"/>
    public Func<int[], bool>? Skips { get; init; }

    /// <summary>The scenario as a survivor, or null if it carries the level.</summary>
    public Survivor? Examine(int[] events, double level)
    {
        SetLimits(events, level);
        repair.Active.Clear();
        var verdict = Repair(firstChange: 0);
        return verdict == Verdict.Carried ? null : Solve(events, verdict);
    }

    /// <summary>
    /// Screens a strip, and returns the last event at which to go on. That is the strip's end, unless it paused because
    /// the list of survivors was full.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public int Screen(Strip strip, double level, List<Survivor> survivors, int mostSurvivors)
    {
        var (prefix, from, to) = strip;
        SetLimits(prefix, level);
        if (level != prefixLevel || !prefix.AsSpan().SequenceEqual(prefixEvents))
            RepairPrefix(prefix, level);

        var cleared = prefixIsCarried ? spillTest.Run(prefixActive, from, to) : [];
        int prefixChanges = limits.Changes;
        lengthening?.StartFrom(
            truss.Problem.Model.Frame.EventsInOrder(truss.Problem.WithHappened(truss.ModelEvents(prefix)))
        );
        for (int last = from; last < to; last++)
        {
            if (survivors.Count >= mostSurvivors)
                return last;

            // The spill test sees only what an event does to its own column.
            bool mayLengthen = lengthening?.MayLengthen(truss.ModelEvent(last)) ?? false;
            if (prefixIsCarried && cleared[last - from] && !mayLengthen)
                continue;
            if (Skips is not null && Skips([.. prefix, last]))
                continue;
            if (prefixActive.Count > MostActiveWithoutClock || last % EventsPerClockCheck == 0)
                work.ThrowIfStopped();

            repair.Active.CopyFrom(prefixActive);
            limits.Apply(mayLengthen ? truss.DamageAfter([.. prefix, last]) : truss.Events[last]);
            var verdict = Repair(firstChange: prefixIsCarried ? prefixChanges : 0);
            if (verdict != Verdict.Carried && Solve([.. prefix, last], verdict) is { } survivor)
                survivors.Add(survivor);

            // Solving a survivor lowers the level.
            limits.SetLevel(level);
            limits.Restore(prefixChanges);
        }

        return to;
    }

    private Survivor? Solve(int[] events, Verdict verdict)
    {
        var capacities = truss.Problem.After(truss.ModelEvents(events));
        var suddenLoads = isSudden ? truss.Problem.SuddenCheck(loadCase, capacities) : null;
        var loads = suddenLoads ?? truss.Problem.RelievedCheck(loadCase, capacities) ?? staticLoads;
        var survivor = solver.Solve(events, verdict, capacities, loads);
        if (suddenLoads is null || survivor?.State is not { } state)
            return survivor;
        return new Survivor(events, state with { IsSudden = true });
    }

    private void SetLimits(int[] events, double level)
    {
        limits.Restore(0);
        limits.SetLevel(level);
        if (lengthening is not null)
        {
            limits.Apply(truss.DamageAfter(events));
            return;
        }

        foreach (int e in events)
            limits.Apply(truss.Events[e]);
    }

    private void RepairPrefix(int[] prefix, double level)
    {
        repair.Active.Clear();
        repair.Effort = PrefixPatience * truss.StepCost;
        prefixIsCarried = repair.Run(firstChange: 0) == Verdict.Carried;
        prefixEvents = prefix;
        prefixLevel = level;
        if (prefixIsCarried)
            spillTest.Remember(repair);
        else
            repair.Active.Clear();
        prefixActive.CopyFrom(repair.Active);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Verdict Repair(int firstChange)
    {
        // The interior point method cannot take over at a level of zero, where no load grows.
        repair.Effort = limits.Level > 0 ? effortPerScenario : double.PositiveInfinity;
        return repair.Run(firstChange);
    }
}
