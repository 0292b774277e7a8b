using System.CommandLine;

namespace Redundancy.Cli;

/// <summary>The flags of every command that has a model to show.</summary>
internal sealed class CommonFlags
{
    public const string JsonName = "--json";

    public Option<bool> Json { get; } = Flag.Switch(JsonName, "Print one JSON object in place of text.");

    public Option<string> Report { get; } =
        Flag.Text("--report", "FILE.html", "Save a self-contained page with drawings and tables.");

    public Option<string> Svg { get; } = Flag.Text("--svg", "FILE.svg", "Save a drawing.");

    public Option<string> Csv { get; } = Flag.Text("--csv", "FILE.csv", "Save the member results.");

    public Option<string> Xlsx { get; } =
        Flag.Text("--xlsx", "FILE.xlsx", "Save the answer, the member results and the tables as a workbook.");

    /// <summary>It is not in <see cref="All"/>: a command adds it if its answer has a bill.</summary>
    public Option<string> Bill { get; } = Flag.Text("--bill", "FILE.csv", "Save the bill of steel.");

    /// <summary>Nor are these: a command adds them if its answer is one design.</summary>
    public CalculationFlags Calculation { get; } = new();

    public Option<int?> View { get; } =
        Flag.Whole("--view", "N", "Which of the report's views --svg, --csv and --xlsx show; the first by default.", 1);

    public Option<string> Camera { get; } =
        Flag.Text("--camera", "AZIMUTH,ELEVATION", "From where --svg sees a space truss, in degrees.");

    public Option<double?> TimeLimit { get; } =
        Flag.Number(
            "--time-limit",
            "SECONDS",
            "Stop after this time, with the best result so far.",
            "a number of seconds that is not negative",
            seconds => seconds >= 0
        );

    public Option<int?> Threads { get; } =
        Flag.Whole("--threads", "N", "The most threads to use; every core by default.", 1);

    /// <summary>In the order of the help.</summary>
    public Option[] All => [Json, Report, Svg, Csv, Xlsx, View, Camera, TimeLimit, Threads];
}
