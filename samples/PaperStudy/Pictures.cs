using Redundancy;

namespace PaperStudy;

internal static class Pictures
{
    public static void SaveAll(DesignResult optimum, string stem)
    {
        // snippet: report
        var report = Report.Of(optimum, before: optimum.Start.WorstCase());
        report.SaveHtml($"{stem}.html");

        var (design, worstScenario) = (report.Views[0], report.Views[1]);
        design.SaveSvg($"{stem}.svg");
        worstScenario.SaveSvg($"{stem}-worst.svg", new FigureOptions { ShowNodeIds = false });
        worstScenario.SaveCsv($"{stem}-worst.csv");
        // end-snippet
    }

    /// <summary>The design that best survives any two losses, in the worst scenario in which most members yield.</summary>
    public static void SaveCover(TrussModel truss, string path)
    {
        var optimum = truss.Optimize(new() { MaxEvents = 2, Gap = 1e-7 });
        var worst = optimum.WorstCase!.Scenarios.MaxBy(scenario => scenario.YieldingMembers.Count)!;
        Report.Of(worst).Views[0].SaveSvg(path, new FigureOptions
        {
            Title = "A truss sized to survive the loss of any two members",
            Caption = $"One of its worst scenarios. The worst-case load factor rose from {optimum.Start.WorstCase().LoadFactor:F2} "
                + $"to {optimum.LoadFactor:F2}, with the same volume of steel.",
            ShowNodeIds = false,
        });
    }
}
