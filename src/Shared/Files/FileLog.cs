using Redundancy.Validation;

namespace Redundancy.Files;

/// <summary>A problem with its place in a file.</summary>
internal sealed record FileProblem(Problem Problem, FileSpan Span)
{
    /// <summary>File by file, and from the top of each.</summary>
    public static List<FileProblem> InOrder(IEnumerable<FileProblem> problems) =>
        [
            .. problems
                .Distinct()
                .GroupBy(problem => problem.Span.File)
                .SelectMany(inFile => inFile.OrderBy(problem => problem.Span.Start)),
        ];
}

/// <summary>Ends the reading of a file at an error, already logged, past which nothing can be trusted.</summary>
internal sealed class StopReadingException : Exception;

/// <summary>The problems found while one model is read, and what is left of its <see cref="FileLimits"/>.</summary>
internal sealed class FileLog
{
    private int values;
    private int errors;

    public List<FileProblem> Problems { get; } = [];

    public bool HasErrors => errors > 0;

    public void Add(Problem problem, FileSpan span)
    {
        bool error = problem.Rule.Severity == Severity.Error;
        if (error && errors == FileLimits.MaxProblems)
            throw Stop(FileRules.TooLarge, span, $"Reading stopped here, after {FileLimits.MaxProblems} errors");
        if (error || Problems.Count - errors < FileLimits.MaxProblems)
            Problems.Add(new FileProblem(problem, span));
        if (error)
            errors++;
    }

    public void Add(Rule rule, FileSpan span, FormattableString message) => Add(rule.At("", message), span);

    /// <summary>Logs an error about a value, and marks the value so that nothing else is said of it.</summary>
    public void Add(Rule rule, FileValue value, FormattableString message, string? suggestion = null)
    {
        value.IsFaulty = true;
        Add(rule.At(value.Path, message, suggestion), value.Span);
    }

    /// <summary>Logs an error and returns the exception for the caller to throw.</summary>
    public StopReadingException Stop(Rule rule, FileSpan span, FormattableString message)
    {
        Problems.Add(new FileProblem(rule.At("", message), span));
        errors++;
        return new StopReadingException();
    }

    public void CountValue(SourceFile file, int offset)
    {
        values++;
        if (values > FileLimits.MaxValues)
            throw TooManyValues(file, offset);
    }

    private StopReadingException TooManyValues(SourceFile file, int offset) =>
        Stop(
            FileRules.TooLarge,
            new FileSpan(file, offset, 0),
            $"The model holds more than {FileLimits.MaxValues:N0} values, which is the limit"
        );
}
