using System.Globalization;
using Redundancy.Validation;

namespace Redundancy;

/// <summary>Something that a check found in a model, with the same id as the analyzer gives it.</summary>
public sealed partial class Finding
{
    internal Finding(Problem problem, SourcePosition? position = null)
    {
        Id = problem.Rule.Id;
        Severity = problem.Rule.Severity;
        Message = problem.Message;
        Path = problem.Path;
        File = position?.File;
        Sheet = position?.Sheet;
        Line = position?.Line;
        Column = position?.Column;
    }

    /// <summary>The diagnostic id, such as RED021.</summary>
    public string Id { get; }

    /// <summary>How serious it is.</summary>
    public Severity Severity { get; }

    /// <summary>The cause.</summary>
    public string Message { get; }

    /// <summary>
    /// The place in the model, in the model file's keys, such as <c>members[3].from</c>; empty for the whole truss.
    /// </summary>
    public string Path { get; }

    /// <summary>The file at fault, if the model came from one.</summary>
    public string? File { get; }

    /// <summary>The sheet, if <see cref="File"/> is a workbook. The line and the column are then a cell's.</summary>
    public string? Sheet { get; }

    /// <summary>The line in <see cref="File"/>, from 1.</summary>
    public int? Line { get; }

    /// <summary>The column in <see cref="Line"/>, from 1.</summary>
    public int? Column { get; }

    /// <summary>
    /// The finding as a compiler prints it: <c>file(line,col): error RED021: …</c>, or <c>file(Nodes!B7)</c>.
    /// </summary>
    public override string ToString()
    {
        string at = Sheet is null
            ? string.Create(CultureInfo.InvariantCulture, $"{Line},{Column}")
            : $"{Sheet}!{Files.SourceFile.CellName(Line!.Value, Column!.Value)}";
        string place = File is null ? Path : $"{File}({at})";
        return $"{(place.Length > 0 ? place + ": " : "")}{Severity.ToString().ToLowerInvariant()} {Id}: {Message}";
    }
}

/// <summary>A place in a file, counted from 1.</summary>
internal sealed record SourcePosition(string File, int Line, int Column, string? Sheet = null);
