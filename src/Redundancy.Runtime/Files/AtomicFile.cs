namespace Redundancy.Files;

/// <summary>
/// Writes a file so that a kill, a full disk or an exception leaves either the earlier file or the whole new one.
/// </summary>
internal static class AtomicFile
{
    /// <summary>
    /// Writes beside the target and renames over it. A symbolic link stays a link, and an earlier file's permissions
    /// are kept. A pipe or a device has no contents to protect and must not be renamed over, so it is written directly.
    /// </summary>
    /// <exception cref="IOException">
    /// The file could not be written. The message names <paramref name="path"/>.
    /// </exception>
    /// <exception cref="UnauthorizedAccessException">The file or its folder is read-only.</exception>
    public static void Write(string path, Action<Stream> write)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        string fullPath = Path.GetFullPath(path);
        if (Directory.Exists(fullPath))
            throw new IOException($"Cannot write '{path}': it is a folder.");

        using (var earlier = OpenExisting(fullPath))
        {
            if (earlier is not null && (NamesOpenStream(fullPath) || !IsRegular(earlier)))
            {
                if (earlier.CanSeek)
                    earlier.Seek(0, SeekOrigin.End);
                write(earlier);
                return;
            }
        }

        Replace(path, RealPath.Of(fullPath), write);
    }

    private static void Replace(string path, string target, Action<Stream> write)
    {
        string folder = Path.GetDirectoryName(target)!;
        if (!Directory.Exists(folder))
            throw new DirectoryNotFoundException($"Cannot write '{path}': there is no folder '{folder}'.");

        string draft = Path.Combine(folder, $".redundancy-{Guid.NewGuid():N}.tmp");
        try
        {
            WriteDraft(draft, target, write);
            if (OperatingSystem.IsWindows() && File.Exists(target))
                File.Replace(draft, target, null, ignoreMetadataErrors: true); // This keeps the access control list.
            else
                File.Move(draft, target, overwrite: true);
        }
        catch (IOException failure)
        {
            throw new IOException(
                $"Cannot write '{path}': {failure.Message.Replace(draft, target, StringComparison.Ordinal)}",
                failure
            );
        }
        catch (ArgumentOutOfRangeException failure) when (failure is { ParamName: "value", ActualValue: null })
        {
            // This is how .NET reports EFBIG.
            throw new IOException($"Cannot write '{path}': {failure.Message}", failure);
        }
        catch (UnauthorizedAccessException failure)
        {
            throw new UnauthorizedAccessException(
                $"Cannot write '{path}': no permission to make a file in '{folder}'.",
                failure
            );
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }

    private static void WriteDraft(string draft, string target, Action<Stream> write)
    {
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.Write,
            BufferSize = 1 << 16,
        };
        if (!OperatingSystem.IsWindows() && File.Exists(target))
            options.UnixCreateMode = File.GetUnixFileMode(target);

        // The callback may close its stream, as a StreamWriter does, so the flush to the disk goes through a second
        // one.
        using (var stream = new FileStream(draft, options))
        {
            write(stream);
        }

        using var written = new FileStream(draft, FileMode.Open, FileAccess.Write);
        written.Flush(flushToDisk: true);

        // The umask may have narrowed the mode at creation.
        if (!OperatingSystem.IsWindows() && options.UnixCreateMode is { } mode && File.GetUnixFileMode(draft) != mode)
            File.SetUnixFileMode(draft, mode);
    }

    /// <summary>
    /// Opening without truncation changes nothing, and refuses a read-only file, which a rename would replace
    /// regardless.
    /// </summary>
    private static FileStream? OpenExisting(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (IOException missing) when (missing is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    /// <summary>Standard output may be redirected to a regular file, which the shell holds open.</summary>
    private static bool NamesOpenStream(string path) =>
        path is "/dev/stdout" or "/dev/stderr"
        || path.StartsWith("/dev/fd/", StringComparison.Ordinal)
        || path.StartsWith("/proc/self/fd/", StringComparison.Ordinal);

    /// <summary>
    /// .NET does not tell a file's type. A pipe cannot seek, and a device has no length and cannot be given one.
    /// </summary>
    private static bool IsRegular(FileStream file)
    {
        if (!file.CanSeek)
            return false;
        try
        {
            if (file.Length == 0)
                file.SetLength(0);
            return true;
        }
        catch (Exception refusal) when (refusal is IOException or NotSupportedException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
