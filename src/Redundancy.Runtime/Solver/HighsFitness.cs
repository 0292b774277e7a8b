using System.Runtime.InteropServices;
using static Redundancy.Solver.HighsNative;

namespace Redundancy.Solver;

/// <summary>
/// Whether a loaded library is a HiGHS that the binding can call. An unfit one would crash, or misread every index.
/// </summary>
internal static unsafe class HighsFitness
{
    // The version whose header the binding follows. Later minor versions keep its C interface.
    private const int Major = 1;
    private const int LeastMinor = 12;

    private const string SizeOfIndex = "Highs_getSizeofHighsInt";

    /// <summary>Every function of <see cref="HighsNative"/>.</summary>
    public static IReadOnlyList<string> Exports { get; } =
    [
        nameof(Highs_create),
        nameof(Highs_destroy),
        nameof(Highs_run),
        nameof(Highs_getNumNz),
        nameof(Highs_passMip),
        nameof(Highs_readModel),
        nameof(Highs_changeColBounds),
        nameof(Highs_changeColsCostByRange),
        nameof(Highs_setCallback),
        nameof(Highs_startCallback),
        nameof(Highs_setBoolOptionValue),
        nameof(Highs_setIntOptionValue),
        nameof(Highs_setDoubleOptionValue),
        nameof(Highs_setStringOptionValue),
        nameof(Highs_getNumCol),
        nameof(Highs_getNumRow),
        nameof(Highs_getModelStatus),
        nameof(Highs_getObjectiveValue),
        nameof(Highs_getSolution),
    ];

    public static string NeededVersion => $"{Major}.{LeastMinor} or a later {Major}.x";

    /// <summary>What is wrong with the library, or null.</summary>
    public static string? FaultOf(nint library)
    {
        nint Find(string name) => NativeLibrary.TryGetExport(library, name, out nint address) ? address : 0;

        nint versionMajor = Find("Highs_versionMajor");
        nint versionMinor = Find("Highs_versionMinor");
        if (versionMajor == 0 || versionMinor == 0)
            return $"it is not HiGHS, or is a HiGHS older than {Major}.{LeastMinor}";
        int major = ((delegate* unmanaged<int>)versionMajor)();
        int minor = ((delegate* unmanaged<int>)versionMinor)();
        if (major != Major || minor < LeastMinor)
            return FormattableString.Invariant($"it is HiGHS {major}.{minor}, but {NeededVersion} is needed");
        if (Exports.Append(SizeOfIndex).FirstOrDefault(name => Find(name) == 0) is { } missing)
            return $"it lacks the function {missing}";

        nint instance = ((delegate* unmanaged<nint>)Find(nameof(Highs_create)))();
        int size = ((delegate* unmanaged<nint, int>)Find(SizeOfIndex))(instance);
        ((delegate* unmanaged<nint, void>)Find(nameof(Highs_destroy)))(instance);
        return size == sizeof(int) ? null : "it has 64-bit indices, so it must be built again with HIGHSINT64 off";
    }
}
