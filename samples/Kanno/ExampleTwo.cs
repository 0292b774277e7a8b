using Redundancy;

namespace Kanno;

/// <summary>
/// Example II of Kanno, arXiv:1606.04670: a cantilever of 19 bars on bottom nodes B0 to B3 and top nodes T0 to T3.
/// The variable load pulls its end away from the wall.
/// </summary>
[Truss(LengthUnit.Metre, AreaUnit.SquareMillimetre, ForceUnit.Kilonewton, StressUnit.Megapascal, Name = "Example II")]
[Damage(MaxEvents = 2)]
public static partial class ExampleTwo
{
    [Material(YieldStress = 200, YoungsModulus = 200_000)] public static partial Material Steel { get; }

    [Node(0, 0), Pinned] public static partial Node B0 { get; }
    [Node(0, 1), Pinned] public static partial Node T0 { get; }
    [Node(1, 0)] public static partial Node B1 { get; }
    [Node(1, 1)] public static partial Node T1 { get; }
    [Node(2, 0)] public static partial Node B2 { get; }
    [Node(2, 1)] public static partial Node T2 { get; }
    [Node(3, 0), VariableLoad(50, 0)] public static partial Node B3 { get; }
    [Node(3, 1), VariableLoad(50, 0)] public static partial Node T3 { get; }

    [Member(nameof(B0), nameof(B1), Area = 1000)] public static partial Member B0B1 { get; }
    [Member(nameof(B0), nameof(T1), Area = 1000)] public static partial Member B0T1 { get; }
    [Member(nameof(B0), nameof(T2), Area = 1000)] public static partial Member B0T2 { get; }
    [Member(nameof(T0), nameof(B1), Area = 1000)] public static partial Member T0B1 { get; }
    [Member(nameof(T0), nameof(T1), Area = 1000)] public static partial Member T0T1 { get; }
    [Member(nameof(T0), nameof(B2), Area = 1000)] public static partial Member T0B2 { get; }
    [Member(nameof(B1), nameof(T1), Area = 1000)] public static partial Member B1T1 { get; }
    [Member(nameof(B1), nameof(B2), Area = 1000)] public static partial Member B1B2 { get; }
    [Member(nameof(B1), nameof(T2), Area = 1000)] public static partial Member B1T2 { get; }
    [Member(nameof(B1), nameof(T3), Area = 1000)] public static partial Member B1T3 { get; }
    [Member(nameof(T1), nameof(B2), Area = 1000)] public static partial Member T1B2 { get; }
    [Member(nameof(T1), nameof(T2), Area = 1000)] public static partial Member T1T2 { get; }
    [Member(nameof(T1), nameof(B3), Area = 1000)] public static partial Member T1B3 { get; }
    [Member(nameof(B2), nameof(T2), Area = 1000)] public static partial Member B2T2 { get; }
    [Member(nameof(B2), nameof(B3), Area = 1000)] public static partial Member B2B3 { get; }
    [Member(nameof(B2), nameof(T3), Area = 1000)] public static partial Member B2T3 { get; }
    [Member(nameof(T2), nameof(B3), Area = 1000)] public static partial Member T2B3 { get; }
    [Member(nameof(T2), nameof(T3), Area = 1000)] public static partial Member T2T3 { get; }
    [Member(nameof(B3), nameof(T3), Area = 1000)] public static partial Member B3T3 { get; }
}
