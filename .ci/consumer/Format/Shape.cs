using Redundancy;

namespace Format;

/// <summary>.ci/run spoils the shape of one declaration here, and the formatter must bring it back.</summary>
[Truss(LengthUnit.Metre, AreaUnit.SquareMillimetre, ForceUnit.Kilonewton, StressUnit.Megapascal)]
[Damage(MaxEvents = 0)]
public static partial class Shape
{
    [Material(YieldStress = 200)] public static partial Material Steel { get; }

    [Node(0, 0), Pinned] public static partial Node Low { get; }
    [Node(0, 2), Pinned] public static partial Node High { get; }
    [Node(1, 1), VariableLoad(0, -10)] public static partial Node Tip { get; }

    [Member(nameof(Low), nameof(Tip), Area = 1000)] public static partial Member Strut { get; }
    [Member(nameof(High), nameof(Tip), Area = 1000)] public static partial Member Tie { get; }
}
