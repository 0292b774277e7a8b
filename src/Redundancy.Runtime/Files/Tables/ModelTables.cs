using Redundancy.Validation;

namespace Redundancy.Files;

/// <summary>
/// Replaces each table that a model file names by its rows. A name that cannot be replaced is left, marked as faulty.
/// </summary>
internal sealed class ModelTables(InputFiles files, TableContext context, TableParts parts) : IDisposable
{
    private readonly FileValue root = context.Root;
    private readonly ValueReader read = context.Read;
    private readonly Dictionary<string, XlsxFile> workbooks = [];

    public void Expand()
    {
        var named = NamedTables();
        var kindsByFile = named.ToLookup(table => FileAndSheet(table.Reference), table => table.Kind);
        foreach (var (reference, kind) in named)
        {
            var others = kindsByFile[FileAndSheet(reference)].Distinct().Where(other => other != kind);
            var settings = new TableSettings(reference, kind, context) { SharedWith = [.. others] };
            var rows = parts.Read(Source(reference, settings), settings);
            reference.IsFaulty |= rows is null;
            if (kind == TableColumns.AllLoads)
                new LoadsTable(reference, context).Distribute(rows ?? []);
            else if (rows is not null && kind != TableColumns.Supports)
                reference.Parent!.Set(reference.Key!, reference.ListOf(rows));
        }

        RefuseMisplaced();
        if (named.Count > 0)
            parts.Join();
        if (named.Find(table => table.Kind == TableColumns.Nodes).Reference is { } nodes)
            AskForSupports(nodes);
    }

    public void Dispose()
    {
        foreach (var workbook in workbooks.Values)
            workbook.Dispose();
    }

    private static (string? File, string? Sheet) FileAndSheet(FileValue reference) =>
        ((reference.Find("file") ?? reference).Text, reference.Find("sheet")?.Text);

    /// <summary>
    /// In the order in which they must be read. A model without tables never builds the lists of columns.
    /// </summary>
    private List<(FileValue Reference, TableKind Kind)> NamedTables()
    {
        var named = new List<(FileValue, TableKind)>();
        void Add(FileValue? value, Func<TableKind> kind)
        {
            if (value is null || !ModelReader.NamesTable(value))
                return;
            if (value.Kind == ValueKind.Object)
                read.Open(value, ModelKeys.Table);
            named.Add((value, kind()));
        }

        Add(root.Find("sections"), () => TableColumns.Sections);
        Add(root.Find("nodes"), () => TableColumns.Nodes);
        Add(root.Find("supports"), () => TableColumns.Supports);
        Add(root.Find("members"), () => TableColumns.Members);
        foreach (var action in read.Objects(root, "actions", ModelKeys.Action))
            Add(action.Find("loads"), () => TableColumns.Loads);
        foreach (var loadCase in read.Objects(root, "loadCases", ModelKeys.LoadCase))
            Array.ForEach(LoadsTable.Kinds, kind => Add(loadCase.Find(kind), () => TableColumns.Loads));
        Add(root.Find("loads"), () => TableColumns.AllLoads);
        return named;
    }

    private void RefuseMisplaced()
    {
        foreach (var value in root.Items.Where(value => value.Kind != ValueKind.Null))
        {
            if (value.Key is "loads" or "supports" && !ModelReader.NamesTable(value))
                read.Wrong(value, "the name of a CSV file");
            else if (value.Key is "actions" or "loadCases" && ModelReader.NamesTable(value))
                context.Log.Add(
                    FileRules.WrongValue,
                    value,
                    $"'{value.Key}' must be a list; a table of loads goes under the key 'loads'"
                );
        }
    }

    /// <summary>Most programs keep the supports in a file of their own.</summary>
    private void AskForSupports(FileValue place)
    {
        var nodes = read.Objects(root, "nodes", ModelKeys.Node);
        bool IsSupported(FileValue node) => (node.Find("fixed") ?? node.Find("rollerNormal")) is not null;
        if (nodes.Length == 0 || nodes.Any(IsSupported) || root.Find("supports") is not null)
            return;
        const string Mend =
            "If they are in a table of their own, such as supports.csv, write `\"supports\": \"supports.csv\"`";
        string format = context.IsFormat1 ? ". The model then needs `\"format\": 2`" : "";
        context.Log.Add(Rules.NoSupports, place.Span, $"The table of nodes gives no supports. {Mend}{format}");
    }

    private TableSource? Source(FileValue reference, TableSettings settings)
    {
        var name = reference.Kind == ValueKind.Text ? reference : read.Required(reference, "file");
        if (read.Text(name) is not { } stated || HasFault(reference))
            return null;
        string path = InputFiles.Beside(reference.File, stated);
        if (workbooks.TryGetValue(path, out var workbook))
            return SheetOf(workbook, settings);
        if (files.ReadBytes(path, name!.Span) is not { } bytes)
            return null;
        if (TextDecoder.IsWorkbook(bytes))
            return SheetOf(workbooks[path] = XlsxFile.Open(path, bytes, context.Log), settings);
        if (reference.Find("sheet") is { } sheet)
            context.Log.Add(
                FileRules.WrongValue,
                sheet,
                $"Only a workbook has sheets, and {Words.Quote(stated)} is text"
            );
        return TextDecoder.Decode(path, bytes, settings.Encoding, context.Log) is { } text
            ? TableSource.Of(text)
            : null;
    }

    /// <summary>What a faulty setting would make of the table is not worth reporting.</summary>
    private static bool HasFault(FileValue value) => value.IsFaulty || Array.Exists(value.Items, HasFault);

    private TableSource? SheetOf(XlsxFile workbook, TableSettings settings)
    {
        const int MostOffered = 3;
        var reference = settings.Reference;
        string[] names = workbook.SheetNames;
        string? name = read.Text(reference.Find("sheet"));
        int index =
            name is null && names.Length == 1
                ? 0
                : Array.FindIndex(names, each => each.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (index >= 0)
            return TableSource.Of(workbook.Read(names[index]));
        string? nearest = Words.Nearest(names, name ?? reference.Key!);
        var offered = nearest is null ? names.Take(MostOffered) : [nearest];
        settings.Ask(
            FileRules.Sheets,
            (reference.Find("sheet") ?? reference).Span,
            name is null ? "The workbook has several sheets" : $"The workbook has no sheet {Words.Quote(name)}",
            [.. offered.Select(each => new Answer($"the table is on '{each}'", new Setting("sheet", each)))]
        );
        return null;
    }
}
