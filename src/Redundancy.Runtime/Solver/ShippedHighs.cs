using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace Redundancy.Solver;

/// <summary>
/// Where the HiGHS library of the package may lie. A plug-in's host does not read the plug-in's deps.json, and a tool
/// has no entry there, so the package's layout is searched by hand.
/// </summary>
internal static class ShippedHighs
{
    public static bool ExistsForPlatform =>
        Platform is "linux-x64" or "linux-arm64" or "osx-x64" or "osx-arm64" or "win-x64";

    public static string FileName =>
        SystemName switch
        {
            "win" => $"{HighsNative.Library}.dll",
            "osx" => $"lib{HighsNative.Library}.dylib",
            _ => $"lib{HighsNative.Library}.so",
        };

    public static string FolderInPackage => Path.Combine("runtimes", Platform, "native");

    private static string Platform =>
        $"{SystemName}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}";

    private static string SystemName
    {
        get
        {
            if (OperatingSystem.IsWindows())
                return "win";
            if (OperatingSystem.IsMacOS())
                return "osx";
            return OperatingSystem.IsLinux() ? "linux" : "other";
        }
    }

    /// <summary>The folders of this assembly and of the application.</summary>
    public static IEnumerable<string> Folders()
    {
        string?[] folders = [AssemblyFolder(), AppContext.BaseDirectory];
        return folders.OfType<string>().Select(Path.TrimEndingDirectorySeparator).Distinct();
    }

    /// <summary>The paths to try, in order.</summary>
    public static IEnumerable<string> Paths()
    {
        foreach (string folder in Folders())
        {
            yield return Path.Combine(folder, FolderInPackage, FileName);
            yield return Path.Combine(folder, FileName);
        }

        foreach (string folder in Folders().Where(IsPackageFolder))
            yield return Path.Combine(folder, "..", "..", FolderInPackage, FileName);
    }

    /// <summary>Scripts and notebooks load the assembly straight from lib/net8.0 of the unpacked package.</summary>
    private static bool IsPackageFolder(string folder) => Path.GetFileName(Path.GetDirectoryName(folder)) == "lib";

    [UnconditionalSuppressMessage(
        "SingleFile",
        "IL3000",
        Justification = "The empty location of a bundled assembly is handled."
    )]
    private static string? AssemblyFolder() =>
        typeof(ShippedHighs).Assembly.Location is { Length: > 0 } file ? Path.GetDirectoryName(file) : null;
}
