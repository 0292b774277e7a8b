using Redundancy.Json;
using Redundancy.Reports;
using static Redundancy.Reports.Words;

namespace Redundancy;

public sealed partial class Report
{
    /// <summary>The most critical members whose worst scenario gets a view. Each costs an analysis.</summary>
    private const int CriticalViews = 8;

    /// <summary>The members of the first rank that the summary names. The table has them all.</summary>
    private const int LeadersInSummary = 4;

    /// <summary>The members ranked by criticality, and the truss coloured by it.</summary>
    public static Report Of(CriticalityResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        var report = Describe(result).Holding(result.Status, meets: null, (json, _) => json.About(result));
        report.addedCriticality = result;
        return report;
    }

    private static Report Describe(CriticalityResult result)
    {
        var model = result.Model;
        var words = MeasureWords.Of(result.Measure, model);
        string label = words.Label;
        if (result.Members.Count == 0)
        {
            string why =
                result.Status == ResultStatus.Stopped
                    ? "Stopped before the members were ranked."
                    : "No member is ranked, as no scenario damages any.";
            return new Report(model, "Member criticality", Verdict.Of(result.Status), why) { Views = [Plain(model)] };
        }

        var first = result.Members[0].Worst;
        var leaders = result.Members.Where(entry => entry.Rank == 1).Select(entry => $"'{entry.Member.Id}'").ToList();
        string outcome = first.Value is { } value
            ? words.Statement(value, null, first.Scenario)
            : $"{Outcome(first)} {Phrase(first.Scenario)}";
        string subject = leaders.Count == 1 ? "member is" : "members are";
        string summary = $"The most critical {subject} {List(leaders, LeadersInSummary)}: {outcome}.";
        var rows = result.Members.Select(
            string[] (entry) =>
                [
                    entry.Member.Id,
                    Damage(entry.Worst.Scenario),
                    entry.Worst.Scenario.LoadCase.Id,
                    Outcome(entry.Worst),
                    Count(entry.Rank),
                ]
        );
        var views = new ScenarioViews();
        string[] headers = ["Member", "Worst damage", "Load case", label, "Rank"];
        var drawn = result.Members.Take(CriticalViews).Select(entry => ViewOf(model, entry.Worst, result.Measure));
        var table = new ReportTable("Member criticality", headers, textColumns: 3, rows)
        {
            Links = [.. drawn.Select(views.Add)],
        };
        var verdict = Verdict.Of(first.Status, null, words.GreaterIsBetter ? first.Value : null);
        return new Report(model, "Member criticality", verdict, summary)
        {
            Notes = result.Warnings,
            KeyFigures =
            [
                ($"{label}, intact", Outcome(result.Intact!.Status, result.Intact.Value)),
                ($"{label}, worst", Outcome(first.Status, first.Value)),
                Alpha(model),
            ],
            Tables = [table],
            Views =
            [
                new(
                    model,
                    "Member criticality",
                    $"Each member by the worst scenario that damages it, α = {Count(model.MaxEvents)}"
                )
                {
                    Ranking = Ranking(result),
                },
                .. views.All,
            ],
            Assumptions = words.Assumptions,
        };
    }

    /// <summary>
    /// This report with the ranking of the members added. The truss coloured by criticality becomes the first view.
    /// </summary>
    /// <exception cref="ArgumentException">The ranking is of another truss, or of other areas.</exception>
    public Report With(CriticalityResult criticality)
    {
        ArgumentNullException.ThrowIfNull(criticality);
        if (!IsOfThisDesign(criticality.Model))
            throw new ArgumentException(
                "The ranking is of another truss, or of other areas, than the report.",
                nameof(criticality)
            );
        var ranking = Of(criticality);
        var both = (Report)MemberwiseClone();
        both.addedCriticality = criticality;
        both.Include(criticality.Status);
        if (criticality.Members.Count == 0)
        {
            both.Notes = [.. Notes, ranking.Answer];
            return both;
        }

        ReportView Known(ReportView view) =>
            Views.FirstOrDefault(known => known.Title == view.Title && known.Caption == view.Caption) ?? view;
        var table = ranking.Tables[0];
        both.Tables =
        [
            .. Tables,
            new(table.Title, [.. table.Headers], table.TextColumns, table.Rows.Select(row => row.ToArray()))
            {
                Links = [.. table.Links.Select(Known)],
            },
        ];
        both.Views =
        [
            ranking.Views[0],
            .. Views.Union(ranking.Views.Skip(1).Select(Known)).OrderBy(view => view.Scenario is null),
        ];
        both.Assumptions = [.. Assumptions.Union(ranking.Assumptions)];
        return both;
    }

    private static MemberRanking Ranking(CriticalityResult result)
    {
        var words = MeasureWords.Of(result.Measure, result.Model);
        bool lowIsWorse = words.GreaterIsBetter;
        var members = result.Model.Members;
        var ranking = new MemberRanking(
            words.Label,
            lowIsWorse,
            [.. members.Select(_ => double.NaN)],
            [.. members.Select(_ => "")]
        );
        foreach (var entry in result.Members)
        {
            bool isLowest = lowIsWorse && entry.Worst.Status == ResultStatus.Collapsed;
            double withoutValue = isLowest ? double.NegativeInfinity : double.PositiveInfinity;
            ranking.Values[entry.Member.Index] = entry.Worst.Value ?? withoutValue;
            ranking.Scenarios[entry.Member.Index] = Name(entry.Worst.Scenario);
        }

        return ranking;
    }
}
