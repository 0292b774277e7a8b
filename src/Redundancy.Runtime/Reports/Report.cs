using Redundancy.Reports;

namespace Redundancy;

/// <summary>
/// A result as an engineer reads it: a sentence, tables and views, to save as an HTML page, SVG figures or CSV.
/// </summary>
public sealed partial class Report
{
    private Report(TrussModel model, string kind, Verdict verdict, string summary)
    {
        Model = model;
        Subject = model;
        Kind = kind;
        Verdict = verdict;
        Answer = summary;
        Summary = summary + Conditions(model);
        Findings = model.Warnings;
    }

    /// <summary>The answer, in a sentence or two.</summary>
    public string Summary { get; private set; }

    /// <summary>
    /// Whether the stated requirement is met, allowing 1e-9 relative for rounding. Null when none was stated, or when a
    /// stopped calculation left it open.
    /// </summary>
    public bool? RequirementMet { get; private set; }

    /// <summary>What to know before relying on the answer.</summary>
    public IReadOnlyList<string> Notes { get; private set; } = [];

    /// <summary>The tables that go with the answer, such as the governing scenarios.</summary>
    public IReadOnlyList<ReportTable> Tables { get; private set; } = [];

    /// <summary>The pictures of the truss, each with its member results. The first shows the answer.</summary>
    public IReadOnlyList<ReportView> Views { get; private set; } = [];

    internal TrussModel Model { get; }

    /// <summary>The summary without its conditions, as a note in another report that states them.</summary>
    private string Answer { get; }

    /// <summary>The question, in a few words.</summary>
    internal string Kind { get; private set; }

    internal Verdict Verdict { get; private set; }

    /// <summary>The few numbers that stand under the answer.</summary>
    internal IReadOnlyList<(string Label, string Value)> KeyFigures { get; private set; } = [];

    /// <summary>Views that stand side by side, such as before and after.</summary>
    internal IReadOnlyList<ReportView> Comparison { get; private set; } = [];

    internal IReadOnlyList<Iteration> History { get; private set; } = [];

    /// <summary>What <see cref="History"/> measures, with its unit.</summary>
    internal string HistoryLabel { get; private set; } = "";

    /// <summary>What the calculation takes for granted, beyond what the model states.</summary>
    internal IReadOnlyList<string> Assumptions { get; private set; } = [];

    /// <summary>One self-contained page that works offline.</summary>
    public string ToHtml() => Page.Html(this);

    /// <summary>Saves <see cref="ToHtml"/> atomically.</summary>
    public void SaveHtml(string path) => TextFile.Save(path, ToHtml());

    /// <summary>The answer.</summary>
    public override string ToString() => Summary;

    /// <summary>The settings without which the numbers would be misread.</summary>
    private static string Conditions(TrussModel model)
    {
        string scale = model.Scale == LoadScale.Total ? " Load factors multiply the whole load." : "";
        return model.LossesAreSudden
            ? $"{scale} Losses are sudden, with a dynamic factor of {Words.Number(model.DynamicFactor)}."
            : scale;
    }

    private bool IsOfThisDesign(TrussModel model) =>
        model.Structure.Family == Model.Structure.Family && model.Areas.SequenceEqual(Model.Areas);
}
