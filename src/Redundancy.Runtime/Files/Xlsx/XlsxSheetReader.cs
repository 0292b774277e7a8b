using System.Globalization;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Xl = DocumentFormat.OpenXml.Spreadsheet;

namespace Redundancy.Files;

/// <summary>The rows of a sheet that hold something, each from column A to its last value.</summary>
internal sealed record Sheet(SourceFile File, List<Cell[]> Rows);

/// <summary>Reads one sheet, a row at a time.</summary>
internal sealed class XlsxSheetReader(SourceFile file, XlsxValues values, XlsxLimits limits, FileLog log)
{
    private const int Width = SourceFile.SheetWidth;
    private const int Letters = 26;

    private readonly List<Cell[]> rows = [];

    /// <summary>The number of each of <see cref="rows"/>, from 0.</summary>
    private readonly List<int> numbers = [];
    private readonly bool[] isHiddenColumn = new bool[Width];
    private int lastRow = -1;
    private bool toldOfHidden;
    private bool toldOfStale;

    public Sheet Read(OpenXmlPart part)
    {
        using var reader = OpenXmlReader.Create(part);
        while (reader.Read())
        {
            if (!reader.IsStartElement)
                continue;
            if (reader.ElementType == typeof(Xl.Row))
                Add((Xl.Row)reader.LoadCurrentElement()!);
            else if (reader.ElementType == typeof(Xl.Column))
                Note((Xl.Column)reader.LoadCurrentElement()!);
            else if (reader.ElementType == typeof(Xl.MergeCell))
                Merge(((Xl.MergeCell)reader.LoadCurrentElement()!).Reference!.Value!.Split(':'));
        }

        return new Sheet(file, rows);
    }

    /// <summary>The row and the column of an address such as B7, from 0.</summary>
    private static (int Row, int Column) Parse(string address)
    {
        const int MostLetters = 3;
        int letters = address.AsSpan().IndexOfAnyExceptInRange('A', 'Z');
        if (letters is < 1 or > MostLetters)
            throw new InvalidDataException($"{address} is not the address of a cell");
        int column = address[..letters].Aggregate(0, (sum, letter) => sum * Letters + letter - 'A' + 1);
        return (int.Parse(address.AsSpan(letters), NumberStyles.None, CultureInfo.InvariantCulture) - 1, column - 1);
    }

    private void Note(Xl.Column columns)
    {
        int first = (int)Math.Clamp(columns.Min?.Value ?? 1, 1, Width) - 1;
        int end = (int)Math.Min(columns.Max?.Value ?? 0, Width);
        if (columns.Hidden?.Value == true && end > first)
            isHiddenColumn.AsSpan(first..end).Fill(true);
    }

    /// <summary>A row or a cell without an address follows the one before it.</summary>
    private void Add(Xl.Row row)
    {
        long number = row.RowIndex is { } stated ? stated.Value - 1L : lastRow + 1;
        if (number <= lastRow || number >= XlsxLimits.MaxRows)
            throw new InvalidDataException($"Row {number + 1} is out of order");
        lastRow = (int)number;
        var cells = new List<Cell>();
        int column = -1;
        foreach (var saved in row.Elements<Xl.Cell>())
        {
            var at = saved.CellReference?.Value is { } address ? Parse(address) : (Row: lastRow, Column: column + 1);
            if (at.Row != lastRow || at.Column <= column)
                throw new InvalidDataException($"The cells of row {lastRow + 1} are out of order");
            column = at.Column;
            var cell = values.Read(saved, lastRow * Width + Math.Min(column, Width - 1));
            if (cell.IsBlank)
                continue;
            Check(cell, column);
            Warn(cell, row.Hidden?.Value == true || isHiddenColumn[column], saved.CellFormula is not null);
            Put(cells, cell);
        }

        if (cells.Count == 0)
            return;
        rows.Add([.. cells]);
        numbers.Add(lastRow);
    }

    private void Check(Cell cell, int column)
    {
        var place = new FileSpan(file, cell.Start, 0);
        if (column >= Width)
            throw log.Stop(FileRules.TooLarge, place, $"The row goes past {Width:N0} columns, which is the limit");
        if (cell.Text.Length > XlsxLimits.MaxCellLength)
        {
            const int Most = XlsxLimits.MaxCellLength;
            throw log.Stop(FileRules.TooLarge, place, $"The cell holds over {Most:N0} characters, which is the limit");
        }
    }

    private void Warn(Cell cell, bool isHidden, bool isFormula)
    {
        const string Hidden = "Hidden rows and columns, such as this cell's, are read like any other";
        const string Stale = "The workbook calculates only on request, so this formula's value may be out of date";
        if (isHidden && !toldOfHidden)
            log.Add(FileRules.Assumed, new FileSpan(file, cell.Start, 0), $"{Hidden}; delete what is not meant");
        if (isFormula && values.MayBeStale && !toldOfStale)
            log.Add(FileRules.Assumed, new FileSpan(file, cell.Start, 0), $"{Stale}; turn on automatic calculation");
        toldOfHidden |= isHidden;
        toldOfStale |= isFormula;
    }

    /// <summary>Puts a cell in its column, with blank ones up to there.</summary>
    private void Put(List<Cell> cells, Cell cell)
    {
        int column = cell.Start % Width;
        limits.CountText(cell.Text);
        log.CountValue(file, cell.Start);
        while (cells.Count <= column)
        {
            if (cells.Count < column)
                log.CountValue(file, cell.Start);
            cells.Add(new Cell("", cell.Start - column + cells.Count));
        }

        cells[column] = cell;
    }

    /// <summary>A merged cell is saved in its top left corner, but is seen in every row that it spans.</summary>
    private void Merge(string[] corners)
    {
        var (top, left) = Parse(corners[0]);
        var (bottom, right) = Parse(corners[^1]);
        int first = numbers.BinarySearch(top);
        if (first < 0 || left >= rows[first].Length || rows[first][left].IsBlank)
            return;
        var merged = rows[first][left];
        for (int k = first; k < rows.Count && numbers[k] <= bottom; k++)
        {
            List<Cell> cells = [.. rows[k]];
            int start = numbers[k] * Width;
            Put(cells, merged with { Start = start + left, IsMergedDown = k > first });
            for (int column = left + 1; column <= Math.Min(right, Width - 1); column++)
                Put(cells, new Cell("", start + column, CellForm.MergedAcross));
            rows[k] = [.. cells];
        }
    }
}
