namespace Redundancy.Cli;

/// <summary>What can be known about an output's path before the work starts.</summary>
internal static class OutputPath
{
    /// <summary>As many as Linux follows in one path before it takes them for a circle.</summary>
    private const int MaxLinks = 40;

    /// <summary>Windows refuses these in a name, but for ':', after which it would write to a hidden stream.</summary>
    private const string NotInWindowsNames = "<>:\"|?*";

    /// <summary>Refuses a path that cannot take a file. No file is changed, and none is left behind.</summary>
    public static void Check(string flag, string path) => Check(flag, path, OperatingSystem.IsWindows());

    /// <summary>The same, with or without the rules that Windows has for names.</summary>
    public static void Check(string flag, string path, bool windowsNames)
    {
        if (string.IsNullOrWhiteSpace(path) || path.StartsWith('-'))
            throw new UsageException($"{flag} needs a file name, not '{path}'.");
        string? fault = windowsNames ? FaultOfWindowsName(path) : null;
        try
        {
            fault ??= FaultOnDisk(path);
        }
        catch (PathTooLongException)
        {
            fault = $"the name '{path}' is too long";
        }
        catch (Exception failure) when (failure is ArgumentException || IsRefusal(failure))
        {
            fault = $"'{path}' is not a name that a file can have here";
        }

        if (fault is not null)
            throw new UsageException($"{flag}: {fault}.");
    }

    public static bool Same(string a, string b)
    {
        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        try
        {
            return string.Equals(Resolve(a), Resolve(b), comparison);
        }
        catch (Exception failure) when (failure is ArgumentException || IsRefusal(failure))
        {
            // One of them names no file, which its own check will say.
            return false;
        }
    }

    private static bool IsRefusal(Exception failure) => failure is IOException or UnauthorizedAccessException;

    /// <summary>
    /// A trial would not show these faults: Windows takes some such names without an error, and writes elsewhere.
    /// </summary>
    private static string? FaultOfWindowsName(string path)
    {
        bool hasDrive = path is [_, ':', ..] && char.IsAsciiLetter(path[0]);
        string rest = hasDrive ? path["C:".Length..] : path;
        string name = rest[(rest.AsSpan().LastIndexOfAny('\\', '/') + 1)..];
        if (name is "" or "." or "..")
            return $"'{path}' is a folder; give a file name";
        if (path.StartsWith(@"\\.\", StringComparison.Ordinal) || IsWindowsDevice(name))
            return $"'{path}' is a device on Windows; give the name of an ordinary file";
        if (name.Any(c => c < ' ' || NotInWindowsNames.Contains(c)))
            return $"'{path}' has a control character or one of {NotInWindowsNames} in its name, which Windows refuses";
        if (name[^1] is '.' or ' ')
            return $"'{path}' ends in a dot or a space, which Windows would drop";
        return null;
    }

    /// <summary>An extension makes no difference: "nul.html" is the device NUL.</summary>
    private static bool IsWindowsDevice(string name)
    {
        string stem = name.Split('.')[0].TrimEnd(' ').ToUpperInvariant();
        if (stem is [.., (>= '1' and <= '9') or '¹' or '²' or '³'])
            return stem[..^1] is "COM" or "LPT";
        return stem is "CON" or "PRN" or "AUX" or "NUL" or "CONIN$" or "CONOUT$";
    }

    private static string? FaultOnDisk(string path)
    {
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            return $"'{path}' is a folder; give a file name";
        var file = new FileInfo(Resolve(path));
        string folder = file.DirectoryName!;
        if (!Directory.Exists(folder))
            return $"the folder of '{path}' does not exist";
        if (file.LinkTarget is not null)
            return $"the symbolic link '{path}' leads in a circle";
        if (HoldsDevices(folder))
            return $"'{path}' is a device; give the name of an ordinary file";
        if (file.Exists && file.IsReadOnly)
            return $"'{path}' is read-only";
        if (file.Exists && !CanOpen(file))
            return $"'{path}' is open in another program, or is protected";

        // A save first writes a file beside its target, with a name of this length.
        string trial = Path.Combine(folder, $".redundancy-{Guid.NewGuid():N}.try");
        if (!Succeeds(() => CreateAndDelete(trial)))
            return $"no file can be written in '{folder}'";
        if (!file.Exists)
            TryName(trial, file.Name);
        return null;
    }

    private static bool HoldsDevices(string folder) =>
        !OperatingSystem.IsWindows()
        && (folder is "/dev" or "/dev/pts" or "/dev/fd" || folder.StartsWith("/proc/", StringComparison.Ordinal));

    /// <summary>
    /// A named pipe, which has no length, is not tried: opening it would wait for a reader, and end it.
    /// </summary>
    private static bool CanOpen(FileInfo file)
    {
        if (file.Length == 0 && !OperatingSystem.IsWindows())
            return true;
        const FileShare Anyone = FileShare.ReadWrite | FileShare.Delete;
        return Succeeds(() => file.Open(FileMode.Open, FileAccess.Write, Anyone).Dispose());
    }

    /// <summary>
    /// Only the file system knows which names it takes, and throws here if it refuses this one. The name is tried in a
    /// folder of its own, where it cannot meet a file that another run is saving.
    /// </summary>
    private static void TryName(string trialFolder, string name)
    {
        // A user may have the right to make files, but not folders.
        if (!Succeeds(() => Directory.CreateDirectory(trialFolder)))
            return;
        try
        {
            CreateAndDelete(Path.Combine(trialFolder, name));
        }
        finally
        {
            // If a scanner holds the folder, an empty folder stays. That says nothing against the name.
            _ = Succeeds(() => Directory.Delete(trialFolder));
        }
    }

    private static void CreateAndDelete(string path) =>
        File.OpenHandle(path, FileMode.CreateNew, FileAccess.Write, options: FileOptions.DeleteOnClose).Dispose();

    private static bool Succeeds(Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception failure) when (IsRefusal(failure))
        {
            return false;
        }
    }

    /// <summary>The full path with every link followed, those of its folders included.</summary>
    private static string Resolve(string path, int links = 0)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        parent = Resolve(parent, links);
        path = Path.Combine(parent, Path.GetFileName(path));
        return links < MaxLinks && new FileInfo(path).LinkTarget is { } target
            ? Resolve(Path.Combine(parent, target), links + 1)
            : path;
    }
}
