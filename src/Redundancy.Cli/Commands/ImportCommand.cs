using System.CommandLine;

namespace Redundancy.Cli;

/// <summary><c>redundancy import</c>: Nastran bulk data to a model file.</summary>
internal sealed class ImportCommand : Verb
{
    private readonly Argument<string> deck = new("DECK")
    {
        Description = "The Nastran file, such as *.bdf, *.dat or *.nas.",
    };
    private readonly Option<LengthUnit?> length = Flag.Choice(
        "--length",
        "The deck's unit of length. Required.",
        new Choices<LengthUnit>(
            ("m", LengthUnit.Metre),
            ("cm", LengthUnit.Centimetre),
            ("mm", LengthUnit.Millimetre),
            ("in", LengthUnit.Inch),
            ("ft", LengthUnit.Foot)
        )
    );
    private readonly Option<ForceUnit?> force = Flag.Choice(
        "--force",
        "The deck's unit of force. Required.",
        new Choices<ForceUnit>(
            ("N", ForceUnit.Newton),
            ("kN", ForceUnit.Kilonewton),
            ("MN", ForceUnit.Meganewton),
            ("lbf", ForceUnit.PoundForce),
            ("kip", ForceUnit.Kip)
        )
    );
    private readonly Option<double?> yieldStress = Flag.Number(
        "--yield-stress",
        "S",
        "In the deck's force per length², for every material; MAT1's ST by default.",
        "a positive number",
        stress => stress > 0
    );
    private readonly Option<double?> compressionYieldStress = Flag.Number(
        "--compression-yield-stress",
        "S",
        "The same in compression; MAT1's SC by default.",
        "a number that is not negative",
        stress => stress >= 0
    );
    private readonly Option<bool> noGroups = Flag.Switch(
        "--no-groups",
        "Let rods of one PROD take different areas when optimized."
    );
    private readonly Option<double?> snap = ModelFlags.SnapFlag();
    private readonly Option<string> output = Flag.Text(
        "--out",
        "MODEL.truss.json",
        "The model to write; the deck's name with .truss.json by default."
    );

    public ImportCommand()
        : base("import", "Turn a Nastran deck of rods into a model file.")
    {
        Add(deck);
        AddFlags(length, force, yieldStress, compressionYieldStress, noGroups, snap, output);
    }

    public override string Examples =>
        """
              redundancy import tower.bdf --length in --force lbf --yield-stress 25000
              redundancy import roof.nas --length mm --force N --out roof.truss.json --report roof.html
            """;

    public override OutputFile? OwnFile(Call call) => OutputFile.Of(call, output);

    public override Answer Run(Call call)
    {
        if (call.Get(length) is not { } lengthUnit || call.Get(force) is not { } forceUnit)
            throw new UsageException(
                "A Nastran deck does not state its units: give them with --length and --force, "
                    + "such as --length mm --force N."
            );
        string path = call.Get(deck);
        if (!call.Has(output))
            call.Outputs.AddDefault(new OutputFile(output, Path.ChangeExtension(path, ".truss.json")));
        var options = new NastranOptions(lengthUnit, forceUnit)
        {
            YieldStress = call.Get(yieldStress),
            CompressionYieldStress = call.Get(compressionYieldStress),
            GroupByProperty = !call.Has(noGroups),
        };
        var model = call.Accept(TrussModel.ImportNastran(path, options), call.Get(snap));
        return new(ResultStatus.Solved, Report.Of(model), json => json.Check(model)) { Save = model.Save };
    }
}
