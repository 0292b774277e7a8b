namespace Redundancy.Cli;

internal enum Starter
{
    Bracket,
    Roof,
}

/// <summary>The models that <c>init</c> writes.</summary>
internal static class StarterModels
{
    private const string BracketFile = """
        {
          "format": 1,
          "name": "Bracket",
          "units": { "length": "m", "area": "mm2", "force": "kN", "stress": "MPa" },
          "materials": [{ "id": "steel", "yieldStress": 235, "youngsModulus": 210000 }],
          "nodes": [
            { "id": "Low", "at": [0, 0], "fixed": "xy" },
            { "id": "Mid", "at": [0, 1], "fixed": "xy" },
            { "id": "High", "at": [0, 2], "fixed": "xy" },
            { "id": "Tip", "at": [2, 1] }
          ],
          "members": [
            { "id": "Strut", "from": "Low", "to": "Tip", "area": 500 },
            { "id": "Arm", "from": "Mid", "to": "Tip", "area": 500 },
            { "id": "Tie", "from": "High", "to": "Tip", "area": 500 }
          ],
          "loadCases": [
            {
              "id": "service",
              "permanent": [{ "node": "Tip", "force": [0, -10] }],
              "variable": [{ "node": "Tip", "force": [0, -20] }]
            }
          ],
          "damage": { "maxEvents": 1 }
        }
        """;

    private static readonly string[] Tubes =
    [
        "CHS 42.4x3.2",
        "CHS 48.3x3.2",
        "CHS 60.3x3.2",
        "CHS 76.1x3.2",
        "CHS 88.9x3.2",
        "CHS 88.9x4",
        "CHS 101.6x4",
        "CHS 114.3x3.6",
        "CHS 114.3x5",
        "CHS 139.7x5",
    ];

    public static TrussModel Bracket() => TrussModel.Parse(BracketFile);

    /// <summary>
    /// A cross-braced truss of hot-finished tubes, one of a row at 6 m centres, with the combinations of EN 1990. Its
    /// nodes are taken to be held out of its plane. It passes the plastic and the elastic check after any sudden loss.
    /// </summary>
    public static TrussModel Roof()
    {
        const int Bays = 6;
        var curveA = new Buckling { Curve = BucklingCurve.A };
        var roof = new TrussBuilder(Units.Metric, "Roof truss of 18 m")
            .AddMaterial("S355", yieldStress: 355, youngsModulus: 210_000, unitWeight: 77, buckling: curveA)
            .SetPartialFactor("S355", 1)
            .AddGirder(GirderKind.CrossBraced, Bays, span: 18, depth: 2.25, "CHS 76.1x3.2", grouped: true)
            .SetGroupSection("top", "CHS 114.3x3.6")
            .SetGroupSection("bottom", "CHS 88.9x3.2")
            .SetGroupSection("diagonals", "CHS 101.6x4")
            .SetSupport("b0", Axes.XY)
            .SetSupport($"b{Bays}", Axes.Y)
            .AddAction("dead", selfWeight: (0, -1))
            .AddAction("snow")
            .AddAction("wind");

        // An inner node carries 3 m × 6 m of roof: 0.4 kN/m² dead, 0.75 of snow, and 0.8 of suction.
        for (int i = 0; i <= Bays; i++)
        {
            double share = i is 0 or Bays ? 0.5 : 1;
            roof.AddActionLoad("dead", $"t{i}", (0, -7.2 * share))
                .AddActionLoad("snow", $"t{i}", (0, -13.5 * share))
                .AddActionLoad("wind", $"t{i}", (0, 14.4 * share));
        }

        void Combine(string id, double dead, string leading, double factor) =>
            roof.AddLoadCase(id).AddPermanentAction(id, "dead", dead).AddVariableAction(id, leading, factor);
        Combine("ultimate snow", 1.35, "snow", 1.5);
        Combine("ultimate uplift", 1, "wind", 1.5);
        Combine("accidental", 1, "snow", 0.2);
        return roof.SetMaxEvents("ultimate snow", 0)
            .SetMaxEvents("ultimate uplift", 0)
            .SetDamage(maxEvents: 1)
            .SetDynamicFactor(2)
            .AddRequirement(new Requirement(Measure.LoadFactor, 1))
            .AddRequirement(new Requirement(Measure.Stress, 1))
            .AddCatalogue("top", Tubes[3..])
            .AddCatalogue("*", Tubes)
            .Build();
    }
}
