using Redundancy.Critical;
using Redundancy.Elastic;
using Redundancy.Execution;

namespace Redundancy.Stability;

/// <summary>
/// The warnings for a result that holds only the value of a critical factor. It needs no <see cref="SwayWarnings"/>,
/// since a joint that is free to sway is what it measures.
/// </summary>
internal static class CriticalNotes
{
    /// <param name="model">The truss.</param>
    /// <param name="governing">The worst scenario, if there is one.</param>
    /// <param name="maxEvents">The α that the result speaks of.</param>
    /// <param name="work">The clock. After a stop, only what holds for the whole model is said.</param>
    public static List<string> Of(TrussModel model, Scenario? governing, int maxEvents, Work work)
    {
        var problem = new CriticalProblem(new ElasticProblem(model, work));
        IEnumerable<string> ofScenario = [];
        try
        {
            if (governing is not null)
            {
                var state = CriticalState.Of(problem, model.SectionsIn(governing), governing.LoadCase.Index, work);
                ofScenario = CriticalWarnings.Of(problem, governing, state);
            }
        }
        catch (OperationCanceledException)
        {
            // The result stands without them.
        }

        return [.. ofScenario.Union(CriticalWarnings.OfModel(problem)), .. ScopeWarnings.OfCaps(model, maxEvents)];
    }
}
