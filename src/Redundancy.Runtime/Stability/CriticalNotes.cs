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
    private const string NoStrength =
        "This design was sized for stability alone, which asks nothing of strength, so members may be far too thin to "
        + "carry the load. Seek the least volume with a requirement of strength beside it.";

    /// <summary>Says so where nothing but stability has sized a design.</summary>
    public static string[] OfDesign(DesignResult result)
    {
        bool isAlone =
            result.Objective == Objective.Volume
                ? result.Requirements.Count > 0
                    && result.Requirements.All(each => each.Requirement.Measure == Measure.Stability)
                : result.Objective == Objective.Stability;
        return isAlone ? [NoStrength] : [];
    }

    /// <summary>Those for one worst case.</summary>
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
