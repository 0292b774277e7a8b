using Redundancy;

namespace Tower;

/// <summary>
/// A tapered tower of two cross-braced storeys that carries a water tank. Its corners are A to D, and its levels 0 to
/// 2. The members of each group share one section, as they would be ordered.
/// </summary>
[Truss(LengthUnit.Metre, AreaUnit.SquareMillimetre, ForceUnit.Kilonewton, StressUnit.Megapascal, Name = "Water tower")]
[Damage(MaxEvents = 1)]
[SelfWeight(0, 0, -1)]
public static partial class WaterTower
{
    // Half the width at each level, and the height of a storey.
    private const double Base = 2, Waist = 1.6, Top = 1.2, Storey = 4;

    // The loads on each top corner.
    private const double Tank = 60, Wind = 12, Skew = Wind * 0.7071;

    private const double Leg = 1500, Brace = 600;

    [Material(YieldStress = 275, CompressionYieldStress = 160, YoungsModulus = 210_000, UnitWeight = 77)]
    public static partial Material Steel { get; }

    [LoadCase] public static partial LoadCase WindOnFace { get; }
    [LoadCase] public static partial LoadCase WindOnCorner { get; }

    [Node(Base, Base, 0), Pinned] public static partial Node A0 { get; }
    [Node(-Base, Base, 0), Pinned] public static partial Node B0 { get; }
    [Node(-Base, -Base, 0), Pinned] public static partial Node C0 { get; }
    [Node(Base, -Base, 0), Pinned] public static partial Node D0 { get; }

    [Node(Waist, Waist, Storey)] public static partial Node A1 { get; }
    [Node(-Waist, Waist, Storey)] public static partial Node B1 { get; }
    [Node(-Waist, -Waist, Storey)] public static partial Node C1 { get; }
    [Node(Waist, -Waist, Storey)] public static partial Node D1 { get; }

    [Node(Top, Top, 2 * Storey), PermanentLoad(0, 0, -Tank)]
    [VariableLoad(Wind, 0, 0, LoadCase = nameof(WindOnFace))]
    [VariableLoad(Skew, Skew, 0, LoadCase = nameof(WindOnCorner))]
    public static partial Node A2 { get; }

    [Node(-Top, Top, 2 * Storey), PermanentLoad(0, 0, -Tank)]
    [VariableLoad(Wind, 0, 0, LoadCase = nameof(WindOnFace))]
    [VariableLoad(Skew, Skew, 0, LoadCase = nameof(WindOnCorner))]
    public static partial Node B2 { get; }

    [Node(-Top, -Top, 2 * Storey), PermanentLoad(0, 0, -Tank)]
    [VariableLoad(Wind, 0, 0, LoadCase = nameof(WindOnFace))]
    [VariableLoad(Skew, Skew, 0, LoadCase = nameof(WindOnCorner))]
    public static partial Node C2 { get; }

    [Node(Top, -Top, 2 * Storey), PermanentLoad(0, 0, -Tank)]
    [VariableLoad(Wind, 0, 0, LoadCase = nameof(WindOnFace))]
    [VariableLoad(Skew, Skew, 0, LoadCase = nameof(WindOnCorner))]
    public static partial Node D2 { get; }

    [Member(nameof(A0), nameof(A1), Area = Leg, Group = "lower legs")] public static partial Member A0A1 { get; }
    [Member(nameof(B0), nameof(B1), Area = Leg, Group = "lower legs")] public static partial Member B0B1 { get; }
    [Member(nameof(C0), nameof(C1), Area = Leg, Group = "lower legs")] public static partial Member C0C1 { get; }
    [Member(nameof(D0), nameof(D1), Area = Leg, Group = "lower legs")] public static partial Member D0D1 { get; }
    [Member(nameof(A0), nameof(B1), Area = Brace, Group = "lower braces")] public static partial Member A0B1 { get; }
    [Member(nameof(B0), nameof(A1), Area = Brace, Group = "lower braces")] public static partial Member B0A1 { get; }
    [Member(nameof(B0), nameof(C1), Area = Brace, Group = "lower braces")] public static partial Member B0C1 { get; }
    [Member(nameof(C0), nameof(B1), Area = Brace, Group = "lower braces")] public static partial Member C0B1 { get; }
    [Member(nameof(C0), nameof(D1), Area = Brace, Group = "lower braces")] public static partial Member C0D1 { get; }
    [Member(nameof(D0), nameof(C1), Area = Brace, Group = "lower braces")] public static partial Member D0C1 { get; }
    [Member(nameof(D0), nameof(A1), Area = Brace, Group = "lower braces")] public static partial Member D0A1 { get; }
    [Member(nameof(A0), nameof(D1), Area = Brace, Group = "lower braces")] public static partial Member A0D1 { get; }
    [Member(nameof(A1), nameof(B1), Area = Brace, Group = "lower ring")] public static partial Member A1B1 { get; }
    [Member(nameof(B1), nameof(C1), Area = Brace, Group = "lower ring")] public static partial Member B1C1 { get; }
    [Member(nameof(C1), nameof(D1), Area = Brace, Group = "lower ring")] public static partial Member C1D1 { get; }
    [Member(nameof(D1), nameof(A1), Area = Brace, Group = "lower ring")] public static partial Member D1A1 { get; }
    [Member(nameof(A1), nameof(C1), Area = Brace, Group = "lower ring")] public static partial Member A1C1 { get; }
    [Member(nameof(B1), nameof(D1), Area = Brace, Group = "lower ring")] public static partial Member B1D1 { get; }

    [Member(nameof(A1), nameof(A2), Area = Leg, Group = "upper legs")] public static partial Member A1A2 { get; }
    [Member(nameof(B1), nameof(B2), Area = Leg, Group = "upper legs")] public static partial Member B1B2 { get; }
    [Member(nameof(C1), nameof(C2), Area = Leg, Group = "upper legs")] public static partial Member C1C2 { get; }
    [Member(nameof(D1), nameof(D2), Area = Leg, Group = "upper legs")] public static partial Member D1D2 { get; }
    [Member(nameof(A1), nameof(B2), Area = Brace, Group = "upper braces")] public static partial Member A1B2 { get; }
    [Member(nameof(B1), nameof(A2), Area = Brace, Group = "upper braces")] public static partial Member B1A2 { get; }
    [Member(nameof(B1), nameof(C2), Area = Brace, Group = "upper braces")] public static partial Member B1C2 { get; }
    [Member(nameof(C1), nameof(B2), Area = Brace, Group = "upper braces")] public static partial Member C1B2 { get; }
    [Member(nameof(C1), nameof(D2), Area = Brace, Group = "upper braces")] public static partial Member C1D2 { get; }
    [Member(nameof(D1), nameof(C2), Area = Brace, Group = "upper braces")] public static partial Member D1C2 { get; }
    [Member(nameof(D1), nameof(A2), Area = Brace, Group = "upper braces")] public static partial Member D1A2 { get; }
    [Member(nameof(A1), nameof(D2), Area = Brace, Group = "upper braces")] public static partial Member A1D2 { get; }
    [Member(nameof(A2), nameof(B2), Area = Brace, Group = "upper ring")] public static partial Member A2B2 { get; }
    [Member(nameof(B2), nameof(C2), Area = Brace, Group = "upper ring")] public static partial Member B2C2 { get; }
    [Member(nameof(C2), nameof(D2), Area = Brace, Group = "upper ring")] public static partial Member C2D2 { get; }
    [Member(nameof(D2), nameof(A2), Area = Brace, Group = "upper ring")] public static partial Member D2A2 { get; }
    [Member(nameof(A2), nameof(C2), Area = Brace, Group = "upper ring")] public static partial Member A2C2 { get; }
    [Member(nameof(B2), nameof(D2), Area = Brace, Group = "upper ring")] public static partial Member B2D2 { get; }
}
