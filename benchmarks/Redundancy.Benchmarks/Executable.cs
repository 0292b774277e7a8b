using System.Diagnostics;

namespace Redundancy.Benchmarks;

/// <summary>A program that the benchmarks time as a process of its own.</summary>
internal sealed record Executable(string Description, string FileName, params string[] FirstArguments)
{
    private const string ToolVariable = "REDUNDANCY_TOOL";

    /// <summary>The published or installed tool that the environment names, or else the one built alongside.</summary>
    public static Executable Tool { get; } =
        Environment.GetEnvironmentVariable(ToolVariable) is { Length: > 0 } path
            ? new(path, path)
            : Alongside($"redundancy.dll, from IL (set {ToolVariable} to time the native tool)", "redundancy.dll");

    public static Executable Empty { get; } = Alongside("an empty .NET program", "Redundancy.Benchmarks.Empty.dll");

    public ProcessStartInfo With(params string[] arguments) =>
        new(FileName, [.. FirstArguments, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

    private static Executable Alongside(string description, string assembly) =>
        new(description, "dotnet", Path.Combine(AppContext.BaseDirectory, assembly));
}
