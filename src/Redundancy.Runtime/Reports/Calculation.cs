using Redundancy.Reports;

namespace Redundancy;

/// <summary>
/// A design checked against its requirements, as a document that a checker can sign: the input, the assumptions, a
/// verdict for each requirement, the governing scenarios, the envelope and the bill of steel.
/// </summary>
public sealed partial class Calculation
{
    internal Calculation(CalculationRuns runs, Report checks)
    {
        Runs = runs;
        Report = checks.Qualified(runs);
        Date = runs.Options.Date ?? DateOnly.FromDateTime(DateTime.Now);
    }

    /// <summary>Solved, whether or not the requirements are met; or stopped, if any step was.</summary>
    public ResultStatus Status => Report.Status == ResultStatus.Stopped ? Report.Status : Requirements.Status;

    /// <summary>
    /// The verdict in words, with every warning among its notes and findings. Its
    /// <see cref="Report.RequirementMet"/> is never true after a stop.
    /// </summary>
    public Report Report { get; }

    /// <summary>The check of each requirement.</summary>
    public RequirementsResult Requirements => Runs.Checks;

    /// <summary>The envelope at the greatest α of the requirements; null if the model lacks elastic data.</summary>
    public EnvelopeResult? Envelope => Runs.Envelope;

    /// <summary>The tables of the page, in its order.</summary>
    public IReadOnlyList<ReportTable> Tables =>
        [.. Chapters().SelectMany(chapter => chapter.Parts).Select(part => part.Table).OfType<ReportTable>()];

    internal CalculationRuns Runs { get; }

    internal DateOnly Date { get; }

    /// <summary>
    /// Whether every step was finished, the requirements are met, and no warning says that a number may be on the
    /// unsafe side.
    /// </summary>
    public bool MeetsRequirements() => Report.RequirementMet == true && Requirements.MeetsRequirements();

    /// <summary>One self-contained page without scripts, laid out for printing.</summary>
    public string ToHtml() => CalculationPage.Html(this);

    /// <summary>Saves <see cref="ToHtml"/> atomically.</summary>
    public void SaveHtml(string path) => TextFile.Save(path, ToHtml());

    /// <summary>The verdict.</summary>
    public override string ToString() => Report.Summary;

    internal Chapter[] Chapters()
    {
        var model = Runs.Model;
        var listing = new Listing(Runs.Options.FullListing);
        var results = new ResultParts(Runs, Report, listing);
        var drawing = new ReportView(model, "The structure", "Undamaged, with its supports and loads");
        Part[] snapped = Runs.Options.Snap is { Moves.Count: > 0 } snap
            ? [listing.Cut(SnapWords.Table(snap), "largest")]
            : [];
        Part[] governing = [.. results.Scenarios()];
        return
        [
            new("Verdicts", [results.Requirements(), .. Optimization()]),
            new("Structure", [new Part { View = drawing }, .. new StructureEcho(model, listing).Parts(), .. snapped]),
            new("Loads", [.. new LoadEcho(model, listing).Parts(), .. new BalanceTables(Runs, listing).Parts()]),
            new("Assumptions and clauses", [Part.Saying([.. Assumptions()])]),
            new(
                "Governing scenarios",
                governing.Length > 0 ? governing : [Part.Saying("None was found before the stop.")]
            ),
            new("Envelope", [.. results.Envelope()]),
            new("Bill of steel", [.. Report.BillTable(model, model.BillLines()).Select(BillPart)]),
        ];
    }

    private static Part BillPart(ReportTable bill) =>
        new() { Table = bill, Remark = "Lengths run from node to node. Connections are not included." };

    private IEnumerable<Part> Optimization()
    {
        if (Runs.Design is not { } design)
            return [];
        string chosen = design.FromCatalogues ? "sections" : "areas";
        string origin =
            $"The {chosen} that are checked here come from an optimization, and are not those of the input.";
        return [Part.Saying($"{origin} {DesignWords.Sentence(design, limit: null)}")];
    }

    private IEnumerable<string> Assumptions()
    {
        var measures = Runs.Requirements.Select(each => each.Measure);
        var withEnvelope = Envelope is null ? measures : measures.Append(Measure.Stress);
        return [.. Assumed.By(withEnvelope, Runs.Model), .. Assumed.OfMethod(Runs.Model)];
    }
}
