using System.Runtime.CompilerServices;

namespace Redundancy.Sparse;

/// <summary>Hints to the JIT compiler.</summary>
internal static class Compile
{
    /// <summary>
    /// Skips the JIT's slow first tier. This is AggressiveOptimization, for which netstandard2.0 has no name.
    /// </summary>
    public const MethodImplOptions Optimized = (MethodImplOptions)512;
}
