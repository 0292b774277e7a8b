namespace Redundancy.Files;

/// <summary>The text of a file, which turns offsets into lines and columns.</summary>
internal sealed class SourceFile(string name, string text)
{
    /// <summary>
    /// The columns of a sheet that are read: with a spreadsheet's million rows, an offset fits an int.
    /// </summary>
    public const int SheetWidth = 1024;

    /// <summary>
    /// A few lines' worth: the scan from a mark is short, and the marks take a fraction of the text's memory.
    /// </summary>
    private const int Stride = 256;

    /// <summary>
    /// The line at every <see cref="Stride"/>th character: a file of line breaks alone needs no more memory.
    /// </summary>
    private volatile LineMark[]? marks;

    public string Name { get; } = name;

    /// <summary>The name of a workbook's sheet. It has no text, and its offsets count cells, row by row.</summary>
    public string? Sheet { get; init; }

    public string Text { get; } = text;

    /// <summary>The address of a cell, such as B7, from its row and column, counted from 1.</summary>
    public static string CellName(int row, int column)
    {
        const int Letters = 26;
        string name = row.ToString(System.Globalization.CultureInfo.InvariantCulture);
        for (; column > 0; column = (column - 1) / Letters)
            name = (char)('A' + (column - 1) % Letters) + name;
        return name;
    }

    /// <summary>The line and column of an offset, counted from 1.</summary>
    public (int Line, int Column) Position(int offset)
    {
        if (Sheet is not null)
            return (offset / SheetWidth + 1, offset % SheetWidth + 1);
        marks ??= Mark();
        int mark = offset / Stride;
        var line = Advance(marks[mark], mark * Stride, offset);
        return (line.Index + 1, offset - line.Start + 1);
    }

    private LineMark[] Mark()
    {
        var result = new LineMark[Text.Length / Stride + 1];
        for (int mark = 1; mark < result.Length; mark++)
            result[mark] = Advance(result[mark - 1], (mark - 1) * Stride, mark * Stride);
        return result;
    }

    private LineMark Advance(LineMark line, int from, int to)
    {
        for (int i = from; i < to; i++)
        {
            if (Text[i] == '\n' || (Text[i] == '\r' && (i + 1 == Text.Length || Text[i + 1] != '\n')))
                line = new LineMark(line.Index + 1, i + 1);
        }

        return line;
    }

    /// <summary>A line, counted from 0, and the offset of its first character.</summary>
    private readonly record struct LineMark(int Index, int Start);
}

/// <summary>
/// A stretch of a file. <paramref name="Start"/> counts characters from 0; lines and columns count from 1.
/// </summary>
internal sealed record FileSpan(SourceFile File, int Start, int Length)
{
    public int Line => File.Position(Start).Line;

    public int Column => File.Position(Start).Column;

    public int EndLine => File.Position(Start + Length).Line;

    public int EndColumn => File.Position(Start + Length).Column;
}
