namespace Redundancy.Cli;

/// <summary>Limit analysis, for the load factor.</summary>
internal sealed class PlasticAnalysis() : Analysis(Measure.LoadFactor)
{
    public override bool IsPlastic => true;

    public override Answer WorstCase(Call call, TrussModel model, WorstCaseOptions options, double? limit)
    {
        var result = call.Solve((progress, stop) => model.WorstCase(options, progress, stop));

        // A program holds one load case and one trial load factor.
        var governing = result.Scenarios.Count > 0 ? result.Scenarios[0].Scenario.LoadCase : model.LoadCases[0];
        double trial = limit ?? result.LoadFactor ?? (result.Status == ResultStatus.Collapsed ? 0 : 1);
        return new(Report.Of(result, limit)) { Save = path => model.Milp().SaveMps(path, trial, governing) };
    }

    public override Answer WorstOf(Call call, TrussModel model, IEnumerable<Scenario> scenarios, double? limit)
    {
        var results = call.Timed(stop => scenarios.Select(scenario => model.Analyze(scenario, stop)).ToList());
        var worst = results.MaxBy(result => (Urgency(result.Status), -(result.LoadFactor ?? result.CarriedShare)))!;
        return new(Report.Of(worst, limit)) { ListsMembers = true };
    }
}
