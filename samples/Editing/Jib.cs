using Redundancy;

[Truss(LengthUnit.Metre, AreaUnit.SquareMillimetre, ForceUnit.Kilonewton, StressUnit.Megapascal)]
public partial class Jib
{
    [Material(YieldStress = 235, YoungsModulus = 210_000)] public static partial Material Steel { get; }
    [LoadCase] public static partial LoadCase Lift { get; }

    [Node(0, 0), Pinned] public static partial Node Low { get; }
    [Node(0, 1), Pinned] public static partial Node Mid { get; }
    [Node(0, 2), Pinned] public static partial Node High { get; }
    [Node(2, 1), VariableLoad(0, -20)] public static partial Node Tip { get; }

    [Member(nameof(Low), nameof(Tip), Area = 800)] public static partial Member Strut { get; }
    [Member(nameof(Mid), nameof(Tip), Area = 800)] public static partial Member Arm { get; }
    [Member(nameof(High), nameof(Tip), Area = 800)] public static partial Member Tie { get; }
}
