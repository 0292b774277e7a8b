namespace Redundancy.Cli;

/// <summary>Standard output and standard error, and whether a person is watching each.</summary>
internal sealed record Streams(
    TextWriter Out,
    TextWriter Error,
    bool OutIsTerminal = false,
    bool ErrorIsTerminal = false
);
