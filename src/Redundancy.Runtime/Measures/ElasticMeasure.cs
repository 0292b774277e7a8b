using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Measures;

/// <summary>Compliance, displacement or stress utilization under the full load.</summary>
internal sealed class ElasticMeasure(Measure measure) : IMeasure
{
    public Sense Sense => Sense.SmallerIsBetter;

    public Objective Objective => Enum.Parse<Objective>(measure.ToString());

    public bool IsConvex => measure == Measure.Compliance;

    public bool IsPlastic => false;

    public string Name(TrussModel model) =>
        measure switch
        {
            Measure.Compliance => "compliance",
            Measure.Displacement => HasLimits(model) ? "displacement ratio" : "displacement",
            _ => "stress utilization",
        };

    public string? Unit(TrussModel model) =>
        measure switch
        {
            Measure.Compliance => $"{model.Units.ForceSymbol}·{model.Units.LengthSymbol}",
            Measure.Displacement when !HasLimits(model) => model.Units.LengthSymbol,
            _ => null,
        };

    public void RequireData(TrussModel model) => ElasticProblem.RequireModulus(model);

    public ScenarioValue Worst(TrussModel model, Work work) =>
        ElasticSearch.Worst(model, measure, work).ToResult(model, Sense);

    public WorstOfEachEvent WorstByEvent(TrussModel model, Work work)
    {
        var sink = new WorstByEvent(model.Events.Count);
        ElasticScan.Run(new ElasticProblem(model, work), measure, sink, work);
        return new WorstOfEachEvent(
            sink.Intact!.ToResult(model, Sense),
            [.. sink.Worst.Select(worst => worst?.ToResult(model, Sense))]
        );
    }

    public ScenarioValue? WithEveryEvent(TrussModel model, Work work)
    {
        if (measure != Measure.Compliance)
            return null;
        int[] all = [.. Enumerable.Range(0, model.Events.Count)];
        var problem = new ElasticProblem(model, work);
        var factor = new StiffnessFactor(problem, problem.Shares(all), work);
        var scored = model.LoadCases.Select(c => new Scored(all, c.Index, factor.Analyze(c.Index).ValueOf(measure)));
        return scored.MaxBy(scenario => scenario.Value)!.ToResult(model, Sense);
    }

    public IGoal Goal(AreaSpace space, Requirement requirement, Work work) => new ElasticGoal(space, requirement, work);

    public Sample Sample(TrussModel design, Work work) =>
        Measures.Sample.Of(ElasticSearch.Worst(design, measure, work).Value);

    public DesignWorstCase Describe(TrussModel design, double knownValue, Work work)
    {
        var searched = ElasticSearch.Solve(design, measure, new(), work);
        return new DesignWorstCase
        {
            Elastic = searched.Status == ResultStatus.Stopped ? null : searched,
            Value = knownValue,
            Warnings = searched.Warnings,
        };
    }

    public IReadOnlyList<string> Warnings(TrussModel model, Scenario scenario)
    {
        var work = Work.Start();
        var factor = new StiffnessFactor(new ElasticProblem(model, work), scenario.Shares(), work);
        return factor.Analyze(scenario.LoadCase.Index).ToResult(scenario).Warnings;
    }

    private static bool HasLimits(TrussModel model) =>
        model.Nodes.Any(node => node.MaxDisplacement is { } most && (most.X ?? most.Y ?? most.Z) is not null);
}
