namespace Redundancy.Files;

/// <summary>
/// The bounds that keep the time and memory for reading any file small. A model and its tables share one allowance.
/// </summary>
internal static class FileLimits
{
    /// <summary>Room for hundreds of thousands of members, and still readable within a gigabyte of memory.</summary>
    public const int MaxMegabytes = 64;

    public const int MaxBytes = MaxMegabytes << 20;

    /// <summary>
    /// Numbers, texts, lists and objects; cells and rows of a table; fields of a deck. A member takes five to ten.
    /// </summary>
    public const int MaxValues = 4_000_000;

    /// <summary>Lists and objects inside each other. Format 1 needs six.</summary>
    public const int MaxDepth = 32;

    /// <summary>
    /// Errors, and as many warnings. Past that the file is of another kind, and nobody reads the list.
    /// </summary>
    public const int MaxProblems = 200;
}
