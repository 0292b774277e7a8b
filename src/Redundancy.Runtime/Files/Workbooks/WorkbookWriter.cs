using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>
/// Lays a model out as sheets. It starts from the model file, so each column's key finds its own value.
/// </summary>
internal sealed class WorkbookWriter
{
    private static readonly string[] SupportKeys = ["fixed", "fixedRotation", "rollerNormal"];

    private static readonly Dictionary<string, string> Notes = new()
    {
        ["format"] = "The version of this layout.",
        ["name"] = "The name in reports.",
        ["lengthUnit"] = "m, cm, mm, in or ft. Results come in these units; a column is in the unit of its heading.",
        ["areaUnit"] = "m2, cm2, mm2, in2 or ft2.",
        ["forceUnit"] = "N, kN, MN, lbf or kip.",
        ["stressUnit"] = "Pa, kPa, MPa, GPa, psi or ksi.",
        ["interaction"] = "For frames: section (the default), or none to limit axial force and bending each alone.",
        ["maxEvents"] = "The most damage events at once. A combination's own maxEvents caps it.",
        ["residual"] = "The share of its area that a damaged member keeps.",
        ["dynamicFactor"] = "Makes every loss sudden: 2 without damping.",
        ["eachMember"] = "Whether each member's loss is an event. By default, only if there are no other events.",
        ["eachJoint"] = "Whether the loss of all members at a node is an event, for each node.",
        ["jointResidual"] = "The residual of the events at joints.",
        ["maxVolume"] = "The volume for an optimizer to use, in area × length. By default, that of the members.",
    };

    private readonly TrussDefinition truss;
    private readonly FileValue root;
    private readonly FileValue? damage;

    private WorkbookWriter(TrussDefinition truss)
    {
        this.truss = truss;
        root = JsonParser.Parse(new SourceFile("", ModelWriter.Write(truss)), new FileLog());
        damage = root.Find("damage");
    }

    public static IEnumerable<OutputSheet> Sheets(TrussDefinition truss) => new WorkbookWriter(truss).Sheets();

    /// <summary>
    /// The same model without what a sheet cannot tell from nothing: empty lists of events, and zero moments.
    /// </summary>
    public static TrussDefinition Plain(TrussDefinition truss)
    {
        static EquatableArray<LoadDefinition> Loads(EquatableArray<LoadDefinition> loads) =>
            loads
                .Select(load => load.StatesForce && load.Moment?.Length == 0 ? load with { Moment = null } : load)
                .ToArray();
        var stated = truss.Damage;
        var damage = stated with
        {
            Events = stated.Events?.Count > 0 ? stated.Events : default,
            Zones = stated.Zones?.Count > 0 ? stated.Zones : default,
            Joints = stated.Joints?.Nodes?.Count == 0 ? null : stated.Joints,
        };
        return truss with
        {
            Damage = damage.LosesEachMember == stated.LosesEachMember ? damage : damage with { EachMember = false },
            Actions = truss.Actions.Select(action => action with { Loads = Loads(action.Loads) }).ToArray(),
            LoadCases = truss
                .LoadCases.Select(each =>
                    each with
                    {
                        Permanent = Loads(each.Permanent),
                        Variable = Loads(each.Variable),
                    }
                )
                .ToArray(),
        };
    }

    private static FileValue[] Items(FileValue? owner, string key) => owner?.Find(key)?.Items ?? [];

    private static object? CellOf(FileValue? value) =>
        value?.Kind switch
        {
            ValueKind.Number => value.Number,
            ValueKind.Text => value.Text,
            ValueKind.True or ValueKind.False => value.Kind == ValueKind.True,
            ValueKind.List => string.Join('-', value.Items.Select(item => item.Text)),
            _ => null,
        };

    private static FileValue? ValueOf(FileValue row, Column column)
    {
        var owner = column.Within is null ? row : row.Find(column.Within);
        return column.Key is null ? owner?.Items.ElementAtOrDefault(column.Axis) : owner?.Find(column.Key);
    }

    /// <summary>A row that starts with the id of the part that it belongs to.</summary>
    private static FileValue Of(FileValue part, string column, params FileValue?[] values) =>
        part.ObjectOf([part.Find("id")!.CopyAs(column), .. values]);

    private static FileValue Text(FileValue place, string column, string text) => place.TextOf(text).CopyAs(column);

    private static IEnumerable<FileValue> ActionRows(FileValue action)
    {
        var loads = Items(action, "loads");
        var weight = action.Find("selfWeight");
        var rows = loads.Select(load => Of(action, "action", load.Items));
        return weight is not null || loads.Length == 0 ? rows.Prepend(Of(action, "action", weight)) : rows;
    }

    private static IEnumerable<FileValue> CombinationRows(FileValue loadCase)
    {
        FileValue?[][] terms =
        [
            .. from kind in LoadsTable.Kinds
            from factor in Items(loadCase, kind + "Actions")
            select new[] { Text(factor, "action", factor.Key!), factor.CopyAs("factor"), Text(factor, "kind", kind) },
        ];
        FileValue?[] own = [loadCase.Find("maxEvents"), loadCase.Find("selfWeight")];
        return terms
            .DefaultIfEmpty([])
            .Select((term, k) => Of(loadCase, "combination", k == 0 ? [.. own, .. term] : term));
    }

    private static IEnumerable<FileValue> LoadRows(FileValue loadCase) =>
        from kind in LoadsTable.Kinds
        from load in Items(loadCase, kind)
        select Of(loadCase, "loadCase", [Text(load, "kind", kind), .. load.Items]);

    private static IEnumerable<FileValue> EventRows(FileValue listed) =>
        Items(listed, "members")
            .Select(member => Of(listed, "event", member.CopyAs("member"), listed.Find("residual")));

    private static IEnumerable<FileValue> CatalogueRows(FileValue group) =>
        group.Items.Select(section => group.ObjectOf(Text(group, "group", group.Key!), section.CopyAs("section")));

    private IEnumerable<OutputSheet> Sheets()
    {
        var nodes = Items(root, "nodes");
        var loadCases = Items(root, "loadCases");
        var design = root.Find("design");
        FileValue[] supports = [.. nodes.Select(node => Of(node, "node", [.. SupportKeys.Select(node.Take)]))];
        OutputSheet[] rare =
        [
            Sheet(WorkbookSheets.Loads, loadCases.SelectMany(LoadRows)),
            Sheet(WorkbookSheets.Events, Items(damage, "events").SelectMany(EventRows)),
            Sheet(WorkbookSheets.Zones, Items(damage, "zones")),
            Sheet(
                WorkbookSheets.JointEvents,
                Items(damage?.Find("joints"), "nodes").Select(node => node.ObjectOf(node.CopyAs("node")))
            ),
        ];
        return
        [
            Settings(),
            Sheet(WorkbookSheets.Materials, Items(root, "materials")),
            Sheet(WorkbookSheets.Sections, Items(root, "sections")),
            Sheet(WorkbookSheets.Nodes, nodes),
            Sheet(WorkbookSheets.Supports, supports.Where(row => row.Items.Length > 1)),
            Sheet(WorkbookSheets.Members, Items(root, "members")),
            Sheet(WorkbookSheets.Actions, Items(root, "actions").SelectMany(ActionRows)),
            Sheet(WorkbookSheets.Combinations, loadCases.SelectMany(CombinationRows)),
            .. rare.Where(sheet => sheet.Rows.Count > 0),
            Sheet(WorkbookSheets.Requirements, Items(design, "requirements")),
            Sheet(WorkbookSheets.Catalogues, Items(design, "catalogues").SelectMany(CatalogueRows)),
        ];
    }

    private OutputSheet Settings()
    {
        var joints = truss.Damage.Joints;
        object? Value(Column setting) =>
            setting.Name switch
            {
                "format" => (double)ModelKeys.Format,
                "eachJoint" => joints is { Nodes: null } ? true : null,
                "jointResidual" => joints?.Residual,
                _ => CellOf(ValueOf(root, setting)),
            };
        var settings = WorkbookSheets.Model.Kind.Columns.Where(setting => Notes.ContainsKey(setting.Name));
        return new(
            WorkbookSheets.Model.Name,
            ["setting", "value", "note"],
            [.. settings.Select(setting => new[] { setting.Name, Value(setting), Notes[setting.Name] })]
        );
    }

    private OutputSheet Sheet(SheetKind sheet, IEnumerable<FileValue> parts)
    {
        FileValue[] rows = [.. parts];
        string[] usual = sheet.Usual.Split(' ');
        bool IsUsual(Column column) =>
            (usual.Contains(column.Name) && column.Axis < truss.Dimension)
            || (column.Required && column.Unless is null);
        Column[] columns =
        [
            .. sheet.Kind.Columns.Where(column => IsUsual(column) || rows.Any(row => ValueOf(row, column) is not null)),
        ];
        string Heading(Column column) =>
            TableUnits.Symbol(column.Kind, truss.Units) is { } unit ? $"{column.Name} ({unit})" : column.Name;
        return new(
            sheet.Name,
            Array.ConvertAll(columns, Heading),
            [.. rows.Select(row => Array.ConvertAll(columns, column => CellOf(ValueOf(row, column))))]
        )
        {
            IsTextColumn = k => columns[k].Kind == CellKind.Text,
        };
    }
}
