using System.Runtime.CompilerServices;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// The screen of a small truss. A scenario is cleared by the <see cref="SpillTest"/>, or else by a
/// <see cref="FieldRepair"/>. What is left goes to a <see cref="SurvivorSolver"/>.
/// </summary>
internal sealed class ScenarioScreen : StateScreen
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

    private readonly Work work;
    private readonly FieldRepair repair;
    private readonly SpillTest spillTest;
    private readonly SurvivorSolver solver;
    private readonly double effortPerScenario;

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
        : base(centre, loadCase, isSudden)
    {
        this.work = work;
        repair = new FieldRepair(centre, Limits, work);
        spillTest = new SpillTest(centre, Limits);
        solver = new SurvivorSolver(centre, Limits, repair, roughness, work);
        effortPerScenario = (roughness > CoarseRoughness ? CoarsePatience : Patience) * Truss.StepCost;
    }

    public override Survivor? Examine(int[] events, double level)
    {
        SetLimits(events, level);
        repair.Active.Clear();
        var verdict = Repair(firstChange: 0);
        return verdict == Verdict.Carried ? null : Solve(events, verdict);
    }

    [MethodImpl(Simd.Hot)]
    public override int Screen(Strip strip, double level, List<Survivor> survivors, int mostSurvivors)
    {
        var (prefix, from, to) = strip;
        SetLimits(prefix, level);
        if (level != prefixLevel || !prefix.AsSpan().SequenceEqual(prefixEvents))
            RepairPrefix(prefix, level);

        var cleared = prefixIsCarried ? spillTest.Run(prefixActive, from, to) : [];
        int prefixChanges = Limits.Changes;
        StartFrom(prefix);
        for (int last = from; last < to; last++)
        {
            if (survivors.Count >= mostSurvivors)
                return last;

            // The spill test sees only what an event does to its own column.
            bool mayLengthen = MayLengthen(last);
            if (prefixIsCarried && cleared[last - from] && !mayLengthen)
                continue;
            if (Skips is not null && Skips([.. prefix, last]))
                continue;
            if (prefixActive.Count > MostActiveWithoutClock || last % EventsPerClockCheck == 0)
                work.ThrowIfStopped();

            repair.Active.CopyFrom(prefixActive);
            Limits.Apply(mayLengthen ? Truss.DamageAfter([.. prefix, last]) : Truss.Events[last]);
            var verdict = Repair(firstChange: prefixIsCarried ? prefixChanges : 0);
            if (verdict != Verdict.Carried && Solve([.. prefix, last], verdict) is { } survivor)
                survivors.Add(survivor);

            // Solving a survivor lowers the level.
            Limits.SetLevel(level);
            Limits.Restore(prefixChanges);
        }

        return to;
    }

    private Survivor? Solve(int[] events, Verdict verdict) =>
        Solve(events, (capacities, loads) => solver.Solve(events, verdict, capacities, loads));

    private void RepairPrefix(int[] prefix, double level)
    {
        repair.Active.Clear();
        repair.Effort = PrefixPatience * Truss.StepCost;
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
        repair.Effort = Limits.Level > 0 ? effortPerScenario : double.PositiveInfinity;
        return repair.Run(firstChange);
    }
}
