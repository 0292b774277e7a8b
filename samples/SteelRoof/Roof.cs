using Redundancy;

namespace SteelRoof;

/// <summary>A roof truss of 18 m, one of a row at 6 m centres. Its nodes are held out of its plane.</summary>
internal static class Roof
{
    public static TrussModel Build()
    {
        // snippet: steel-members
        var curveA = new Buckling { Curve = BucklingCurve.A };
        var roof = new TrussBuilder(Units.Metric, "Roof")
            .AddMaterial("S355", yieldStress: 355, youngsModulus: 210_000, unitWeight: 77, buckling: curveA)
            .AddSection("box", SectionInput.Rhs(depth: 100, width: 100, thickness: 4, radius: 6))
            .AddGirder(GirderKind.CrossBraced, bays: 6, span: 18, depth: 2.25, "CHS 76.1x3.2", grouped: true)
            .SetGroupSection("top", "box")
            .SetGroupSection("bottom", "CHS 88.9x3.2")
            .SetGroupSection("diagonals", "CHS 101.6x4")
            .SetResistance("b2-b3", tension: 280)
            .SetSupport("b0", Axes.XY)
            .SetSupport("b6", Axes.Y)
            .AddCatalogue("top", "box", "SHS 90x90x4", "SHS 120x120x5")
            .AddCatalogue("*", "CHS");
        // end-snippet

        // snippet: steel-actions
        roof.AddAction("dead", selfWeight: (0, -1)).AddAction("snow");
        for (int i = 0; i <= 6; i++)
        {
            double roofArea = i is 0 or 6 ? 9 : 18;
            roof.AddActionLoad("dead", $"t{i}", (0, -0.4 * roofArea));
            roof.AddActionLoad("snow", $"t{i}", (0, -0.75 * roofArea));
        }

        roof.AddLoadCase("ultimate")
            .AddPermanentAction("ultimate", "dead", 1.35)
            .AddVariableAction("ultimate", "snow", 1.5)
            .SetMaxEvents("ultimate", 0);
        roof.AddLoadCase("accidental")
            .AddPermanentAction("accidental", "dead")
            .AddVariableAction("accidental", "snow", 0.2);
        roof.SetDamage(maxEvents: 1).SetDynamicFactor(2);
        // end-snippet

        return roof.Build();
    }
}
