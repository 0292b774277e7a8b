using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Stability;

/// <summary>
/// The displacement measure counts nodes. These warnings say where some scenario, which need not be the worst by that
/// measure, lets a beam move further between its nodes than a result vouches for.
/// </summary>
internal static class SpanWarnings
{
    private const string NotSearched =
        $"{DoubtPhrases.NodesOnly}, and there was no time to check how far the beams move between them.";

    /// <summary>Gives a solved worst case its span displacement, and returns the warning that goes with it.</summary>
    public static string[] Of(ElasticWorstCaseResult result, Work work)
    {
        // The first scenario has its own warning.
        bool IsNews(double greatest) =>
            greatest > result.Scenarios[0].SpanDisplacement
            && ElasticWarnings.SpanIsNews(result.Model, greatest, result.Value!.Value);
        (result.SpanDisplacement, string[] warnings) = Search(result.Model, result.Measure, result.Value, IsNews, work);
        return warnings;
    }

    /// <summary>The warning for the worst value that a ranking gives.</summary>
    public static string[] OfValue(TrussModel model, Measure measure, double? value, Work work) =>
        Search(
            model,
            measure,
            value,
            greatest => ElasticWarnings.SpanIsNews(model, greatest, value!.Value),
            work
        ).Warnings;

    /// <summary>The warning for a limit on a measure in all scenarios up to some α.</summary>
    public static string[] OfLimit(TrussModel model, int? maxEvents, Measure measure, double limit, Work work)
    {
        bool Passes(double greatest) => !Sense.SmallerIsBetter.Meets(greatest, limit);
        return Search(model.WithDamage(maxEvents), measure, limit, Passes, work).Warnings;
    }

    private static (double? Greatest, string[] Warnings) Search(
        TrussModel model,
        Measure measure,
        double? vouched,
        Func<double, bool> warns,
        Work work
    )
    {
        if (measure != Measure.Displacement || !model.Structure.HasBeams || vouched is null)
            return (null, []);
        try
        {
            var problem = new ElasticProblem(model, work);
            var deflection = new SpanDeflection(problem);
            var worst = new ElasticSearch(problem, deflection, work.Inner()).Worst();
            if (double.IsInfinity(worst.Value))
                return (null, []);
            var states = ElasticSearch.Analyze(problem, worst, work).All;
            var (value, beam) = states.Select(deflection.Of).MaxBy(each => each.Value);
            if (beam is null || !warns(value))
                return (value, []);
            return (value, [ElasticWarnings.OfSpan(model, beam, value, vouched.Value, worst.In(model))]);
        }
        catch (OperationCanceledException)
        {
            return (null, [NotSearched]);
        }
    }
}
