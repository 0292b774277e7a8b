using Redundancy.Json;
using Redundancy.Reports;

namespace Redundancy;

public sealed partial class Report
{
    /// <summary>A truss as it stands, with a view of each load case.</summary>
    /// <param name="model">The truss.</param>
    /// <param name="findings">What <see cref="TrussModel.Check"/> found; null when it was not checked.</param>
    public static Report Of(TrussModel model, IReadOnlyList<Finding>? findings = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        var (verdict, summary) = Judge(model, findings);
        return new Report(model, findings is null ? "Model" : "Model check", verdict, summary)
        {
            Findings = findings ?? model.Warnings,
            IsInvalid = findings?.Any(finding => finding.Severity == Severity.Error) == true,
            KeyFigures =
            [
                ("Members", Words.Count(model.Members.Count)),
                ("Damage events", Words.Count(model.Events.Count)),
                Alpha(model),
                .. SizeOf(model),
            ],
            Tables = [.. BillTable(model)],
            Views =
            [
                .. model
                    .LoadCases.Take(ScenarioViews.Most)
                    .Select(c => new ReportView(
                        model,
                        $"Load case '{c.Id}'",
                        $"The {Words.Noun(model)} with its supports and loads"
                    )
                    {
                        LoadCase = c,
                    }),
            ],
        }.Holding(ResultStatus.Solved, meets: null, (json, _) => json.Check(model));
    }

    private static (Verdict Verdict, string Summary) Judge(TrussModel model, IReadOnlyList<Finding>? findings)
    {
        string truss =
            $"a {(model.Dimension == 2 ? "plane" : "space")} {Words.Noun(model)} of "
            + $"{Words.Count(model.Nodes.Count, "node")} and "
            + $"{Words.Count(model.Members.Count, "member")}, with {Words.Count(model.LoadCases.Count, "load case")}";
        if (findings is null)
            return (Verdict.Plain("Not checked"), $"This is {truss}.");
        int errors = findings.Count(finding => finding.Severity == Severity.Error);
        int warnings = findings.Count(finding => finding.Severity == Severity.Warning);
        if (errors + warnings == 0)
            return (Verdict.Good("No faults"), $"The check found no fault in {truss}.");
        string found = $"{Words.Count(errors, "error")} and {Words.Count(warnings, "warning")}";
        var verdict = errors > 0 ? Verdict.Bad("Errors") : Verdict.Caution("Warnings");
        return (verdict, $"The check found {found} in {truss}.");
    }

    private static (string, string) Alpha(TrussModel model) => ("Events at once, α", Words.Count(model.MaxEvents));

    private static (string, string)[] SizeOf(TrussModel model) => [VolumeOf(model), .. MassOf(model)];

    private static (string, string)[] MassOf(TrussModel model) =>
        model.Mass is { } mass
            ? [($"Mass ({model.Units.MassSymbol()})", Words.Number(model.Units.FromKilograms(mass)))]
            : [];

    private static (string, string) VolumeOf(TrussModel model) =>
        ($"Volume ({model.Units.Volume()})", Words.Number(model.Volume));

    private static ReportView Plain(TrussModel model) =>
        new(model, $"The {Words.Noun(model)}", "Undamaged, with its supports and loads");
}
