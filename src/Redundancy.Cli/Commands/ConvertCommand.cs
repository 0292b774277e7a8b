using System.CommandLine;

namespace Redundancy.Cli;

/// <summary><c>redundancy convert</c>: the same model as a workbook, or as one model file.</summary>
internal sealed class ConvertCommand : Verb
{
    private readonly ModelFlags source = new();
    private readonly Argument<string> file = new("FILE")
    {
        Description = "The file to write: a workbook if its name ends in .xlsx, and otherwise a model file.",
    };
    private readonly Option<bool> overwrite = Flag.Switch("--overwrite", "Replace the file if it exists.");

    public ConvertCommand()
        : base("convert", "Save a model as a workbook, or a workbook or a model with tables as one model file.")
    {
        Add(source.File);
        Add(file);
        AddFlags(overwrite);
    }

    public override string Examples =>
        """
              redundancy convert roof.truss.json roof.xlsx
              redundancy convert roof.xlsx roof.truss.json
            """;

    public override OutputFile OwnFile(Call call) => new(file, call.Get(file));

    public override Answer Run(Call call)
    {
        OwnFile(call).RefuseToReplace(call, overwrite);
        var model = call.Accept(TrussModel.Load(call.Get(source.File)));
        return new(Report.Of(model)) { Save = model.Save };
    }
}
