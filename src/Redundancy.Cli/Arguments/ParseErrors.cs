using System.CommandLine;

namespace Redundancy.Cli;

/// <summary>Turns what the parser rejects into one message that says what would work.</summary>
internal static class ParseErrors
{
    /// <summary>A word with more than one edit to this many letters is another word, not a slip.</summary>
    private const int LettersPerEdit = 3;

    public static void ThrowIfAny(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (command.Subcommands.Count > 0)
        {
            string[] verbs = [.. command.Subcommands.Select(verb => verb.Name)];
            string commands = string.Join(", ", verbs);
            throw new UsageException(
                parsed.UnmatchedTokens is [var word, ..] && !word.StartsWith('-')
                    ? $"'{word}' is not a command.{Suggestion(word, verbs)} The commands are {commands}."
                    : $"A command must come first: {commands}."
            );
        }

        // The parser takes an unknown flag for the file name when that is still missing.
        var words = command
            .Arguments.SelectMany(argument => parsed.GetResult(argument)?.Tokens ?? [])
            .Select(token => token.Value)
            .Concat(parsed.UnmatchedTokens);
        string help = $" See 'redundancy {command.Name} --help'.";
        if (words.FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal)) is { } unknown)
        {
            string flag = unknown.Split('=')[0];
            string suggestion = Suggestion(flag, command.Options.Select(option => option.Name));
            throw new UsageException($"'{command.Name}' has no flag {flag}.{suggestion}{help}");
        }

        if (parsed.Errors.Count > 0)
            throw new UsageException(string.Join(" ", parsed.Errors.Select(error => error.Message).Distinct()) + help);
    }

    /// <summary>" Did you mean …?", if a known word is within a few edits.</summary>
    public static string Suggestion(string word, IEnumerable<string> known)
    {
        var (nearest, edits) = known
            .Select(name => (name, Edits: Edits(word.ToUpperInvariant(), name.ToUpperInvariant())))
            .DefaultIfEmpty()
            .MinBy(pair => pair.Edits);
        int mostEdits = Math.Max(1, word.Length / LettersPerEdit);
        return nearest is not null && edits <= mostEdits ? $" Did you mean '{nearest}'?" : "";
    }

    /// <summary>The Levenshtein distance.</summary>
    private static int Edits(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (char letter in a)
        {
            int diagonal = row[0];
            row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                int byReplacing = diagonal + (letter == b[j - 1] ? 0 : 1);
                int byAddingOrRemoving = Math.Min(row[j], row[j - 1]) + 1;
                diagonal = row[j];
                row[j] = Math.Min(byAddingOrRemoving, byReplacing);
            }
        }

        return row[^1];
    }
}
