using System.Globalization;
using System.Reflection;
using System.Text;
using Redundancy.Files;
using static Redundancy.Reports.Words;

namespace Redundancy.Reports;

/// <summary>What identifies a calculation: its people, its date, the program, and the hash of every input.</summary>
internal sealed class TitleBlock(Calculation calculation)
{
    /// <summary>Enough of a hash to tell which calculation a loose sheet belongs to.</summary>
    private const int FooterDigits = 12;

    private readonly CalculationRuns runs = calculation.Runs;

    /// <summary>That of the model as it would be saved, so of whatever options and an optimizer changed too.</summary>
    private readonly string modelHash = Digest.Of(Encoding.UTF8.GetBytes(calculation.Runs.ModelText));

    /// <summary>It has only digits and letters, so it can stand in a style sheet.</summary>
    public string Footer => $"Redundancy {Version}, {Date}, model {modelHash[..FooterDigits]}";

    private static string Version =>
        typeof(TitleBlock)
            .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
            .InformationalVersion.Split('+')[0];

    private string Date => calculation.Date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public string Html()
    {
        var options = runs.Options;
        var units = runs.Model.Units;
        static string Entry(string label, string? text, string kind = "") =>
            $"""<div class="{kind}"><dt>{label}</dt><dd>{Markup(text ?? "")}</dd></div>""";
        string[] entries =
        [
            Entry("Project", options.Project, "wide"),
            Entry("Date", Date),
            Entry("Program", $"Redundancy {Version}"),
            Entry("Author", options.Author),
            Entry("Signed and dated", null),
            Entry("Checker", options.Checker),
            Entry("Signed and dated", null),
        ];
        var hashes = Inputs()
            .Select(input => $"<tr><td>{Markup(input.Name)}</td><td><code>{input.Hash}</code></td></tr>");
        string symbols = $"{units.LengthSymbol}, {units.Area()}, {units.ForceSymbol}, {units.StressSymbol}";
        return $"""
            <dl class="block">{string.Concat(entries)}</dl>
            <table class="inputs">
            <thead><tr><th scope="col">Input, in {symbols}</th><th scope="col">SHA-256</th></tr></thead>
            <tbody>{string.Concat(hashes)}</tbody></table>
            """;
    }

    /// <summary>A calculation is passed on, so it names files without the folders of its author's machine.</summary>
    private IEnumerable<(string Name, string Hash)> Inputs()
    {
        var origin = runs.Origin;
        var files = origin?.Paths.Zip(origin.Hashes, (path, hash) => (Path.GetFileName(path), hash.Value)) ?? [];
        return files.Append(("The model as checked", modelHash));
    }
}
