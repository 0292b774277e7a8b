namespace Redundancy;

/// <summary>How serious a finding is.</summary>
public enum Severity
{
    /// <summary>Worth knowing; nothing is wrong.</summary>
    Info,

    /// <summary>Probably a mistake, but the model has a meaning.</summary>
    Warning,

    /// <summary>A mistake.</summary>
    Error,
}
