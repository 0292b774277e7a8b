using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Elastic;

/// <summary>
/// The worst case of an elastic measure. Every scenario that is reported has been analysed again on its own.
/// </summary>
internal static class ElasticSearch
{
    private static readonly TimeSpan AfterStop = TimeSpan.FromMilliseconds(300);

    /// <summary>One worst scenario.</summary>
    public static Scored Worst(TrussModel model, Measure measure, Work work)
    {
        var problem = new ElasticProblem(model, work);
        var list = new ValueBoard();
        ElasticScan.Run(problem, measure, list, work);
        var found = list.Top[0];
        double value = Analyze(problem, found, work).ValueOf(measure);
        if (Agree(value, found.Value))
            return found with { Value = value };
        ElasticScan.Run(problem, measure, list = new ValueBoard(), work, SearchMethod.Enumerate);
        return list.Top[0];
    }

    /// <summary>The full result at the model's own α and residuals. A stop gives a stopped result.</summary>
    public static ElasticWorstCaseResult Solve(TrussModel model, Measure measure, WorstCaseOptions options, Work work)
    {
        var problem = new ElasticProblem(model, work);
        var list = new ValueBoard(options.MaxTies, options.Top);
        var described = new Dictionary<Scored, ElasticResult>();
        IEnumerable<Scored> Listed() =>
            list.Top.Take(1).Concat(list.Ties().Take(options.MaxTies)).Concat(list.Top.Take(options.Top));

        bool stopped = !Finishes(() =>
        {
            ElasticScan.Run(problem, measure, list, work, options.Method);
            Describe(problem, Listed(), described, work);
        });
        if (stopped)
            Finishes(() => Describe(problem, Listed(), described, work.Grace(AfterStop)));
        else if (
            options.Method != SearchMethod.Enumerate
            && !described.All(pair => Agree(pair.Key.Value, pair.Value.ValueOf(measure)))
        )
            return Solve(model, measure, options with { Method = SearchMethod.Enumerate }, work);

        var ties = list.Ties().ToList();
        ElasticResult[] Results(IEnumerable<Scored> entries) =>
            [.. entries.TakeWhile(described.ContainsKey).Select(entry => described[entry])];
        var listed = Results(ties.Take(options.MaxTies));
        return new ElasticWorstCaseResult(
            model,
            measure,
            stopped ? ResultStatus.Stopped : list.Sense.StatusOf(list.Top[0].Value)
        )
        {
            Value = Results(list.Top.Take(1)) is [var worst] ? worst.ValueOf(measure) : list.WorstValue,
            Scenarios = listed,
            ScenariosCut = list.TiesCut || ties.Count > listed.Length,
            Top = Results(list.Top.Take(options.Top)),
            ScenarioCount = ScenarioScan.Count(model),
        };
    }

    public static ElasticState Analyze(ElasticProblem problem, Scored scenario, Work work) =>
        new StiffnessFactor(problem, problem.Shares(scenario.Events), work).Analyze(scenario.LoadCase);

    private static void Describe(
        ElasticProblem problem,
        IEnumerable<Scored> entries,
        Dictionary<Scored, ElasticResult> described,
        Work work
    )
    {
        Scored[] missing = [.. entries.Distinct().Where(entry => !described.ContainsKey(entry))];
        work.For(missing.Length, (k, _) =>
        {
            var result = Analyze(problem, missing[k], work).ToResult(missing[k].In(problem.Model));
            lock (described)
                described[missing[k]] = result;
        });
    }

    private static bool Agree(double value, double? other) =>
        !Sense.SmallerIsBetter.IsWorse(value, other ?? double.PositiveInfinity, 1e-7)
        && !Sense.SmallerIsBetter.IsWorse(other ?? double.PositiveInfinity, value, 1e-7);

    private static bool Finishes(Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }
}
