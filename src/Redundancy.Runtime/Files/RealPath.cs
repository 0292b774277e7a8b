namespace Redundancy.Files;

/// <summary>
/// The full path of a file with every symbolic link followed, in its folders too. The file need not exist.
/// </summary>
internal static class RealPath
{
    /// <summary>As many as Linux follows in one path before it takes them for a circle.</summary>
    private const int MaxLinks = 40;

    public static string Of(string path)
    {
        int links = 0;
        return Follow("", Path.GetFullPath(path), ref links);
    }

    /// <summary>Whether two paths lead to one file. Windows and macOS ignore letter case by default.</summary>
    public static bool Same(string first, string second) =>
        string.Equals(
            Of(first),
            Of(second),
            OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase
        );

    /// <summary>
    /// One name at a time, because ".." in a link means the parent of the real folder, not of the one that was spelled.
    /// </summary>
    private static string Follow(string current, string path, ref int links)
    {
        string root = Path.GetPathRoot(path) ?? "";
        if (root.Length > 0)
            current = root;
        char[] separators = [Path.DirectorySeparatorChar, '/'];
        foreach (string name in path[root.Length..].Split(separators, StringSplitOptions.RemoveEmptyEntries))
        {
            if (name == "..")
            {
                current = Path.GetDirectoryName(current) ?? current;
            }
            else if (name != ".")
            {
                string next = Path.Combine(current, name);
                string? target = new FileInfo(next).LinkTarget;
                if (target is not null)
                    links++;
                if (links > MaxLinks)
                    throw new IOException($"The symbolic link '{next}' leads in a circle.");
                current = target is null ? next : Follow(current, target, ref links);
            }
        }

        return current;
    }
}
