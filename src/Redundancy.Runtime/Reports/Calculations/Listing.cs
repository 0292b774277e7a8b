using static Redundancy.Reports.Words;

namespace Redundancy.Reports;

/// <summary>Makes the tables of a calculation, and keeps them short unless the full listing is asked for.</summary>
internal sealed class Listing(bool isFull)
{
    /// <summary>So many nodes or members fill about a sheet. With more, they are given by group.</summary>
    private const int MostOneByOne = 72;

    /// <summary>The rows of a table that is cut: about a third of a sheet.</summary>
    private const int MostRows = 20;

    /// <summary>The ids that fit in a cell of two lines.</summary>
    private const int MostIds = 12;

    public bool IsFull => isFull;

    /// <summary>
    /// A table of some items. A column without any entry is dropped, and text comes before numbers.
    /// </summary>
    public static ReportTable Table<T>(string title, IEnumerable<T> items, Field<T>[] texts, Field<T>[] numbers)
    {
        T[] all = [.. items];
        Field<T>[] Filled(Field<T>[] fields) => Array.FindAll(fields, field => all.Any(item => field.Cell(item) != ""));
        Field<T>[] shown = [.. Filled(texts), .. Filled(numbers)];
        var rows = all.Select(item => Array.ConvertAll(shown, field => field.Cell(item)));
        return new(title, Array.ConvertAll(shown, field => field.Header), Filled(texts).Length, rows);
    }

    /// <summary>An empty cell for a value that is not known.</summary>
    public static string Cell(double? value) => value is { } known ? Number(known) : "";

    /// <summary>"3", or "2.5 to 4".</summary>
    public static string Range(IEnumerable<double> values)
    {
        double[] all = [.. values];
        string least = Number(all.Min(), ShortDigits);
        string greatest = Number(all.Max(), ShortDigits);
        return least == greatest ? least : $"{least} to {greatest}";
    }

    /// <summary>"(0, -9)".</summary>
    public static string Vector(TrussVector vector, int dimension) =>
        $"({string.Join(", ", Enumerable.Range(0, dimension).Select(axis => Number(vector[axis])))})";

    /// <summary>Whether so many nodes, members or the like each get a row.</summary>
    public bool ListsEach(int count) => isFull || count <= MostOneByOne;

    public string Ids(IEnumerable<string> ids) => List(ids, isFull ? int.MaxValue : MostIds);

    /// <summary>A table, or if it is too long, its first rows.</summary>
    /// <param name="table">The whole table.</param>
    /// <param name="which">What the first rows are, such as "largest".</param>
    public Part Cut(ReportTable table, string which = "first")
    {
        if (ListsEach(table.Rows.Count))
            return new Part { Table = table };
        return new Part
        {
            Table = Rows(table, Enumerable.Range(0, MostRows)),
            LeftOut = $"These are the {which} {Count(MostRows)} of {Count(table.Rows.Count)} rows.",
        };
    }

    public static ReportTable Rows(ReportTable table, IEnumerable<int> rows, string? title = null) =>
        new(title ?? table.Title, [.. table.Headers], table.TextColumns, rows.Select(row => table.Rows[row].ToArray()));
}

/// <summary>A column of a table of items.</summary>
internal sealed record Field<T>(string Header, Func<T, string> Cell);
