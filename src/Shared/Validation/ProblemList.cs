namespace Redundancy.Validation;

/// <summary>
/// Collects problems in order. A flood of one kind is cut to its first few, the last of which counts the rest.
/// </summary>
internal sealed class ProblemList(CancellationToken cancellationToken)
{
    public const int MostErrors = 100;

    private const int MostWarnings = 10;
    private const int WarningsOfAFlood = 3;

    private readonly List<Problem> problems = [];
    private readonly Dictionary<string, int> counts = [];

    public bool HasErrors { get; private set; }

    public void ThrowIfCancelled() => cancellationToken.ThrowIfCancellationRequested();

    /// <summary>
    /// Whether one more problem of a kind would only be counted, so that a costly message is not worth making.
    /// </summary>
    public bool IsFull(Rule rule) => Count(rule) >= Most(rule);

    public void Add(Rule rule, string path, FormattableString message, string? suggestion = null)
    {
        ThrowIfCancelled();
        if (!IsFull(rule))
            problems.Add(rule.At(path, message, suggestion));
        counts[rule.Id] = Count(rule) + 1;
        HasErrors |= rule.Severity == Severity.Error;
    }

    public List<Problem> ToList()
    {
        var result = new List<Problem>();
        var seen = new Dictionary<string, int>();
        foreach (var problem in problems)
        {
            int total = Count(problem.Rule),
                place = seen[problem.Rule.Id] = (seen.TryGetValue(problem.Rule.Id, out int before) ? before : 0) + 1;
            int shown =
                total <= Most(problem.Rule) ? total
                : problem.Rule.Severity == Severity.Error ? MostErrors
                : WarningsOfAFlood;
            if (place == shown && shown < total)
                result.Add(
                    problem with
                    {
                        Message = FormattableString.Invariant(
                            $"{problem.Message} (and {total - shown} more like this)"
                        ),
                    }
                );
            else if (place <= shown)
                result.Add(problem);
        }

        return result;
    }

    private static int Most(Rule rule) => rule.Severity == Severity.Error ? MostErrors : MostWarnings;

    private int Count(Rule rule) => counts.TryGetValue(rule.Id, out int count) ? count : 0;
}
