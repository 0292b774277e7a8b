using System.Runtime.CompilerServices;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Plastic.Screening.Lanes;

/// <summary>
/// The screen of a large truss. A scenario is cleared by a <see cref="Superposition"/>, or else by a
/// <see cref="LaneRepair"/>. What is left goes to the interior point method.
/// </summary>
/// <param name="centre">The field that repairs start from.</param>
/// <param name="loadCase">The load case.</param>
/// <param name="isSudden">Whether it screens the sudden states.</param>
/// <param name="roughness">See <see cref="LimitBoard.Roughness"/>.</param>
/// <param name="work">The clock.</param>
internal sealed class LaneScreen(Centre centre, int loadCase, bool isSudden, double roughness, Work work)
    : StateScreen(centre, loadCase, isSudden)
{
    // The strips of single events.
    private const int FewestStrips = 16;
    private const int ShortestStrip = 4 * EightLanes.Count;
    private const int LongestStrip = 32 * EightLanes.Count;

    private readonly Centre centre = centre;

    /// <summary>The level whose intact limits the repair has.</summary>
    private double repairLevel = double.NaN;

    private IWeightedFactor? warmFactor;

    public LaneRepair Repair { get; } = new(centre.Lanes, work);

    /// <summary>For the size of scenario that is being screened, if it has a table of reliefs.</summary>
    public Superposition? Sums { get; set; }

    /// <summary>What repairs within patches have found for single events.</summary>
    public PatchResults? Patches { get; init; }

    /// <summary>The state of a scenario that has been solved already, or null.</summary>
    public Func<int[], LimitState?>? Solved { get; init; }

    /// <summary>
    /// The scenarios to screen at a time. Lanes stand idle at the end of a strip, so it is as long as leaves work for
    /// every thread.
    /// </summary>
    public static int StripWidth(LiveTruss truss, int size) =>
        size > 1 ? truss.Events.Length : Math.Clamp(truss.Events.Length / FewestStrips, ShortestStrip, LongestStrip);

    /// <summary>The columns whose limits are not the intact ones.</summary>
    public static ChangedLimit[] ChangesOf(ForceLimits limits) =>
        [
            .. Enumerable
                .Range(0, limits.Changes)
                .Select(limits.ChangedColumn)
                .Distinct()
                .Select(column => new ChangedLimit(column, Room.Of(limits, column))),
        ];

    /// <summary>Makes the repair ready for a level, and returns the limits of the intact truss there.</summary>
    public ForceLimits IntactAt(double level)
    {
        Limits.Restore(0);
        Limits.SetLevel(level);
        if (level != repairLevel)
            Repair.SetIntact(column => Room.Of(Limits, column), centre.Allowance(level));
        repairLevel = level;
        return Limits;
    }

    /// <summary>The limits that a single event changes at a level.</summary>
    public ChangedLimit[] ChangesAfter(int liveEvent, double level)
    {
        SetLimits([liveEvent], level);
        return ChangesOf(Limits);
    }

    public override Survivor? Examine(int[] events, double level)
    {
        IntactAt(RepairLevel(level));
        SetLimits(events, repairLevel);
        var open = new List<Open>();
        Repair.Run([new RepairTask(0, ChangesOf(Limits), goal: 1)], (_, field) => Note(events, field, level, open));
        return open.Count == 0 ? null : Solve(open[0], level);
    }

    public override int Screen(Strip strip, double level, List<Survivor> survivors, int mostSurvivors)
    {
        IntactAt(RepairLevel(level));
        var open = new List<Open>();
        int reached = strip.To;

        // Survivors may lower the level, so no more scenarios are started once there may be enough of them.
        bool GoesOn(RepairTask task)
        {
            if (open.Count >= Math.Max(mostSurvivors, EightLanes.Count))
                reached = task.Id;
            return reached == strip.To;
        }

        Repair.Run(Uncleared(strip, level).TakeWhile(GoesOn), (task, field) =>
            Note([.. strip.Prefix, task.Id], field, level, open)
        );
        foreach (var scenario in open.OrderBy(scenario => scenario.Events[^1]))
        {
            if (survivors.Count >= mostSurvivors)
                return scenario.Events[^1];
            if (Solve(scenario, level) is { } survivor)
                survivors.Add(survivor);
        }

        return reached;
    }

    /// <summary>A centre at the limit load has no forces for any other.</summary>
    private double RepairLevel(double level) => centre.Limit is null ? level : centre.Level;

    /// <summary>The scenarios of a strip that no sum of reliefs clears.</summary>
    private IEnumerable<RepairTask> Uncleared(Strip strip, double level)
    {
        int[] events = [.. strip.Prefix, strip.From];
        bool maySum = Sums?.Table.Level >= level && !PrefixMayLengthen(strip.Prefix);
        StartFrom(strip.Prefix);
        for (; SkipCleared(events, strip.To, maySum); events[^1]++)
        {
            int[] scenario = [.. events];
            var patches = scenario.Length == 1 ? Patches : null;
            if (patches?.Clears(scenario[0], level) == true || Skips?.Invoke(scenario) == true)
                continue;
            SetLimits(scenario, repairLevel);
            yield return new RepairTask(scenario[^1], ChangesOf(Limits), goal: 1)
            {
                MostSteps = patches?.IsGivenUp(scenario[0], level) == true ? 0 : RepairTask.UsualSteps,
                Start = patches?.StartFor(scenario[0])
                    ?? Sums?.StartFor(scenario, wasTested: maySum && !MayLengthen(scenario[^1])),
            };
        }
    }

    /// <summary>Moves the last event on to the first that no sum clears. Returns false at the end.</summary>
    [MethodImpl(Simd.Hot)]
    private bool SkipCleared(int[] events, int to, bool maySum)
    {
        ref int last = ref events[^1];
        while (maySum && last < to && !MayLengthen(last) && Sums!.Clears(events))
            last++;
        return last < to;
    }

    private bool PrefixMayLengthen(int[] prefix)
    {
        for (int count = 0; count < prefix.Length; count++)
        {
            StartFrom(prefix[..count]);
            if (MayLengthen(prefix[count]))
                return true;
        }

        return false;
    }

    /// <summary>Lists a scenario as open, unless its repair has cleared it.</summary>
    private void Note(int[] events, RepairedField? field, double level, List<Open> open)
    {
        if (field is not { Usage: <= 1 } carried)
            open.Add(new Open(events, AtIntactLimit: null));
        else if (level > repairLevel)
            open.Add(new Open(events, [.. Repair.Coordinates(carried)]));
    }

    private Survivor? Solve(Open scenario, double level)
    {
        int[] events = scenario.Events;
        if (Solved?.Invoke(events) is { } known)
            return new Survivor(events, known);
        return Solve(events, (capacities, loads) =>
            (AsIntact(scenario, capacities, loads) ?? FromWarmStart(events, level, capacities, loads)) is { } state
                ? new Survivor(events, state)
                : InteriorStateSolver.Examine(Truss, events, loads, capacities, level, roughness, work)
        );
    }

    /// <summary>
    /// A scenario that carries the intact limit load has that load factor, if the intact mode proves it.
    /// </summary>
    private LimitState? AsIntact(Open scenario, Capacities capacities, LimitCheck loads)
    {
        if (scenario.AtIntactLimit is not { } coordinates)
            return null;
        SetLimits(scenario.Events, repairLevel);
        double[] forces = [.. coordinates.Select((coordinate, column) => Limits.Force(column, coordinate))];
        var state = loads.Certify(capacities, repairLevel, Truss.Expand(forces), centre.Limit!.Mode!);
        return state is not null && Borderline.IsSharp(loads, capacities, state) ? state : null;
    }

    /// <summary>No scenario carries more than the intact truss, so above that level each needs its own value.</summary>
    private LimitState? FromWarmStart(int[] events, double level, Capacities capacities, LimitCheck loads) =>
        level > repairLevel && roughness == 0 && centre.WarmStarts is { } starts
            ? starts.Value.Solve(events, loads, capacities, warmFactor ??= InteriorLimit.NewFactor(Truss))
            : null;

    /// <summary>A scenario that is not cleared.</summary>
    /// <param name="Events">Its live events.</param>
    /// <param name="AtIntactLimit">Coordinates with which it carries the intact limit load, if they were found.</param>
    private sealed record Open(int[] Events, double[]? AtIntactLimit);
}
