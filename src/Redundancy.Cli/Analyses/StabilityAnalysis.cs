namespace Redundancy.Cli;

/// <summary>Linear buckling analysis, for the critical factor.</summary>
internal sealed class StabilityAnalysis() : Analysis(Measure.Stability)
{
    public override bool IsPlastic => false;

    public override Answer WorstCase(Call call, TrussModel model, WorstCaseOptions options, double? limit)
    {
        var result = call.Solve((progress, stop) => model.StabilityWorstCase(options, progress, stop));
        return new(Report.Of(result, limit));
    }

    public override Answer WorstOf(Call call, TrussModel model, IEnumerable<Scenario> scenarios, double? limit)
    {
        var results = call.Timed(stop => scenarios.Select(scenario => model.AnalyzeStability(scenario, stop)).ToList());
        var worst = results.MaxBy(result => (Urgency(result.Status), -result.CriticalFactor))!;
        return new(Report.Of(worst, limit)) { ListsMembers = true };
    }
}
