namespace Redundancy.Cli;

/// <summary><c>redundancy check</c>: the analyzer's findings, for a model file.</summary>
internal sealed class CheckCommand : Verb
{
    private readonly ModelFlags source = new();

    public CheckCommand()
        : base("check", "Find mistakes in a model: references, values, geometry, mechanisms and missing load paths.")
    {
        Add(source.File);
        AddFlags(source.Alpha, source.Residual, source.DynamicFactor, source.Snap, Common.Bill);
    }

    public override string Examples =>
        """
              redundancy check roof.truss.json
              redundancy check roof.truss.json --alpha 2          does every load keep a path after any two events?
              redundancy check roof.truss.json --report roof.html see the model before analysing it
            """;

    public override Answer Run(Call call)
    {
        var model = source.Load(call);
        var findings = call.Timed(model.Check);
        call.Printer.Show(findings);
        return new(Report.Of(model, findings))
        {
            Invalid = findings.Any(finding => finding.Severity == Severity.Error),
            Billed = model,
        };
    }
}
