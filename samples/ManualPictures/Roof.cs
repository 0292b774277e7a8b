using Redundancy;

namespace ManualPictures;

/// <summary>The roof truss of the worked example.</summary>
internal static class Roof
{
    private static readonly TrussModel Model = TrussModel.Load(
        Path.Combine(AppContext.BaseDirectory, "roof-truss.xlsx"));

    private static readonly DesignResult Design = Model.MinimizeVolume();

    public static string AsDrawn() => Report.Of(Model).Views[0].ToSvg();

    public static string Failure() => Report.Of(Model.WorstCase()).Views[0].ToSvg();

    public static string Sized() => Report.Of(Design).Views[0].ToSvg(new FigureOptions { ShowMemberIds = false });

    /// <summary>Saves the calculation of the sized truss, and returns whether it passes.</summary>
    public static bool Calculate(string path)
    {
        var design = Design;

        // snippet: calculation
        var calculation = design.Calculate(new CalculationOptions { Project = "Sports hall", Date = new(2030, 1, 31) });
        calculation.SaveHtml(path);
        bool passes = calculation.Report.RequirementMet == true;
        // end-snippet
        return passes;
    }
}
