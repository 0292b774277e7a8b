using System.CommandLine;

namespace Redundancy.Cli;

/// <summary><c>redundancy init</c>: a small model that passes every check, to edit into one's own.</summary>
internal sealed class InitCommand : Verb
{
    private static readonly Choices<Starter> Starters = new(("bracket", Starter.Bracket), ("roof", Starter.Roof));

    private readonly Argument<string> file = new("FILE")
    {
        Description = "The file to write; a template workbook if its name ends in .xlsx.",
        DefaultValueFactory = _ => "model.truss.json",
    };
    private readonly Option<bool> overwrite = Flag.Switch("--overwrite", "Replace the file if it exists.");
    private readonly Option<Starter?> starter = Flag.Choice(
        "--starter",
        "A three-bar bracket, or a steel roof truss with sections, load combinations and catalogues. "
            + "The default is the bracket, and for a workbook the roof.",
        Starters
    );

    public InitCommand()
        : base("init", "Write a small starter model.")
    {
        Add(file);
        AddFlags(starter, overwrite);
    }

    public override string Examples =>
        """
              redundancy init
              redundancy init bracket.truss.json --report bracket.html
              redundancy init roof.truss.json --starter roof
              redundancy init roof.xlsx
            """;

    public override OutputFile OwnFile(Call call) => new(file, call.Get(file));

    public override Answer Run(Call call)
    {
        string path = call.Get(file);
        OwnFile(call).RefuseToReplace(call, overwrite);
        bool isWorkbook = path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);
        var chosen = call.Get(starter) ?? (isWorkbook ? Starter.Roof : Starter.Bracket);
        var model = call.Accept(chosen == Starter.Roof ? StarterModels.Roof() : StarterModels.Bracket());
        return new(Report.Of(model)) { Save = model.Save };
    }
}
