using Redundancy.Reports;
using static Redundancy.Reports.Words;

namespace Redundancy;

public sealed partial class Report
{
    /// <summary>The worst case by stability, with its governing scenarios and their modes.</summary>
    /// <param name="result">The result.</param>
    /// <param name="limit">The critical factor that is required, if there is one.</param>
    public static Report Of(StabilityWorstCaseResult result, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        MeasureWords.CheckLimit(limit, nameof(limit));
        var model = result.Model;
        var words = MeasureWords.Of(Measure.Stability, model);
        double? factor = result.CriticalFactor;
        bool? met = words.Meets(result.Status, factor, limit);
        var views = new ScenarioViews();
        ReportTable[] tables = [.. ScenarioLists(result, views)];
        string summary = LeastCritical(result, words, limit) + words.Judgement(met, factor, limit);
        return new Report(model, "Worst case by stability", Verdict.Of(result.Status, met, factor), summary)
        {
            RequirementMet = met,
            Claim = Claim.IfMet(met, limit, model.MaxEvents),
            KeyFigures =
            [
                (words.Label, Outcome(result.Status, factor)),
                .. CapacityKept(model, result.CapacityRatio),
                Alpha(model),
                ("Scenarios", Count(result.ScenarioCount)),
                .. SizeOf(model),
            ],
            Tables = tables,
            Views = [.. views.All, Plain(model)],
            Assumptions = [Assumed.Stability],
        }.Noting(result.Warnings);
    }

    /// <summary>The critical factor of one scenario, with its mode.</summary>
    /// <param name="result">The result.</param>
    /// <param name="limit">The critical factor that is required, if there is one.</param>
    public static Report Of(StabilityResult result, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        MeasureWords.CheckLimit(limit, nameof(limit));
        var model = result.Model;
        var words = MeasureWords.Of(Measure.Stability, model);
        double? factor = result.CriticalFactor;
        bool? met = words.Meets(result.Status, factor, limit);
        var view = ViewOf(result);
        string summary = result.Status switch
        {
            ResultStatus.Solved => Capital(words.Statement(factor!.Value, limit, result.Scenario))
                + HowItBuckles(result),
            ResultStatus.Collapsed => NoPath(result),
            ResultStatus.Unbounded => NothingBuckles,
            _ => "Stopped before the scenario was solved.",
        };
        summary += words.Judgement(met, factor, limit);
        return new Report(model, "Stability of one scenario", Verdict.Of(result.Status, met, factor), summary)
        {
            RequirementMet = met,
            Claim = Claim.IfMet(met, limit, 0, result.Scenario),
            KeyFigures = [(words.Label, Outcome(result.Status, factor)), .. SizeOf(model)],
            Tables = [.. ScenarioTables.Of(view)],
            Views = [view, Plain(model)],
            Assumptions = [Assumed.Stability],
        }.Noting(result.Warnings);
    }

    private static string LeastCritical(StabilityWorstCaseResult result, MeasureWords words, double? limit)
    {
        if (result.Scenarios is not [var first, ..])
            return result.Status == ResultStatus.Stopped ? "Stopped before any value was found." : NothingBuckles;
        if (result.CriticalFactor is not { } factor)
            return IfStopped(result.Status) + NoPath(first);
        string found = words.Against(factor, limit) + Where(first.Scenario, result.Model) + HowItBuckles(first);
        return result.Status == ResultStatus.Stopped
            ? $"Stopped early: the worst {words.Name} so far is {found} The true worst case may be less, or a collapse."
            : $"The worst-case {words.Name} {Reach(result.Model.MaxEvents)} is {found}";
    }

    /// <summary>The end of a sentence that gives a factor.</summary>
    private static string HowItBuckles(StabilityResult result)
    {
        string state = InState(result.Model, result.Scenario, result.IsSudden);
        if (result.Mode is { } mode)
        {
            string node = result.Model.Nodes.MaxBy(each => mode[each].Length)!.Id;
            return result.CriticalFactor == 0
                ? $"{state}: compression pushes node '{node}' sideways, and nothing holds it."
                : $"{state}: the joints sway, most at node '{node}'.";
        }

        string members = List(result.BucklingMembers.Select(member => $"'{member.Id}'"));
        string buckle = result.BucklingMembers.Count == 1 ? "buckles between its" : "buckle between their";
        return $"{state}: {members} {buckle} ends.";
    }

    private static string NoPath(StabilityResult result) =>
        $"Collapsed: the load has no path to the supports {Phrase(result.Scenario)}"
        + $"{InState(result.Model, result.Scenario, result.IsSudden)}.";

    private static IEnumerable<ReportTable> ScenarioLists(StabilityWorstCaseResult result, ScenarioViews views) =>
        views.Tables(
            MeasureWords.Of(Measure.Stability, result.Model).Label,
            result.Status,
            result.Scenarios,
            result.ScenariosCut,
            result.Top,
            each => (ViewOf(each), Outcome(each.Status, each.CriticalFactor))
        );

    private static ReportView ViewOf(StabilityResult result) =>
        new(
            result.Model,
            Title(result.Scenario),
            MeasureWords.Of(Measure.Stability, result.Model).Caption(result.Status, result.CriticalFactor)
        )
        {
            Scenario = result.Scenario,
            IsBuckling = result.Forces is not null,
            SuddenLoads = result.SuddenLoads,
            Forces = result.Forces,
            Movement = result.Mode,
            Yielding = result.BucklingMembers,
        };
}
