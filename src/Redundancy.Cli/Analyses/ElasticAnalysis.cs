namespace Redundancy.Cli;

/// <summary>Elastic analysis, for compliance, displacement or stress.</summary>
internal sealed class ElasticAnalysis(Measure measure) : Analysis(measure)
{
    public override bool IsPlastic => false;

    public override string FlagWords => "an elastic --measure";

    public override string LimitWords => "greatest allowed value";

    public override Answer WorstCase(Call call, TrussModel model, WorstCaseOptions options, double? limit)
    {
        var result = call.Solve((progress, stop) => model.ElasticWorstCase(Measure, options, progress, stop));
        return new(Report.Of(result, limit));
    }

    public override Answer WorstOf(Call call, TrussModel model, IEnumerable<Scenario> scenarios, double? limit)
    {
        var results = call.Timed(stop => scenarios.Select(scenario => model.AnalyzeElastic(scenario, stop)).ToList());
        var worst = results.MaxBy(result => (Urgency(result.Status), result.ValueOf(Measure)))!.For(Measure);
        return new(Report.Of(worst, Measure, limit)) { ListsMembers = true };
    }
}
