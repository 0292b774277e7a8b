namespace Redundancy.Files;

/// <summary>The sheet 'Model', whose rows each give a setting and its value, as the root of a model file.</summary>
internal sealed class WorkbookSettings
{
    private readonly TableContext context;
    private readonly List<FileValue> ignored = [];

    /// <param name="sheet">The sheet; null if the workbook has none.</param>
    /// <param name="start">The first cell of that sheet, or else of the workbook.</param>
    /// <param name="log">The problems so far.</param>
    public WorkbookSettings(Sheet? sheet, FileSpan start, FileLog log)
    {
        Root = new FileValue(ValueKind.Object, start.File, 0, 0);
        context = new TableContext(Root, null, log, new ValueReader(log));
        if (sheet is not null)
            Read(sheet);
        if (Root.Find("format") is not { Number: not 1 })
            Root.Set("format", new FileValue(ValueKind.Number, start.File, 0, 0) { Number = ModelKeys.Format });
        StatesUnits = Root.Find("units") is not null;
        if (!StatesUnits)
            Root.Set("units", Metric());
        OfTables = Root.Take("table") ?? Root.ObjectOf();
        OfTables.Set("ignore", Root.ListOf([.. ignored]));
        EachJoint = Root.Take("eachJoint");
        JointResidual = Root.Take("jointResidual");
    }

    public FileValue Root { get; }

    /// <summary>How to read every other sheet, with the keys of a table's settings.</summary>
    public FileValue OfTables { get; }

    /// <summary>Without units of its own a workbook is metric, and its headings must all state theirs.</summary>
    public bool StatesUnits { get; }

    public FileValue? EachJoint { get; }

    public FileValue? JointResidual { get; }

    /// <summary>The object under a key of the root, which is added if there is none.</summary>
    public FileValue Part(string key, FileValue place)
    {
        if (Root.Find(key) is null)
            Root.Set(key, place.ObjectOf());
        return Root.Find(key)!;
    }

    public bool Ignores(string name) => ignored.Exists(value => Words.Fold(value.Text!) == Words.Fold(name));

    private FileValue Metric()
    {
        var metric = Units.Metric;
        string[] symbols = [metric.LengthSymbol, metric.AreaSymbol, metric.ForceSymbol, metric.StressSymbol];
        return Root.ObjectOf([.. symbols.Zip(ModelKeys.Units, (symbol, key) => Root.TextOf(symbol).CopyAs(key))]);
    }

    /// <summary>The cells under the headings 'setting' and 'value'; without those, the first two of each row.</summary>
    private static IEnumerable<Cell[]> NamesAndValues(List<Cell[]> rows)
    {
        static int Position(Cell[] row, string heading) =>
            Array.FindIndex(row, cell => Words.Fold(cell.Text) == heading);
        int headings = rows.FindIndex(row => Position(row, "setting") >= 0 && Position(row, "value") >= 0);
        if (headings < 0)
            return rows.Select(row => row.SkipWhile(cell => cell.IsBlank).Take(2).ToArray());
        int name = Position(rows[headings], "setting");
        int value = Position(rows[headings], "value");
        var filled = rows.Skip(headings + 1).Where(row => row.Length > Math.Max(name, value));
        return filled.Select(row => new[] { row[name], row[value] });
    }

    /// <summary>A row without a value says nothing.</summary>
    private void Read(Sheet sheet)
    {
        var kind = WorkbookSheets.Model.Kind;
        var source = TableSource.Of(sheet);
        var numbers = new TableNumbers([], source, null, new TableSettings(Root.ObjectOf(), kind, context));
        var cells = new CellReader(source, numbers, context);
        foreach (var row in NamesAndValues(sheet.Rows))
        {
            if (row is not [var name, var value])
                continue;
            var column = kind.Find(Words.Fold(name.Text));
            if (column is not null && (!value.IsBlank || value.Form == CellForm.MergedAcross))
            {
                Add(column, cells.Value(column, value));
            }
            else if (!value.IsBlank && !Heading.Of(name.Text).IsRemark)
            {
                string offer = Words.Offer(kind.Names, Words.Nearest(kind.Names, name.Text));
                context.Log.Add(
                    FileRules.UnknownKey,
                    source.Span(name),
                    $"Unknown setting {Words.Quote(name.Text)}{offer}"
                );
            }
        }
    }

    private void Add(Column column, FileValue value)
    {
        var owner = column.Within is null ? Root : Part(column.Within, value);
        if (column.Name == "ignore")
            ignored.Add(value);
        else if (owner.Find(column.Key!) is { } first)
            context.Log.Add(
                FileRules.DuplicateKey,
                value.Span,
                $"'{column.Name}' is given twice; the first is on {first.Span.LineName()}"
            );
        else
            owner.Set(column.Key!, value);
    }
}
