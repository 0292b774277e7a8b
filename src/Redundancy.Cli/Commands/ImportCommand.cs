using System.CommandLine;

namespace Redundancy.Cli;

/// <summary><c>redundancy import</c>: a Nastran deck or a DXF drawing to a model file.</summary>
internal sealed class ImportCommand : Verb
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "A Nastran deck, such as *.bdf, *.dat or *.nas, or a drawing, *.dxf.",
    };
    private readonly Option<LengthUnit?> length = Flag.Choice(
        "--length",
        "The file's unit of length. Required, but for a drawing that states it.",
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
        "The unit of force. Required for a deck.",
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
        "For a deck in its force per length², and MAT1's ST by default. For a drawing in MPa, or in ksi with in or ft.",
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
        "Let members of one property card or layer take different areas when optimized."
    );
    private readonly Option<string> permanent = Flag.Text(
        "--permanent",
        "SID,...",
        "A deck's load sets that are permanent; by default only GRAV is."
    );
    private readonly Option<string> variable = Flag.Text(
        "--variable",
        "SID,...",
        "A deck's load sets that are variable, although they hold a GRAV."
    );
    private readonly Option<string> subcases = Flag.Text(
        "--subcases",
        "ID,...",
        "A deck's subcases to import; all by default."
    );
    private readonly Option<double?> tolerance = Flag.Number(
        "--tolerance",
        "DISTANCE",
        "Join a drawing's ends that are at most this far apart, in its unit; 1 mm by default.",
        "a positive length",
        distance => distance > 0
    );
    private readonly Option<bool> joinCrossings = Flag.Switch(
        "--join-crossings",
        "Put a node where a drawing's lines cross."
    );
    private readonly Option<string> layers = Flag.Text(
        "--layers",
        "NAME,...",
        "A drawing's layers to read; all that are shown by default."
    );
    private readonly Option<string> section = Flag.Text(
        "--section",
        "NAME",
        "The standard section of a drawing's members, unless their layer is named after one."
    );
    private readonly Option<double?> snap = ModelFlags.SnapFlag();
    private readonly Option<string> output = Flag.Text(
        "--out",
        "MODEL.truss.json",
        "The model to write; the file's name with .truss.json by default."
    );

    public ImportCommand()
        : base("import", "Turn a Nastran deck or a DXF drawing into a model file.")
    {
        Add(file);
        AddFlags([length, force, yieldStress, noGroups, .. DeckFlags, .. DrawingFlags, snap, output]);
    }

    public override string Examples =>
        """
              redundancy import tower.bdf --length in --force lbf --yield-stress 25000
              redundancy import roof.nas --length mm --force N --permanent 10 --out roof.truss.json --report roof.html
              redundancy import roof.dxf --layers chords,web --tolerance 2 --section "CHS 76.1x4" --svg roof.svg
            """;

    private Option[] DeckFlags => [compressionYieldStress, permanent, variable, subcases];

    private Option[] DrawingFlags => [tolerance, joinCrossings, layers, section];

    public override OutputFile? OwnFile(Call call) => OutputFile.Of(call, output);

    public override Answer Run(Call call)
    {
        string path = call.Get(file);
        var kind = TrussModel.KindOf(path);
        bool isNamedDrawing = Path.GetExtension(path).Equals(".dxf", StringComparison.OrdinalIgnoreCase);
        bool isDeck = kind == FileKind.Nastran || (kind == FileKind.Unknown && !isNamedDrawing);

        // The reader of drawings needs no flags, so it is the one to tell where any other kind of file belongs.
        var imported = isDeck ? Deck(call, path) : Drawing(call, path, kind);
        if (!call.Has(output))
            call.Outputs.AddDefault(new OutputFile(output, Path.ChangeExtension(path, ".truss.json")));
        var model = call.Accept(imported, call.Get(snap));
        return new(Report.Of(model)) { Save = model.Save };
    }

    private static int[]? Ids(Call call, Option<string> flag) =>
        call.Get(flag)
            ?.Split(',', StringSplitOptions.TrimEntries)
            .Select(id =>
                Flag.ParseWhole(id)
                ?? throw new UsageException(
                    $"{flag.Name} must be whole numbers between commas, not '{call.Get(flag)}'."
                )
            )
            .ToArray();

    private TrussModel Deck(Call call, string path)
    {
        if (call.Get(length) is not { } lengthUnit || call.Get(force) is not { } forceUnit)
            throw new UsageException(
                "A Nastran deck does not state its units: give them with --length and --force, "
                    + "such as --length mm --force N."
            );
        call.Forbid("is for a drawing, and this is read as a Nastran deck", DrawingFlags);
        var options = new NastranOptions(lengthUnit, forceUnit)
        {
            YieldStress = call.Get(yieldStress),
            CompressionYieldStress = call.Get(compressionYieldStress),
            GroupByProperty = !call.Has(noGroups),
            PermanentSets = Ids(call, permanent) ?? [],
            VariableSets = Ids(call, variable) ?? [],
            Subcases = Ids(call, subcases),
        };
        return TrussModel.ImportNastran(path, options);
    }

    private TrussModel Drawing(Call call, string path, FileKind kind)
    {
        if (kind == FileKind.Dxf)
            call.Forbid("is for a Nastran deck, and this is a drawing", DeckFlags);
        var options = new DxfOptions
        {
            Length = call.Get(length),
            Force = call.Get(force),
            YieldStress = call.Get(yieldStress),
            GroupByLayer = !call.Has(noGroups),
            Tolerance = call.Get(tolerance),
            JoinCrossings = call.Has(joinCrossings),
            Layers = call.Get(layers)?.Split(',', StringSplitOptions.TrimEntries),
            Section = call.Get(section),
        };
        return TrussModel.ImportDxf(path, options);
    }
}
