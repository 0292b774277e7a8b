using System.Diagnostics.CodeAnalysis;
using Redundancy.Definition;

namespace Redundancy;

/// <summary>How a list prints: its first few items, and the count of the rest.</summary>
internal static class ListText
{
    /// <summary>About a line of a log.</summary>
    private const int MostShown = 6;

    /// <summary>A copy that prints and compares by its items, as a record that holds it then does.</summary>
    [return: NotNullIfNotNull(nameof(items))]
    public static IReadOnlyList<T>? Printable<T>(IEnumerable<T>? items) =>
        items is null ? null : (IReadOnlyList<T>)new EquatableArray<T>([.. items]);

    public static string Of(int count, Func<int, FormattableString> item)
    {
        var shown = Enumerable.Range(0, Math.Min(count, MostShown)).Select(item).Select(FormattableString.Invariant);
        string rest = count > MostShown ? FormattableString.Invariant($" and {count - MostShown} more") : "";
        return $"[{string.Join(", ", shown)}{rest}]";
    }
}
