using System.Globalization;
using Redundancy.Validation;

namespace Redundancy;

/// <summary>Something that a check found in a model, with the same id as the analyzer gives it.</summary>
public sealed class Finding
{
    internal Finding(Problem problem, SourcePosition? position = null)
    {
        Id = problem.Rule.Id;
        Severity = problem.Rule.Severity;
        Message = problem.Message;
        Path = problem.Path;
        File = position?.File;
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

    /// <summary>The line in <see cref="File"/>, from 1.</summary>
    public int? Line { get; }

    /// <summary>The column in <see cref="Line"/>, from 1.</summary>
    public int? Column { get; }

    /// <summary>The finding as a compiler prints it: <c>file(line,col): error RED021: …</c>.</summary>
    public override string ToString()
    {
        string place = File is null ? Path : string.Create(CultureInfo.InvariantCulture, $"{File}({Line},{Column})");
        return $"{(place.Length > 0 ? place + ": " : "")}{Severity.ToString().ToLowerInvariant()} {Id}: {Message}";
    }
}

/// <summary>A place in a file, counted from 1.</summary>
internal sealed record SourcePosition(string File, int Line, int Column);
