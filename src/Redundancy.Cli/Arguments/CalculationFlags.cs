using System.CommandLine;
using System.Globalization;

namespace Redundancy.Cli;

/// <summary>--calculation, and the flags that fill its title block.</summary>
internal sealed class CalculationFlags
{
    private readonly Option<string> project = Flag.Text("--project", "TEXT", "The project, for the title block.");
    private readonly Option<string> author = Flag.Text("--author", "TEXT", "Who made the calculation.");
    private readonly Option<string> checker = Flag.Text("--checker", "TEXT", "Who is to check it.");
    private readonly Option<string> date = Flag.Text("--date", "YYYY-MM-DD", "Its date; today by default.");
    private readonly Option<bool> full = Flag.Switch("--full-listing", "List every node, member and load in it.");

    public Option<string> File { get; } =
        Flag.Text("--calculation", "FILE.html", "Check the requirements, and save a calculation to print and sign.");

    public Option[] All => [File, project, author, checker, date, full];

    /// <summary>The entries of the title block; null without --calculation. Call it before any long work.</summary>
    public CalculationOptions? Read(Call call)
    {
        if (!call.Has(File))
        {
            call.Forbid($"needs {File.Name}", All);
            return null;
        }

        return new CalculationOptions
        {
            Project = call.Get(project),
            Author = call.Get(author),
            Checker = call.Get(checker),
            Date = call.Get(date) is { } text ? ParseDate(text) : null,
            FullListing = call.Has(full),
        };
    }

    private DateOnly ParseDate(string text) =>
        DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? day
            : throw new UsageException($"{date.Name} must be a date such as 2030-01-31, not '{text}'.");
}
