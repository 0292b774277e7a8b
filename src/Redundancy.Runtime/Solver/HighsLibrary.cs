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

    private static readonly object Gate = new();
    private static volatile bool loaded;

    private static string Remedy =>
        $"set the environment variable {Variable} to the path of a HiGHS shared library, "
        + $"version {HighsFitness.NeededVersion}";

    /// <exception cref="SolverException">The library is missing or unfit.</exception>
    public static void EnsureLoaded()
    {
        if (loaded)
            return;
        lock (Gate)
        {
            if (loaded)
                return;
            nint handle = OpenChosenOrShipped();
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
            : throw SolverException.Unavailable($"There is no HiGHS library at '{path}'. {remedy}");
    }

    private static nint OpenChosenOrShipped()
    {
        if (AppContext.GetData(Setting) is string { Length: > 0 } setting)
            return OpenChosen(setting, $"the setting {Setting}");
        if (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } variable)
            return OpenChosen(variable, $"the environment variable {Variable}");
        return OpenShipped();
    }

    private static nint OpenShipped()
    {
        if (ShippedHighs.Paths().FirstOrDefault(File.Exists) is { } path)
            return Open(Path.GetFullPath(path), RemedyForShipped());

        // The runtime knows where a single file unpacks to, and asks the host's load context.
        if (NativeLibrary.TryLoad(HighsNative.Library, typeof(HighsLibrary).Assembly, null, out nint handle))
            return Accept(handle, ShippedHighs.FileName, $"Reinstall Redundancy, or {Remedy}.");
        if (!ShippedHighs.ExistsForPlatform)
        {
            throw SolverException.Unavailable(
                $"Redundancy comes with no HiGHS solver for {RuntimeInformation.RuntimeIdentifier}. "
                    + $"Build or install HiGHS, and {Remedy}."
            );
        }

        string folders = string.Join("' or '", ShippedHighs.Folders());
        throw SolverException.Unavailable(
            $"The HiGHS solver, {ShippedHighs.FileName}, was not found in '{folders}'. "
                + $"Copy it there from {ShippedHighs.FolderInPackage} in the Redundancy package, or {Remedy}."
        );
    }

    /// <summary>What to do if the shipped library is there but does not load.</summary>
    private static string RemedyForShipped()
    {
        if (OperatingSystem.IsWindows())
            return $"Install the latest Microsoft Visual C++ Redistributable (x64), or {Remedy}.";
        string needs = OperatingSystem.IsMacOS() ? "macOS 11" : "glibc and libstdc++";
        return $"The one that comes with Redundancy needs {needs}. Provide that, or {Remedy}.";
    }

    private static nint Open(string path, string remedy)
    {
        try
        {
            return Accept(NativeLibrary.Load(path), path, remedy);
        }
        catch (Exception failure) when (failure is DllNotFoundException or BadImageFormatException)
        {
            // The runtime's message gives general advice first, and the system's own reason last.
            var tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
            string cause = failure.Message.Split('\n', tidy)[^1];
            throw SolverException.Unavailable($"The HiGHS library '{path}' could not be loaded ({cause}). {remedy}");
        }
    }

    private static nint Accept(nint handle, string path, string remedy)
    {
        if (HighsFitness.FaultOf(handle) is not { } fault)
            return handle;
        NativeLibrary.Free(handle);
        throw SolverException.Unavailable($"The library '{path}' cannot be used: {fault}. {remedy}");
    }
}
