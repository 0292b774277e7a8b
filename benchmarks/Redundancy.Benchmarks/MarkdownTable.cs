namespace Redundancy.Benchmarks;

/// <summary>Writes the tables that docs/benchmarks.md holds.</summary>
internal static class MarkdownTable
{
    public static void WriteHeading(this TextWriter output, params string[] headings)
    {
        output.WriteRow(headings);
        output.WriteRow([.. headings.Select(_ => "---")]);
    }

    public static void WriteRow(this TextWriter output, params string[] cells) =>
        output.WriteLine($"| {string.Join(" | ", cells)} |");
}
