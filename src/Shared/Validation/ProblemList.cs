namespace Redundancy.Validation;

/// <summary>
/// Collects problems in order. A flood of one kind is cut to its first few, the last of which counts the rest.
/// </summary>
internal sealed class ProblemList(CancellationToken cancellationToken)
{
    /// <summary>Enough errors of one kind to mend in one sitting; more would have a common cause.</summary>
    public const int MostErrors = 100;

    /// <summary>More warnings of one kind than this are a flood, which would hide the other findings.</summary>
    private const int MostWarnings = 10;

    /// <summary>Enough of a flood to show its pattern.</summary>
    private const int WarningsOfAFlood = 3;

    private readonly List<Problem> problems = [];
    private readonly Dictionary<string, int> counts = [];

    public bool HasErrors { get; private set; }

    public void ThrowIfCancelled() => cancellationToken.ThrowIfCancellationRequested();

    /// <summary>
    /// Whether one more problem of a kind would only be counted, so that a costly message is not worth making.
    /// </summary>
    public bool IsFull(Rule rule) => Count(rule) >= Most(rule);

    public bool Has(Rule rule, string path) => problems.Exists(problem => problem.Rule == rule && problem.Path == path);

    public void Add(Rule rule, string path, Sentence message, string? suggestion = null)
    {
        ThrowIfCancelled();
        if (!IsFull(rule))
            problems.Add(new Problem(rule, path, message.ToString(), suggestion));
        counts[rule.Id] = Count(rule) + 1;
        HasErrors |= rule.Severity == Severity.Error;
    }

    public List<Problem> ToList()
    {
        var result = new List<Problem>();
        var seen = new Dictionary<string, int>();
        foreach (var problem in problems)
        {
            seen.TryGetValue(problem.Rule.Id, out int before);
            int place = before + 1;
            seen[problem.Rule.Id] = place;
            int shown = Shown(problem.Rule);
            int hidden = Count(problem.Rule) - shown;
            if (place == shown && hidden > 0)
            {
                Sentence counted = $"{problem.Message} (and {hidden} more like this)";
                result.Add(problem with { Message = counted.ToString() });
            }
            else if (place <= shown)
            {
                result.Add(problem);
            }
        }

        return result;
    }

    private static int Most(Rule rule) => rule.Severity == Severity.Error ? MostErrors : MostWarnings;

    private int Shown(Rule rule)
    {
        if (Count(rule) <= Most(rule))
            return Count(rule);
        return rule.Severity == Severity.Error ? MostErrors : WarningsOfAFlood;
    }

    private int Count(Rule rule) => counts.TryGetValue(rule.Id, out int count) ? count : 0;
}
