using Redundancy.Definition;
using Redundancy.Validation;

namespace Redundancy.Files;

/// <summary>The files that a model was read from, and the way from a finding's path to its place in them.</summary>
internal sealed class ModelOrigin(InputFiles? files, Func<string, FileSpan> locate)
{
    public IReadOnlyList<string> Paths { get; } = [.. files?.Paths ?? []];

    public IReadOnlyList<Lazy<string>> Hashes { get; } = files?.Hashes ?? [];

    /// <summary>Makes the model, or throws. The reader's problems come before the validator's findings.</summary>
    public TrussModel Create(TrussDefinition? truss, IReadOnlyList<FileProblem> problems, Rule[]? waived = null)
    {
        if (truss is null)
            throw Refusal(problems);
        try
        {
            return TrussModel.Create(truss, Locate, waived: waived).WithEarlierWarnings(Findings(problems));
        }
        catch (InvalidModelException invalid) when (problems.Count > 0)
        {
            throw new InvalidModelException([.. Findings(problems), .. invalid.Findings]);
        }
    }

    public static InvalidModelException Refusal(IReadOnlyList<FileProblem> problems) => new(Findings(problems));

    public SourcePosition? Locate(string path) => Position(locate(path));

    private static Finding[] Findings(IReadOnlyList<FileProblem> problems) =>
        [.. problems.Select(found => new Finding(found.Problem, Position(found.Span)))];

    private static SourcePosition Position(FileSpan span) =>
        new(span.File.Name, span.Line, span.Column, span.File.Sheet);
}
