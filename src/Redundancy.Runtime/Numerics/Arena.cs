using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Redundancy.Numerics;

/// <summary>
/// Zeroed native memory on cache-line boundaries, all freed at once. The managed heap gives neither the alignment nor a
/// prompt release.
/// </summary>
internal sealed unsafe class Arena : IDisposable
{
    private readonly List<nint> blocks = [];

    public Vector256<double>* Lanes(long count)
    {
        nint block = (nint)NativeMemory.AllocZeroed((nuint)count + 2, 32);
        lock (blocks)
            blocks.Add(block);
        return (Vector256<double>*)((block + 63) & ~63);
    }

    public void Dispose()
    {
        blocks.ForEach(block => NativeMemory.Free((void*)block));
        blocks.Clear();
    }
}
