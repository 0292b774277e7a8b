namespace Redundancy.Validation;

/// <summary>An event that leaves nothing of its members, with their columns of B.</summary>
internal sealed record Loss(string Id, int[] Columns);

/// <summary>A set of events, as ascending positions, after which a load has no path, and the columns lost.</summary>
internal sealed record Cut(int[] Events, bool[] Lost, Failure Failure);

/// <summary>
/// Finds the cuts of a given size, when there is no smaller one. Each is confirmed on the damaged truss itself.
/// </summary>
/// <param name="paths">The truss.</param>
/// <param name="events">The events that leave nothing of their members.</param>
/// <param name="largest">The greatest size that will be asked for.</param>
internal sealed class CutSearch(LoadPaths paths, Loss[] events, int largest)
{
    /// <summary>
    /// Sets with more columns than this cannot be cleared by the sketch, and take a factorization each.
    /// </summary>
    private const int WidestSketch = 96;

    /// <summary>The numbers that a sketch may hold: 80 MB.</summary>
    private const int MostSketchEntries = 10_000_000;

    /// <summary>
    /// Self-stresses beyond the columns of the largest set, so that the random ones are not dependent by chance.
    /// </summary>
    private const int SpareSelfStresses = 3;

    /// <summary>Neighbouring sets share their paths, so older paths cost more to test than they save.</summary>
    private const int MostKnownPaths = 32;

    /// <summary>The work of testing one event against one known path.</summary>
    private const long WorkPerPathTest = 50;

    /// <summary>
    /// The number of batches that single events are first dealt into: a prime, so as not to fall in step with a grid.
    /// </summary>
    private const int Hands = 11;

    private readonly bool singleColumns = events.All(damage => damage.Columns.Length == 1);

    /// <summary>
    /// The columns that carried the loads in recent scenarios. A scenario that spares one of these sets needs no solve.
    /// </summary>
    private readonly Queue<bool[]> knownPaths = new();
    private SelfStressSketch? sketch;

    /// <summary>
    /// Whether the loads keep a path even after every event at once, as they do where the protected members suffice.
    /// </summary>
    public bool SurvivesAll() => Survives(Enumerable.Range(0, events.Length));

    /// <summary>The cuts that remain even if cables could push.</summary>
    public IEnumerable<Cut> AsBars(int size)
    {
        long columns = events
            .Select(damage => (long)damage.Columns.Length)
            .OrderByDescending(count => count)
            .Take(largest)
            .Sum();
        int widest = Math.Min(WidestSketch, MostSketchEntries / paths.Cable.Length);
        sketch ??= new SelfStressSketch(paths, (int)Math.Min(widest, columns + SpareSelfStresses));
        foreach (int[] suspect in Suspects(sketch, [], size))
        {
            bool[] lost = Lost(suspect);
            if (paths.FailuresAsBars(lost).FirstOrDefault(failure => failure.Mechanism.Exact) is { } failure)
                yield return new Cut(suspect, lost, failure);
        }
    }

    /// <summary>
    /// The cuts when cables only pull. Rank says nothing of those, so every set is tried. Where each would take
    /// factorizations, single events are tried in batches.
    /// </summary>
    public IEnumerable<Cut> WithCables(int size)
    {
        bool inBatches = size == 1 && !paths.HasQuickPaths;
        var sets = inBatches ? UnclearedEvents([.. Enumerable.Range(0, events.Length)]) : Sets([], size);
        foreach (int[] chosen in sets)
        {
            paths.Budget.Spend(WorkPerPathTest * (knownPaths.Count + 1) * size);
            if (knownPaths.Any(path => chosen.All(e => !events[e].Columns.Any(i => path[i]))))
                continue;
            bool[] lost = Lost(chosen);
            bool[] used = new bool[lost.Length];
            var failure = paths.FailuresWithCables(lost, used).FirstOrDefault();
            if (failure is null)
                knownPaths.Enqueue(used);
            else if (failure.Mechanism.Exact)
                yield return new Cut(chosen, lost, failure);
            if (knownPaths.Count > MostKnownPaths)
                knownPaths.Dequeue();
        }
    }

    private bool Survives(IEnumerable<int> chosen)
    {
        bool[] lost = Lost(chosen);
        var failures = paths.Cable.Contains(true)
            ? paths.FailuresWithCables(lost, new bool[lost.Length])
            : paths.FailuresAsBars(lost);
        return !failures.Any();
    }

    /// <summary>
    /// A truss that survives a batch of events at once survives each of them. Neighbours in the list tend to meet at a
    /// node, so a batch is split by dealing its events out in turn.
    /// </summary>
    private IEnumerable<int[]> UnclearedEvents(int[] batch)
    {
        if (batch.Length == 1)
            return [batch];
        if (batch.Length < events.Length && Survives(batch))
            return [];
        int hands = batch.Length == events.Length ? Hands : 2;
        return batch
            .Select((e, k) => (Event: e, Hand: k % hands))
            .GroupBy(card => card.Hand, card => card.Event)
            .SelectMany(hand => UnclearedEvents([.. hand]));
    }

    private IEnumerable<int[]> Suspects(SelfStressSketch left, int[] chosen, int more)
    {
        int first = chosen.Length == 0 ? 0 : chosen[chosen.Length - 1] + 1;
        var next = Enumerable.Range(first, events.Length - first - more + 1);
        if (more == 1)
            return next.Where(e => left.Suspects(events[e].Columns)).Select(e => (int[])[.. chosen, e]);
        if (more > 2 || !singleColumns)
            return next.SelectMany(e => Suspects(left.Without(events[e].Columns), [.. chosen, e], more - 1));
        return left.SuspectPairs([.. events.Skip(first).Select(damage => damage.Columns[0])])
            .Select(pair => (int[])[.. chosen, first + pair.First, first + pair.Second]);
    }

    private IEnumerable<int[]> Sets(int[] chosen, int more)
    {
        int first = chosen.Length == 0 ? 0 : chosen[chosen.Length - 1] + 1;
        return more == 0
            ? [chosen]
            : Enumerable.Range(first, events.Length - first - more + 1).SelectMany(e => Sets([.. chosen, e], more - 1));
    }

    private bool[] Lost(IEnumerable<int> chosen)
    {
        bool[] lost = new bool[paths.Cable.Length];
        foreach (int column in chosen.SelectMany(e => events[e].Columns))
            lost[column] = true;
        return lost;
    }
}
