using System.Globalization;
using Redundancy.Definition;
using Redundancy.Sections;
using Redundancy.Validation;

namespace Redundancy.Files;

/// <summary>Turns the lines of a drawing into a draft of a model, which has neither supports nor loads.</summary>
internal sealed class DxfReader
{
    /// <summary>In metres. Ends that were meant to meet are drawn closer, and no two joints are as close.</summary>
    private const double DefaultTolerance = 1e-3;

    /// <summary>In mm². It stands in until the user gives a section.</summary>
    private const double AssumedArea = 1000;

    private readonly DxfOptions options;
    private readonly FileLog log;
    private readonly DxfDocument drawing;
    private readonly Units units;
    private readonly Dictionary<string, List<FileSpan>> places = [];
    private readonly Dictionary<string, bool> isStandard = [];
    private int assumedAreas;

    /// <exception cref="StopReadingException">The file is no DXF, or states no unit.</exception>
    public DxfReader(SourceFile file, DxfOptions options, FileLog log)
    {
        this.options = options;
        this.log = log;
        drawing = InItsCodePage(file, log);
        units = DxfUnits.Of(drawing, options, log);
    }

    /// <summary>What a draft is bound to be told, and is told once in other words.</summary>
    public static Rule[] Waived { get; } = [Rules.NoSupports, Rules.NoVariableLoad, Rules.UnconnectedPart];

    /// <summary>The draft; null if an error has been logged.</summary>
    public TrussDefinition? Read()
    {
        var lines = new DxfLines(drawing, options, log).Read();
        if (log.HasErrors)
            return null;
        if (lines.Count == 0)
            throw log.Abort(ImportLog.MalformedDrawing, drawing.Start, $"The drawing has no straight lines to read");
        double tolerance = options.Tolerance ?? DefaultTolerance / units.Metres();
        var network = new LineNetwork(lines, tolerance, options.JoinCrossings, units.LengthSymbol, log);
        var pieces = network.Pieces;

        var ends = pieces
            .SelectMany(piece =>
                new[]
                {
                    (Node: piece.From, piece.Line, Id: EndId(piece.Line, network.Points[piece.From], tolerance)),
                    (Node: piece.To, piece.Line, Id: EndId(piece.Line, network.Points[piece.To], tolerance)),
                }
            )
            .DistinctBy(end => end.Node)
            .ToList();
        string[] ids = UniqueIds([.. ends.Select(end => end.Id)], "n");
        var idOf = ends.Zip(ids).ToDictionary(pair => pair.First.Node, pair => pair.Second);
        bool isPlane = ends.TrueForAll(end =>
            Math.Abs(network.Points[end.Node].Z - network.Points[ends[0].Node].Z) <= tolerance
        );
        NodeDefinition Node(int node)
        {
            var at = network.Points[node];
            return new NodeDefinition(
                idOf[node],
                Geometry.OfDimension(isPlane ? 2 : 3, at.X + 0.0, at.Y + 0.0, at.Z + 0.0)
            );
        }

        string[] memberIds = UniqueIds([.. pieces.Select(piece => piece.Line.Label?[MemberLabel.Id])], "m");
        var members = pieces.Select(
            (piece, i) => Member(new(memberIds[i], idOf[piece.From], idOf[piece.To], double.NaN), piece.Line, isPlane)
        );
        places["nodes"] = ends.ConvertAll(end => end.Line.Span);
        places["members"] = pieces.ConvertAll(piece => piece.Line.Span);
        var truss = new TrussDefinition(Path.GetFileNameWithoutExtension(drawing.Start.File.Name), units)
        {
            Materials = new[] { Material() },
            Nodes = ends.Select(end => Node(end.Node)).ToArray(),
            Members = members.ToArray(),
            LoadCases = new[] { new LoadCaseDefinition("loads") },
        };
        SayWhatIsMissing(truss);
        return truss;
    }

    /// <summary>The line behind a path such as <c>members[3].area</c>.</summary>
    public FileSpan Locate(string path) => ImportLog.Locate(places, path) ?? drawing.Start;

    /// <summary>Before 2007 a drawing was saved in the code page that its header names.</summary>
    private static DxfDocument InItsCodePage(SourceFile file, FileLog log)
    {
        var drawing = new DxfDocument(file, log);
        bool wasGuessed = log.Problems.Exists(found => found.Problem.Rule == FileRules.Assumed);
        string? page = drawing.Variable("$DWGCODEPAGE")?.ToUpperInvariant().Replace("ANSI_", "").Replace("DOS", "");
        if (!wasGuessed || page is null || TextDecoder.Named(page) is not { } encoding)
            return drawing;
        log.Problems.RemoveAll(found => found.Problem.Rule == FileRules.Assumed);
        var guess = TextDecoder.Named("1252")!;
        if (encoding.CodePage == guess.CodePage)
            return drawing;
        var decoded = TextDecoder.Decode(file.Name, guess.GetBytes(file.Text), encoding, log);
        return new DxfDocument(decoded ?? throw new StopReadingException(), log);
    }

    /// <summary>The id that a saved line has for its end at a point, if it has an end there.</summary>
    private static string? EndId(DrawnLine line, TrussVector at, double tolerance)
    {
        if (Geometry.Difference(line.From, at).Length <= tolerance)
            return line.Label?[MemberLabel.From];
        return Geometry.Difference(line.To, at).Length <= tolerance ? line.Label?[MemberLabel.To] : null;
    }

    /// <summary>
    /// Keeps the first use of each saved id, as a copied line has that of its original, and numbers the rest.
    /// </summary>
    private static string[] UniqueIds(string?[] saved, string prefix)
    {
        var taken = new HashSet<string>(StringComparer.Ordinal);
        string?[] kept = Array.ConvertAll(saved, id => !string.IsNullOrWhiteSpace(id) && taken.Add(id) ? id : null);
        int number = 0;
        string Fresh()
        {
            string id;
            do id = FormattableString.Invariant($"{prefix}{++number}");
            while (taken.Contains(id));
            return id;
        }

        return Array.ConvertAll(kept, id => id ?? Fresh());
    }

    private static double? Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null;

    private MemberDefinition Member(MemberDefinition member, DrawnLine line, bool isPlane)
    {
        var label = line.Label;
        bool staysInGroup = string.Equals(label?[MemberLabel.Layer], line.Layer, StringComparison.OrdinalIgnoreCase);
        string? group = staysInGroup ? label?[MemberLabel.Group] : line.Layer;
        member = member with
        {
            Group = options.GroupByLayer && (staysInGroup || group != "0") ? group : null,
            Ends = Enum.GetValues<MemberEnds>().FirstOrDefault(ends => ends.ToString() == label?[MemberLabel.Ends]),
        };
        if (!isPlane && label?[MemberLabel.Up]?.Split(' ').Select(Number).ToArray() is [{ } x, { } y, { } z])
            member = member with { Up = new TrussVector(x, y, z) };

        if (IsStandard(label?[MemberLabel.Section]))
            return member with { Section = label![MemberLabel.Section] };

        if (Number(label?[MemberLabel.Area]) is { } area)
            return member with { Area = area / DxfUnits.SquareMillimetres(units) };
        if ((IsStandard(line.Layer) ? line.Layer : options.Section) is { } section)
            return member with { Section = section };
        assumedAreas++;
        return member with { Area = AssumedArea / DxfUnits.SquareMillimetres(units) };
    }

    private bool IsStandard(string? name)
    {
        if (name is not null && !isStandard.ContainsKey(name))
            isStandard[name] = StandardSections.Find(name, units.Area) is not null;
        return name is not null && isStandard[name];
    }

    /// <summary>Mild steel: S235, or A36 in ksi.</summary>
    private MaterialDefinition Material()
    {
        (double strength, double modulus) = units.Stress == StressUnit.Ksi ? (36, 29_000) : (235, 210_000);
        string id = options.YieldStress is null ? "assumed steel" : "steel";
        return new MaterialDefinition(id, options.YieldStress ?? strength) { YoungsModulus = modulus };
    }

    private void SayWhatIsMissing(TrussDefinition truss)
    {
        void Say(Sentence message) => log.Report(ImportLog.DrawingIncomplete, drawing.Start, message);
        string held = truss.Dimension == 2 ? "xy" : "xyz";
        Say(
            $"A drawing has no supports and no loads. In the model file, add \"fixed\": \"{held}\" to the nodes that "
                + $"are held, and 'permanent' and 'variable' loads to the load case; then run 'redundancy check'"
        );
        if (assumedAreas > 0)
            Say(
                $"An area of {AssumedArea} mm² stands in for {ImportLog.Counted(assumedAreas, "member")}, "
                    + $"without buckling; give each its 'section' (or --section, or a layer named after it)"
            );
        if (options.YieldStress is null)
            Say(
                $"Steel with a yield stress of {truss.Materials[0].YieldStress} was assumed; correct it in 'materials'"
            );
    }
}
