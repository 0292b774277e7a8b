using Redundancy.Reports;
using Redundancy.Validation;

namespace Redundancy;

public sealed partial class Report
{
    /// <summary>
    /// The findings that the page lists: the model's warnings, and after <see cref="WithCheck"/> those of the check.
    /// </summary>
    public IReadOnlyList<Finding> Findings { get; private set; }

    /// <summary>
    /// Whether <see cref="WithCheck"/> found a load with no path to the supports in a scenario in which the analysis
    /// found a requirement met. The numbers of the result are then not to be relied on.
    /// </summary>
    public bool IsContradicted { get; private set; }

    /// <summary>Whether <see cref="WithCheck"/> was stopped.</summary>
    internal bool IsUnchecked { get; private set; }

    /// <summary>The truss that the answer is about: after an optimization, the design and not the start.</summary>
    private TrussModel Subject { get; set; }

    /// <summary>The greatest α of a requirement, which may exceed the model's.</summary>
    private int RequiredEvents { get; set; }

    private Claim? Claim { get; set; }

    /// <summary>
    /// This report with the errors and warnings of <see cref="TrussModel.Check"/>, for the areas that it is about and
    /// at the greatest α that it speaks of. A pass that they contradict becomes a failure.
    /// </summary>
    /// <param name="cancellationToken">Stops the check. The report then says so, and a pass is left open.</param>
    public Report WithCheck(CancellationToken cancellationToken)
    {
        var report = (Report)MemberwiseClone();
        try
        {
            report.AddFindings(cancellationToken);
            if (Claim?.Contradiction(Subject, report.Findings, cancellationToken) is { } reason)
                report.Contradict(reason);
        }
        catch (OperationCanceledException)
        {
            report.LeaveOpen();
        }

        return report;
    }

    private static int GreatestAlpha(IEnumerable<RequirementResult> results, TrussModel model) =>
        results.Select(each => each.Requirement.MaxEvents ?? model.MaxEvents).DefaultIfEmpty().Max();

    private void AddFindings(CancellationToken cancellationToken)
    {
        int alpha = Math.Max(Subject.MaxEvents, RequiredEvents);
        var all = Subject.WithDamage(alpha).Check(cancellationToken);

        // The notice that a check was cut short recommends an analysis, which this is.
        Findings = [.. all.Where(finding => finding.Id != Rules.CutShort.Id)];

        // The warnings from reading a model stay with it when its areas change.
        string aboutAreas = Rules.AreaOutsideBounds.Id;
        if (Comparison.Count > 0 && Findings.Any(finding => finding.Id == aboutAreas))
            Notes = [.. Notes, $"The warning {aboutAreas} is about the starting areas, not about the design."];
    }

    private void Contradict(string reason)
    {
        IsContradicted = true;
        string where = Claim?.Only is { } scenario ? $" {Words.Phrase(scenario)}" : "";
        Summary = $"It fails: a load has no path to the supports{where}. {reason}";
        Notes = [.. Notes, "The check of the load paths contradicts the analysis. Do not rely on its numbers."];
        Verdict = Verdict.Bad("Fails");
        if (RequirementMet == true)
            RequirementMet = false;

        // They would repeat that the requirement is met.
        Tables = [];
        KeyFigures = [];
    }

    private void LeaveOpen()
    {
        IsUnchecked = true;
        Notes = [.. Notes, "Stopped before the model was checked for mechanisms and missing load paths."];
        if (RequirementMet != true || Claim is null)
            return;
        RequirementMet = null;
        Status = ResultStatus.Stopped;
        Summary = "Stopped before the load paths were checked, so it is not proved that the requirement is met.";
        Verdict = Verdict.Of(ResultStatus.Stopped);
    }
}
