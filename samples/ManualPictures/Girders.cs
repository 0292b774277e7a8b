using Redundancy;

namespace ManualPictures;

/// <summary>The builder's girders, and two scenarios of one of them that illustrate the search.</summary>
internal static class Girders
{
    private const int Bays = 6;

    public static string Pratt() => Draw(GirderKind.Pratt);

    public static string Warren() => Draw(GirderKind.Warren);

    public static string CrossBraced() => Draw(GirderKind.CrossBraced);

    public static string HarmlessLoss()
    {
        var girder = Footbridge(GirderKind.CrossBraced);
        var result = girder.Analyze(new Scenario(girder.LoadCases[0], girder.Events["t1-b2"]));
        return Report.Of(result).Views[0].ToSvg(new FigureOptions
        {
            Title = "A force field clears a scenario",
            Caption = $"Without this diagonal, these forces carry λ = {result.LoadFactor:F2}. "
                + $"That is above the worst case, λ = {girder.WorstCase().LoadFactor:F2}.",
            ShowMovement = false,
            ShowNodeIds = false,
        });
    }

    public static string WorstLoss()
    {
        var worst = Footbridge(GirderKind.CrossBraced).WorstCase().Scenarios[0];
        return Report.Of(worst).Views[0].ToSvg(new FigureOptions
        {
            Title = "A collapse mode lowers the threshold",
            Caption = "Without this chord the girder folds as the dots show, "
                + $"which limits the load factor to λ = {worst.LoadFactor:F2}.",
            ShowNodeIds = false,
        });
    }

    private static string Draw(GirderKind kind)
    {
        var girder = Footbridge(kind);
        return Report.Of(girder).Views[0].ToSvg(new FigureOptions
        {
            Title = $"GirderKind.{kind}",
            Caption = $"{Bays} bays, {girder.Members.Count} members",
            ShowNodeIds = true,
            ShowMemberIds = false,
        });
    }

    private static TrussModel Footbridge(GirderKind kind)
    {
        var girder = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", yieldStress: 355)
            .AddGirder(kind, Bays, span: 18, depth: 2, area: 1500)
            .SetSupport("b0", Axes.XY)
            .SetSupport($"b{Bays}", Axes.Y)
            .AddLoadCase("crowd");
        for (int i = 1; i < Bays; i++)
            girder.AddVariableLoad("crowd", $"b{i}", (0, -30));
        return girder.Build();
    }
}
