using System.Globalization;
using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>Turns a Nastran deck of rods into a space truss, and remembers the card behind each part.</summary>
internal sealed partial class DeckReader
{
    /// <summary>The factors of units that are consistent multiply to 1 but for rounding.</summary>
    private const double ConsistentUnitsTolerance = 1e-12;

    /// <summary>GRID: ID CP X1 X2 X3 CD PS SEID. GRDSET has the same layout.</summary>
    private const int GridFields = 8;

    /// <summary>The field of X1 in a GRID.</summary>
    private const int GridPosition = 2;

    private readonly NastranOptions options;
    private readonly FileLog log;
    private readonly FileSpan start;
    private readonly bool hasCaseControl;
    private readonly CaseControl control;
    private readonly BulkData bulk;
    private readonly DeckFrames frames;
    private readonly Dictionary<Card, TrussVector> positions = [];

    /// <summary>
    /// 2 if no GRID has an X3 other than 0, as in a plane truss, whose forces often leave off N3; else 3.
    /// </summary>
    private readonly int dimension;

    /// <summary>For the path of each list in the model, the places of its items.</summary>
    private readonly Dictionary<string, List<FileSpan>> places = [];

    /// <exception cref="StopReadingException">The deck cannot be cut into cards.</exception>
    public DeckReader(SourceFile deck, InputFiles files, NastranOptions options, FileLog log)
    {
        this.options = options;
        this.log = log;
        start = new FileSpan(deck, 0, 0);
        var (controlLines, bulkLines) = new DeckLines(files, log).Read(deck);
        hasCaseControl = controlLines.Count > 0;
        control = new CaseControl(controlLines, start, log);
        bulk = new BulkData(new CardReader(log).Read(bulkLines), hasCaseControl, log);
        frames = new DeckFrames(bulk, log);
        bool IsOffPlane(Card grid) => Card.ParseReal(grid.Text(GridPosition + 2)) is not (null or 0);
        dimension = bulk.Grids.Values.Any(IsOffPlane) ? 3 : 2;
    }

    /// <summary>The truss; null if an error has been logged.</summary>
    public TrussDefinition? Read()
    {
        if (bulk.GridDefaults is { } defaults)
            CheckBothHalves(defaults);

        // A plane deck may leave off every X3. One that is missing among others may be all that made it a space truss.
        bool writesX3 = bulk.Grids.Values.Any(grid => !grid.IsBlank(GridPosition + 2));
        foreach (var grid in bulk.Grids.Values)
        {
            CheckBothHalves(grid);
            grid.WarnIfEndsWithin(GridPosition, "X", writesX3 ? 3 : 2);
            positions[grid] = frames.Of(WithDefault(grid, 1), 1, "CP").Point(grid.Vector(GridPosition, "X"));
            if (WithDefault(grid, 7).Integer(7, "SEID") is not (null or 0))
                log.Add(
                    FileRules.UnsupportedCard,
                    grid.Span,
                    $"{grid.Title} belongs to a superelement, which is not supported"
                );
        }

        var (units, stressScale) = ModelUnits();
        var materials = new List<Card>();
        var truss = new TrussDefinition(control.Title, units)
        {
            Nodes = Nodes(),
            Members = Members(materials),
            Materials = materials.Distinct().Select(card => Material(Place("materials", card), stressScale)).ToArray(),
            LoadCases = LoadCases(),
        };
        return log.HasErrors ? null : truss;
    }

    /// <summary>The card behind a path such as <c>members[3].area</c>.</summary>
    public FileSpan Locate(string path)
    {
        for (int open = path.LastIndexOf('['); open > 0; open = path.LastIndexOf('[', open - 1))
        {
            int index = int.Parse(path.AsSpan()[(open + 1)..path.IndexOf(']', open)], CultureInfo.InvariantCulture);
            if (places.TryGetValue(path[..open], out var spans) && index < spans.Count)
                return spans[index];
        }

        return start;
    }

    /// <summary>In large field a grid takes two lines, with or without a mark between them.</summary>
    private static void CheckBothHalves(Card grid)
    {
        if (grid.End.Room < GridFields)
            grid.ReportCut("in large field it needs a second line, which starts with '*' and holds X3, CD and PS");
    }

    /// <summary>The id of a card whose id has been checked, without leading zeros.</summary>
    private static string IdOf(Card? card) => card?.Id(0, "The id").ToString(CultureInfo.InvariantCulture) ?? "";

    /// <summary>Notes that a card gives the next item of a list.</summary>
    private Card Place(string list, Card card)
    {
        places.TryAdd(list, []);
        places[list].Add(card.Span);
        return card;
    }

    private Card WithDefault(Card grid, int field) => grid.IsBlank(field) ? bulk.GridDefaults ?? grid : grid;

    private Card? Grid(Card card, int field, string label) => bulk.Find(bulk.Grids, "GRID", card, field, label);

    /// <summary>
    /// The deck's own units. Where force/length² has no name in format 1, stresses are converted to MPa or psi.
    /// </summary>
    private (Units Units, double StressScale) ModelUnits()
    {
        var area = options.Length switch
        {
            LengthUnit.Metre => AreaUnit.SquareMetre,
            LengthUnit.Centimetre => AreaUnit.SquareCentimetre,
            LengthUnit.Millimetre => AreaUnit.SquareMillimetre,
            LengthUnit.Inch => AreaUnit.SquareInch,
            _ => AreaUnit.SquareFoot,
        };
        var customary = options.Force is ForceUnit.PoundForce or ForceUnit.Kip ? StressUnit.Psi : StressUnit.Megapascal;
        var units = new Units(options.Length, area, options.Force, customary);
        var consistent = Enum.GetValues<StressUnit>()
            .Select(stress => units with { Stress = stress })
            .FirstOrDefault(candidate => Math.Abs(candidate.ForcePerStressArea() - 1) < ConsistentUnitsTolerance);
        return consistent is null ? (units, 1 / units.ForcePerStressArea()) : (consistent, 1);
    }

    private MemberDefinition[] Members(List<Card> materials)
    {
        var members = new List<MemberDefinition>();
        var sections = new Dictionary<Card, (Card? Material, double Area)>();
        foreach (var rod in bulk.Rods.Values)
        {
            // CROD: EID PID G1 G2, with PROD: PID MID A. CONROD: EID G1 G2 MID A. A blank PID is the EID.
            Place("members", rod);
            bool isConrod = rod.Name == "CONROD";
            int propertyField = rod.IsBlank(1) ? 0 : 1;
            var section = isConrod ? rod : bulk.Find(bulk.Properties, "PROD", rod, propertyField, "PID");
            (Card? Material, double Area) made = default;
            if (section is not null && !sections.TryGetValue(section, out made))
            {
                made.Material = bulk.Find(bulk.Materials, "MAT1", section, isConrod ? 3 : 1, "MID");
                made.Area = section.RequiredReal(isConrod ? 4 : 2, "A");
                sections[section] = made;
            }

            if (made.Material is not null)
                materials.Add(made.Material);
            string id = IdOf(rod);
            string from = IdOf(Grid(rod, isConrod ? 1 : 2, "G1"));
            string to = IdOf(Grid(rod, isConrod ? 2 : 3, "G2"));
            string? group = isConrod || !options.GroupByProperty ? null : "PROD " + IdOf(section);
            members.Add(
                new MemberDefinition(id, from, to, made.Area) { Material = IdOf(made.Material), Group = group }
            );
        }

        // A group of one member says nothing, and a group of all would leave nothing to optimize.
        var groups = members.ToLookup(member => member.Group);
        bool IsGrouped(MemberDefinition member) => groups.Count > 1 && groups[member.Group].Count() > 1;
        return [.. members.Select(member => IsGrouped(member) ? member : member with { Group = null })];
    }

    /// <summary>
    /// MAT1: MID E G NU RHO A TREF GE, ST SC SS. Preprocessors write 0 for a value that was not given.
    /// </summary>
    private MaterialDefinition Material(Card card, double stressScale)
    {
        double? Given(int field, string label) => card.Real(field, label) is { } value and not 0 ? value : null;
        double? modulus = Given(1, "E") ?? (2 * (1 + card.Real(3, "NU")) * Given(2, "G"));
        double? tension = Given(8, "ST");
        double? compression = Given(9, "SC") is { } limit ? Math.Abs(limit) : null;
        bool isWhole = card.CheckContinued(count: 10);
        if (isWhole && (options.YieldStress ?? tension) is null)
        {
            log.Add(
                FileRules.DeckLacks,
                card.Span,
                $"{card.Title} has no stress limit ST; give a yield stress (--yield-stress, or YieldStress)"
            );
        }

        if (options.YieldStress is { } given && tension is not null && tension != given)
            log.Add(
                FileRules.DeckLeftOut,
                card.SpanOf(8),
                $"The yield stress {given} replaces ST = {tension} of {card.Title}"
            );
        bool givesTensionOnly = options is { YieldStress: not null, CompressionYieldStress: null };
        if (givesTensionOnly && compression is not null && compression != options.YieldStress)
            log.Add(
                FileRules.DeckLeftOut,
                card.SpanOf(9),
                $"SC = {compression} of {card.Title} still holds in compression"
            );

        return new MaterialDefinition(IdOf(card), stressScale * (options.YieldStress ?? tension ?? 0))
        {
            CompressionYieldStress = stressScale * (options.CompressionYieldStress ?? compression),
            YoungsModulus = stressScale * modulus,
        };
    }
}
