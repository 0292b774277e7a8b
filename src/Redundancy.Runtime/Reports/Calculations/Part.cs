namespace Redundancy.Reports;

/// <summary>A numbered chapter of a calculation.</summary>
internal sealed record Chapter(string Title, IReadOnlyList<Part> Parts);

/// <summary>One thing in a chapter: a table, a drawing or some sentences, with an optional remark under it.</summary>
internal sealed record Part
{
    public ReportTable? Table { get; init; }

    public ReportView? View { get; init; }

    public IReadOnlyList<string> Sentences { get; init; } = [];

    /// <summary>How to read it.</summary>
    public string Remark { get; init; } = "";

    /// <summary>What a short listing leaves out of its table, as a sentence; empty if nothing.</summary>
    public string LeftOut { get; init; } = "";

    public static Part Saying(params string[] sentences) => new() { Sentences = sentences };
}
