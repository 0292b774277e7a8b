using System.CommandLine;

namespace Redundancy.Cli;

/// <summary>A file to write, and the flag or argument that asks for it.</summary>
internal sealed record OutputFile(Symbol Flag, string Path)
{
    /// <summary>Null when the flag was left out.</summary>
    public static OutputFile? Of(Call call, Option<string> flag) => call.Get(flag) is { } path ? new(flag, path) : null;

    /// <summary>Refuses a file that exists, unless a switch allows that.</summary>
    public void RefuseToReplace(Call call, Option<bool> overwrite)
    {
        if (File.Exists(Path) && !call.Has(overwrite))
            throw new UsageException($"'{Path}' exists. Choose another name, or replace it with {overwrite.Name}.");
    }
}
