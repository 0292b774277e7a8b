namespace Redundancy.Execution;

/// <summary>
/// How much memory a calculation may take. It may decide what is kept and what is computed again, or that a calculation
/// stops, but never the order of any arithmetic: results must not depend on the machine.
/// </summary>
internal static class Memory
{
    /// <summary>
    /// A cache that has been emptied takes its room until the garbage is collected, and the model, other caches and the
    /// host need room too.
    /// </summary>
    private const double CacheShare = 0.2;

    /// <summary>The rest is left for the searches, their caches and the host.</summary>
    private const double SolverShare = 0.5;

    /// <summary>The bytes that an optimizer may take for what it cannot do without.</summary>
    public static double ForSolver => SolverShare * Available;

    /// <summary>The machine's memory, or the limit of the container or of the heap if that is less.</summary>
    private static long Available => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>The bytes that a cache may take, given those that it would take on a large machine.</summary>
    public static long ForCache(long wanted) => Math.Min(wanted, (long)(CacheShare * Available));
}
