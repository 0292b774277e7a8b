using Redundancy.Reports;
using static Redundancy.Reports.Words;

namespace Redundancy;

public sealed partial class Report
{
    private const string UnboundedCollapse =
        "The collapse factor is unbounded: the variable load is zero or goes straight into the supports.";

    /// <summary>The worst case by collapse factor, with the sequence of its governing scenario.</summary>
    /// <param name="result">The result.</param>
    /// <param name="limit">The required collapse factor, if there is one.</param>
    public static Report Of(CollapseWorstCaseResult result, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        MeasureWords.CheckLimit(limit, nameof(limit));
        var model = result.Model;
        var words = MeasureWords.Of(Measure.CollapseFactor, model);
        double? factor = result.CollapseFactor;
        bool? met = words.Meets(result.Status, factor, limit);
        var views = new ScenarioViews();
        ReportTable[] tables = [.. ScenarioLists(result, views), .. SequenceTable(result.Worst)];
        string summary = Sentence(result, words, limit) + Bounds(result.Worst) + words.Judgement(met, factor, limit);
        string label = result.Status == ResultStatus.Stopped ? "Worst collapse factor so far" : "Worst collapse factor";
        return new Report(model, "Worst case by collapse factor", Verdict.Of(result.Status, met, factor), summary)
        {
            RequirementMet = met,
            Claim = Claim.IfMet(met, limit, model.MaxEvents),
            KeyFigures =
            [
                (label, Outcome(result.Status, factor)),
                .. BoundFigures(result.Worst),
                .. CapacityKept(model, result.CapacityRatio),
                Alpha(model),
                ("Scenarios", Count(result.ScenarioCount)),
                .. SizeOf(model),
            ],
            Tables = tables,
            Views = [.. views.All, Plain(model)],
            Assumptions = [words.Assumption],
        }.Noting(result.Warnings);
    }

    /// <summary>The progressive collapse of one scenario, step by step.</summary>
    /// <param name="result">The result.</param>
    /// <param name="limit">The required collapse factor, if there is one.</param>
    public static Report Of(CollapseResult result, double? limit = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        MeasureWords.CheckLimit(limit, nameof(limit));
        var model = result.Model;
        var view = ViewOf(result);
        var words = MeasureWords.Of(Measure.CollapseFactor, model);
        double? factor = result.CollapseFactor;
        bool? met = words.Meets(result.Status, factor, limit);
        string summary = result.Status switch
        {
            ResultStatus.Solved => Capital(words.Statement(factor!.Value, limit, result.Scenario))
                + $"{StateOf(result)}{NoReserve(factor)}.",
            ResultStatus.Collapsed => NoRest(result.Scenario, result),
            ResultStatus.Unbounded => UnboundedCollapse,
            _ => "Stopped before the scenario was solved.",
        };
        summary += Bounds(result) + words.Judgement(met, factor, limit);
        return new Report(
            model,
            "Progressive collapse of one scenario",
            Verdict.Of(result.Status, met, factor),
            summary
        )
        {
            RequirementMet = met,
            Claim = Claim.IfMet(met, limit, 0, result.Scenario),
            KeyFigures = [(words.Label, Outcome(result.Status, factor)), .. BoundFigures(result), .. SizeOf(model)],
            Tables = [.. SequenceTable(result), .. ScenarioTables.Of(view)],
            Views = [view, Plain(model)],
            Assumptions = [words.Assumption],
        }.Noting(result.Warnings);
    }

    private static string Sentence(CollapseWorstCaseResult result, MeasureWords words, double? limit)
    {
        if (result.Status == ResultStatus.Unbounded)
            return UnboundedCollapse;
        if (result.Scenarios is not [var first, ..])
            return "Stopped before any collapse factor was found.";
        if (result.CollapseFactor is not { } factor)
            return IfStopped(result.Status) + NoRest(first.Scenario, result.Worst);
        string found = words.Against(factor, limit) + Where(first.Scenario, result.Model) + StateOf(result.Worst);
        return result.Status == ResultStatus.Stopped
            ? $"Stopped early: the worst collapse factor so far is {found}. The true worst case may be lower."
            : $"The worst-case collapse factor {Reach(result.Model.MaxEvents)} is {found}{NoReserve(factor)}.";
    }

    private static string NoRest(Scenario scenario, CollapseResult? result) =>
        $"Collapsed: the truss does not come to rest under its permanent load {Phrase(scenario)}{StateOf(result)}.";

    private static string StateOf(CollapseResult? result) =>
        result is null ? "" : InState(result.Model, result.Scenario, result.IsSudden);

    /// <summary>The sentence that sets the factor between first failure and the plastic one.</summary>
    private static string Bounds(CollapseResult? result)
    {
        if (result is not { FirstFailure: { } first, PlasticFactor: { } plastic })
            return "";
        string when = first > 0 ? $"at {Number(first)}" : "under the permanent load";
        return $" In this scenario the first member fails {when}, and the plastic load factor is {Number(plastic)}.";
    }

    private static (string, string)[] BoundFigures(CollapseResult? result) =>
        result is { Status: ResultStatus.Solved or ResultStatus.Collapsed }
            ? [("First failure", Number(result.FirstFailure)), ("Plastic load factor", Number(result.PlasticFactor))]
            : [];

    private static ReportTable[] SequenceTable(CollapseResult? result) =>
        result?.Steps.Any(step => step.Changes.Count > 0) == true ? [new CollapseWords(result).Table()] : [];

    private static IEnumerable<ReportTable> ScenarioLists(CollapseWorstCaseResult result, ScenarioViews views)
    {
        ReportView View(ScenarioValue each) =>
            result.Worst is { } worst && each == result.Scenarios[0]
                ? ViewOf(worst)
                : ViewOf(result.Model, each, Measure.CollapseFactor);
        return views.Tables(
            MeasureWords.Of(Measure.CollapseFactor, result.Model).Label,
            result.Status,
            result.Scenarios,
            result.ScenariosCut,
            result.Top,
            each => (View(each), Outcome(each.Status, each.Value))
        );
    }

    /// <summary>The last state of rest, with the members that have failed by then and the final mechanism.</summary>
    private static ReportView ViewOf(CollapseResult result)
    {
        var atRest = result.Steps.Reverse().SkipWhile(step => !step.IsAtRest);
        var latest = atRest.SelectMany(step => step.Changes.Reverse()).DistinctBy(change => change.Member);
        var failures = latest.Where(change => change.IsFailure || change.Kind == MemberChangeKind.Reloads);
        string caption = MeasureWords
            .Of(Measure.CollapseFactor, result.Model)
            .Caption(result.Status, result.CollapseFactor);
        return new(result.Model, Title(result.Scenario), caption)
        {
            Scenario = result.Scenario,
            Forces = result.Forces,
            Reactions = result.Reactions,
            Movement = result.CollapseMode,
            SuddenLoads = result.SuddenLoads,
            Yielding = [.. failures.Select(change => change.Member)],
            Sequence = result,
        };
    }
}
