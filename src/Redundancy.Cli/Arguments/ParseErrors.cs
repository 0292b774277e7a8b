using System.CommandLine;

namespace Redundancy.Cli;

/// <summary>Turns what the parser rejects into one message that says what would work.</summary>
internal static class ParseErrors
{
    public static void ThrowIfAny(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (command.Subcommands.Count > 0)
        {
            string commands = string.Join(", ", command.Subcommands.Select(verb => verb.Name));
            throw new UsageException(
                parsed.UnmatchedTokens is [var word, ..] && !word.StartsWith('-')
                    ? $"'{word}' is not a command.{Suggestion(word, command.Subcommands.Select(verb => verb.Name))} The commands are {commands}."
                    : $"A command must come first: {commands}."
            );
        }

        // The parser takes an unknown flag for the file name when that is still missing.
        var words = command
            .Arguments.SelectMany(argument => parsed.GetResult(argument)?.Tokens ?? [])
            .Select(token => token.Value)
            .Concat(parsed.UnmatchedTokens);
        string help = $" See 'redundancy {command.Name} --help'.";
        if (words.FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal))?.Split('=')[0] is { } flag)
            throw new UsageException(
                $"'{command.Name}' has no flag {flag}.{Suggestion(flag, command.Options.Select(option => option.Name))}{help}"
            );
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
        return nearest is not null && edits <= Math.Max(1, word.Length / 3) ? $" Did you mean '{nearest}'?" : "";
    }

    /// <summary>The Levenshtein distance.</summary>
    private static int Edits(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (char letter in a)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
                (diagonal, row[j]) = (
                    row[j],
                    Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (letter == b[j - 1] ? 0 : 1))
                );
        }

        return row[^1];
    }
}
