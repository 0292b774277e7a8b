using Redundancy.Reports;
using static Redundancy.Reports.Words;

namespace Redundancy;

public sealed partial class Report
{
    /// <summary>The view of the scenario that governs a requirement of this report.</summary>
    internal ReportView? ViewOf(RequirementResult check)
    {
        string caption = ViewOf(Model, check.Worst, check.Requirement.Measure).Caption;
        return Views.FirstOrDefault(view => view.Caption == caption && view.Scenario == check.Worst.Scenario);
    }

    /// <summary>
    /// This check of the requirements with all that the other steps of a calculation add to its verdict and its notes.
    /// </summary>
    internal Report Qualified(CalculationRuns runs)
    {
        var report = (Report)MemberwiseClone();
        report.Notes = [.. Notes.Concat(NotesOf(runs)).Distinct()];
        if (IsUnchecked || runs.Unfinished().Any())
            report.Status = ResultStatus.Stopped;
        if (runs.Balances.Any(balance => balance.Fails))
        {
            report.RequirementMet = false;
            report.Summary = "Do not use this calculation: its reactions do not balance its loads.";
            report.Verdict = Verdict.Bad("Not in balance");
            return report;
        }

        if (
            RequirementMet == false
            && runs.Checks.Requirements.Any(each => each.Worst.Status == ResultStatus.Collapsed)
        )
            report.Verdict = Verdict.Of(ResultStatus.Collapsed);
        if (RequirementMet != true)
            return report;

        if (runs.Unfinished().Any())
        {
            report.RequirementMet = null;
            report.Summary =
                $"Stopped before the end of {List(runs.Unfinished())}, so this calculation is not complete.";
            report.Verdict = Verdict.Of(ResultStatus.Stopped);
        }
        else if (runs.Design?.IsLocal == true)
        {
            report.Summary =
                "The design is local only: a better one may exist. "
                + Summary.Replace("It passes", "Its check holds", StringComparison.Ordinal);
            report.Verdict = Verdict.Tone == "good" ? Verdict.LocalOnly : Verdict;
        }
        else if (Verdict.Tone == "good" && report.Notes.Count + Findings.Count > 0)
        {
            report.Verdict = Verdict.Caution("Passes, with warnings");
        }

        return report;
    }

    private static IEnumerable<string> NotesOf(CalculationRuns runs)
    {
        if (runs.UsesDefault)
        {
            yield return "The model states no requirements, so the default is checked: "
                + $"{MeasureWords.PhraseWithReach(runs.Requirements[0], runs.Model)}.";
        }
        else if (
            runs.Model.Requirements.Any(own =>
                !runs.Requirements.Contains(own with { MaxEvents = own.MaxEvents ?? runs.Model.MaxEvents })
            )
        )
        {
            yield return "The requirements that are checked here are not all of those that the model states.";
        }

        foreach (var balance in runs.Balances.Where(balance => balance.Fails))
            yield return $"The reactions do not balance the loads of load case '{balance.LoadCase.Id}'.";
        foreach (string step in runs.Unfinished())
            yield return $"Stopped before the end of {step}.";
        if (runs.Options.Snap is { } snap)
            yield return string.Join(' ', SnapWords.Sentences(snap));
        foreach (string warning in (runs.Design?.Warnings ?? []).Concat(NotesOf(runs.Envelope, runs.Checks)))
            yield return warning;
    }

    private static IEnumerable<string> NotesOf(EnvelopeResult? envelope, RequirementsResult checks)
    {
        if (envelope is null)
            return ["There is no envelope: it needs every modulus, and the bending data of every beam."];
        if (envelope.Status == ResultStatus.Stopped)
            return [];

        // The checks have warned of the same nodes, at their own load.
        var warnings =
            ConditionsIn(checks.Warnings).Count > 0
                ? envelope.Warnings.Where(each => ConditionsIn([each]).Count == 0)
                : envelope.Warnings;
        bool isNotable = envelope.CollapseCount > 0 || envelope.Members.Any(IsOverloaded);
        return isNotable ? [Of(envelope).Answer, .. warnings] : warnings;
    }
}
