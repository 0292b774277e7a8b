using System.CommandLine;

namespace Redundancy.Cli;

/// <summary><c>redundancy import</c>: Nastran bulk data to a model file.</summary>
internal sealed class ImportCommand : Verb
{
    public ImportCommand()
        : base("import", "Turn a Nastran deck of rods into a model file.")
    {
        Add(new Argument<string>("DECK") { Description = "The Nastran file, such as *.bdf, *.dat or *.nas." });
        Add(Flag.Choice("--length", "The deck's unit of length. Required.", "m", "cm", "mm", "in", "ft"));
        Add(Flag.Choice("--force", "The deck's unit of force. Required.", "N", "kN", "MN", "lbf", "kip"));
        Add(
            Flag.Number(
                "--yield-stress",
                "S",
                "In the deck's force per length², for every material; MAT1's ST by default.",
                "a positive number",
                s => s > 0
            )
        );
        Add(
            Flag.Number(
                "--compression-yield-stress",
                "S",
                "The same in compression; MAT1's SC by default.",
                "a number that is not negative",
                s => s >= 0
            )
        );
        Add(Flag.Switch("--no-groups", "Let rods of one PROD take different areas when optimized."));
        Add(Flag.Text("--out", "MODEL.truss.json", "The model to write; the deck's name with .truss.json by default."));
        AddCommon();
    }

    public override string Examples =>
        """
              redundancy import tower.bdf --length in --force lbf --yield-stress 25000
              redundancy import roof.nas --length mm --force N --out roof.truss.json --report roof.html
            """;

    public override Answer Run(Call call)
    {
        if (call.Get<int?>("--length") is not { } length || call.Get<int?>("--force") is not { } force)
            throw new UsageException(
                "A Nastran deck does not state its units: give them with --length and --force, such as --length mm --force N."
            );
        string deck = call.Get<string>("DECK")!;
        if (!call.Has("--out"))
            call.Outputs.AddDefault(Path.ChangeExtension(deck, ".truss.json"));
        var model = call.Accept(
            TrussModel.ImportNastran(
                deck,
                new NastranOptions((LengthUnit)length, (ForceUnit)force)
                {
                    YieldStress = call.Get<double?>("--yield-stress"),
                    CompressionYieldStress = call.Get<double?>("--compression-yield-stress"),
                    GroupByProperty = !call.Has("--no-groups"),
                }
            )
        );
        return new(ResultStatus.Solved, Report.Of(model), json => json.Check(model)) { Save = model.Save };
    }
}
