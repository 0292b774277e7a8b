using System.Diagnostics;

namespace Redundancy.Tests.SecondOpinion;

internal static class OtherProgram
{
    public static string Find(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name))
            .FirstOrDefault(File.Exists);

    /// <summary>Runs a program that must succeed, and returns what it prints.</summary>
    public static string Run(string name, string folder, params string[] arguments)
    {
        string path = Find(name);
        Assert.True(path is not null, $"{name} is not on the PATH.");
        using var process = Process.Start(
            new ProcessStartInfo(path, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true }
        );
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, output);
        return output;
    }
}
