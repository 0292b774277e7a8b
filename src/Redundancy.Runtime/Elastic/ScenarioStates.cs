using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Elastic;

/// <summary>The checked elastic states of one scenario. Every measure takes the worse of them.</summary>
/// <param name="Static">The damaged truss at rest.</param>
/// <param name="Sudden">The same with what a sudden loss adds; null if that is nothing, or after a collapse.</param>
internal sealed record ScenarioStates(ElasticState Static, ElasticState? Sudden)
{
    public ElasticState[] All => Sudden is null ? [Static] : [Static, Sudden];

    /// <summary>Analyses a scenario with a factorization of its own.</summary>
    public static ScenarioStates Of(ElasticProblem problem, ScenarioSections sections, int loadCase, Work work) =>
        Of(new StiffnessFactor(problem, sections, work), loadCase, work);

    /// <param name="allTaut">The damaged truss with all of its cables.</param>
    /// <param name="loadCase">The load case.</param>
    /// <param name="work">The clock.</param>
    public static ScenarioStates Of(StiffnessSolver allTaut, int loadCase, Work work)
    {
        var problem = allTaut.Problem;
        var slow = SlackCables.Analyze(allTaut, loadCase, work);
        if (slow.IsCollapsed || !problem.Model.LossesAreSudden || problem.IntactState(loadCase).IsCollapsed)
            return new ScenarioStates(slow, null);

        double[] added = SuddenLoss.Load(problem.Model, allTaut.Sections, problem.IntactState(loadCase).Forces());
        var spans = slow.Spans is null ? null : slow.Spans with { IsSudden = true };
        if (Dense.Largest(added) == 0 && spans?.HeldWork() == slow.Spans?.HeldWork())
            return new ScenarioStates(slow, null);
        var sudden = SlackCables.Analyze(allTaut, loadCase, Dense.Sum(problem.Loads[loadCase], 1, added), spans, work);
        return new ScenarioStates(slow, sudden with { SuddenLoad = added });
    }

    public double ValueBy(IElasticMeasure measure) => All.Max(measure.ValueOf);

    /// <summary>The result, with the forces of the state that governs a measure.</summary>
    public ElasticResult ToResult(Scenario scenario, Measure measure) =>
        Sudden is null
            ? Static.ToResult(scenario)
            : ElasticResult.WorseOf(Static.ToResult(scenario), Sudden.ToResult(scenario), measure);
}
