using Redundancy;

// snippet: dsl-bracket
[Truss(UnitPreset.Metric)]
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
// end-snippet
