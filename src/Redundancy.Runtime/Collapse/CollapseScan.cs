using System.Collections.Concurrent;
using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Collapse;

/// <summary>
/// The collapse factor of every scenario that matters to a sink. A scenario is passed over if its first failure is
/// above the sink's ceiling, and is followed only until it is at rest at that ceiling. Both are proofs, so the search
/// is exact.
/// </summary>
internal sealed class CollapseScan(CollapseProblem problem, Work work)
{
    /// <summary>The choices in a strip: few, since the ceiling falls only between batches of strips.</summary>
    private const int StripWidth = 16;

    /// <summary>Of each size, this many more scenarios than the board ranks are followed ahead of their turn.</summary>
    private const int ExtraGuesses = 8;

    /// <summary>So many of them are extended by every event, to give the guesses of the next size.</summary>
    private const int Parents = 3;

    /// <summary>Guesses go so many at a time, whatever the threads, and each group lowers the ceiling.</summary>
    private const int GuessesAtOnce = 2;

    /// <summary>The exact values that were found ahead of their turn.</summary>
    private readonly SortedDictionary<Scored, double> known = new(Scored.ListOrder);

    private readonly ConcurrentBag<(Scored Reached, SolverException Failure)> unsettled = [];

    /// <summary>Whether every scenario is followed to its end on a factorization of its own.</summary>
    public bool Enumerates { get; init; }

    private TrussModel Model => problem.Model;

    /// <exception cref="SolverException">A scenario that may matter could not be followed far enough.</exception>
    public void Run(ICollapseSink sink)
    {
        int loadCases = Model.LoadCases.Count;
        StripMeasure OfOneThread()
        {
            var bound = Enumerates ? null : new FirstFailureBound(problem.Intact);
            var sections = new StripSections(Model);
            return (strip, values) =>
            {
                int[] events = new int[strip.Size];
                for (int index = 0; index < strip.Count; index++)
                {
                    strip.Choice(index, events);
                    var after = Enumerates ? Model.SectionsAfter(events) : sections.After(strip, events);
                    Evaluate(events, after, sink.CeilingFor(events), bound, values.Slice(index * loadCases, loadCases));
                }
            };
        }

        ScenarioScan.Run(Model, Enumerates ? 1 : StripWidth, OfOneThread, sink, work);
        foreach (var (reached, failure) in unsettled.OrderBy(each => each.Reached, Scored.ListOrder))
        {
            if (reached.Value < sink.CeilingFor(reached.Events))
                throw failure;
        }
    }

    /// <summary>
    /// Lowers a board's ceiling before the scan. Of each size it follows the scenarios whose first failure is lowest,
    /// among those that add one event to the lowest of the size before.
    /// </summary>
    public void Guess(CollapseBoard board)
    {
        int[][] choices =
        [
            [],
        ];
        for (int size = 0; size <= Model.MostEvents && !Enumerates; size++)
        {
            Scored[] lowest = [.. LowerBounds(choices).OrderBy(each => each.Value).Take(board.TopCount + ExtraGuesses)];
            foreach (var group in lowest.Chunk(GuessesAtOnce))
            {
                double ceiling = board.Threshold;
                foreach (var scenario in FollowAhead([.. group.Where(each => each.Value < ceiling)], ceiling))
                    board.Expect(scenario);
            }

            var larger = lowest.Take(Parents).SelectMany(parent => WithOneMore(parent.Events));
            choices = [.. new SortedSet<int[]>(larger, Comparer<int[]>.Create(Combinations.Compare))];
        }
    }

    /// <summary>The scenarios with their values, which are infinite unless they are below the ceiling.</summary>
    public Scored[] FollowAhead(Scored[] scenarios, double ceiling)
    {
        var followed = new Scored[scenarios.Length];
        void FollowOne(int k)
        {
            var (events, loadCase, _) = scenarios[k];
            followed[k] = new Scored(
                events,
                loadCase,
                ValueBelow(ceiling, Model.SectionsAfter(events), events, loadCase)
            );
        }

        work.For(scenarios.Length, (k, _) => FollowOne(k));
        foreach (var scenario in followed.Where(each => double.IsFinite(each.Value)))
            known[scenario] = scenario.Value;
        return followed;
    }

    private IEnumerable<int[]> WithOneMore(int[] events) =>
        Enumerable.Range(0, Model.Events.Count).Except(events).Select(int[] (more) => [.. events.Append(more).Order()]);

    /// <summary>Each choice under each load case that allows it, with the λ of its first event.</summary>
    private IEnumerable<Scored> LowerBounds(int[][] choices)
    {
        var bounds = new FirstFailureBound?[work.Threads];
        var byChoice = new Scored[choices.Length][];
        void BoundOne(int k, int worker)
        {
            var sections = Model.SectionsAfter(choices[k]);
            var bound = bounds[worker] ??= new FirstFailureBound(problem.Intact);
            bool isBounded = bound.TryPrepare(sections);
            double FirstEvent(int loadCase) =>
                isBounded
                    ? bound.Under(loadCase)
                    : new ScenarioCollapse(problem, sections, loadCase, work).Follow(0).Value;
            var allowed = Model.LoadCases.Where(each => each.Allows(choices[k].Length));
            byChoice[k] = [.. allowed.Select(each => new Scored(choices[k], each.Index, FirstEvent(each.Index)))];
        }

        work.For(choices.Length, BoundOne);
        return byChoice.SelectMany(scenarios => scenarios);
    }

    private void Evaluate(
        int[] events,
        ScenarioSections sections,
        double ceiling,
        FirstFailureBound? bound,
        Span<double> values
    )
    {
        values.Fill(double.PositiveInfinity);
        if (ceiling <= Sense.GreaterIsBetter.Failure)
            return;
        bool isBounded = bound?.TryPrepare(sections) == true;
        for (int loadCase = 0; loadCase < values.Length; loadCase++)
        {
            if (Model.LoadCases[loadCase].Allows(events.Length) && !(isBounded && bound!.Under(loadCase) >= ceiling))
                values[loadCase] = ValueBelow(ceiling, sections, events, loadCase);
        }
    }

    private double ValueBelow(double ceiling, ScenarioSections sections, int[] events, int loadCase)
    {
        var scenario = new Scored([.. events], loadCase, 0);
        if (known.TryGetValue(scenario, out double value))
            return value;
        var collapse = new ScenarioCollapse(problem, sections, loadCase, work) { Refactorizes = Enumerates };
        (value, var failure) = collapse.Follow(Enumerates ? double.PositiveInfinity : ceiling);
        if (failure is not null)
            unsettled.Add((scenario with { Value = value }, failure));
        return failure is null && value < ceiling ? value : double.PositiveInfinity;
    }
}
