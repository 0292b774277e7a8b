namespace Redundancy.Cli;

/// <summary>Event-to-event analysis, for the collapse factor.</summary>
internal sealed class CollapseAnalysis() : Analysis(Measure.CollapseFactor)
{
    public override bool IsPlastic => false;

    public override Answer WorstCase(Call call, TrussModel model, WorstCaseOptions options, double? limit)
    {
        var result = call.Solve((progress, stop) => model.CollapseWorstCase(options, progress, stop));
        return new(Report.Of(result, limit));
    }

    public override Answer WorstOf(Call call, TrussModel model, IEnumerable<Scenario> scenarios, double? limit)
    {
        var results = call.Timed(stop => scenarios.Select(scenario => model.AnalyzeCollapse(scenario, stop)).ToList());
        var worst = results.MaxBy(result => (Urgency(result.Status), -(result.CollapseFactor ?? result.CarriedShare)))!;
        return new(Report.Of(worst, limit)) { ListsMembers = true };
    }
}
