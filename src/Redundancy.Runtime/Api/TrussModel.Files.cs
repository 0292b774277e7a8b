using System.Text;
using Redundancy.Files;

namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>
    /// The JSON Schema of the model file. Saved beside a model and named in its <c>$schema</c>, it gives editors
    /// completion.
    /// </summary>
    public static string JsonSchema
    {
        get
        {
            using var reader = new StreamReader(
                typeof(TrussModel).Assembly.GetManifestResourceStream("truss.schema.json")!
            );
            return reader.ReadToEnd();
        }
    }

    /// <summary>
    /// The full paths of the files that the model was read from: the model file or deck first, then its tables or
    /// include files. Empty for a model that came from no file.
    /// </summary>
    public IReadOnlyList<string> SourceFiles => (locate?.Target as ModelOrigin)?.Paths ?? [];

    /// <summary>Reads a model file with the tables that it names, or a workbook that is a whole model.</summary>
    /// <param name="path">Usually <c>*.truss.json</c> or <c>*.xlsx</c>; its content tells which it is.</param>
    /// <exception cref="InvalidModelException">
    /// A file cannot be read or has errors. Each finding names its file and line, or its sheet and cell.
    /// </exception>
    public static TrussModel Load(string path) =>
        Read(path, FileKind.Model, (files, log) => new ModelLoader(files, log).Load(path));

    /// <summary>
    /// Reads a Nastran deck of rods, bars and beams. Each subcase becomes a load case, in which only GRAV is permanent
    /// unless the options say otherwise.
    /// </summary>
    /// <param name="path">Bulk data, with or without case control.</param>
    /// <param name="options">The deck's units, and the strengths that it lacks.</param>
    /// <returns>The model. Its <see cref="Warnings"/> say what was left out or assumed.</returns>
    /// <exception cref="InvalidModelException">
    /// The deck has errors, or a card that is not supported and would change the answer.
    /// </exception>
    public static TrussModel ImportNastran(string path, NastranOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        if (!Enum.IsDefined(options.Length) || !Enum.IsDefined(options.Force))
            throw new ArgumentOutOfRangeException(nameof(options), "The units are not among the known ones.");
        if (options.PermanentSets.Intersect(options.VariableSets).Any())
            throw new ArgumentException("A load set cannot be both permanent and variable.", nameof(options));
        return Read(path, FileKind.Nastran, (source, files, log) =>
        {
            var deck = new DeckReader(source, files, options, log);
            return new ModelOrigin(files, deck.Locate).Create(deck.Read(), FileProblem.InOrder(log.Problems));
        });
    }

    /// <summary>What a file holds, by its first bytes. It does not throw for a file that cannot be read.</summary>
    public static FileKind KindOf(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return FileKinds.Of(path);
    }

    /// <summary>Reads the text of a model file. It opens no files, so the model cannot name tables.</summary>
    /// <exception cref="InvalidModelException">
    /// The model has errors. Each finding names its line, in a file called <c>json</c>.
    /// </exception>
    public static TrussModel Parse(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        var file = ModelReader.Read(json, nameof(json));
        return new ModelOrigin(files: null, file.Locate).Create(file.Truss, file.Problems);
    }

    /// <summary>
    /// The model, with its present areas and damage model, as the text of one model file. Every number reads back
    /// exactly.
    /// </summary>
    public string ToJson() => ModelWriter.Write(Definition);

    /// <summary>
    /// Writes <see cref="ToJson"/> in UTF-8, or a workbook if the path ends in <c>.xlsx</c>. If writing fails or is cut
    /// short, an earlier file at the path stays as it was.
    /// </summary>
    /// <exception cref="IOException">The file could not be written, or a workbook cannot hold the model.</exception>
    /// <exception cref="UnauthorizedAccessException">The file or its folder is read-only.</exception>
    public void Save(string path)
    {
        bool isWorkbook = string.Equals(Path.GetExtension(path), ".xlsx", StringComparison.OrdinalIgnoreCase);
        byte[] bytes = isWorkbook ? ModelLoader.ToWorkbook(Definition) : Encoding.UTF8.GetBytes(ToJson());
        AtomicFile.Write(path, stream => stream.Write(bytes));
    }

    /// <summary>
    /// Whether writing to a path would replace one of <see cref="SourceFiles"/>, however it is spelled or linked.
    /// </summary>
    public bool WasReadFrom(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return SourceFiles.Any(source => RealPath.Same(source, path));
    }

    private static TrussModel Read(
        string path,
        FileKind expected,
        Func<SourceFile, InputFiles, FileLog, TrussModel> read
    ) => Read(path, expected, (files, log) => read(files.Read(path) ?? throw new StopReadingException(), files, log));

    private static TrussModel Read(string path, FileKind expected, Func<InputFiles, FileLog, TrussModel> read)
    {
        ArgumentNullException.ThrowIfNull(path);
        var log = new FileLog();
        var files = new InputFiles(log);
        try
        {
            return read(files, log);
        }
        catch (StopReadingException)
        {
            throw FileKinds.Mistaken(path, expected) ?? ModelOrigin.Refusal(FileProblem.InOrder(log.Problems));
        }
        catch (InvalidModelException) when (FileKinds.Mistaken(path, expected) is { } mistaken)
        {
            throw mistaken;
        }
    }
}
