namespace Redundancy.Files;

/// <summary>
/// The one place where input is read from disk: it bounds the size, decodes the text, and remembers which files it was.
/// </summary>
internal sealed class InputFiles(FileLog log)
{
    /// <summary>
    /// An empty table or include file costs as much as this many bytes, which bounds their number too.
    /// </summary>
    private const int LeastCost = 4096;

    /// <summary>
    /// A path is of use only in full, and few are longer than the 260 characters that Windows allows.
    /// </summary>
    private const int MaxQuotedPath = 300;

    private int allowance = FileLimits.MaxBytes;

    /// <summary>The full paths, in the order of first reading.</summary>
    public List<string> Paths { get; } = [];

    /// <summary>
    /// The <see cref="Digest"/> of each, as it was read. It waits until it is asked for, because the first hash loads
    /// the system's cryptography, which is slow to start and which a small container may lack.
    /// </summary>
    public List<Lazy<string>> Hashes { get; } = [];

    /// <summary>The text of a file; null, with an error logged, if it cannot be had.</summary>
    /// <param name="path">The file, as findings will name it.</param>
    /// <param name="namedAt">The place that names it; null for the file that the user gave.</param>
    /// <param name="encoding">The encoding that the user states, for a file that does not mark its own.</param>
    /// <exception cref="StopReadingException">The model's files together are too large.</exception>
    public SourceFile? Read(string path, FileSpan? namedAt = null, System.Text.Encoding? encoding = null) =>
        ReadBytes(path, namedAt) is { } bytes ? TextDecoder.Decode(path, bytes, encoding, log) : null;

    /// <summary>As <see cref="Read"/>, for a file that need not be text.</summary>
    public ArraySegment<byte>? ReadBytes(string path, FileSpan? namedAt = null)
    {
        var place = namedAt ?? new FileSpan(new SourceFile(path, ""), 0, 0);
        try
        {
            var bytes = ReadWithinLimit(path, place);
            string fullPath = Path.GetFullPath(path);
            if (!Paths.Contains(fullPath))
            {
                Paths.Add(fullPath);
                Hashes.Add(new(() => Digest.Of(bytes)));
            }

            return bytes;
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            log.Add(FileRules.Unreadable, place, $"Cannot read {Quote(path)}: {Cause(path, failure)}");
            return null;
        }
    }

    /// <summary>A path that one file gives for another, which may have been written on Windows.</summary>
    public static string Beside(SourceFile file, string name) =>
        Path.Combine(Path.GetDirectoryName(file.Name) ?? "", name.Trim().Replace('\\', Path.DirectorySeparatorChar));

    private static string Quote(string path) => Words.Quote(path, MaxQuotedPath);

    private static string Cause(string path, Exception failure) =>
        failure switch
        {
            _ when path.Any(char.IsControl) => "a backslash in JSON is written twice; a path may use '/' instead",
            FileNotFoundException or DirectoryNotFoundException => "there is no such file",
            ArgumentException or PathTooLongException => "that is not a file name",
            UnauthorizedAccessException => Directory.Exists(path) ? "it is a folder" : "permission is denied",
            _ => failure.Message,
        };

    /// <summary>
    /// A pipe or a device tells no length, so the limit is also held while reading. A spreadsheet may have the file
    /// open.
    /// </summary>
    private ArraySegment<byte> ReadWithinLimit(string path, FileSpan place)
    {
        using var stream = new FileStream(
            path,
            FileMode.Open,
            FileAccess.Read,
            FileShare.ReadWrite | FileShare.Delete,
            bufferSize: 0
        );
        long stated = stream.CanSeek ? stream.Length : 0;
        if (stated > allowance)
            throw TooLarge(path, place);

        byte[] bytes = new byte[Math.Max(stated + 1, LeastCost)];
        int count = 0;
        while (true)
        {
            int more = stream.Read(bytes, count, bytes.Length - count);
            if (more == 0)
                break;
            count += more;
            if (count > allowance)
                throw TooLarge(path, place);
            if (count == bytes.Length)
                Array.Resize(ref bytes, Math.Min(2 * count, allowance + 1));
        }

        allowance -= Math.Max(count, LeastCost);
        return new(bytes, 0, count);
    }

    private StopReadingException TooLarge(string path, FileSpan place) =>
        log.Stop(
            FileRules.TooLarge,
            place,
            $"{Quote(path)} takes the model past {FileLimits.MaxMegabytes} MB, which is the limit"
        );
}
