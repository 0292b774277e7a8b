using Redundancy.Json;
using Redundancy.Reports;
using static Redundancy.Reports.Words;

namespace Redundancy;

public sealed partial class Report
{
    /// <summary>A strong redundancy, with the worst case at each α and the scenario that breaks the next.</summary>
    public static Report Of(RatingResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        var model = result.Design?.Design ?? result.Model;
        var words = MeasureWords.Of(result.Measure, model);
        var views = new ScenarioViews();
        bool maximized = result.IsMaximized;
        var design = result.Design?.Design is null ? null : Of(result.Design);

        // The steps of a maximization belong to several designs, so they get no views on this one.
        var stepViews = maximized ? null : views;
        string title = maximized ? "The design found for each α" : "The worst case at each α";
        ReportTable[] tables = result.Steps.Count == 0 ? [] : [RequirementTable(title, result.Steps, model, stepViews)];
        var verdict = (result.Status, result.Outcome) switch
        {
            (ResultStatus.Solved, RatingOutcome.FailsIntact) => Verdict.Bad("Fails intact"),
            (ResultStatus.Solved, RatingOutcome.Undecided) => Verdict.Caution("Undecided"),
            _ => Verdict.Of(result.Status),
        };
        string atLeast = result.Outcome == RatingOutcome.Undecided ? "at least " : "";
        string rating = result.Redundancy is { } alpha ? atLeast + Count(alpha) : "none";
        string kind = maximized ? "Greatest strong redundancy" : "Strong redundancy";
        bool isOpen = result.Status == ResultStatus.Stopped && result.Outcome != RatingOutcome.FailsIntact;
        return new Report(model, kind, verdict, Sentence(result, words, maximized))
        {
            RequirementMet = isOpen ? null : result.Redundancy is not null,
            RequiredEvents = result.Redundancy ?? 0,
            Claim = result.Redundancy is { } survived ? new Claim(survived) : null,
            KeyFigures =
            [
                ("Strong redundancy", rating),
                ($"{words.Label}, limit", Number(result.Limit)),
                .. SizeOf(model),
            ],
            Tables = [.. tables, .. design?.Tables ?? []],
            Views = design?.Views ?? [.. Enumerable.Reverse(views.All), Plain(model)],
            Comparison = design?.Comparison ?? [],
            History = design?.History ?? [],
            HistoryLabel = design?.HistoryLabel ?? "",
            Assumptions = design?.Assumptions ?? words.Assumptions,
        }
            .Noting([.. result.Warnings.Union(design?.Notes ?? [])])
            .Holding(result.Status, result.Meets(0), (json, report) => json.Rating(result, report.IsContradicted));
    }

    /// <summary>A design against several requirements, each with the scenario that governs it.</summary>
    public static Report Of(RequirementsResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        var model = result.Model;
        var all = result.Requirements;
        var failed = all.Where(each => !each.IsMet).ToList();
        bool? met = null;
        if (failed.Count > 0)
            met = false;
        else if (result.AreMet)
            met = true;

        string Describe(RequirementResult each) =>
            MeasureWords.PhraseWithReach(each.Requirement, model)
            + (each.Worst.Status == ResultStatus.Collapsed ? $" ({Outcome(each.Worst)})" : "");
        string summary = met switch
        {
            false => $"It fails. Not met: {string.Join("; ", failed.Select(Describe))}.",
            true when all is [var only] => $"It passes: {Describe(only)}.",
            true when all.Count == 2 => "It passes: both requirements are met.",
            true => $"It passes: all {Count(all.Count)} requirements are met.",
            null => "It is not proved that every requirement is met.",
        };
        if (result.Status == ResultStatus.Stopped)
            summary = $"Stopped early, with {Count(all.Count, "requirement")} checked. {summary}";

        var views = new ScenarioViews();
        RequirementResult[] failuresFirst = [.. all.OrderBy(each => each.IsMet)];
        ReportTable[] tables = all.Count == 0 ? [] : [RequirementTable("Requirements", failuresFirst, model, views)];
        int alpha = GreatestAlpha(all, model);
        bool collapses = all.Any(each => each.Worst.Status == ResultStatus.Collapsed);
        var status = result.Status == ResultStatus.Solved && collapses ? ResultStatus.Collapsed : result.Status;
        return new Report(model, "Check of the requirements", Verdict.Of(result.Status, met), summary)
        {
            RequirementMet = met,
            RequiredEvents = alpha,
            Claim = met == true ? new Claim(alpha) : null,
            KeyFigures =
            [
                ("Requirements met", Count(all.Count - failed.Count)),
                ("Not met", Count(failed.Count)),
                .. SizeOf(model),
            ],
            Tables = tables,
            Views = [.. views.All, Plain(model)],
            Assumptions = [.. Assumed.By(all.Select(each => each.Requirement.Measure), model)],
        }
            .Noting(result.Warnings)
            .Holding(status, result.MeetsRequirements(), (json, report) => json.Checked(result, report.IsContradicted));
    }

    private static string Sentence(RatingResult result, MeasureWords words, bool maximized)
    {
        string required = $"a {words.Name} of {words.Limit(result.Limit)}";
        string stopped = IfStopped(result.Status);
        string noun = Words.Noun(result.Model);
        string? breaks = (maximized ? null : result.Breaking) switch
        {
            null => null,
            { Value: { } value } worst => words.Statement(value, result.Limit, worst.Scenario),
            var worst =>
                $"the {noun} has {Outcome(ResultStatus.Collapsed, null, worst.CarriedShare)} {Phrase(worst.Scenario)}",
        };
        if (result.Redundancy is not { } alpha)
        {
            if (result.Outcome != RatingOutcome.FailsIntact)
                return $"{stopped}It is undecided whether {required} can be met even intact.";
            return breaks is null
                ? $"Infeasible: no design has {required}, even intact."
                : $"The {noun} fails even intact: it needs {required}, and {breaks}.";
        }

        string rating = $"{stopped}The {(maximized ? "greatest " : "")}strong redundancy for {required} is";
        return result.Outcome switch
        {
            RatingOutcome.HoldsWithEveryEvent =>
                $"{rating} {Count(alpha)}: it holds even with every damage event at once.",
            RatingOutcome.Undecided => $"{rating} at least {Count(alpha)}; α = {Count(alpha + 1)} is undecided.",
            _ => $"{rating} {Count(alpha)}. At α = {Count(alpha + 1)}, {breaks ?? "no design meets it"}.",
        };
    }

    private static ReportTable RequirementTable(
        string title,
        IReadOnlyList<RequirementResult> results,
        TrussModel model,
        ScenarioViews? views
    )
    {
        string[] Row(RequirementResult each)
        {
            var required = each.Requirement;
            var worst = each.Worst;
            return
            [
                Capital(MeasureWords.Phrase(required, model)),
                Count(required.MaxEvents ?? model.MaxEvents),
                each.IsMet ? "met" : "not met",
                Damage(worst.Scenario),
                worst.Scenario.LoadCase.Id,
                MeasureWords.Worst(each),
            ];
        }

        string[] headers = ["Requirement", "α", "Result", "Worst damage", "Load case", "Worst value"];
        ReportView View(RequirementResult each) => ViewOf(model, each.Worst, each.Requirement.Measure);
        var drawn = results.Take(ScenarioViews.Most).Select(View);
        return new(title, headers, textColumns: 5, results.Select(Row))
        {
            Links = views is null ? [] : [.. drawn.Select(views.Add)],
        };
    }
}
