namespace Redundancy.Cli;

/// <summary>The files that a command was asked to write: checked before the work, written after it.</summary>
internal sealed class Outputs
{
    /// <summary>The eye straight above or below the truss, in degrees.</summary>
    private const double SteepestElevation = 90;

    private readonly Call call;
    private readonly CommonFlags flags;
    private readonly List<OutputFile> wanted;
    private FigureOptions figure = new();

    public Outputs(Call call)
    {
        this.call = call;
        flags = call.Verb.Common;
        OutputFile?[] files =
        [
            call.Verb.OwnFile(call),
            OutputFile.Of(call, flags.Report),
            OutputFile.Of(call, flags.Svg),
            OutputFile.Of(call, flags.Csv),
            OutputFile.Of(call, flags.Xlsx),
            call.Verb.Options.Contains(flags.Bill) ? OutputFile.Of(call, flags.Bill) : null,
            call.Verb.Options.Contains(flags.Calculation.File) ? OutputFile.Of(call, flags.Calculation.File) : null,
        ];
        wanted = [.. files.OfType<OutputFile>()];
    }

    /// <summary>A file whose name the user did not choose, and that therefore may not replace another.</summary>
    public void AddDefault(OutputFile file)
    {
        if (File.Exists(file.Path))
            throw new UsageException(
                $"'{file.Path}' exists. Name it with {file.Flag.Name} to replace it, or choose another name."
            );
        wanted.Insert(0, file);
    }

    /// <summary>Refuses outputs that could not be written, or that would replace an input or each other.</summary>
    public void Prepare(TrussModel model)
    {
        if (!call.Has(flags.Svg))
            call.Forbid("needs --svg", flags.Camera);
        if (!call.Has(flags.Svg) && !call.Has(flags.Csv) && !call.Has(flags.Xlsx))
            call.Forbid("needs --svg, --csv or --xlsx", flags.View);
        if (model.Dimension == 2)
            call.Forbid("is for a space truss, and this one is plane", flags.Camera);
        if (call.Get(flags.Camera) is { } camera)
            figure = ParseCamera(camera);

        foreach (var (flag, path) in wanted)
        {
            OutputPath.Check(flag.Name, path);
            if (model.SourceFiles.Any(input => OutputPath.Same(input, path)))
                throw new UsageException(
                    $"{flag.Name} would overwrite '{path}', which the model is read from. Choose another name."
                );
            if (wanted.Find(other => other.Flag != flag && OutputPath.Same(other.Path, path)) is { } clash)
                throw new UsageException($"{flag.Name} and {clash.Flag.Name} both name '{path}'.");
        }
    }

    /// <summary>Writes every file that it can, and returns whether none failed.</summary>
    public bool Write(Answer answer)
    {
        bool written = true;
        foreach (var file in wanted)
            written &= Write(file, answer);
        return written;
    }

    private static FigureOptions ParseCamera(string text)
    {
        double?[] angles = [.. text.Split(',').Select(Flag.ParseNumber)];
        if (angles is [{ } azimuth, { } elevation] && Math.Abs(elevation) <= SteepestElevation)
            return new FigureOptions { Azimuth = azimuth, Elevation = elevation };
        throw new UsageException(
            $"--camera must be an azimuth and an elevation from -90 to 90, such as 30,20, not '{text}'."
        );
    }

    private bool Write(OutputFile file, Answer answer)
    {
        if (file.Flag == flags.Report)
            return Save(file.Path, answer.Report.SaveHtml);
        if (file.Flag == flags.Svg || file.Flag == flags.Csv || file.Flag == flags.Xlsx)
            return WriteView(file, answer.Report);
        if (file.Flag == flags.Bill && answer.Billed is { } billed)
            return WriteBill(file, billed);
        if (file.Flag == flags.Calculation.File && answer.Calculation is { } calculation)
            return Save(file.Path, calculation.SaveHtml);
        if (file.Flag != flags.Calculation.File && answer.Save is { } save)
            return Save(file.Path, save);
        call.Printer.Warn(
            $"'{file.Path}' was not written, as there is no design. "
                + "A file of that name from an earlier run is unchanged."
        );
        return true;
    }

    private bool WriteBill(OutputFile file, TrussModel model)
    {
        if (model.BillOfSteel().Count > 0)
            return Save(file.Path, path => Report.SaveBillCsv(model, path));
        call.Printer.Error($"'{file.Path}' was not written: a bill of steel lists sections, and no member has one.");
        return false;
    }

    private bool WriteView(OutputFile file, Report report)
    {
        var views = report.Views;
        int number = call.Get(flags.View) ?? 1;
        if (number > views.Count)
        {
            call.Printer.Error(
                $"'{file.Path}' was not written: --view is {number}, and the report's last view is {views.Count}."
            );
            return false;
        }

        var view = views[number - 1];
        if (file.Flag == flags.Xlsx)
            return Save(file.Path, path => report.SaveWorkbook(path, view));
        return Save(file.Path, file.Flag == flags.Svg ? path => view.SaveSvg(path, figure) : view.SaveCsv);
    }

    /// <summary>
    /// Whatever goes wrong here, the result must still be printed. A file that fails is tried in the temporary folder.
    /// </summary>
    private bool Save(string path, Action<string> save)
    {
        try
        {
            save(path);
            call.Printer.Saved(path);
            return true;
        }
        catch (Exception failure)
        {
            string rescue = failure is IOException or UnauthorizedAccessException ? Rescue(path, save) : "";
            call.Printer.Error($"'{path}' was not written: {failure.Message}{rescue}");
            return false;
        }
    }

    private string Rescue(string path, Action<string> save)
    {
        try
        {
            string spare = Path.Combine(
                Directory.CreateTempSubdirectory("redundancy-").FullName,
                Path.GetFileName(path)
            );
            save(spare);
            call.Printer.Saved(spare);
            return $" It was saved as '{spare}' instead.";
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
