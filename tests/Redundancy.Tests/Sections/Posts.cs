using System.Globalization;

namespace Redundancy.Tests.Sections;

/// <summary>Small models in steel, whose members take further keys as JSON, and the codes' formulas by hand.</summary>
internal static class Posts
{
    /// <summary>CHS 88.9 × 4, in mm² and mm⁴.</summary>
    public const double TubeArea = Math.PI * 84.9 * 4;

    public const double TubeSecondMoment = TubeArea * (88.9 * 88.9 + 80.9 * 80.9) / 16;

    public const string Tube = """ "section": "CHS 88.9x4" """;

    public static string Curve(string curve) => $$""" "buckling": { "curve": "{{curve}}" } """;

    /// <summary>One post in S355 under a variable load, which pushes if it is positive.</summary>
    public static TrussModel Single(string member, string material, double metres = 3, double load = 1) =>
        Model(
            material,
            string.Create(
                CultureInfo.InvariantCulture,
                $$"""
                "nodes": [ { "id": "A", "at": [0, 0], "fixed": "xy" },
                  { "id": "B", "at": [0, {{metres}}], "fixed": "x" } ],
                "members": [ { "id": "post", "from": "A", "to": "B", {{member}} } ],
                "loadCases": [ { "id": "load", "variable": [ { "node": "B", "force": [0, {{-load}}] } ] } ],
                "damage": { "maxEvents": 0 }
                """
            )
        );

    /// <summary>A protected leg of two spans of 3 m under 1 kN, with a brace at mid-height that can be lost.</summary>
    public static TrussModel Braced(string material) =>
        Model(
            material,
            $$"""
            "nodes": [ { "id": "A", "at": [0, 0], "fixed": "xy" }, { "id": "M", "at": [0, 3] },
              { "id": "B", "at": [0, 6], "fixed": "x" }, { "id": "W", "at": [2, 3], "fixed": "xy" } ],
            "members": [ { "id": "lower", "from": "A", "to": "M", {{Tube}}, "protected": true },
              { "id": "upper", "from": "M", "to": "B", {{Tube}}, "protected": true },
              { "id": "brace", "from": "M", "to": "W", {{Tube}} } ],
            "loadCases": [ { "id": "load", "variable": [ { "node": "B", "force": [0, -1] } ] } ]
            """
        );

    public static TrussModel Model(string material, string rest) =>
        TrussModel.Parse(
            $$"""
            { "format": 2, "units": { "length": "m", "area": "mm2", "force": "kN", "stress": "MPa" },
              "materials": [ { "id": "S355", "yieldStress": 355, "youngsModulus": 210000, {{material}} } ],
              {{rest}} }
            """
        );

    /// <summary>In kN.</summary>
    public static double Euler(double secondMoment, double metres) =>
        Math.PI * Math.PI * 210 * secondMoment / Math.Pow(1000 * metres, 2);

    /// <summary>χ·A·fy in S355, in kN, as the codes print it.</summary>
    public static double Resistance(string curve, double area, double secondMoment, double metres)
    {
        double yieldForce = 0.355 * area;
        double s = Math.Sqrt(yieldForce / Euler(secondMoment, metres));
        if (curve == "euler")
            return yieldForce * Math.Min(1, 1 / (s * s));
        if (curve == "aisc")
            return yieldForce * (s <= 1.5 ? Math.Pow(0.658, s * s) : 0.877 / (s * s));
        double imperfection = curve switch
        {
            "a0" => 0.13,
            "a" => 0.21,
            "b" => 0.34,
            "c" => 0.49,
            _ => 0.76,
        };
        double phi = 0.5 * (1 + imperfection * (s - 0.2) + s * s);
        return yieldForce * Math.Min(1, 1 / (phi + Math.Sqrt(phi * phi - s * s)));
    }

    public static double OfTube(string curve, double metres) => Resistance(curve, TubeArea, TubeSecondMoment, metres);

    /// <summary>The tube, scaled to another area in the same proportions.</summary>
    public static double OfSimilarTube(string curve, double area, double metres) =>
        Resistance(curve, area, TubeSecondMoment * Math.Pow(area / TubeArea, 2), metres);
}
