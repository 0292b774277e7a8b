using Redundancy.Reports;
using static Redundancy.Reports.Words;

namespace Redundancy;

public sealed partial class Report
{
    /// <summary>A strong redundancy, with the worst case at each α and the scenario that breaks the next.</summary>
    public static Report Of(RatingResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        var (model, views) = (result.Design?.Design ?? result.Model, new ScenarioViews());
        bool maximized = result.Design is not null || result.Next is not null;
        var design = result.Design?.Design is null ? null : Of(result.Design);

        // The steps of a maximization belong to several designs, so they get no views on this one.
        ReportTable[] tables =
            result.Steps.Count == 0
                ? []
                :
                [
                    RequirementTable(
                        maximized ? "The design found for each α" : "The worst case at each α",
                        result.Steps,
                        model,
                        maximized ? null : views
                    ),
                ];
        var verdict =
            result.Status != ResultStatus.Solved
                ? Verdict.Of(result.Status)
                : result.Outcome switch
                {
                    RatingOutcome.FailsIntact => Verdict.Bad("Fails intact"),
                    RatingOutcome.Undecided => Verdict.Caution("Undecided"),
                    _ => Verdict.Of(result.Status),
                };
        string rating = result.Redundancy is { } alpha
            ? (result.Outcome == RatingOutcome.Undecided ? "at least " : "") + Count(alpha)
            : "none";
        return new Report(
            model,
            maximized ? "Greatest strong redundancy" : "Strong redundancy",
            verdict,
            Sentence(result, maximized)
        )
        {
            RequirementMet =
                result.Status == ResultStatus.Stopped && result.Outcome != RatingOutcome.FailsIntact
                    ? null
                    : result.Redundancy is not null,
            Notes = [.. result.Warnings.Union(design?.Notes ?? [])],
            KeyFigures =
            [
                ("Strong redundancy", rating),
                ($"{MeasureWords.Label(result.Measure, model)}, limit", Number(result.Limit)),
                VolumeOf(model),
            ],
            Tables = [.. tables, .. design?.Tables ?? []],
            Views = design?.Views ?? [.. Enumerable.Reverse(views.All), Plain(model)],
            Comparison = design?.Comparison ?? [],
            History = design?.History ?? [],
            HistoryLabel = design?.HistoryLabel ?? "",
            Assumptions = design?.Assumptions ?? [AssumedBy(result.Measure)],
        };
    }

    /// <summary>A design against several requirements, each with the scenario that governs it.</summary>
    public static Report Of(RequirementsResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        var (model, views, all) = (result.Model, new ScenarioViews(), result.Requirements);
        var failed = all.Where(each => !each.IsMet).ToList();
        bool? met =
            failed.Count > 0 ? false
            : result.AreMet ? true
            : null;
        string Describe(RequirementResult each) =>
            $"{MeasureWords.Phrase(each.Requirement, model)} {Reach(each.Requirement.MaxEvents ?? model.MaxEvents)}"
            + (each.Worst.Status == ResultStatus.Collapsed ? " (collapsed)" : "");
        string summary =
            (
                result.Status == ResultStatus.Stopped
                    ? $"Stopped early, with {Count(all.Count, "requirement")} checked. "
                    : ""
            )
            + met switch
            {
                false => $"It fails. Not met: {string.Join("; ", failed.Select(Describe))}.",
                true => all is [var only]
                    ? $"It passes: {Describe(only)}."
                    : $"It passes: all {Count(all.Count)} requirements are met.",
                null => "It is not proved that every requirement is met.",
            };
        ReportTable[] tables =
            all.Count == 0
                ? []
                : [RequirementTable("Requirements", [.. all.OrderBy(each => each.IsMet)], model, views)];
        return new Report(model, "Check of the requirements", Verdict.Of(result.Status, met), summary)
        {
            RequirementMet = met,
            KeyFigures =
            [
                ("Requirements met", Count(all.Count - failed.Count)),
                ("Not met", Count(failed.Count)),
                VolumeOf(model),
            ],
            Tables = tables,
            Views = [.. views.All, Plain(model)],
            Assumptions = [.. all.Select(each => AssumedBy(each.Requirement.Measure)).Distinct()],
        };
    }

    private static string Sentence(RatingResult result, bool maximized)
    {
        var (model, measure) = (result.Model, result.Measure);
        string required =
            $"a {MeasureWords.Name(measure, model)} of {(measure == Measure.LoadFactor ? "at least" : "at most")} {MeasureWords.Amount(result.Limit, measure, model)}";
        string stopped = result.Status == ResultStatus.Stopped ? "Stopped early. " : "";
        string? breaks =
            maximized || result.Breaking is not { } worst ? null
            : worst.Value is { } value
                ? $"the {MeasureWords.Name(measure, model)} is {MeasureWords.Against(measure, model, value, result.Limit)} {Phrase(worst.Scenario)}"
            : $"the truss has collapsed {Phrase(worst.Scenario)}";
        if (result.Redundancy is not { } alpha)
        {
            return result.Outcome != RatingOutcome.FailsIntact
                    ? $"{stopped}It is undecided whether {required} can be met even intact."
                : breaks is null ? $"Infeasible: no design has {required}, even intact."
                : $"The truss fails even intact: it needs {required}, and {breaks}.";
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
            var (required, worst) = (each.Requirement, each.Worst);
            return
            [
                Capital(MeasureWords.Phrase(required, model)),
                Count(required.MaxEvents ?? model.MaxEvents),
                each.IsMet ? "met" : "not met",
                Damage(worst.Scenario),
                worst.Scenario.LoadCase.Id,
                !each.IsMet && worst.Value is { } value
                    ? Apart(value, required.Limit)
                    : Outcome(worst.Status, worst.Value),
            ];
        }

        return new(
            title,
            ["Requirement", "α", "Result", "Worst damage", "Load case", "Worst value"],
            5,
            results.Select(Row)
        )
        {
            Links = views is null
                ? []
                :
                [
                    .. results
                        .Take(ScenarioViews.Most)
                        .Select(each => views.Add(ViewOf(model, each.Worst, each.Requirement.Measure))),
                ],
        };
    }
}
