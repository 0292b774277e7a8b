namespace Redundancy.Scenarios;

/// <summary>
/// The worst scenarios so far by any measure, in bounded memory: one worst, those that tie with it, and a ranking. It
/// also tells a search how bad another scenario must be to matter. Its thresholds are merits (see <see cref="Sense"/>).
/// </summary>
/// <typeparam name="T">A scenario with its value, and whatever else its analysis found.</typeparam>
/// <param name="sense">Which way is worse.</param>
/// <param name="maxTies">How many ties for worst to list; with 0, one worst scenario is enough.</param>
/// <param name="top">How many of the worst to rank.</param>
/// <param name="ceiling">Only merits below this are of interest.</param>
internal abstract class Leaderboard<T>(Sense sense, int maxTies, int top, double ceiling)
    where T : Scored
{
    /// <summary>One more than is listed, to show that the list was cut.</summary>
    private readonly Dictionary<int, T> intact = [];
    private readonly List<T> ties = [];

    private readonly List<T> ranked = [];

    /// <summary>Scenarios that were solved ahead of their turn, and have not been offered yet.</summary>
    private readonly List<T> expected = [];

    /// <summary>The least merit above which ties were passed over because their list was full.</summary>
    private double passedOverFrom = double.PositiveInfinity;

    private bool restarted;

    /// <summary>Scenarios, by events and load case, whose value is of no interest. A collapse always is.</summary>
    public Func<int[], int, bool>? Ignores { get; init; }

    public Sense Sense => sense;

    public int MaxTies => maxTies;

    public int TopCount => top;

    public double Ceiling { get; private set; } = ceiling;

    public T? Worst { get; private set; }

    /// <summary>The ranking, worst first. Of scenarios that cannot be told apart, the earlier comes first.</summary>
    public IReadOnlyList<T> Top => ranked;

    public bool TiesCut => ties.Count > maxTies;

    /// <summary>The worst value so far, unless it is a collapse.</summary>
    public double? WorstValue => Worst is not null && !IsCollapse(Worst) ? Worst.Value : null;

    /// <summary>Whether the lists are full of collapses, so that no further scenario can matter.</summary>
    public bool IsComplete => Threshold <= sense.Merit(sense.Failure);

    /// <summary>
    /// Whether ties were passed over while their list was full, and it has emptied since. Another pass finds them.
    /// </summary>
    public bool MayMissTies => !restarted && Worst is not null && !TiesCut && passedOverFrom < TieLimit(Worst);

    /// <summary>A scenario matters only if its merit is below this.</summary>
    public double Threshold
    {
        get
        {
            if (Worst is null || ranked.Count < top)
                return Ceiling;
            double threshold = TiesCut ? ClearlyBelow(Worst) : TieLimit(Worst);
            if (top > 0)
                threshold = Math.Max(threshold, ClearlyBelow(ranked[^1]));
            return Math.Min(Ceiling, threshold);
        }
    }

    /// <summary>Those that tie for worst, fewest events first.</summary>
    public IEnumerable<T> Ties() => ties.Order<T>(Scored.ListOrder).Take(maxTies);

    /// <summary>The intact truss under a load case, if it has been offered.</summary>
    public T? IntactUnder(int loadCase) => intact.GetValueOrDefault(loadCase);

    /// <summary>Takes a scenario. Each is to be offered at most once.</summary>
    public void Offer(T scenario)
    {
        // A scenario that was solved ahead keeps the value that lowered the ceiling.
        int ahead = expected.FindIndex(scenario.IsSameScenario);
        if (ahead >= 0)
        {
            scenario = expected[ahead];
            expected.RemoveAt(ahead);
        }

        if (scenario.Events.Length == 0)
            intact[scenario.LoadCase] = scenario;
        if (Merit(scenario) >= Ceiling)
            return;
        if (!IsCollapse(scenario) && Ignores?.Invoke(scenario.Events, scenario.LoadCase) == true)
            return;
        if (Worst is null || Merit(scenario) < Merit(Worst))
        {
            Worst = scenario;
            ties.RemoveAll(tie => Merit(tie) >= TieLimit(scenario));
        }

        if (Merit(scenario) < TieLimit(Worst))
            AddTie(scenario, Worst);
        AddToRanking(scenario);
    }

    /// <summary>
    /// Takes a scenario that was solved ahead of its turn. It lowers the ceiling now, and joins the lists when the
    /// search offers it.
    /// </summary>
    public void Expect(T scenario)
    {
        if (Merit(scenario) >= Ceiling || IsExpected(scenario) || ties.Concat(ranked).Any(scenario.IsSameScenario))
            return;
        expected.Add(scenario);

        // With enough of them to fill the ranking, nothing better than the last can be listed.
        int places = Math.Max(1, top);
        if (expected.Count < places)
            return;
        double last = expected.Select(Merit).Order().ElementAt(places - 1);
        Ceiling = Math.Min(Ceiling, Sense.Raised(sense.TieLimit(last), sense.Resolution));
    }

    public bool IsExpected(Scored scenario) => expected.Exists(scenario.IsSameScenario);

    /// <summary>
    /// Offers what was expected and never came: the search was stopped, or saw a borderline scenario from its other
    /// side.
    /// </summary>
    public void Settle()
    {
        foreach (var scenario in expected.ToArray())
            Offer(scenario);
    }

    /// <summary>
    /// Empties the board for another pass over the scenarios, which then starts at the right threshold.
    /// </summary>
    public void Restart()
    {
        T[] known = top > 0 ? [.. ranked] : [Worst!];
        ties.Clear();
        ranked.Clear();
        Worst = null;
        restarted = true;
        Array.ForEach(known, Expect);
    }

    private void AddTie(T scenario, T worst)
    {
        if (!TiesCut)
        {
            ties.Add(scenario);
        }
        else
        {
            // A full list takes a scenario only in place of one that is clearly better off.
            var best = ties.MaxBy(Merit)!;
            if (Merit(scenario) < ClearlyBelow(best))
                ties[ties.IndexOf(best)] = scenario;
        }

        if (TiesCut)
            passedOverFrom = Math.Min(passedOverFrom, ClearlyBelow(worst));
    }

    private void AddToRanking(T scenario)
    {
        double merit = Merit(scenario);
        int place = ranked.FindLastIndex(other => ClearlyBelow(other) <= merit) + 1;
        if (place >= top)
            return;
        ranked.Insert(place, scenario);
        if (ranked.Count > top)
            ranked.RemoveAt(top);
    }

    private double Merit(T scenario) => sense.Merit(scenario.Value);

    private bool IsCollapse(T scenario) => sense.StatusOf(scenario.Value) == ResultStatus.Collapsed;

    private double TieLimit(T scenario) => sense.TieLimit(Merit(scenario));

    private double ClearlyBelow(T scenario) => sense.ClearlyBelow(Merit(scenario));
}
