using System.Text.Json.Nodes;

namespace Redundancy.Cli;

/// <summary>
/// Prints the answer on standard output and everything else on standard error. With --json, the one object holds both.
/// </summary>
internal sealed class Printer(Streams streams, bool json)
{
    private readonly List<Finding> findings = [];
    private readonly HashSet<(string Id, string? Path, string Message)> shown = [];
    private readonly List<string> warnings = [];
    private readonly List<string> errors = [];
    private readonly List<string> files = [];

    public Streams Streams => streams;

    /// <summary>
    /// Text with control characters spelled out, so that an id cannot move the cursor, recolour or reorder a line.
    /// </summary>
    public static string Safe(string text)
    {
        static bool Unsafe(char c) =>
            char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
        return text.Any(Unsafe) ? string.Concat(text.Select(c => Unsafe(c) ? $"\\u{(int)c:X4}" : c.ToString())) : text;
    }

    public void Show(IEnumerable<Finding> found)
    {
        foreach (var finding in found)
        {
            // A design repeats the findings of its model, though without their lines in the file.
            if (!shown.Add((finding.Id, finding.Path, finding.Message)))
                continue;
            findings.Add(finding);
            Tell(finding.ToString());
        }
    }

    public void Warn(string message)
    {
        warnings.Add(message);
        Tell($"redundancy: warning: {message}");
    }

    public void Error(string message)
    {
        errors.Add(message);
        Tell($"redundancy: error: {message}");
    }

    public void Saved(string path) => files.Add(path);

    /// <summary>Ends a run that has no answer.</summary>
    public ExitCode Refuse(string status, string? message, ExitCode code)
    {
        if (message is not null)
            Error(message);
        if (json)
            PrintJson(JsonOutput.Refusal(status, message ?? "The model has errors."), []);
        return code;
    }

    public void Print(Answer answer)
    {
        var report = answer.Report;
        if (json)
        {
            PrintJson(JsonOutput.Of(answer), report.Notes);
            return;
        }

        ReportTable[] tables =
        [
            .. report.Tables,
            .. answer.ListsMembers ? [report.Views[0].ToTable()] : Array.Empty<ReportTable>(),
        ];
        string? saved = files.Count > 0 ? $"Saved {Safe(string.Join(", ", files))}" : null;
        if (streams.OutIsTerminal)
            TerminalText.Print(streams.Out, answer, tables, saved);
        else
            PlainText.Print(streams.Out, report, tables, saved);
    }

    private void Tell(string line)
    {
        try
        {
            streams.Error.WriteLine(Safe(line));
        }
        catch (IOException)
        {
            // A full or closed standard error must not cost the result.
        }
    }

    private void PrintJson(JsonObject answer, IReadOnlyList<string> notes)
    {
        // The run knows more than the report: where in its file each finding is, and what the flags led to.
        answer["findings"] = JsonOutput.Of(findings);
        answer["warnings"] = JsonOutput.Of(notes.Concat(warnings).ToList());
        answer["errors"] = JsonOutput.Of(errors);
        answer["files"] = JsonOutput.Of(files);
        streams.Out.WriteLine(JsonOutput.Text(answer));
    }
}
