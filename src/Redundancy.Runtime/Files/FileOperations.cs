namespace Redundancy.Files;

/// <summary>
/// The steps of a save that another program can hold up, and how long they wait for it. Tests override the steps, to
/// make them fail in every order.
/// </summary>
internal class FileOperations
{
    /// <summary>
    /// A virus scanner or an indexer holds a new file for some milliseconds. The waits double from 1 ms up to this,
    /// which makes a second in all; a file that is held for longer is open in someone's program.
    /// </summary>
    private const int LongestWaitMilliseconds = 512;

    // The errors of Windows that mean "in use", as the HResult of an IOException.
    private const int SharingViolation = unchecked((int)0x80070020);
    private const int LockViolation = unchecked((int)0x80070021);
    private const int UnableToRemoveReplaced = unchecked((int)0x80070497);
    private const int UnableToMoveReplacement = unchecked((int)0x80070498);
    private const int UnableToMoveReplacementAfterBackup = unchecked((int)0x80070499);

    public static FileOperations OfSystem { get; } = new();

    /// <summary>Whether a move over a file would lose its access control list, so that it must be replaced.</summary>
    public virtual bool NeedsReplace => OperatingSystem.IsWindows();

    /// <summary>Whether an exception comes from the file system, and not from a fault in the program.</summary>
    public static bool IsRefusal(Exception failure) => failure is IOException or UnauthorizedAccessException;

    public static bool IsInUse(Exception failure) =>
        failure is IOException
        && failure.HResult
            is SharingViolation
                or LockViolation
                or UnableToRemoveReplaced
                or UnableToMoveReplacement
                or UnableToMoveReplacementAfterBackup;

    /// <summary>Opens a file for writing, and leaves its contents as they are.</summary>
    public virtual FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);

    /// <summary>
    /// Two renames, between which it can fail: the target to the backup, and the draft to the target.
    /// </summary>
    public virtual void Replace(string draft, string target, string backup) =>
        File.Replace(draft, target, backup, ignoreMetadataErrors: true);

    public virtual void Move(string from, string to, bool overwrite) => File.Move(from, to, overwrite);

    public virtual void Delete(string path) => File.Delete(path);

    /// <summary>Repeats a step for as long as its failure is of a kind that may pass, up to a second.</summary>
    public void Retry(Action step, Func<Exception, bool> mayPass)
    {
        for (int milliseconds = 1; milliseconds <= LongestWaitMilliseconds; milliseconds *= 2)
        {
            try
            {
                step();
                return;
            }
            catch (Exception failure) when (mayPass(failure))
            {
                Wait(milliseconds);
            }
        }

        step();
    }

    protected virtual void Wait(int milliseconds) => Thread.Sleep(milliseconds);
}
