using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Scenarios;
using Redundancy.Sparse;

namespace Redundancy.Critical;

/// <summary>
/// Passes every scenario through three tests, each dearer than the last: the <see cref="CriticalBound"/>, one count of
/// pivots at the board's threshold, and the eigenvalue solution. Only the last gives a value, and that does not depend
/// on the threshold, so the threads cannot change a result.
/// </summary>
internal sealed class CriticalScan : IScenarioSink
{
    /// <summary>A scenario is cleared only this share above the threshold: far more than any rounding or tie.</summary>
    private const double Clearance = 1e-3;

    /// <summary>
    /// No count is made below this factor, at which the geometric stiffness would be lost in rounding.
    /// </summary>
    private const double LeastLevel = 1e-6;

    /// <summary>So many scenarios for each thread are analysed together, before the threshold is read again.</summary>
    private const int WaitingPerThread = 8;

    private readonly CriticalProblem problem;
    private readonly ICriticalBoard board;
    private readonly Work work;
    private readonly ElasticScan elastic;
    private readonly NormalFactor?[] scratch;
    private readonly List<Scored> waiting = [];
    private readonly bool enumerates;

    private CriticalScan(CriticalProblem problem, ICriticalBoard board, bool enumerates, Work work)
    {
        this.problem = problem;
        this.board = board;
        this.enumerates = enumerates;
        this.work = work;
        elastic = new ElasticScan(problem.Elastic, new CriticalBound(problem, work), work);
        scratch = new NormalFactor?[work.Threads];
    }

    public bool IsComplete => board.IsComplete;

    public double? WorstValue => board.WorstValue;

    /// <summary>Fills a board. With <see cref="SearchMethod.Enumerate"/> every scenario is solved in full.</summary>
    public static void Fill(
        CriticalProblem problem,
        ICriticalBoard board,
        Work work,
        SearchMethod method = SearchMethod.Auto
    )
    {
        var scan = new CriticalScan(problem, board, method == SearchMethod.Enumerate, work);
        bool hasBound = problem.Elastic.Cables.Length == 0 && !problem.Structure.HasBeams;
        if (scan.enumerates || problem.Model.MostEvents == 0 || !hasBound)
            ScenarioScan.Run(problem.Model, width: 1, () => WithoutBounds, scan, work);
        else
            scan.elastic.Update(scan);
        scan.AnalyzeWaiting();
    }

    /// <param name="events">The events.</param>
    /// <param name="loadCase">The load case.</param>
    /// <param name="value">The bound on the inverse of the factor.</param>
    public void Offer(ReadOnlySpan<int> events, int loadCase, double value)
    {
        double level = LevelFor(events);
        if (level < 0 || value * level < 1)
            return;
        waiting.Add(new Scored(events.ToArray(), loadCase, level));
        if (events.IsEmpty || waiting.Count >= WaitingPerThread * work.Threads)
            AnalyzeWaiting();
    }

    private static void WithoutBounds(Strip strip, Span<double> values) => values.Fill(double.PositiveInfinity);

    /// <summary>Zero where only a collapse matters, and negative where nothing does.</summary>
    private double LevelFor(ReadOnlySpan<int> events)
    {
        double threshold = enumerates ? double.PositiveInfinity : board.ThresholdFor(events);
        return threshold > 0 ? Math.Max(LeastLevel, threshold * (1 + Clearance)) : threshold;
    }

    /// <summary>Each waiting scenario holds its level as its value.</summary>
    private void AnalyzeWaiting()
    {
        Scored[] scenarios = [.. waiting];
        waiting.Clear();
        var found = new CriticalState?[scenarios.Length];
        try
        {
            work.For(scenarios.Length, (k, worker) => found[k] = Analyze(scenarios[k], worker));
        }
        finally
        {
            // After a stop, the board still gets the scenarios before the first unfinished one.
            foreach (var (scenario, state) in scenarios.Zip(found.TakeWhile(state => state is not null)))
            {
                if (state!.Value < scenario.Value || double.IsInfinity(scenario.Value))
                    board.Offer(new CriticalHit(scenario.Events, scenario.LoadCase, state));
            }
        }
    }

    private CriticalState Analyze(Scored scenario, int worker)
    {
        var states =
            enumerates || scenario.Events.Length == 0
                ? ElasticSearch.Analyze(problem.Elastic, scenario, work)
                : elastic.AnalyzeByUpdate(scenario);
        var factor = scratch[worker] ??= new NormalFactor(problem.Pattern);
        return CriticalState.Below(scenario.Value, problem, states, factor, work);
    }
}
