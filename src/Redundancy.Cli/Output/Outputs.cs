namespace Redundancy.Cli;

/// <summary>The files that a command was asked to write: checked before the work, written after it.</summary>
internal sealed class Outputs(Call call)
{
    private static readonly string[] Flags = ["FILE", "--out", "--save-milp", "--report", "--svg", "--csv"];
    private FigureOptions figure = new();

    private List<(string Flag, string Path)> Wanted { get; } =
    [.. Flags.Where(call.Has).Select(flag => (flag, call.Get<string>(flag)!))];

    /// <summary>A name for --out that the user did not choose, and that therefore may not replace a file.</summary>
    public void AddDefault(string path) =>
        Wanted.Insert(
            0,
            (
                "--out",
                File.Exists(path)
                    ? throw new UsageException(
                        $"'{path}' exists. Name it with --out to replace it, or choose another name."
                    )
                    : path
            )
        );

    /// <summary>Refuses outputs that could not be written, or that would replace an input or each other.</summary>
    public void Prepare(TrussModel? model)
    {
        if (!call.Has("--svg"))
            call.Forbid("needs --svg", "--camera");
        if (!call.Has("--svg") && !call.Has("--csv"))
            call.Forbid("needs --svg or --csv", "--view");
        if (model?.Dimension == 2)
            call.Forbid("is for a space truss, and this one is plane", "--camera");
        if (call.Get<string>("--camera") is { } camera)
        {
            figure = camera.Split(',').Select(Flag.ParseNumber).ToArray()
                is [{ } azimuth, >= -90 and <= 90 and var elevation]
                ? new() { Azimuth = azimuth, Elevation = elevation }
                : throw new UsageException(
                    $"--camera must be an azimuth and an elevation from -90 to 90, such as 30,20, not '{camera}'."
                );
        }

        foreach (var (flag, path) in Wanted)
        {
            OutputPath.Check(flag, path);
            if (model?.SourceFiles.Any(input => OutputPath.Same(input, path)) == true)
                throw new UsageException(
                    $"{flag} would overwrite '{path}', which the model is read from. Choose another name."
                );
            if (
                Wanted.FirstOrDefault(other => other.Flag != flag && OutputPath.Same(other.Path, path)).Flag is
                { } clash
            )
                throw new UsageException($"{flag} and {clash} both name '{path}'.");
        }
    }

    /// <summary>Writes every file that it can, and returns whether none failed.</summary>
    public bool Write(Answer answer)
    {
        var report = answer.Report;
        int view = call.Get<int?>("--view") ?? 1;
        bool written = true;
        foreach (var (flag, path) in Wanted)
        {
            if (flag is "--svg" or "--csv" && view > report.Views.Count)
            {
                call.Printer.Error(
                    $"'{path}' was not written: --view is {view}, and the report's last view is {report.Views.Count}."
                );
                written = false;
                continue;
            }

            Action<string>? save = flag switch
            {
                "--report" => report.SaveHtml,
                "--svg" => file => report.Views[view - 1].SaveSvg(file, figure),
                "--csv" => report.Views[view - 1].SaveCsv,
                _ => answer.Save,
            };
            if (save is null)
                call.Printer.Warn(
                    $"'{path}' was not written, as there is no design. A file of that name from an earlier run is unchanged."
                );
            else
                written &= Save(path, save);
        }

        return written;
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
