using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>Reads a model from a model file with its tables, or from a workbook, whichever its bytes are.</summary>
internal sealed class ModelLoader(InputFiles files, FileLog log)
{
    private TableParts? parts;

    /// <exception cref="StopReadingException">The errors in the log leave no model.</exception>
    /// <exception cref="InvalidModelException">The model has errors.</exception>
    public TrussModel Load(string path)
    {
        var bytes = files.ReadBytes(path) ?? throw new StopReadingException();
        var file = TextDecoder.IsWorkbook(bytes) ? ReadWorkbook(path, bytes) : ReadText(path, bytes);
        var model = new ModelOrigin(files, file.Locate).Create(file.Truss, file.Problems);
        parts?.Check(model);
        return model;
    }

    /// <summary>A workbook of a model. It is read back, so that nothing can be lost on the way.</summary>
    /// <exception cref="IOException">A workbook cannot hold the model.</exception>
    public static byte[] ToWorkbook(TrussDefinition truss)
    {
        truss = WorkbookWriter.Plain(truss);
        var log = new FileLog();
        string cause;
        try
        {
            byte[] bytes = XlsxWriter.Write(WorkbookWriter.Sheets(truss));
            var back = new ModelLoader(new InputFiles(log), log).ReadWorkbook("", bytes).Truss;
            if (back is not null && ModelWriter.Write(back) == ModelWriter.Write(truss))
                return bytes;
            cause = back is null ? FirstError(log) : $"It would change {FirstChange(truss, back)}";
        }
        catch (StopReadingException)
        {
            cause = FirstError(log);
        }

        throw new IOException($"A workbook cannot hold this model as it is; save it as JSON. {cause}.");
    }

    private static string FirstError(FileLog log) =>
        log.Problems.Find(found => found.Problem.Rule.Severity == Severity.Error)?.Problem.Message ?? "It is too large";

    private static string FirstChange(TrussDefinition stated, TrussDefinition back)
    {
        var lines = ModelWriter.Write(stated).Split('\n').Except(ModelWriter.Write(back).Split('\n'));
        return Words.Quote(lines.FirstOrDefault("the order of its parts").Trim());
    }

    private ModelFile ReadText(string path, ArraySegment<byte> bytes)
    {
        var source = TextDecoder.Decode(path, bytes, null, log) ?? throw new StopReadingException();
        return ModelReader.Read(source, log, (root, units, read) =>
        {
            var context = new TableContext(root, units, log, read);
            parts = new TableParts(context);
            using var tables = new ModelTables(files, context, parts);
            tables.Expand();
        });
    }

    private ModelFile ReadWorkbook(string path, ArraySegment<byte> bytes)
    {
        using var workbook = XlsxFile.Open(path, bytes, log);
        var sheets = new WorkbookReader(workbook, log);
        return ModelReader.Read(sheets.Root, log, (root, units, read) =>
        {
            var context = new TableContext(root, units, log, read) { NeedsUnitsInHeadings = !sheets.StatesUnits };
            parts = new TableParts(context);
            sheets.Expand(context, parts);
        });
    }
}
