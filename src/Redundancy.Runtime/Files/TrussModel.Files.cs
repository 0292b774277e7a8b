using System.Text;
using Redundancy.Definition;
using Redundancy.Files;

namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>
    /// The full paths of the files that the model was read from: the model file or deck first, then its tables or include files.
    /// Empty for a model that came from no file.
    /// </summary>
    public IReadOnlyList<string> SourceFiles => (locate?.Target as ModelOrigin)?.Paths ?? [];

    /// <summary>Reads a model file, and the CSV tables that it names.</summary>
    /// <param name="path">A file in format 1, usually <c>*.truss.json</c>.</param>
    /// <exception cref="InvalidModelException">A file cannot be read or has errors. Each finding names its file and line.</exception>
    public static TrussModel Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var log = new FileLog();
        var files = new InputFiles(log);
        try
        {
            var source = files.Read(path) ?? throw new StopReadingException();
            var file = ModelReader.Read(source, log, null);
            return new ModelOrigin(files.Paths.AsReadOnly(), file.Locate).Create(file.Truss, file.Problems);
        }
        catch (StopReadingException)
        {
            throw ModelOrigin.Refusal(log.Problems);
        }
    }

    /// <summary>Reads the text of a model file. It opens no files, so the model cannot name tables.</summary>
    /// <exception cref="InvalidModelException">The model has errors. Each finding names its line, in a file called <c>json</c>.</exception>
    public static TrussModel Parse(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        var file = ModelReader.Read(json, nameof(json));
        return new ModelOrigin([], file.Locate).Create(file.Truss, file.Problems);
    }

    /// <summary>The model, with its present areas and damage model, as the text of one model file. Every number reads back exactly.</summary>
    public string ToJson() => ModelWriter.Write(Definition);

    /// <summary>Writes <see cref="ToJson"/> in UTF-8. If writing fails or is cut short, an earlier file at the path stays as it was.</summary>
    /// <exception cref="IOException">The file could not be written.</exception>
    /// <exception cref="UnauthorizedAccessException">The file or its folder is read-only.</exception>
    public void Save(string path) => AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(ToJson())));

    /// <summary>Whether writing to a path would replace one of <see cref="SourceFiles"/>, however it is spelled or linked.</summary>
    public bool WasReadFrom(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return SourceFiles.Any(source => RealPath.Same(source, path));
    }

    /// <summary>Checks a definition from a file. The reader's warnings come before the validator's findings.</summary>
    internal static TrussModel Create(TrussDefinition truss, ModelOrigin origin, Finding[] warnings)
    {
        try
        {
            var model = Create(truss, origin.Locate);
            return warnings.Length == 0
                ? model
                : new TrussModel(truss, model.Structure, model.Areas.Values, model.Events, [.. warnings, .. model.Warnings], model.locate);
        }
        catch (InvalidModelException invalid) when (warnings.Length > 0)
        {
            throw new InvalidModelException([.. warnings, .. invalid.Findings]);
        }
    }
}
