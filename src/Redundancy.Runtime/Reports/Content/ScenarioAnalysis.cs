using Redundancy.Collapse;
using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Plastic;

namespace Redundancy.Reports;

/// <summary>Finds the forces of a scenario of which a result holds only the value, so that it can be drawn.</summary>
internal static class ScenarioAnalysis
{
    public static LimitResult AtLimit(TrussModel model, Scenario scenario)
    {
        var problem = new LimitProblem(model);
        var board = new LimitBoard(0);
        WorstCaseSearch.Fill(problem.Only(scenario), board, Work.Start());
        return (board.Worst?.State ?? LimitState.Unbounded).ToResult(problem, scenario);
    }

    public static CollapseResult ToCollapse(TrussModel model, Scenario scenario) =>
        CollapseSearch.Describe(model, scenario, Work.Start());

    public static ElasticResult UnderFullLoad(TrussModel model, Scenario scenario, Measure measure)
    {
        var work = Work.Start();
        var problem = new ElasticProblem(model, work);
        var states = ScenarioStates.Of(problem, model.SectionsIn(scenario), scenario.LoadCase.Index, work);
        return states.ToResult(scenario, measure);
    }
}
