using Redundancy;

namespace PaperStudy;

internal static class Pictures
{
    public static void SaveAll(DesignResult optimum, string stem)
    {
        // snippet: report
        var report = Report.Of(optimum, before: optimum.Start.WorstCase());
        report.SaveHtml($"{stem}.html");

        var design = report.Views[0];
        design.SaveSvg($"{stem}.svg");

        var worstScenario = report.Views[1];
        worstScenario.SaveSvg($"{stem}-worst.svg", new FigureOptions { ShowNodeIds = false });
        worstScenario.SaveCsv($"{stem}-worst.csv");
        // end-snippet
    }
}
