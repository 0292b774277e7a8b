using Redundancy.Json;
using Redundancy.Reports;
using Redundancy.Scenarios;
using static Redundancy.Reports.Words;

namespace Redundancy;

public sealed partial class Report
{
    private const string EnvelopeTitle = "Envelope";

    /// <summary>The envelope of the member forces as a table, and the truss coloured by utilization.</summary>
    public static Report Of(EnvelopeResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        var report = Describe(result).Holding(result.Status, meets: null, (json, _) => json.About(result));
        report.addedEnvelope = result;
        return report;
    }

    private static Report Describe(EnvelopeResult result)
    {
        var model = result.Model;
        if (result.Status == ResultStatus.Stopped)
        {
            const string Stopped = "Stopped before the envelope was complete, so none is given.";
            return new Report(model, EnvelopeTitle, Verdict.Of(result.Status), Stopped) { Views = [Plain(model)] };
        }

        var most = result.Members.MaxBy(each => each.Governing?.Utilization ?? 0)!;
        double greatest = most.Governing?.Utilization ?? 0;
        var verdict =
            IsOverloaded(most) && result.CollapseCount == 0 ? Verdict.Caution("Overloaded") : Verdict.Of(result.Status);
        var view = new ReportView(
            model,
            EnvelopeTitle,
            $"Each member by its greatest utilization {Reach(model.MaxEvents)}"
        )
        {
            Ranking = EnvelopeColumns.Ranking(result),
            MoreColumns = EnvelopeColumns.Of(result),
            Envelope = result,
        };
        return new Report(model, EnvelopeTitle, verdict, EnvelopeSentences(result, most))
        {
            Notes = result.Warnings,
            KeyFigures =
            [
                ("Greatest utilization", Number(greatest)),
                Alpha(model),
                ("Scenarios", Count(result.ScenarioCount)),
                .. SizeOf(model),
            ],
            Tables = [EnvelopeColumns.Table(EnvelopeTitle, result), .. FrameTables.Of(result)],
            Views = [view, Plain(model)],
            Assumptions = [Assumed.Elastic],
        };
    }

    /// <summary>This report with the envelope added. Its view, coloured by utilization, comes first.</summary>
    /// <exception cref="ArgumentException">The envelope is of another truss, or of other areas.</exception>
    public Report WithEnvelope(EnvelopeResult envelope)
    {
        ArgumentNullException.ThrowIfNull(envelope);
        if (!IsOfThisDesign(envelope.Model))
            throw new ArgumentException(
                "The envelope is of another truss, or of other areas, than the report.",
                nameof(envelope)
            );
        var added = Of(envelope);
        var both = (Report)MemberwiseClone();
        both.addedEnvelope = envelope;
        both.Include(envelope.Status);
        var ratio = KeyFigures
            .Where(each => each.Label.StartsWith(CapacityLabel, StringComparison.Ordinal))
            .Select(each => $"{each.Label}: {each.Value}.");
        both.Notes = [.. Notes.Append(added.Answer).Concat(ratio).Union(added.Notes)];
        both.Tables = [.. Tables, .. added.Tables];
        both.Views = envelope.Status == ResultStatus.Stopped ? Views : [added.Views[0], .. Views];
        both.Assumptions = [.. Assumptions.Union(added.Assumptions)];
        return both;
    }

    private static bool IsOverloaded(MemberEnvelope member) => member.Governing?.Utilization > 1 + Sense.LimitRounding;

    private static string EnvelopeSentences(EnvelopeResult result, MemberEnvelope most)
    {
        var sentences = new List<string>();
        if (result.CollapseCount > 0)
        {
            sentences.Add(
                $"Collapsed: the {Words.Noun(result.Model)} has no equilibrium in {Count(result.CollapseCount)} of the "
                    + $"scenarios, first {Phrase(result.Collapses[0])}. The envelope covers only the others."
            );
        }

        if (most.Governing is not { } governing)
            return string.Join(' ', sentences.Append("No member in the envelope carries a force."));
        sentences.Add(
            $"The greatest utilization in the envelope is {Number(governing.Utilization)}, in '{most.Member.Id}' "
                + $"{Phrase(governing.Scenario)}{InState(result.Model, governing.Scenario, governing.IsSudden)}."
        );
        int overloaded = result.Members.Count(IsOverloaded);
        if (overloaded > 0)
            sentences.Add($"It exceeds 1 in {Count(overloaded, "member")}, which would not stay elastic.");
        return string.Join(' ', sentences);
    }
}
