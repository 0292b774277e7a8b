namespace Redundancy.Files;

/// <summary>
/// New contents in a file of their own beside the target, until they take its place. Any step may fail, so the earlier
/// file is deleted only once the draft is in place, and a whole draft only while the earlier file is.
/// </summary>
internal sealed class Draft
{
    /// <summary>Large enough that a writer of short lines makes few system calls.</summary>
    private const int BufferBytes = 1 << 16;

    private readonly string target;
    private readonly FileOperations operations;

    /// <summary>
    /// Where Windows puts the earlier file on the way. Given no such name, it deletes that file first.
    /// </summary>
    private readonly string backup;

    public Draft(string target, FileOperations operations)
    {
        this.target = target;
        this.operations = operations;
        string stem = Path.Combine(Path.GetDirectoryName(target)!, $".redundancy-{Guid.NewGuid():N}");
        Location = stem + ".tmp";
        backup = stem + ".old";
    }

    public string Location { get; }

    /// <summary>Writes the whole draft to the disk, or leaves no file.</summary>
    public void Write(Action<Stream> write)
    {
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.Write,
            BufferSize = BufferBytes,
        };
        if (!OperatingSystem.IsWindows() && File.Exists(target))
            options.UnixCreateMode = File.GetUnixFileMode(target);
        try
        {
            using (var stream = new DurableStream(Location, options))
            {
                write(stream);
            }

            // The umask may have narrowed the mode at creation.
            if (!OperatingSystem.IsWindows() && options.UnixCreateMode is { } mode)
            {
                if (File.GetUnixFileMode(Location) != mode)
                    File.SetUnixFileMode(Location, mode);
            }
        }
        catch
        {
            Discard(Location);
            throw;
        }
    }

    /// <summary>
    /// Puts the draft in the target's place. If that fails, it brings the earlier file back if it can.
    /// </summary>
    public void Commit()
    {
        try
        {
            operations.Retry(TakePlace, MayPass);
        }
        catch (Exception failure) when (FileOperations.IsRefusal(failure))
        {
            if (File.Exists(backup) && !File.Exists(target))
                Attempt(() => operations.Move(backup, target, overwrite: false));

            // While there is a backup, a file at the target is not the earlier one.
            if (File.Exists(target) && !File.Exists(backup))
                Discard(Location);
            throw;
        }

        Discard(backup);
    }

    /// <summary>Sentences that name the files that a failed <see cref="Commit"/> has left; empty if none.</summary>
    public string DescribeRemains()
    {
        string draft = File.Exists(Location) ? $" The new contents are in '{Location}'." : "";
        string earlier = File.Exists(backup) ? $" The earlier file is now '{backup}'." : "";
        return draft + earlier;
    }

    /// <summary>Windows also says "access denied" of a rename onto a file that is open, or is being deleted.</summary>
    private bool MayPass(Exception failure) =>
        FileOperations.IsInUse(failure) || (operations.NeedsReplace && failure is UnauthorizedAccessException);

    /// <summary>A replacement that failed halfway has taken the target away, and a move finishes it.</summary>
    private void TakePlace()
    {
        if (operations.NeedsReplace && File.Exists(target))
            operations.Replace(Location, target, backup);
        else
            operations.Move(Location, target, overwrite: true);
    }

    private void Discard(string path)
    {
        if (File.Exists(path))
            Attempt(() => operations.Delete(path));
    }

    private void Attempt(Action tidying)
    {
        try
        {
            operations.Retry(tidying, MayPass);
        }
        catch (Exception failure) when (FileOperations.IsRefusal(failure))
        {
            // A file stays where it is, which loses nothing. This failure must not hide how the save itself ended.
        }
    }

    /// <summary>
    /// Flushes to the disk as it closes, since the writer may close it, as a StreamWriter does. Opening the file a
    /// second time for that would fail on Windows if a scanner got to it first.
    /// </summary>
    private sealed class DurableStream(string path, FileStreamOptions options) : FileStream(path, options)
    {
        protected override void Dispose(bool disposing)
        {
            try
            {
                if (disposing && CanWrite)
                    Flush(flushToDisk: true);
            }
            finally
            {
                base.Dispose(disposing);
            }
        }
    }
}
