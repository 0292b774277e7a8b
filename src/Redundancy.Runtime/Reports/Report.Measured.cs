using Redundancy.Collapse;
using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Plastic;
using Redundancy.Reports;
using static Redundancy.Reports.Words;

namespace Redundancy;

// The shape that the reports of all measures share.
public sealed partial class Report
{
    private const string CapacityLabel = "Damaged over intact capacity";

    /// <summary>The report of a search over all scenarios.</summary>
    /// <param name="worst">What it found.</param>
    /// <param name="scenarioCount">The scenarios in question.</param>
    /// <param name="figures">The key figures that follow the worst value.</param>
    /// <param name="tables">Makes the tables, and adds the views of their scenarios.</param>
    /// <param name="warnings">Those of the result.</param>
    private static Report OfSearch(
        Reading worst,
        double scenarioCount,
        IEnumerable<(string, string)> figures,
        Func<ScenarioViews, IEnumerable<ReportTable>> tables,
        IReadOnlyList<string> warnings
    )
    {
        var model = worst.Model;
        var views = new ScenarioViews();
        ReportTable[] listed = [.. tables(views)];
        var (label, value) = worst.Figures[0];
        string soFar = worst.Status == ResultStatus.Stopped ? " so far" : "";
        string worstLabel = $"Worst {char.ToLowerInvariant(label[0])}{label[1..]}{soFar}";
        return new Report(model, $"Worst case by {worst.Wording.Name}", worst.Verdict, worst.OfSearch())
        {
            RequirementMet = worst.IsMet,
            Claim = Claim.IfMet(worst.IsMet, worst.Limit, model.MaxEvents),
            KeyFigures =
            [
                (worstLabel, value),
                .. worst.Figures.Skip(1),
                .. figures,
                Alpha(model),
                ("Scenarios", Count(scenarioCount)),
                .. SizeOf(model),
            ],
            Tables = listed,
            Views = [.. views.All, Plain(model)],
            Assumptions = [.. worst.Wording.Assumptions],
        }.Noting(warnings);
    }

    /// <summary>The report of one scenario.</summary>
    /// <param name="kind">The question, in a few words.</param>
    /// <param name="found">What the analysis found.</param>
    /// <param name="view">Its drawing and member results.</param>
    /// <param name="figures">The key figures.</param>
    /// <param name="warnings">Those of the result.</param>
    private static Report OfScenario(
        string kind,
        Reading found,
        ReportView view,
        IEnumerable<(string, string)> figures,
        IReadOnlyList<string> warnings
    )
    {
        var words = found.Wording;
        string summary = found.OfScenario(words.IsPlastic ? $"limit {words.Name}" : words.Name);
        return new Report(found.Model, kind, found.Verdict, summary)
        {
            RequirementMet = found.IsMet,
            Claim = Claim.IfMet(found.IsMet, found.Limit, 0, found.Scenario),
            KeyFigures = [.. figures, .. SizeOf(found.Model)],
            Tables = [.. SequenceTable(view.Sequence), .. ScenarioTables.Of(view)],
            Views = [view, Plain(found.Model)],
            Assumptions = [.. words.Assumptions],
        }.Noting(warnings);
    }

    /// <summary>A ratio of the reserves that the permanent load leaves is far below that of the whole loads.</summary>
    private static (string, string)[] CapacityKept(TrussModel model, double? ratio, bool isOfReserve = false)
    {
        string label = isOfReserve ? $"{CapacityLabel} for the variable load" : CapacityLabel;
        return ratio is null || model.MostEvents == 0 ? [] : [(label, Number(ratio))];
    }

    private static string NoReserve(TrussModel model, double? loadFactor) =>
        loadFactor == 0 ? $": the {Noun(model)} carries none of the variable load" : "";

    /// <summary>A view of a scenario of which only the value is known. Its forces are found if it is drawn.</summary>
    private static ReportView ViewOf(TrussModel model, ScenarioValue worst, Measure? measure, string prefix = "")
    {
        string caption = MeasureWords.Of(measure, model).Caption(worst.Status, worst.Value, worst.CarriedShare);
        return new(model, prefix + Title(worst.Scenario), caption)
        {
            Scenario = worst.Scenario,
            Analysis = measure is { } known ? new(() => AnalysedView(model, worst.Scenario, known)) : null,
        };
    }

    private static ReportView AnalysedView(TrussModel model, Scenario scenario, Measure measure)
    {
        var work = Work.Start();
        return measure switch
        {
            Measure.LoadFactor => ViewOf(WorstCaseSearch.Analyze(model, scenario, work)),
            Measure.CollapseFactor => ViewOf(CollapseSearch.Describe(model, scenario, work)),
            Measure.Stability => ViewOf(StabilityMeasure.Analyze(model, scenario, work)),
            _ => ViewOf(UnderFullLoad(model, scenario, measure, work), measure),
        };
    }

    private static ElasticResult UnderFullLoad(TrussModel model, Scenario scenario, Measure measure, Work work)
    {
        var problem = new ElasticProblem(model, work);
        var states = ScenarioStates.Of(problem, model.SectionsIn(scenario), scenario.LoadCase.Index, work);
        return states.ToResult(scenario, measure);
    }
}
