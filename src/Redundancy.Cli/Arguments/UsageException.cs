namespace Redundancy.Cli;

/// <summary>The arguments cannot be followed. The message says why, and what would work.</summary>
internal sealed class UsageException(string message) : Exception(message);
