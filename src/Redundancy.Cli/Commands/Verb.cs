using System.CommandLine;

namespace Redundancy.Cli;

/// <summary>A command of the tool, and the flags that several commands share.</summary>
internal abstract class Verb(string name, string description) : Command(name, description)
{
    public static readonly string[] MeasureNames = ["load-factor", "compliance", "displacement", "stress"];

    /// <summary>Lines for the help.</summary>
    public abstract string Examples { get; }

    public abstract Answer Run(Call call);

    protected void AddModel() => Add(new Argument<string>("MODEL") { Description = "The model file, *.truss.json." });

    protected void AddAlpha() =>
        Add(Flag.Whole("--alpha", "N", "The most damage events at once, in place of the model's maxEvents.", 0));

    protected void AddResidual() =>
        Add(
            Flag.Number(
                "--residual",
                "G",
                "The share of area that a damaged member keeps, for every event.",
                "a number from 0 up to but not including 1",
                g => g is >= 0 and < 1
            )
        );

    protected void AddGap() =>
        Add(
            Flag.Number(
                "--gap",
                "GAP",
                "Stop this near the proved bound, relatively; 1e-4 by default.",
                "a number above 0 and below 1",
                gap => gap is > 0 and < 1
            )
        );

    protected void AddOut() => Add(Flag.Text("--out", "DESIGN.truss.json", "Save the model with the new areas."));

    protected void AddMeasure(string loadFactor, string limit, bool allowsZero = false)
    {
        Add(Flag.Choice("--measure", "What is measured; the load factor by default.", MeasureNames));
        string range = allowsZero ? "a number that is not negative" : "a positive number";
        Add(Flag.Number("--load-factor", "L", loadFactor, range, factor => factor > 0 || (allowsZero && factor == 0)));
        Add(Flag.Number("--limit", "X", limit, "a positive number", most => most > 0));
    }

    /// <summary>The flags of every command that has a model to show.</summary>
    protected void AddCommon()
    {
        Add(Flag.Switch("--json", "Print one JSON object in place of text."));
        Add(Flag.Text("--report", "FILE.html", "Save a self-contained page with drawings and tables."));
        Add(Flag.Text("--svg", "FILE.svg", "Save a drawing."));
        Add(Flag.Text("--csv", "FILE.csv", "Save the member results."));
        Add(Flag.Whole("--view", "N", "Which of the report's views --svg and --csv show; the first by default.", 1));
        Add(Flag.Text("--camera", "AZIMUTH,ELEVATION", "From where --svg sees a space truss, in degrees."));
        Add(
            Flag.Number(
                "--time-limit",
                "SECONDS",
                "Stop after this time, with the best result so far.",
                "a number of seconds that is not negative",
                s => s >= 0
            )
        );
        Add(Flag.Whole("--threads", "N", "The most threads to use; every core by default.", 1));
    }
}
