using System.Runtime.InteropServices;

namespace Redundancy.Solver;

/// <summary>
/// The part of HiGHS 1.12's C interface (highs_c_api.h) that we call. HighsInt is 32 bits; loading checks that.
/// </summary>
internal static unsafe partial class HighsNative
{
    public const string Library = "redundancy_highs";
    public const int Error = -1;
    public const int ColumnWise = 1;
    public const int Minimize = 1;
    public const int SimplexInterrupt = 1;
    public const int IpmInterrupt = 2;

    [LibraryImport(Library)]
    public static partial nint Highs_create();

    [LibraryImport(Library)]
    public static partial void Highs_destroy(nint highs);

    [LibraryImport(Library)]
    public static partial int Highs_run(nint highs);

    [LibraryImport(Library)]
    public static partial int Highs_passMip(
        nint highs,
        int columns,
        int rows,
        int entries,
        int format,
        int sense,
        double offset,
        double[] cost,
        double[] columnLower,
        double[] columnUpper,
        double[] rowLower,
        double[] rowUpper,
        int[] start,
        int[] index,
        double[] value,
        int[]? integrality
    );

    [LibraryImport(Library)]
    public static partial int Highs_changeColBounds(nint highs, int column, double lower, double upper);

    [LibraryImport(Library)]
    public static partial int Highs_changeColsCostByRange(nint highs, int first, int last, double[] cost);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_setBoolOptionValue(nint highs, string option, int value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_setIntOptionValue(nint highs, string option, int value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_setDoubleOptionValue(nint highs, string option, double value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_setStringOptionValue(nint highs, string option, string value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_readModel(nint highs, string file);

    [LibraryImport(Library)]
    public static partial int Highs_getNumCol(nint highs);

    [LibraryImport(Library)]
    public static partial int Highs_getNumRow(nint highs);

    [LibraryImport(Library)]
    public static partial int Highs_getNumNz(nint highs);

    [LibraryImport(Library)]
    public static partial int Highs_getModelStatus(nint highs);

    [LibraryImport(Library)]
    public static partial double Highs_getObjectiveValue(nint highs);

    [LibraryImport(Library)]
    public static partial int Highs_getSolution(
        nint highs,
        [Out] double[] columnValue,
        [Out] double[] columnDual,
        [Out] double[] rowValue,
        [Out] double[] rowDual
    );

    /// <summary>
    /// The callback takes (type, message, data out, data in, user data). The first int of data in asks for an
    /// interrupt.
    /// </summary>
    [LibraryImport(Library)]
    public static partial int Highs_setCallback(
        nint highs,
        delegate* unmanaged[Cdecl]<int, nint, nint, int*, nint, void> callback,
        nint userData
    );

    [LibraryImport(Library)]
    public static partial int Highs_startCallback(nint highs, int type);
}
