using System.Globalization;

namespace Redundancy.Files;

/// <summary>An object for each row of a table, and the headings that they were read under.</summary>
internal sealed record Table(FileValue[] Rows, TableHeader Header)
{
    public TableSettings Settings => Header.Settings;
}

/// <summary>Turns the rows of a table into the objects that the model file would hold in their place.</summary>
internal sealed class TableReader
{
    private readonly TableHeader header;
    private readonly TableSettings settings;
    private readonly CellReader cells;
    private readonly double[] factors;
    private readonly int dimension;

    /// <summary>The columns that a row may fill, by the key of the row that they belong to.</summary>
    private readonly Column[][] parts;

    private TableReader(TableHeader header, CellReader cells, double[] factors)
    {
        this.header = header;
        this.cells = cells;
        this.factors = factors;
        settings = header.Settings;
        dimension = settings.Context.Dimension;
        bool IsInUse(Column column) => column.Required || header.Gives(column.Name);
        var used = header.Kind.Columns.Where(column => column.Key is null || IsInUse(column));
        parts =
        [
            .. used.GroupBy(column => column.Part).Where(part => part.Any(IsInUse)).Select(part => part.ToArray()),
        ];
    }

    /// <summary>Null, with an error logged, if the table's headings or layout are at fault.</summary>
    public static Table? Read(TableSource source, TableSettings settings)
    {
        if (TableHeader.Find(source, settings) is not { } header)
            return null;
        var rows = source.RowsFrom(header.Line, settings.Context.Log);
        if (settings.Headings is null && rows.Count > 0)
            rows.RemoveAt(0);
        var unitsRow =
            rows.Count > 0 && ColumnUnits.IsUnitsRow(rows[0], header) && settings.Headings is null ? rows[0] : null;
        rows.RemoveAll(row => row == unitsRow || IsComment(row, header));
        header.TakeIndex(rows);
        if (!new HeaderCheck(header, rows).Run() || !new TableLayout(header, rows).Check())
            return null;

        var numeric = rows.SelectMany(row =>
            row.Where((_, k) => k < header.Columns.Length && header.Columns[k] is { IsNumber: true })
        );
        var numbers = new TableNumbers(numeric, source, header.Line.Separator, settings);
        double[] factors = rows.Count == 0 ? [] : ColumnUnits.Factors(header, unitsRow);
        var reader = new TableReader(header, new CellReader(source, numbers, settings.Context), factors);
        return new([.. rows.Select(reader.Row)], header);
    }

    private static bool IsComment(Cell[] row, TableHeader header) =>
        row[0] is { Text: ['#', ..], Form: CellForm.Text }
        && (header.Line.Separator == ' ' || row.Skip(1).All(cell => cell.IsBlank));

    private FileValue Row(Cell[] row, int index)
    {
        var items = new List<FileValue>(parts.Length);
        foreach (var part in parts)
        {
            var first = part[0];
            var item = first switch
            {
                { Within: null } => Value(first, row, index),
                { Key: null } => Vector(part, row, index),
                _ => Nested(
                    ValueKind.Object,
                    first,
                    [.. part.Select(column => Value(column, row, index)).OfType<FileValue>()]
                ),
            };
            if (item is not null)
                items.Add(item);
        }

        return new FileValue(ValueKind.Object, header.Source.File, row[0].Start, 0).With([.. items]);
    }

    private static FileValue? Nested(ValueKind kind, Column column, FileValue[] items) =>
        items.Length == 0
            ? null
            : new FileValue(kind, items[0].File, items[0].Start, 0) { Key = column.Within }.With(items);

    /// <summary>A vector has its components up to the last one given, and at least two.</summary>
    private FileValue? Vector(Column[] part, Cell[] row, int index)
    {
        var given = Array.ConvertAll(part, column => Value(column, row, index));
        int count = Array.FindLastIndex(given, value => value is not null) + 1;
        if (count == 0)
            return null;
        int least = part[0] switch
        {
            { Within: "moment" } => 3,
            { BlankIsZero: true } => dimension,
            _ => 2,
        };
        FileValue Blank(Column column) =>
            column.BlankIsZero ? cells.Made(ValueKind.Number, column, At(row, column.Name)) : Empty(column, row);
        var components = part.Take(Math.Max(least, count)).Select((column, axis) => given[axis] ?? Blank(column));
        return Nested(ValueKind.List, part[0], [.. components]);
    }

    /// <summary>From the cell, the row's number or the model's default; null if the value is left out.</summary>
    private FileValue? Value(Column column, Cell[] row, int index)
    {
        var cell = At(row, column.Name);
        bool isDash = column.BlankIsZero && cell.Text is "-" or "–" or "—";
        if ((!cell.IsBlank && !isDash) || cell.Form == CellForm.MergedAcross)
            return cells.Value(column, cell, factors[header.Position(column.Name)]);
        if (column == header.Kind.Id && settings.RowIds is { } first)
            return cells.Value(column, cell with { Text = (first + index).ToString(CultureInfo.InvariantCulture) });
        if (settings.Defaults.TryGetValue(column.Name, out var stated) && !HasAlternative(column, row))
            return stated.CopyAs(column.Key);
        bool isNeeded = column.Required && !column.BlankIsZero && At(row, column.Unless).IsBlank;
        return isNeeded && !settings.Defaults.ContainsKey(column.Unless ?? "") ? Empty(column, row) : null;
    }

    /// <summary>Whether the row fills a column that excludes this one, as a section does an area.</summary>
    private bool HasAlternative(Column column, Cell[] row) =>
        !At(row, column.Unless).IsBlank
        || Array.Exists(header.Kind.Columns, other => other.Unless == column.Name && !At(row, other.Name).IsBlank);

    private FileValue Empty(Column column, Cell[] row)
    {
        string message =
            header.Position(column.Unless) >= 0
                ? $"The row needs a value for '{column.Name}' or for '{column.Unless}'"
                : $"The cell for '{column.Name}' is empty{(column.IsNumber ? "; write 0 if that is meant" : "")}";
        return cells.Refuse(FileRules.MissingKey, column, At(row, column.Name), message);
    }

    /// <summary>
    /// The cell of a column. One that the row does not reach is blank, and in a sheet has its address.
    /// </summary>
    private Cell At(Cell[] row, string? name)
    {
        int position = header.Position(name);
        if (position >= 0 && position < row.Length)
            return row[position];
        return new Cell("", row[0].Start + (header.Source.IsSheet ? Math.Max(0, position) : 0));
    }
}
