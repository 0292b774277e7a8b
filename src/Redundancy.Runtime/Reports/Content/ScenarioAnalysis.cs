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

    public static ElasticResult UnderFullLoad(TrussModel model, Scenario scenario)
    {
        var work = Work.Start();
        var factor = new StiffnessFactor(new ElasticProblem(model, work), model.SectionsIn(scenario), work);
        return SlackCables.Analyze(factor, scenario.LoadCase.Index, work).ToResult(scenario);
    }
}
