using Framework;
using Kanno;
using Redundancy;
using Tower;

namespace ManualPictures;

/// <summary>The trusses of the other samples, each drawn as SVG.</summary>
internal static class Pictures
{
    /// <summary>The best design for any two losses, in the worst scenario in which most members yield.</summary>
    public static string Cover()
    {
        var optimum = ExampleOne.Model.Optimize(new() { MaxEvents = 2, Gap = 1e-7 });
        var worst = optimum.WorstCase!.Scenarios.MaxBy(scenario => scenario.YieldingMembers.Count)!;
        return Report.Of(worst).Views[0].ToSvg(new FigureOptions
        {
            Title = "A truss sized to survive the loss of any two members",
            Caption = "One of its worst scenarios. The worst-case load factor rose from "
                + $"{optimum.Start.WorstCase().LoadFactor:F2} to {optimum.LoadFactor:F2}, "
                + "with the same volume of steel.",
            ShowNodeIds = false,
            ShowMemberIds = false,
        });
    }

    public static string DamagedCanopy()
    {
        var worst = Canopy.Model.WorstCase().Scenarios[0];
        return Report.Of(worst).Views[0].ToSvg(new FigureOptions
        {
            Title = $"The canopy without its {worst.Scenario.Events[0]}",
            Caption = $"The {worst.YieldingMembers[0]} yields at a load factor of {worst.LoadFactor:F2}.",
        });
    }

    public static string BareHanger() =>
        Report.Of(Hanger.Model).Views[0].ToSvg(new FigureOptions
        {
            Title = "Hanger",
            Caption = "From left to right, the members are OuterLeft, InnerLeft, InnerRight and OuterRight.",
        });

    public static string Portal()
    {
        var limit = TrussModel.Load(Path.Combine(AppContext.BaseDirectory, "portal.truss.json")).Analyze();
        return Report.Of(limit).Views[0].ToSvg(new FigureOptions { Title = "A portal frame at collapse" });
    }

    public static string DamagedTower() => Report.Of(WaterTower.Model.WorstCase()).Views[0].ToSvg();
}
