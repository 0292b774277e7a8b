namespace Redundancy.Cli;

/// <summary>What can be known about an output's path before the work starts.</summary>
internal static class OutputPath
{
    /// <summary>
    /// Refuses a path that cannot take a file, by trying a temporary one beside it, as the atomic write will.
    /// </summary>
    public static void Check(string flag, string path)
    {
        if (string.IsNullOrWhiteSpace(path) || path.StartsWith('-'))
            throw new UsageException($"{flag} needs a file name, not '{path}'.");
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            throw new UsageException($"{flag}: '{path}' is a folder; give a file name.");
        string folder = Path.GetDirectoryName(Resolve(path))!;
        if (!Directory.Exists(folder))
            throw new UsageException($"{flag}: the folder of '{path}' does not exist.");
        if (
            !OperatingSystem.IsWindows()
            && (folder is "/dev" or "/dev/pts" or "/dev/fd" || folder.StartsWith("/proc/", StringComparison.Ordinal))
        )
            throw new UsageException($"{flag}: '{path}' is a device; give the name of an ordinary file.");
        if (File.Exists(path) && new FileInfo(path).IsReadOnly)
            throw new UsageException($"{flag}: '{path}' is read-only.");
        try
        {
            File.Create(Path.Combine(folder, $".{Path.GetRandomFileName()}"), 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"{flag}: no file can be written in '{folder}'.");
        }
    }

    public static bool Same(string a, string b) =>
        string.Equals(
            Resolve(a),
            Resolve(b),
            OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase
        );

    /// <summary>The full path with every link followed, those of its folders included.</summary>
    private static string Resolve(string path, int links = 0)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        parent = Resolve(parent, links);
        path = Path.Combine(parent, Path.GetFileName(path));
        return links < 40 && new FileInfo(path).LinkTarget is { } target
            ? Resolve(Path.Combine(parent, target), links + 1)
            : path;
    }
}
