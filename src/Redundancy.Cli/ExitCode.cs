namespace Redundancy.Cli;

/// <summary>How the process ends. Scripts depend on these numbers.</summary>
internal enum ExitCode
{
    Answered = 0,
    NotMet = 1,
    BadInput = 2,
    Stopped = 3,
    Failed = 4,
    NotWritten = 5,
}
