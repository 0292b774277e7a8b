using Redundancy.Elastic;
using Redundancy.Execution;

namespace Redundancy.Stability;

/// <summary>
/// The displacement measure counts nodes. These warnings say where some scenario, which need not be the worst by that
/// measure, lets a beam move further between its nodes than a result vouches for.
/// </summary>
internal static class SpanWarnings
{
    private const string NotSearched =
        "There was no time to check how far the beams move between their nodes, which may be further than those.";

    /// <summary>Gives a solved worst case its span displacement, and returns the warning that goes with it.</summary>
    public static string[] Of(ElasticWorstCaseResult result, Work work)
    {
        var (greatest, warnings) = Search(result.Model, result.Measure, result.Value, work);
        result.SpanDisplacement = greatest;

        // The first scenario has its own warning.
        return greatest <= result.Scenarios[0].SpanDisplacement ? [] : warnings;
    }

    /// <summary>The warning for a value or a limit of a measure that holds in all scenarios up to some α.</summary>
    public static string[] UpTo(TrussModel model, int? maxEvents, Measure measure, double? limit, Work work) =>
        Search(model.WithDamage(maxEvents), measure, limit, work).Warnings;

    private static (double? Greatest, string[] Warnings) Search(
        TrussModel model,
        Measure measure,
        double? limit,
        Work work
    )
    {
        if (measure != Measure.Displacement || !model.Structure.HasBeams || limit is null)
            return (null, []);
        try
        {
            var problem = new ElasticProblem(model, work);
            var deflection = new SpanDeflection(problem);
            var worst = new ElasticSearch(problem, deflection, work.Inner()).Worst();
            if (double.IsInfinity(worst.Value))
                return (null, []);
            var (value, beam) = ElasticSearch
                .Analyze(problem, worst, work)
                .All.Select(deflection.Of)
                .MaxBy(each => each.Value);
            return (value, [.. ElasticWarnings.OfSpan(model, beam, value, limit.Value, worst.In(model))]);
        }
        catch (OperationCanceledException)
        {
            return (null, [NotSearched]);
        }
    }
}
