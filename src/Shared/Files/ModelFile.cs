using Redundancy.Definition;
using Redundancy.Validation;

namespace Redundancy.Files;

/// <summary>What was read from a model file, and where each part of it stands.</summary>
internal sealed class ModelFile
{
    private readonly SourceFile file;
    private readonly FileValue? root;

    /// <param name="file">The text.</param>
    /// <param name="root">Its values, unless it is not JSON.</param>
    /// <param name="truss">
    /// The definition, with stand-ins for faulty values; null if whole parts are missing from it.
    /// </param>
    /// <param name="log">The reader's problems.</param>
    public ModelFile(SourceFile file, FileValue? root, TrussDefinition? truss, FileLog log)
    {
        this.file = file;
        this.root = root;
        Truss = log.HasErrors ? null : truss;
        Problems = log.HasErrors ? WithIndependentErrors(log.Problems, truss) : log.Problems;
    }

    /// <summary>
    /// The definition, which the <see cref="Validator"/> has yet to see. Null if the reader found an error.
    /// </summary>
    public TrussDefinition? Truss { get; }

    /// <summary>
    /// Without a <see cref="Truss"/>, everything there is to say: the reader's problems, and those of the validator's
    /// errors that do not follow from them. With one, the reader's warnings alone.
    /// </summary>
    public IReadOnlyList<FileProblem> Problems { get; }

    /// <summary>
    /// The value at a problem's path, or the nearest that encloses it. A part of many lines is marked by its head,
    /// and an entry under a user's id by that id.
    /// </summary>
    public FileSpan Locate(string path)
    {
        var value = root?.Follow(path);
        if (value is null)
            return new FileSpan(file, 0, 0);
        var span = value.Parent is { IsMap: true } ? value.KeySpan : value.Span;
        return span.Line == span.EndLine
            ? span
            : new FileSpan(value.File, value.KeyStart, value.Start + 1 - value.KeyStart);
    }

    private List<FileProblem> WithIndependentErrors(List<FileProblem> problems, TrussDefinition? truss)
    {
        var all = new List<FileProblem>(problems);
        if (truss is not null && !HasFaultyDimension(truss))
        {
            all.AddRange(
                Validator
                    .CheckDefinition(truss)
                    .Where(problem => problem.Rule.Severity == Severity.Error && !FollowsFromFault(problem))
                    .Select(problem => new FileProblem(problem, Locate(problem.Path)))
            );
        }

        return FileProblem.InOrder(all);
    }

    /// <summary>
    /// The first node sets the dimension, so a stand-in for its position would put every other vector in the wrong.
    /// </summary>
    private bool HasFaultyDimension(TrussDefinition truss) =>
        truss.Nodes.Count > 0 && root!.Follow("nodes[0].at") is not { Kind: ValueKind.List, Items.Length: 2 or 3 };

    /// <summary>
    /// A finding about a faulty value, about what lies in one, or about what holds one, may be due to the stand-in.
    /// </summary>
    private bool FollowsFromFault(Problem problem)
    {
        var value = root!.Follow(problem.Path);
        for (var outer = value.Parent; outer is not null; outer = outer.Parent)
        {
            if (outer.IsFaulty)
                return true;
        }

        return value == root || HoldsFault(value);
    }

    private static bool HoldsFault(FileValue value) => value.IsFaulty || Array.Exists(value.Items, HoldsFault);
}
