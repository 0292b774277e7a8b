namespace Redundancy.Generators.Tests;

/// <summary>Sound trusses, which the tests edit.</summary>
internal static class Sources
{
    public const string Truss =
        "Truss(LengthUnit.Metre, AreaUnit.SquareMillimetre, ForceUnit.Kilonewton, StressUnit.Megapascal)";

    public const string Using = "using Redundancy;\n\n";

    public const string Bracket = Using + BracketClass;

    public const string BracketClass = """
        [Truss(LengthUnit.Metre, AreaUnit.SquareMillimetre, ForceUnit.Kilonewton, StressUnit.Megapascal)]
        [Damage(MaxEvents = 1)]
        public partial class Bracket
        {
            [Material(YieldStress = 200)] public static partial Material Steel { get; }

            [Node(0, 0), Pinned] public static partial Node Low { get; }
            [Node(0, 1), Pinned] public static partial Node Mid { get; }
            [Node(0, 2), Pinned] public static partial Node High { get; }
            [Node(1, 1), VariableLoad(0, -10)] public static partial Node Tip { get; }

            [Member(nameof(Low), nameof(Tip), Area = 1000)] public static partial Member Strut { get; }
            [Member(nameof(Mid), nameof(Tip), Area = 1000)] public static partial Member Arm { get; }
            [Member(nameof(High), nameof(Tip), Area = 1000)] public static partial Member Tie { get; }
        }
        """;

    public const string BracketFile = """
        {
          "format": 1,
          "units": { "length": "m", "area": "mm2", "force": "kN", "stress": "MPa" },
          "materials": [ { "id": "Steel", "yieldStress": 200 } ],
          "nodes": [
            { "id": "Low", "at": [0, 0], "fixed": "xy" },
            { "id": "Mid", "at": [0, 1], "fixed": "xy" },
            { "id": "High", "at": [0, 2], "fixed": "xy" },
            { "id": "Tip", "at": [1, 1] }
          ],
          "members": [
            { "id": "Strut", "from": "Low", "to": "Tip", "area": 1000 },
            { "id": "Arm", "from": "Mid", "to": "Tip", "area": 1000 },
            { "id": "Tie", "from": "High", "to": "Tip", "area": 1000 }
          ],
          "loadCases": [ { "id": "snow", "variable": [ { "node": "Tip", "force": [0, -10] } ] } ],
          "damage": { "maxEvents": 1 }
        }
        """;

    /// <summary>With one diagonal lost, the other lifts the tip by 200 kN / √2 against 10 kN.</summary>
    public static readonly double BracketLoadFactor = 20 / Math.Sqrt(2);

    /// <summary>Every attribute and every argument.</summary>
    public const string Everything =
        Using
        + """
            [Truss(LengthUnit.Foot, AreaUnit.SquareInch, ForceUnit.Kip, StressUnit.Ksi, Name = "Mast", MaxVolume = 400)]
            [Damage(MaxEvents = 1, Residual = 0.125, EachMember = true)]
            [DamageJoints(nameof(East), nameof(West), Residual = 0.25)]
            [Requirement(Measure.LoadFactor, 1.5, MaxEvents = 0), Requirement(Measure.Displacement, 1)]
            [SelfWeight(0, 0, -1)]
            public static partial class Everything
            {
                [Material(YieldStress = 50, CompressionYieldStress = 36, YoungsModulus = 29000, UnitWeight = 0.49)]
                [Buckling(ShapeFactor = 0.5)]
                public static partial Material Steel { get; }
                [Material(YieldStress = 35, YoungsModulus = 10000, UnitWeight = 0.17, Id = "6061-T6")]
                public static partial Material Alloy { get; }

                [LoadCase] public static partial LoadCase Wind { get; }
                [LoadCase(Id = "ice storm"), SelfWeight(0, 0, -1.4)] public static partial LoadCase Ice { get; }

                [Node(4, 0, 0), Pinned] public static partial Node East { get; }
                [Node(-4, 0, 0), Fixed(Axes.XYZ)] public static partial Node West { get; }
                [Node(0, 4, 0, Id = "north foot"), Pinned] public static partial Node North { get; }
                [Node(0, -4, 0), Fixed(Axes.X), Roller(0, 1, 2)] public static partial Node South { get; }
                [Node(0, 0, 9), MaxDisplacement(X = 0.1, Y = 0.2, Z = 0.3)]
                [PermanentLoad(0, 0, -2), PermanentLoad(0, 0, -1, LoadCase = nameof(Ice))]
                [VariableLoad(3, 1, 0, LoadCase = nameof(Wind)), VariableLoad(0, 0, -5, LoadCase = nameof(Ice))]
                public static partial Node Top { get; }

                [Member(nameof(East), nameof(Top), Area = 2, Material = nameof(Steel), Group = "legs",
                    MinArea = 1, MaxArea = 8)]
                public static partial Member A { get; }
                [Member(nameof(West), nameof(Top), Area = 2, Material = nameof(Steel), Group = "legs")]
                public static partial Member B { get; }
                [Member(nameof(North), nameof(Top), Area = 3, Material = nameof(Alloy))]
                [Buckling(EffectiveLengthFactor = 0.7, SecondMoment = 4)]
                public static partial Member C { get; }
                [Member(to: nameof(Top), from: nameof(South), Area = 3, Material = nameof(Steel), Id = "D/1")]
                public static partial Member D { get; }
                [Buckling(ShapeFactor = 0.25)]
                [Member(nameof(South), "north foot", Area = 1, Material = "6061-T6", Protected = true)]
                public static partial Member Sill { get; }

                [DamageZone(4, 0, 1, Radius = 2, Residual = 0.75, Id = "fire")]
                public static partial DamageEvent Fire { get; }
                [DamageEvent(nameof(A), nameof(D), Residual = 0.5)] public static partial DamageEvent Impact { get; }
            }
            """;

    /// <summary>The permanent file with every key of format 2.</summary>
    public static string FormatTwoFile =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "format-2.truss.json"));

    /// <summary>The bracket without its tie, which is statically determinate.</summary>
    public static string TwoBars =>
        string.Join('\n', Bracket.Split('\n').Where(line => !line.Contains("High", StringComparison.Ordinal)))
            .With("MaxEvents = 1", "MaxEvents = 0");

    /// <summary>The bracket with one more declaration.</summary>
    public static string BracketAnd(string declaration) =>
        Bracket.With("Tie { get; }\n", $"Tie {{ get; }}\n    {declaration}\n");

    public static string Case(string name) =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "cases", name + ".truss.json"));
}
