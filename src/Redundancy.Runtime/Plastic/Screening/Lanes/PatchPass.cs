using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Plastic.Screening.Lanes;

/// <summary>
/// Clears single events of a large truss by repairs within a <see cref="Patch"/> around them, whose steps cost the same
/// however large the truss is. An event that is left open goes on from its last field in a larger patch, and at last
/// in the whole truss.
/// </summary>
/// <param name="centre">The centre.</param>
/// <param name="level">The load factor to clear events at.</param>
/// <param name="results">What is known of the events, which it adds to.</param>
/// <param name="progress">Told of the events that are cleared.</param>
/// <param name="work">The threads and the clock.</param>
internal sealed class PatchPass(Centre centre, double level, PatchResults results, SearchProgress? progress, Work work)
{
    /// <summary>A patch of fewer columns has hardly a self-stress.</summary>
    private const int LeastSize = 40;

    /// <summary>Each size has so many times the columns of the last. A step then costs about four times more.</summary>
    private const int Growth = 3;

    /// <summary>A patch of more than this share of the columns saves too little over the whole truss.</summary>
    private const double LargestShare = 0.4;

    /// <summary>A patch serves the events of one in so many of its columns, those in its middle.</summary>
    private const int ColumnsPerCoreColumn = 4;

    /// <summary>Preparing a patch takes as long as repairing about so many events in it.</summary>
    private const int SetupInRepairs = 20;

    /// <summary>A repair that needs more steps than this is short of room, and a larger patch has more.</summary>
    private const int StepsInPatch = 25;

    /// <summary>Enough for nine in ten of the repairs that reach the whole truss.</summary>
    private const int FirstStepsInWhole = 60;

    /// <summary>Below this share of the events, a strip has too few to keep its lanes busy.</summary>
    private const double FewShare = 0.12;

    /// <summary>If more than this share is left after those steps, the level is likely to fall.</summary>
    private const double VeryFewShare = 0.02;

    /// <summary>The events of one task in the whole truss: enough that lanes seldom stand idle.</summary>
    private const int EventsPerTask = 8 * EightLanes.Count;

    /// <summary>The most that the last fields of one size may take. Beyond it, the next size starts afresh.</summary>
    private const long MostFieldBytes = 384L << 20;

    private readonly Room[] rooms = new Room[centre.Scale.Length];
    private readonly List<Open> events = [];

    /// <summary>Whether a truss is much larger than a patch. A patch knows no inner rows, which beams have.</summary>
    public static bool Suits(LiveTruss truss) =>
        truss.IsLarge
        && FirstSize(truss) <= LargestShare * truss.Columns.Length
        && !truss.Problem.Structure.Freedoms.HasInnerRows;

    /// <param name="screen">A screen around the centre, which tells the limits.</param>
    public void Run(LaneScreen screen)
    {
        ReadLimits(screen);

        // Outside a patch the forces are those of the centre, so they must fit.
        if (!Array.TrueForAll(rooms, room => room.HoldsCentre))
            return;

        var neighbourhoods = new Neighbourhoods(centre.Truss);
        for (int size = FirstSize(centre.Truss); size <= LargestShare * rooms.Length; size *= Growth)
        {
            var groups = GroupByPatch(neighbourhoods, size);
            Patch PatchOf(Open[] group) => Patch.Of(centre, neighbourhoods.Around(group[0].Anchor, size), work);
            RepairAll(groups, PatchOf, size, StepsInPatch);
        }

        RepairRestInWhole();
    }

    /// <summary>
    /// A few events are repaired here, where they share the lanes. Many are left to their strips, which they fill, and
    /// which gain as soon as the level falls.
    /// </summary>
    private void RepairRestInWhole()
    {
        int all = centre.Truss.Events.Length;
        if (events.Count > FewShare * all)
            return;
        var whole = Patch.Whole(centre);
        RepairAll([.. events.Chunk(EventsPerTask)], _ => whole, rooms.Length, FirstStepsInWhole);
        if (events.Count > VeryFewShare * all)
            return;
        RepairAll([.. events.Chunk(EventsPerTask / 2)], _ => whole, rooms.Length, RepairTask.UsualSteps);
        events.ForEach(open => results.GiveUp(open.Event, level));
    }

    /// <summary>That of the least problem that counts as large: about nine by nine bays of a roof.</summary>
    private static int FirstSize(LiveTruss truss) => Math.Max(LeastSize, truss.Problem.LargeFrom);

    private void ReadLimits(LaneScreen screen)
    {
        var intact = screen.IntactAt(level);
        for (int column = 0; column < rooms.Length; column++)
            rooms[column] = Room.Of(intact, column);
        for (int e = 0; e < centre.Truss.Events.Length; e++)
        {
            work.ThrowIfStopped();
            if (results.Clears(e, level) || screen.Skips?.Invoke([e]) == true)
                continue;
            if (screen.ChangesAfter(e, level) is [var first, ..] changes)
                events.Add(new Open(e, changes) { Anchor = first.Column });
        }
    }

    /// <summary>Groups the open events around the first of each, and moves their anchors there.</summary>
    private List<Open[]> GroupByPatch(Neighbourhoods neighbourhoods, int size)
    {
        var waiting = events.GroupBy(open => open.Anchor).ToDictionary(alike => alike.Key);
        List<Open[]> groups = [];
        foreach (int middle in events.Select(open => open.Anchor).Distinct().ToArray())
        {
            work.ThrowIfStopped();
            if (!waiting.ContainsKey(middle))
                continue;
            int[] core = neighbourhoods.Around(middle, size / ColumnsPerCoreColumn);
            Open[] group = [.. core.Where(waiting.ContainsKey).SelectMany(column => waiting[column])];
            Array.ForEach(core, column => waiting.Remove(column));
            if ((long)group.Length * rooms.Length < SetupInRepairs * size)
                continue;
            Array.ForEach(group, open => open.Anchor = middle);
            groups.Add(group);
        }

        return groups;
    }

    private void RepairAll(List<Open[]> groups, Func<Open[], Patch> patchOf, int size, int mostSteps)
    {
        bool keepsFields = (long)events.Count * size * sizeof(float) <= MostFieldBytes;
        work.For(groups.Count, (task, _) =>
        {
            var group = groups[task];
            Repair(group, patchOf(group), mostSteps, keepsFields);
            progress?.AdvanceAhead(group.Count(open => results.Clears(open.Event, level)));
        });
        events.RemoveAll(open => results.Clears(open.Event, level));
    }

    private void Repair(Open[] group, Patch patch, int mostSteps, bool keepsFields)
    {
        void Keep(Open open, double[] coordinates) =>
            results.Fields[open.Event] = new(patch.Columns, Array.ConvertAll(coordinates, each => (float)each));
        ChangedLimit InPatch(ChangedLimit change) => change with { Column = patch.PlaceOf(change.Column) };
        RepairTask TaskOf(Open open) =>
            new(open.Event, Array.ConvertAll(open.Changes, InPatch), goal: 1)
            {
                Start = results.StartFor(open.Event, patch),
                OnShortfall = keepsFields ? coordinates => Keep(open, coordinates) : null,
                MostSteps = mostSteps,
            };

        var repair = new LaneRepair(patch.Projector, work);
        repair.SetIntact(place => rooms[patch.Columns[place]], centre.Allowance(level));
        var within = group.Where(open => Array.TrueForAll(open.Changes, change => patch.PlaceOf(change.Column) >= 0));
        repair.Run(within.Select(TaskOf), (task, field) =>
        {
            if (field is { Usage: <= 1 })
                results.Clear(task.Id, level);
        });
    }

    /// <summary>A live event that is not cleared, and the limits that it changes.</summary>
    private sealed record Open(int Event, ChangedLimit[] Changes)
    {
        /// <summary>The column in the middle of its last patch, which the next patch should surround.</summary>
        public int Anchor { get; set; }
    }
}
