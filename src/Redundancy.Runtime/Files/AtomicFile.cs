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
    /// The file could not be written. The message names <paramref name="path"/>, and any other file that now holds the
    /// new or the earlier contents.
    /// </exception>
    /// <exception cref="UnauthorizedAccessException">The file or its folder is read-only.</exception>
    public static void Write(string path, Action<Stream> write) => Write(path, write, FileOperations.OfSystem);

    /// <inheritdoc cref="Write(string, Action{Stream})"/>
    public static void Write(string path, Action<Stream> write, FileOperations operations)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        string fullPath = Path.GetFullPath(path);
        if (Directory.Exists(fullPath))
            throw new IOException($"Cannot write '{path}': it is a folder.");

        using (var earlier = OpenExisting(fullPath, operations))
        {
            if (earlier is not null && (NamesOpenStream(fullPath) || !IsRegular(earlier)))
            {
                if (earlier.CanSeek)
                    earlier.Seek(0, SeekOrigin.End);
                write(earlier);
                return;
            }
        }

        Replace(path, RealPath.Of(fullPath), write, operations);
    }

    private static void Replace(string path, string target, Action<Stream> write, FileOperations operations)
    {
        string folder = Path.GetDirectoryName(target)!;
        if (!Directory.Exists(folder))
            throw new DirectoryNotFoundException($"Cannot write '{path}': there is no folder '{folder}'.");

        var draft = new Draft(target, operations);
        string Explain(Exception failure) =>
            $"Cannot write '{path}': {failure.Message.Replace(draft.Location, target, StringComparison.Ordinal)}";
        try
        {
            draft.Write(write);
        }
        catch (IOException failure)
        {
            throw new IOException(Explain(failure), failure);
        }
        catch (ArgumentOutOfRangeException failure) when (failure is { ParamName: "value", ActualValue: null })
        {
            // This is how .NET reports a file that is past the greatest size allowed.
            throw new IOException(Explain(failure), failure);
        }
        catch (UnauthorizedAccessException failure)
        {
            throw new UnauthorizedAccessException(
                $"Cannot write '{path}': no permission to make a file in '{folder}'.",
                failure
            );
        }

        try
        {
            draft.Commit();
        }
        catch (IOException failure)
        {
            throw new IOException(Explain(failure) + draft.DescribeRemains(), failure);
        }
        catch (UnauthorizedAccessException failure)
        {
            throw new UnauthorizedAccessException(Explain(failure) + draft.DescribeRemains(), failure);
        }
    }

    /// <summary>
    /// Opening without truncation changes nothing, and refuses a read-only file, which a rename would replace
    /// regardless.
    /// </summary>
    private static FileStream? OpenExisting(string path, FileOperations operations)
    {
        try
        {
            FileStream? file = null;
            operations.Retry(() => file = operations.Open(path), FileOperations.IsInUse);
            return file;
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
