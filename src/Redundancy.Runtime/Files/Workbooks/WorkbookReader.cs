namespace Redundancy.Files;

/// <summary>Puts the sheets of a workbook into the values of a model file, for the model reader to read.</summary>
internal sealed class WorkbookReader
{
    private readonly XlsxFile workbook;
    private readonly FileLog log;
    private readonly FileSpan start;
    private readonly Dictionary<SheetKind, string> names = [];
    private readonly WorkbookSettings settings;
    private readonly FileValue root;

    public WorkbookReader(XlsxFile workbook, FileLog log)
    {
        this.workbook = workbook;
        this.log = log;
        FindSheets();
        string? model = names.GetValueOrDefault(WorkbookSheets.Model);
        start = workbook.StartOf(model ?? workbook.SheetNames.FirstOrDefault(""));
        settings = new WorkbookSettings(model is null ? null : workbook.Read(model), start, log);
        root = settings.Root;
        CheckSheets();
    }

    public FileValue Root => root;

    public bool StatesUnits => settings.StatesUnits;

    public void Expand(TableContext context, TableParts parts)
    {
        FileValue[] Rows(SheetKind sheet, TableKind? kind = null)
        {
            if (!names.TryGetValue(sheet, out string? name) || workbook.Read(name) is not { Rows.Count: > 0 } cells)
                return [];
            return parts.Read(TableSource.Of(cells), new TableSettings(settings.OfTables, kind ?? sheet.Kind, context))
                ?? [];
        }

        foreach (
            var sheet in new[]
            {
                WorkbookSheets.Materials,
                WorkbookSheets.Sections,
                WorkbookSheets.Nodes,
                WorkbookSheets.Members,
            }
        )
        {
            var rows = Rows(sheet);
            root.Set(Words.Fold(sheet.Name), PlaceOf(sheet).ListOf(rows));
        }

        Rows(WorkbookSheets.Supports);
        var loads = new WorkbookLoads(PlaceOf(WorkbookSheets.Combinations), context);
        var ofActions = Rows(WorkbookSheets.Actions);
        var ofCases = Rows(WorkbookSheets.Loads);
        loads.Add(
            ofActions,
            ofCases,
            Rows(WorkbookSheets.Combinations, WorkbookLoads.CombinationColumns([.. ofActions, .. ofCases]))
        );

        var owners = new RowOwners(context);
        SetIfAny(
            "damage",
            "events",
            [.. owners.Group(Rows(WorkbookSheets.Events), "event").Select(rows => Event(rows, owners))]
        );
        SetIfAny("damage", "zones", Rows(WorkbookSheets.Zones));
        AddJoints(Rows(WorkbookSheets.JointEvents), context.Read);
        SetIfAny("design", "requirements", Rows(WorkbookSheets.Requirements));
        AddCatalogues(owners.Group(Rows(WorkbookSheets.Catalogues), "group"));
        RequireUnits();
        parts.Join();
    }

    private static FileValue Event(FileValue[] rows, RowOwners owners)
    {
        var listed = RowOwners.Named(rows[0].Find("event")!);
        listed.Set("members", Values(rows, "member"));
        owners.CopyShared(rows, "residual", listed);
        return listed;
    }

    private static FileValue Values(FileValue[] rows, string key) =>
        rows[0].ListOf([.. rows.Select(row => row.Find(key)!.CopyAs(null))]);

    private void FindSheets()
    {
        foreach (string name in workbook.SheetNames)
        {
            if (Array.Find(WorkbookSheets.All, sheet => sheet.IsNamed(name)) is { } kind && !names.TryAdd(kind, name))
            {
                string cause = $"The sheets '{names[kind]}' and '{name}' both hold the {Words.Fold(kind.Name)}";
                throw log.Stop(FileRules.Sheets, workbook.StartOf(name), $"{cause}; join them, or rename one");
            }
        }
    }

    /// <summary>A sheet with a misspelt name may hold loads, so none is passed over in silence.</summary>
    private void CheckSheets()
    {
        string[] known = Array.ConvertAll(WorkbookSheets.All, sheet => sheet.Name);
        foreach (string name in workbook.SheetNames.Except(names.Values))
        {
            if (Heading.Of(name) is { IsRemark: true } or { Name: "readme" } || settings.Ignores(name))
                continue;
            string offer = Words.Nearest(known, name) is { } nearest
                ? $"If it is meant as '{nearest}', rename it. "
                : "";
            string mend = $"If it is not needed, add to the sheet 'Model' the row `ignore | {name}`";
            log.Add(FileRules.Assumed, workbook.StartOf(name), $"The sheet '{name}' was not read. {offer}{mend}");
        }

        SheetKind[] needed = [WorkbookSheets.Materials, WorkbookSheets.Nodes, WorkbookSheets.Members];
        foreach (var sheet in needed.Except(names.Keys))
        {
            var headings = sheet.Kind.Columns.Where(column => column.Required).Select(column => column.Name);
            log.Add(
                FileRules.Sheets,
                start,
                $"The workbook needs a sheet '{sheet.Name}', with the columns {string.Join(", ", headings)}"
            );
        }

        if (!needed.All(names.ContainsKey))
            throw new StopReadingException();
    }

    private FileValue PlaceOf(SheetKind sheet) =>
        names.TryGetValue(sheet, out string? name) ? new(ValueKind.Null, workbook.StartOf(name).File, 0, 0) : root;

    /// <summary>A sheet without rows is as good as none.</summary>
    private void SetIfAny(string part, string key, FileValue[] items)
    {
        if (items.Length > 0)
            settings.Part(part, items[0]).Set(key, items[0].ListOf(items));
    }

    private void AddJoints(FileValue[] rows, ValueReader read)
    {
        bool isEach = read.Boolean(settings.EachJoint) ?? false;
        if (isEach && rows.Length > 0)
            log.Add(
                FileRules.DuplicateKey,
                settings.EachJoint!.Span,
                $"'eachJoint' names all joints, but the sheet 'Joint events' lists some"
            );
        if (!isEach && rows.Length == 0)
            return;
        var place = isEach ? settings.EachJoint! : rows[0];
        var joints = place.ObjectOf(settings.JointResidual?.CopyAs("residual"));
        if (!isEach)
            joints.Set("nodes", Values(rows, "node"));
        settings.Part("damage", place).Set("joints", joints);
    }

    private void AddCatalogues(FileValue[][] groups)
    {
        static FileValue Catalogue(FileValue[] rows)
        {
            var sections = Values(rows, "section");
            sections.Key = rows[0].Find("group")!.Text;
            return sections;
        }

        if (groups is [[var first, ..], ..])
            settings.Part("design", first).Set("catalogues", first.ObjectOf(Array.ConvertAll(groups, Catalogue)));
    }

    /// <summary>A volume, a displacement and a compliance have no heading that could state their unit.</summary>
    private void RequireUnits()
    {
        var design = root.Find("design");
        static bool HasUnit(FileValue requirement) =>
            Words.Fold(requirement.Find("measure")!.Text!) is "displacement" or "compliance";
        var limit = design?.Find("maxVolume") ?? Array.Find(design?.Find("requirements")?.Items ?? [], HasUnit);
        const string Rows = "`lengthUnit | m`, `areaUnit | mm2`, `forceUnit | kN`, `stressUnit | MPa`";
        if (!StatesUnits && limit is not null)
            log.Add(
                FileRules.TableUnit,
                limit.Span,
                $"This limit needs the model's units. If they are these, add to the sheet 'Model' the rows {Rows}"
            );
    }
}
