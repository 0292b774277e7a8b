using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace Redundancy.Solver;

/// <summary>
/// Finds the native library and loads it, once. A failure is not remembered, so a host can mend the setting and try
/// again.
/// </summary>
internal static class HighsLibrary
{
    public const string Variable = "REDUNDANCY_HIGHS";
    public const string Setting = "Redundancy.Highs";

    private const string Remedy =
        $"set the environment variable {Variable} to the path of a HiGHS shared library, version 1.12 or a later 1.x";

    private static readonly object Gate = new();
    private static volatile bool loaded;

    private static string Platform =>
        (
            OperatingSystem.IsWindows() ? "win-"
            : OperatingSystem.IsMacOS() ? "osx-"
            : OperatingSystem.IsLinux() ? "linux-"
            : "other-"
        ) + RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();

    private static string FileName =>
        OperatingSystem.IsWindows()
            ? $"{HighsNative.Library}.dll"
            : $"lib{HighsNative.Library}.{(OperatingSystem.IsMacOS() ? "dylib" : "so")}";

    /// <exception cref="SolverException">The library is missing or unfit.</exception>
    public static void EnsureLoaded()
    {
        if (loaded)
            return;
        lock (Gate)
        {
            if (loaded)
                return;
            nint handle =
                AppContext.GetData(Setting) is string { Length: > 0 } setting
                    ? OpenChosen(setting, $"the setting {Setting}")
                : Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } variable
                    ? OpenChosen(variable, $"the environment variable {Variable}")
                : OpenShipped();
            NativeLibrary.SetDllImportResolver(typeof(HighsLibrary).Assembly, (name, _, _) =>
                name == HighsNative.Library ? handle : 0
            );
            loaded = true;
        }
    }

    /// <summary>
    /// Opens the library that a user chose. There is no falling back on the shipped one, which would hide the mistake.
    /// </summary>
    public static nint OpenChosen(string path, string source)
    {
        string remedy = $"Correct {source}, or clear it to use the HiGHS that comes with Redundancy.";
        return File.Exists(path)
            ? Open(Path.GetFullPath(path), remedy)
            : throw new SolverException($"There is no HiGHS library at '{path}'. {remedy}");
    }

    private static nint OpenShipped()
    {
        string remedy = OperatingSystem.IsWindows()
            ? $"Install the latest Microsoft Visual C++ Redistributable (x64), or {Remedy}."
            : $"The one that comes with Redundancy needs {(OperatingSystem.IsMacOS() ? "macOS 11" : "glibc and libstdc++")}. Provide that, or {Remedy}.";

        // A plug-in's host does not read the plug-in's deps.json, and a tool has no entry there, so the package's
        // layout is searched by hand.
        string[] folders =
        [
            .. new[] { AssemblyFolder(), AppContext.BaseDirectory }
                .OfType<string>()
                .Select(Path.TrimEndingDirectorySeparator)
                .Distinct(),
        ];
        string native = Path.Combine("runtimes", Platform, "native");
        var paths = folders
            .SelectMany(folder => new[] { Path.Combine(folder, native, FileName), Path.Combine(folder, FileName) })
            .Concat(
                folders.Where(IsPackageFolder).Select(folder => Path.Combine(folder, "..", "..", native, FileName))
            );
        if (paths.FirstOrDefault(File.Exists) is { } path)
            return Open(Path.GetFullPath(path), remedy);

        // The runtime knows where a single file unpacks to, and asks the host's load context.
        if (NativeLibrary.TryLoad(HighsNative.Library, typeof(HighsLibrary).Assembly, null, out nint handle))
            return Accept(handle, FileName, $"Reinstall Redundancy, or {Remedy}.");
        throw new SolverException(
            Platform is "linux-x64" or "linux-arm64" or "osx-x64" or "osx-arm64" or "win-x64"
                ? $"The HiGHS solver, {FileName}, was not found in '{string.Join("' or '", folders)}'. "
                    + $"Copy it there from {native} in the Redundancy package, or {Remedy}."
                : $"Redundancy comes with no HiGHS solver for {RuntimeInformation.RuntimeIdentifier}. Build or install HiGHS, and {Remedy}."
        );
    }

    /// <summary>Scripts and notebooks load the assembly straight from lib/net8.0 of the unpacked package.</summary>
    private static bool IsPackageFolder(string folder) => Path.GetFileName(Path.GetDirectoryName(folder)) == "lib";

    [UnconditionalSuppressMessage(
        "SingleFile",
        "IL3000",
        Justification = "The empty location of a bundled assembly is handled."
    )]
    private static string? AssemblyFolder() =>
        typeof(HighsLibrary).Assembly.Location is { Length: > 0 } file ? Path.GetDirectoryName(file) : null;

    private static nint Open(string path, string remedy)
    {
        try
        {
            return Accept(NativeLibrary.Load(path), path, remedy);
        }
        catch (Exception failure) when (failure is DllNotFoundException or BadImageFormatException)
        {
            string cause = failure.Message.Split(
                '\n',
                StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
            )[^1];
            throw new SolverException($"The HiGHS library '{path}' could not be loaded ({cause}). {remedy}");
        }
    }

    private static nint Accept(nint handle, string path, string remedy)
    {
        if (HighsFitness.FaultOf(handle) is not { } fault)
            return handle;
        NativeLibrary.Free(handle);
        throw new SolverException($"The library '{path}' cannot be used: {fault}. {remedy}");
    }
}
