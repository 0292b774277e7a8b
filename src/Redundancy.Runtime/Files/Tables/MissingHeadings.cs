namespace Redundancy.Files;

/// <summary>A table without a heading row: where its rows start, and the headings to offer for it.</summary>
internal static class MissingHeadings
{
    /// <summary>The first line that is no comment, parted in the likeliest way; null if there is none.</summary>
    /// <param name="lines">The top of the table.</param>
    /// <param name="width">The number of columns, if it is known.</param>
    public static TopLine? FirstRow(List<TopLine> lines, int? width)
    {
        var first = lines.Find(line =>
            Array.Exists(line.Cells, cell => !cell.IsBlank) && !line.Cells[0].Text.StartsWith('#')
        );

        // Beside any other separator, a comma is a decimal mark.
        return lines
            .Where(line => line.Start == first?.Start)
            .OrderBy(line => line.Cells.Length != width)
            .ThenBy(line => line.Separator == ',')
            .FirstOrDefault();
    }

    /// <summary>Whether a line holds words only, above one that holds numbers.</summary>
    public static bool LooksLikeHeadings(TopLine top, List<TopLine> lines)
    {
        static bool HasNumber(TopLine line) => Array.Exists(line.Cells, cell => TableNumbers.IsNumber(cell.Text));
        return top.Cells.Length > 1
            && !HasNumber(top)
            && lines.Exists(line => line.Start > top.Start && HasNumber(line));
    }

    public static void Ask(TableSource source, TableSettings settings, TopLine? first)
    {
        var kind = settings.Kind;
        string names = string.Join(", ", kind.Columns.Where(column => column.Required).Select(column => column.Name));
        var place = new FileSpan(source.File, first?.Start ?? 0, 0);
        settings.Ask(
            FileRules.TableLayout,
            place,
            $"No heading row names the columns {names}",
            [.. Answers(settings, first)]
        );
    }

    /// <summary>Row numbers as ids, counted from 1 or from 0.</summary>
    public static Answer[] RowNumbers(TableKind kind)
    {
        Answer From(int first) => new($"the first row is {kind.Id.Name} {first}", new Setting("rowIds", first));
        return [From(1), From(0)];
    }

    /// <summary>The usual columns with an id before them, and without one.</summary>
    private static List<Answer> Answers(TableSettings settings, TopLine? first)
    {
        var kind = settings.Kind;
        if (first is null || kind.UsualOrder.Length == 0)
            return [];
        bool isByAxis = kind.Id.Name == "node";
        string[] usual = isByAxis ? kind.UsualOrder[..settings.Context.Dimension] : kind.UsualOrder;
        if (kind == TableColumns.Supports && first.Cells is [_, var word] && !TableNumbers.IsNumber(word.Text))
            usual = ["fixed"];
        int width = Array.FindLastIndex(first.Cells, cell => !cell.IsBlank) + 1;
        if (kind == TableColumns.Nodes && width is 4 or 5 && !TableNumbers.IsNumber(first.Cells[width - 1].Text))
            return [InOrder(["id", .. usual[..(width - 2)], "fixed"], width)];
        int least = isByAxis ? usual.Length : Math.Min(2, usual.Length);
        var answers = new List<Answer>();
        if (width > least)
            answers.Add(InOrder([kind.Id.Name, .. usual], width));
        if (width >= least && width <= usual.Length)
            answers.AddRange(RowNumbers(kind).Select(InOrder(usual, width).And));
        return answers;
    }

    private static Answer InOrder(string[] names, int width)
    {
        var headings = Enumerable
            .Range(0, width)
            .Select(k => new Setting("headings", k < names.Length ? names[k] : ""));
        string rest = width > names.Length ? " and others that are not needed" : "";
        return new($"the columns are {string.Join(", ", names.Take(width))}{rest}", [.. headings]);
    }
}
