using System.Collections.Concurrent;
using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Elastic;

/// <summary>
/// The worst cases of an elastic measure. A scan by updates chooses the scenarios, and each one that is reported takes
/// its value from a checked analysis. If that contradicts the scan, every scenario is analysed on its own.
/// </summary>
internal sealed class ElasticSearch(ElasticProblem problem, IElasticMeasure measure, Work work)
{
    /// <summary>An update and an analysis agree within this share, a tenth of what counts as a tie.</summary>
    private const double Agreement = 1e-7;

    /// <summary>
    /// After a stop, the scenarios found so far get this long for their analyses: too short to notice.
    /// </summary>
    private static readonly TimeSpan AfterStop = TimeSpan.FromMilliseconds(300);

    private static readonly Sense Sense = Sense.SmallerIsBetter;

    private readonly ElasticScan scan = new(problem, measure, work);

    public static ScenarioStates Analyze(ElasticProblem problem, Scored scenario, Work work) =>
        ScenarioStates.Of(problem, problem.SectionsAfter(scenario.Events), scenario.LoadCase, work);

    /// <summary>One worst scenario.</summary>
    public Scored Worst() =>
        Checked(() => new ValueBoard(), board => [board.Top[0]], scenario => Analyze(problem, scenario, work))[0]!;

    /// <summary>The worst intact scenario, and for each event the worst that includes it; null at α = 0.</summary>
    public (Scored Intact, Scored?[] ByEvent) WorstByEvent()
    {
        int events = problem.Model.Events.Count;
        var found = Checked(() => new WorstByEvent(events), sink => [sink.Intact, .. sink.Worst], scan.AnalyzeByUpdate);
        return (found[0]!, found[1..]);
    }

    /// <summary>The full result at the model's own α and residuals. A stop gives a stopped result.</summary>
    public ElasticWorstCaseResult Solve(WorstCaseOptions options)
    {
        var board = new ValueBoard(options.MaxTies, options.Top);
        var analyses = new ConcurrentDictionary<Scored, Analysis>();
        bool enumerates = options.Method == SearchMethod.Enumerate;
        try
        {
            if (enumerates)
                scan.Enumerate(board);
            else
                scan.Update(board);
            AnalyzeListed(board, analyses, work);
        }
        catch (OperationCanceledException)
        {
            AnalyzeAfterStop(board, analyses);
            return Result(board, options, analyses, ResultStatus.Stopped);
        }

        if (!enumerates && !analyses.All(pair => Agree(pair.Key.Value, pair.Value.Value)))
            return Solve(options with { Method = SearchMethod.Enumerate });
        return Result(board, options, analyses, Sense.StatusOf(board.Top[0].Value));
    }

    private static bool Agree(double a, double b) => !Sense.IsWorse(a, b, Agreement) && !Sense.IsWorse(b, a, Agreement);

    /// <summary>The scenarios that a sink chooses from a scan, each with its checked value.</summary>
    private Scored?[] Checked<TSink>(
        Func<TSink> createSink,
        Func<TSink, Scored?[]> chosenBy,
        Func<Scored, ScenarioStates> analyze
    )
        where TSink : IScenarioSink
    {
        var sink = createSink();
        scan.Update(sink);
        var chosen = chosenBy(sink);

        // Many events may share their worst scenario.
        Scored[] distinct = [.. new SortedSet<Scored>(chosen.OfType<Scored>(), Scored.ListOrder)];
        double[] values = new double[distinct.Length];
        work.For(distinct.Length, (k, _) => values[k] = analyze(distinct[k]).ValueBy(measure));
        double CheckedValue(Scored scenario) => values[Array.BinarySearch(distinct, scenario, Scored.ListOrder)];

        if (distinct.All(scenario => Agree(scenario.Value, CheckedValue(scenario))))
            return [.. chosen.Select(each => each is null ? null : each with { Value = CheckedValue(each) })];

        sink = createSink();
        scan.Enumerate(sink);
        return chosenBy(sink);
    }

    /// <summary>Analyses what the board lists and has no analysis yet, the worst scenario first.</summary>
    private void AnalyzeListed(ValueBoard board, ConcurrentDictionary<Scored, Analysis> analyses, Work allowance)
    {
        var listed = board.Top.Take(1).Concat(board.Ties()).Concat(board.Top);
        Scored[] missing = [.. listed.Distinct().Where(scenario => !analyses.ContainsKey(scenario))];
        void AnalyzeOne(Scored scenario)
        {
            var states = Analyze(problem, scenario, allowance);
            var result = states.ToResult(scenario.In(problem.Model), measure.Id);
            analyses[scenario] = new Analysis(states.ValueBy(measure), result);
        }

        allowance.For(missing.Length, (k, _) => AnalyzeOne(missing[k]));
    }

    private void AnalyzeAfterStop(ValueBoard board, ConcurrentDictionary<Scored, Analysis> analyses)
    {
        try
        {
            AnalyzeListed(board, analyses, work.Grace(AfterStop));
        }
        catch (OperationCanceledException)
        {
            // What has no analysis by now is left out of the result.
        }
    }

    private ElasticWorstCaseResult Result(
        ValueBoard board,
        WorstCaseOptions options,
        ConcurrentDictionary<Scored, Analysis> analyses,
        ResultStatus status
    )
    {
        Analysis[] Analysed(IEnumerable<Scored> scenarios) =>
            [.. scenarios.TakeWhile(analyses.ContainsKey).Select(scenario => analyses[scenario])];

        double? worst = Analysed(board.Top.Take(1)).FirstOrDefault()?.Value;
        var ties = Analysed(board.Ties());
        return new ElasticWorstCaseResult(problem.Model, measure.Id, status)
        {
            Value = worst < double.PositiveInfinity ? worst : null,
            Scenarios = [.. ties.Select(analysis => analysis.Result)],
            ScenariosCut = board.TiesCut || ties.Length < board.Ties().Count(),
            Top = [.. Analysed(board.Top.Take(options.Top)).Select(analysis => analysis.Result)],
            ScenarioCount = ScenarioScan.Count(problem.Model),
        };
    }

    /// <summary>A checked analysis, and the value that it gives the measure.</summary>
    private sealed record Analysis(double Value, ElasticResult Result);
}
