using Redundancy.Plastic;

namespace Redundancy.Scenarios;

/// <summary>A solved scenario: ascending event indices, a load case and its limit state.</summary>
internal sealed record Hit(int[] Events, int LoadCase, LimitState State)
{
    public double Value => State.Value;

    public static int InListOrder(Hit a, Hit b) =>
        Combinations.Compare(a.Events, b.Events) is not 0 and int order ? order : a.LoadCase - b.LoadCase;
}

/// <summary>
/// The worst scenarios so far, in bounded memory, and the value that another must fall below to matter.
/// </summary>
/// <param name="maxTies">How many ties for worst to list; with 0, one worst scenario is enough.</param>
/// <param name="top">How many of the worst to rank.</param>
/// <param name="ceiling">Only values below this are of interest.</param>
internal sealed class Leaderboard(int maxTies, int top = 0, double ceiling = double.PositiveInfinity)
{
    public const double TieTolerance = 1e-6;

    /// <summary>
    /// An improvement by less than this share is within the accuracy of a checked value, and is not searched for.
    /// </summary>
    public const double Resolution = 1e-8;

    private readonly List<Hit> ties = [];
    private readonly List<Hit> ranked = [];
    private readonly List<Hit> expected = [];
    private double lowestFullTies = double.PositiveInfinity;
    private bool restarted;

    /// <summary>
    /// Scenarios, by events and load case, whose load factor is of no interest. A collapse always is.
    /// </summary>
    public Func<int[], int, bool>? Ignores { get; init; }

    /// <summary>
    /// The relative error allowed in a value that is costly to find. Such a value is a guide, never to be reported.
    /// </summary>
    public double Roughness { get; init; }

    public int MaxTies => maxTies;

    public int TopCount => top;

    public double Ceiling { get; private set; } = ceiling;

    public Hit? Worst { get; private set; }

    public IReadOnlyList<Hit> Top => ranked;

    public bool TiesCut => ties.Count > maxTies;

    /// <summary>
    /// Whether ties were passed over while the list was full, and it has emptied since. Another pass finds them.
    /// </summary>
    public bool MayMissTies => !restarted && Worst is not null && !TiesCut && lowestFullTies < TieLimit(Worst.Value);

    /// <summary>
    /// A scenario matters only if its value is below this. At 0 only a collapse does, and at −1 nothing.
    /// </summary>
    public double Threshold
    {
        get
        {
            if (Worst is null || ranked.Count < top)
                return Ceiling;
            double forTies = TiesCut ? Below(Worst.Value) : TieLimit(Worst.Value);
            return Math.Min(Ceiling, top > 0 ? Math.Max(forTies, Below(ranked[^1].Value)) : forTies);
        }
    }

    /// <summary>The least value that does not tie with the given one.</summary>
    public static double TieLimit(double value) => value < 0 ? 0 : value * (1 + TieTolerance) + double.Epsilon;

    public IEnumerable<Hit> Ties() => ties.Order(Comparer<Hit>.Create(Hit.InListOrder)).Take(maxTies);

    /// <summary>
    /// Takes a scenario that was solved ahead of its turn. It lowers the ceiling now, and joins the lists when the
    /// search offers it.
    /// </summary>
    public void Expect(Hit hit)
    {
        if (
            hit.Value >= Ceiling
            || IsExpected(hit)
            || ties.Concat(ranked).Any(known => Hit.InListOrder(known, hit) == 0)
        )
            return;
        expected.Add(hit);
        if (expected.Count >= Math.Max(1, top))
            Ceiling = Math.Min(
                Ceiling,
                TieLimit(expected.Select(known => known.Value).Order().ElementAt(Math.Max(1, top) - 1))
                    * (1 + Resolution)
            );
    }

    public bool IsExpected(Hit hit) => expected.Exists(known => Hit.InListOrder(known, hit) == 0);

    /// <summary>
    /// Offers what was expected and never came: the search was stopped, or saw a borderline scenario from its other
    /// side.
    /// </summary>
    public void Settle()
    {
        foreach (var hit in expected.ToArray())
            Offer(hit);
    }

    /// <summary>Empties the board for another pass over the scenarios, which then starts at the right level.</summary>
    public void Restart()
    {
        Hit[] known = top > 0 ? [.. ranked] : [Worst!];
        ties.Clear();
        ranked.Clear();
        (Worst, restarted) = (null, true);
        Array.ForEach(known, Expect);
    }

    /// <summary>Takes each scenario at most once.</summary>
    public void Offer(Hit hit)
    {
        if (expected.Find(known => Hit.InListOrder(known, hit) == 0) is { } solvedAhead)
            expected.Remove(hit = solvedAhead);
        if (hit.Value >= Ceiling || (hit.Value >= 0 && Ignores?.Invoke(hit.Events, hit.LoadCase) == true))
            return;
        if (Worst is null || hit.Value < Worst.Value)
        {
            Worst = hit;
            ties.RemoveAll(tie => tie.Value >= TieLimit(hit.Value));
        }

        if (hit.Value < TieLimit(Worst.Value))
        {
            // A full list takes a scenario only in place of one that is clearly better off.
            int best = TiesCut ? ties.IndexOf(ties.MaxBy(tie => tie.Value)!) : -1;
            if (best < 0)
                ties.Add(hit);
            else if (hit.Value < Below(ties[best].Value))
                ties[best] = hit;
            if (TiesCut)
                lowestFullTies = Math.Min(lowestFullTies, Below(Worst.Value));
        }

        int place = ranked.FindLastIndex(other => Below(other.Value) <= hit.Value) + 1;
        if (place < top)
        {
            ranked.Insert(place, hit);
            if (ranked.Count > top)
                ranked.RemoveAt(top);
        }
    }

    private static double Below(double value) => value <= 0 ? value : value * (1 - Resolution);
}
