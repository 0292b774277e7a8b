using System.Globalization;
using System.Runtime.InteropServices;
using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>Turns a Nastran deck of rods into a space truss, and remembers the card behind each part.</summary>
internal sealed partial class DeckReader
{
    private readonly NastranOptions options;
    private readonly FileLog log;
    private readonly FileSpan start;
    private readonly bool hasCaseControl;
    private readonly CaseControl control;
    private readonly BulkData bulk;
    private readonly DeckFrames frames;
    private readonly Dictionary<Card, TrussVector> positions = [];

    /// <summary>For the path of each list in the model, the places of its items.</summary>
    private readonly Dictionary<string, List<FileSpan>> places = [];

    /// <exception cref="StopReadingException">The deck cannot be cut into cards.</exception>
    public DeckReader(SourceFile deck, InputFiles files, NastranOptions options, FileLog log)
    {
        (this.options, this.log, start) = (options, log, new FileSpan(deck, 0, 0));
        var (controlLines, bulkLines) = new DeckLines(files, log).Read(deck);
        hasCaseControl = controlLines.Count > 0;
        control = new CaseControl(controlLines, start, log);
        bulk = new BulkData(new CardReader(log).Read(bulkLines), hasCaseControl, log);
        frames = new DeckFrames(bulk, log);
    }

    /// <summary>The truss; null if an error has been logged.</summary>
    public TrussDefinition? Read()
    {
        foreach (var grid in bulk.Grids.Values)
        {
            positions[grid] = frames.Of(WithDefault(grid, 1), 1, "CP").Point(grid.Vector(2, "X"));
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

    /// <summary>The id of a card whose id has been checked, without leading zeros.</summary>
    private static string IdOf(Card? card) => card?.Id(0, "The id").ToString(CultureInfo.InvariantCulture) ?? "";

    /// <summary>Notes that a card gives the next item of a list.</summary>
    private Card Place(string list, Card card)
    {
        (CollectionsMarshal.GetValueRefOrAddDefault(places, list, out _) ??= []).Add(card.Span);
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
            .FirstOrDefault(candidate => Math.Abs(candidate.ForcePerStressArea() - 1) < 1e-12);
        return consistent is null ? (units, 1 / units.ForcePerStressArea()) : (consistent, 1);
    }

    private MemberDefinition[] Members(List<Card> materials)
    {
        var members = new List<MemberDefinition>();
        var sections = new Dictionary<Card, (Card? Material, double Area)>();
        foreach (var rod in bulk.Rods.Values)
        {
            // CROD: EID PID G1 G2, with PROD: PID MID A. CONROD: EID G1 G2 MID A. A blank PID is the EID.
            bool own = Place("members", rod).Name == "CONROD";
            var section = own ? rod : bulk.Find(bulk.Properties, "PROD", rod, rod.IsBlank(1) ? 0 : 1, "PID");
            (Card? Material, double Area) made = default;
            if (section is not null && !sections.TryGetValue(section, out made))
            {
                made = (
                    bulk.Find(bulk.Materials, "MAT1", section, own ? 3 : 1, "MID"),
                    section.RequiredReal(own ? 4 : 2, "A")
                );
                sections[section] = made;
            }

            if (made.Material is not null)
                materials.Add(made.Material);
            members.Add(
                new MemberDefinition(
                    IdOf(rod),
                    IdOf(Grid(rod, own ? 1 : 2, "G1")),
                    IdOf(Grid(rod, own ? 2 : 3, "G2")),
                    made.Area
                )
                {
                    Material = IdOf(made.Material),
                    Group = own || !options.GroupByProperty ? null : "PROD " + IdOf(section),
                }
            );
        }

        var groups = members.ToLookup(member => member.Group);
        return
        [
            .. members.Select(member =>
                groups.Count > 1 && groups[member.Group].Count() > 1 ? member : member with { Group = null }
            ),
        ];
    }

    /// <summary>
    /// MAT1: MID E G NU RHO A TREF GE, ST SC SS. Preprocessors write 0 for a value that was not given.
    /// </summary>
    private MaterialDefinition Material(Card card, double stressScale)
    {
        double? Given(int field, string label) => card.Real(field, label) is { } value and not 0 ? value : null;
        double? modulus = Given(1, "E") ?? (2 * (1 + card.Real(3, "NU")) * Given(2, "G"));
        double? tension = Given(8, "ST"),
            compression = Given(9, "SC") is { } limit ? Math.Abs(limit) : null;
        if ((options.YieldStress ?? tension) is null)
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
        if (
            options is { YieldStress: not null, CompressionYieldStress: null }
            && compression is not null
            && compression != options.YieldStress
        )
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
