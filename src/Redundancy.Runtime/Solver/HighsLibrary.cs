using System.Runtime.InteropServices;

namespace Redundancy.Solver;

/// <summary>Finds and loads the native library, once.</summary>
internal static class HighsLibrary
{
    private static readonly Lazy<nint> Handle = new(() =>
    {
        nint handle = NativeLibrary.Load(HighsNative.Library, typeof(HighsLibrary).Assembly, null);
        NativeLibrary.SetDllImportResolver(typeof(HighsLibrary).Assembly, (name, _, _) => name == HighsNative.Library ? handle : 0);
        return handle;
    });

    public static void EnsureLoaded() => _ = Handle.Value;
}
