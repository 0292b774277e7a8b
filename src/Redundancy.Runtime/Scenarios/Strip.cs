namespace Redundancy.Scenarios;

/// <summary>
/// Consecutive choices of events that share all but the last event. Every search walks the scenarios in strips, since
/// the work for the shared events is then done once.
/// </summary>
/// <param name="Prefix">The shared events, ascending.</param>
/// <param name="From">The first of the last events.</param>
/// <param name="To">One past the last of them.</param>
internal readonly record struct Strip(int[] Prefix, int From, int To)
{
    /// <summary>The one choice that has no event.</summary>
    public static Strip Intact { get; } = new([], -1, 0);

    /// <summary>The number of choices.</summary>
    public int Count => To - From;

    /// <summary>The number of events in each choice.</summary>
    public int Size => From < 0 ? 0 : Prefix.Length + 1;

    /// <summary>Every choice of exactly so many events, at least one, in lexicographic order.</summary>
    /// <param name="eventCount">The number of events to choose from.</param>
    /// <param name="size">The number of events in a choice.</param>
    /// <param name="width">The most choices in a strip.</param>
    public static IEnumerable<Strip> Exactly(int eventCount, int size, int width)
    {
        foreach (int[] prefix in Combinations.Exactly(eventCount, size - 1))
        {
            int first = prefix.Length == 0 ? 0 : prefix[^1] + 1;
            for (int from = first; from < eventCount; from += width)
                yield return new Strip(prefix, from, Math.Min(eventCount, from + width));
        }
    }

    /// <summary>Every choice of at most so many events, fewest first.</summary>
    public static IEnumerable<Strip> UpTo(int eventCount, int maxEvents, int width) =>
        Enumerable
            .Range(1, Math.Min(maxEvents, eventCount))
            .SelectMany(size => Exactly(eventCount, size, width))
            .Prepend(Intact);

    /// <summary>Writes the events of one of the choices into a buffer of <see cref="Size"/> places.</summary>
    public ReadOnlySpan<int> Choice(int index, Span<int> buffer)
    {
        if (Size == 0)
            return buffer;
        Prefix.CopyTo(buffer);
        buffer[^1] = From + index;
        return buffer;
    }

    /// <summary>The events of one of the choices, as a new array.</summary>
    public int[] Choice(int index) => Size == 0 ? [] : [.. Prefix, From + index];
}
