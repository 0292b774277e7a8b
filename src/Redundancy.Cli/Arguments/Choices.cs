namespace Redundancy.Cli;

/// <summary>The words by which a user names the values of an enumeration.</summary>
internal sealed class Choices<T>(params (string Word, T Value)[] choices)
    where T : struct, Enum
{
    public IEnumerable<string> Words => choices.Select(choice => choice.Word);

    public string WordFor(T value) => choices.First(choice => choice.Value.Equals(value)).Word;

    /// <summary>The value of a word in any letter case; null for an unknown word.</summary>
    public T? Find(string text)
    {
        foreach (var (word, value) in choices)
        {
            if (word.Equals(text, StringComparison.OrdinalIgnoreCase))
                return value;
        }

        return null;
    }
}
