using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>Turns a Nastran deck into a truss or a frame, and remembers the card behind each part.</summary>
internal sealed partial class DeckReader
{
    /// <summary>GRID: ID CP X1 X2 X3 CD PS SEID. GRDSET has the same layout.</summary>
    private const int GridFields = 8;

    private readonly NastranOptions options;
    private readonly FileLog log;
    private readonly FileSpan start;
    private readonly bool hasCaseControl;
    private readonly CaseControl control;
    private readonly BulkData bulk;
    private readonly DeckFrames frames;

    /// <summary>For the path of each list in the model, the places of its items.</summary>
    private readonly Dictionary<string, List<FileSpan>> places = [];

    /// <exception cref="StopReadingException">The deck cannot be cut into cards, or one is not supported.</exception>
    public DeckReader(SourceFile deck, InputFiles files, NastranOptions options, FileLog log)
    {
        this.options = options;
        this.log = log;
        start = new FileSpan(deck, 0, 0);
        var (controlLines, bulkLines) = new DeckLines(files, log).Read(deck);
        hasCaseControl = controlLines.Count > 0;
        control = new CaseControl(controlLines, start, log);
        bulk = new BulkData(CardReader.Read(bulkLines, log), hasCaseControl, log);
        frames = new DeckFrames(bulk, log);
    }

    /// <summary>A vector without negative zeros.</summary>
    public static TrussVector? Tidy(TrussVector? vector) =>
        vector is { } v ? new TrussVector(v.X + 0.0, v.Y + 0.0, v.Z + 0.0) : default(TrussVector?);

    /// <summary>The structure; null if an error has been logged.</summary>
    public TrussDefinition? Read()
    {
        CheckGrids();
        foreach (var relief in Parameters("INREL").Where(parameter => parameter.Text(1) != "0"))
            relief.Refuse(Card.Whole, "INREL (inertia relief) is not supported, and would change the answer");
        var elements = bulk
            .Elements.Values.Select(new ElementCards(bulk, frames, log).Read)
            .OfType<DeckElement>()
            .ToList();
        var gravity = new DeckGravity(bulk, frames, elements, log)
        {
            MassFactor = Parameters("WTMASS").LastOrDefault()?.RequiredReal(1, "WTMASS") ?? 1,
        };
        var selection = new LoadSelection(bulk, control, options, start, log);
        var cases = Cases(selection, new LoadCards(bulk, frames, elements, log), gravity);
        var nodes = Nodes(elements, cases, selection.UsedSubcases);
        var plane = PlaneOf(elements, nodes, cases);

        var loaded = cases.SelectMany(each => each.Loads).Select(each => each.Load.Member).OfType<string>();
        var reader = new DeckMembers(plane, [.. loaded], log);
        var members = reader.Read(elements, options.GroupByProperty);
        HashSet<string> rigid =
        [
            .. members.Where(member => member.IsRigidAtFrom).Select(member => member.From),
            .. members.Where(member => member.IsRigidAtTo).Select(member => member.To),
        ];
        if (!log.HasErrors)
            RefuseMomentsOnPins(cases, rigid);

        var materials = new DeckMaterials(options, log);
        Card[] used = [.. elements.Select(element => element.Section.Material).OfType<Card>().Distinct()];
        double? reference = ReferenceGravity(gravity, used, materials.Units);
        bool twists = plane is null && members.Any(member => member.Ends == MemberEnds.Rigid);
        NodeDefinition Final(NodeDefinition node) =>
            rigid.Contains(node.Id) ? node : node with { FixedRotation = Axes.None };
        var truss = new TrussDefinition(control.Title, materials.Units)
        {
            Materials = Array.ConvertAll(used, card => materials.Read(card, reference * gravity.MassFactor, twists)),
            Sections = reader.Sections.Select(section => section.Definition).ToArray(),
            Nodes = nodes.Values.Select(node => Final(plane?.Flat(node) ?? node)).ToArray(),
            Members = members,
        };
        places["materials"] = [.. used.Select(card => card.Span)];
        places["sections"] = [.. reader.Sections.Select(section => section.Card.Span)];
        places["nodes"] = [.. nodes.Keys.Select(grid => grid.Span)];
        places["members"] = [.. elements.Select(element => element.Card.Span)];
        return log.HasErrors ? null : WithLoads(truss, cases, plane, reference);
    }

    /// <summary>The card behind a path such as <c>members[3].area</c>.</summary>
    public FileSpan Locate(string path) => ImportLog.Locate(places, path) ?? start;

    /// <summary>In large field a grid takes two lines, with or without a mark between them.</summary>
    private static void CheckBothHalves(Card grid)
    {
        if (grid.End.Room < GridFields)
            grid.ReportCut("in large field it needs a second line, which starts with '*' and holds X3, CD and PS");
    }

    private void CheckGrids()
    {
        if (bulk.DefaultsOf("GRID") is { } defaults)
            CheckBothHalves(defaults);

        // A plane deck may leave off every X3. One that is missing among others may be all that made it a space truss.
        bool writesX3 = bulk.Grids.Values.Any(grid => !grid.IsBlank(DeckFrames.GridPosition + 2));
        foreach (var grid in bulk.Grids.Values)
        {
            CheckBothHalves(grid);
            grid.WarnIfEndsWithin(DeckFrames.GridPosition, "X", writesX3 ? 3 : 2);
            if (bulk.WithDefault(grid, 7).Integer(7, "SEID") is not (null or 0))
                grid.Refuse(Card.Whole, "belongs to a superelement, which is not supported");
        }
    }

    /// <summary>Those of case control come last, as they override the bulk data.</summary>
    private IEnumerable<Card> Parameters(string name) =>
        bulk.Parameters.Concat(control.Parameters).Where(parameter => parameter.Word(0) == name);

    private List<DeckCase> Cases(LoadSelection selection, LoadCards cards, DeckGravity gravity)
    {
        var cases = new List<DeckCase>();
        foreach (var (id, span, terms) in selection.Read())
        {
            cases.Add(new DeckCase(id, span));
            foreach (var term in terms)
                cases[^1].Add(term, cards, gravity, log);
        }

        return cases;
    }

    /// <summary>A grid that only gives a system or an orientation is no node.</summary>
    private Dictionary<Card, NodeDefinition> Nodes(
        List<DeckElement> elements,
        List<DeckCase> cases,
        List<Subcase> subcases
    )
    {
        static HashSet<Card> Ends(IEnumerable<DeckElement> some) =>
            [.. some.SelectMany(each => new[] { each.From, each.To })];
        var supports = new DeckSupports(bulk, frames, Ends(elements.Where(element => element.Bends)), log);
        var nodes = supports
            .Held(subcases, hasCaseControl)
            .ToDictionary(held => held.Key, held => supports.Node(held.Key, held.Value));
        var loaded = cases.SelectMany(each => each.Loads).Select(each => each.Load.Node).ToHashSet();
        foreach (var guide in frames.Guides.Except(Ends(elements)).Where(grid => !loaded.Contains(grid.Number)))
            nodes.Remove(guide);
        return nodes;
    }

    private DeckPlane? PlaneOf(List<DeckElement> elements, Dictionary<Card, NodeDefinition> nodes, List<DeckCase> cases)
    {
        var plane = DeckPlane.Find(elements, nodes, cases);
        if (plane is { Name: not "xy" })
            log.Add(
                FileRules.DeckLeftOut,
                start,
                $"This is a plane frame, whose axes {plane.Name} became the model's xy"
            );
        if (plane?.IsBraced(elements, nodes) == false)
            log.Report(
                FileRules.DeckLeftOut,
                start,
                $"This was read as a plane frame, for its loads and its sections or hinges are those of one; "
                    + $"not all its grids are held in the plane, and sway out of it is not checked"
            );
        return plane;
    }

    /// <summary>The acceleration that the unit weights stand for; null if no member has weight.</summary>
    private double? ReferenceGravity(DeckGravity gravity, Card[] materials, Units units)
    {
        if (!gravity.Acts)
            return null;
        foreach (var weightless in materials.Where(card => DeckMaterials.Density(card) == 0))
            log.Add(
                FileRules.DeckLeftOut,
                weightless.Span,
                $"{weightless.Title} has no RHO, so GRAV gives it no weight"
            );
        return materials.Any(card => DeckMaterials.Density(card) != 0) ? gravity.Reference(units) : null;
    }

    /// <summary>Notes where the next item of a list comes from.</summary>
    private void Place(string list, FileSpan span)
    {
        places.TryAdd(list, []);
        places[list].Add(span);
    }
}
