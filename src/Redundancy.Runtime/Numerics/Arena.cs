using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Redundancy.Numerics;

/// <summary>
/// Zeroed native memory on cache-line boundaries, all freed at once. The managed heap gives neither the alignment nor a
/// prompt release.
/// </summary>
internal sealed unsafe class Arena : IDisposable
{
    private const int CacheLine = 64;

    private readonly List<nint> blocks = [];

    /// <summary>Room for so many vectors. Any thread may ask.</summary>
    public Vector256<double>* Lanes(long count)
    {
        nint block = (nint)NativeMemory.AllocZeroed((nuint)(count * sizeof(Vector256<double>) + CacheLine));
        lock (blocks)
            blocks.Add(block);
        nint aligned = (block + CacheLine - 1) & -CacheLine;
        return (Vector256<double>*)aligned;
    }

    /// <summary>The same for vectors of <see cref="Numerics.Singles"/>, which are twice as long.</summary>
    public Vector512<float>* Singles(long count) => (Vector512<float>*)Lanes(2 * count);

    public void Dispose()
    {
        blocks.ForEach(block => NativeMemory.Free((void*)block));
        blocks.Clear();
    }
}
