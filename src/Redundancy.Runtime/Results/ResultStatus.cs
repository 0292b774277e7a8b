namespace Redundancy;

/// <summary>How a calculation ended. Read it before any number.</summary>
public enum ResultStatus
{
    /// <summary>The question was answered.</summary>
    Solved,

    /// <summary>
    /// In some scenario the truss cannot carry its permanent load or, for an elastic measure, its full load.
    /// </summary>
    Collapsed,

    /// <summary>The load factor has no limit: the variable load is zero or goes straight into the supports.</summary>
    Unbounded,

    /// <summary>No design within the bounds can do it.</summary>
    Infeasible,

    /// <summary>It was cancelled or ran out of time. The numbers are the best so far, not the answer.</summary>
    Stopped,
}
