namespace Redundancy.Files;

/// <summary>The text of a file, which turns offsets into lines and columns.</summary>
internal sealed class SourceFile(string name, string text)
{
    private const int Stride = 256;

    /// <summary>
    /// The line and its start at every <see cref="Stride"/>th character: a file of line breaks alone needs no more
    /// memory.
    /// </summary>
    private volatile int[]? marks;

    public string Name { get; } = name;

    public string Text { get; } = text;

    /// <summary>The line and column of an offset, counted from 1.</summary>
    public (int Line, int Column) Position(int offset)
    {
        int[] known = marks ??= Mark();
        int mark = offset / Stride;
        int line = known[2 * mark],
            lineStart = known[2 * mark + 1];
        Advance(mark * Stride, offset, ref line, ref lineStart);
        return (line + 1, offset - lineStart + 1);
    }

    private int[] Mark()
    {
        int[] result = new int[2 * (Text.Length / Stride + 1)];
        int line = 0,
            lineStart = 0;
        for (int mark = 1; 2 * mark < result.Length; mark++)
        {
            Advance((mark - 1) * Stride, mark * Stride, ref line, ref lineStart);
            (result[2 * mark], result[2 * mark + 1]) = (line, lineStart);
        }

        return result;
    }

    private void Advance(int from, int to, ref int line, ref int lineStart)
    {
        for (int i = from; i < to; i++)
        {
            if (Text[i] == '\n' || (Text[i] == '\r' && (i + 1 == Text.Length || Text[i + 1] != '\n')))
                (line, lineStart) = (line + 1, i + 1);
        }
    }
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
