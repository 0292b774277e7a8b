// snippet: tutorial-class
using Redundancy;

[Truss(UnitPreset.Metric)]
[Damage(MaxEvents = 1)]
public partial class Canopy
{
    [Material(YieldStress = 200)] public static partial Material Steel { get; }

    [Node(0, 0), Pinned] public static partial Node Low { get; }
    [Node(0, 1), Pinned] public static partial Node Mid { get; }
    [Node(0, 2), Pinned] public static partial Node High { get; }
    [Node(2, 1), PermanentLoad(0, -20), VariableLoad(0, -50)] public static partial Node Tip { get; }

    [Member(nameof(Low), nameof(Tip), Area = 800)] public static partial Member Strut { get; }
    [Member(nameof(Mid), nameof(Tip), Area = 400)] public static partial Member Arm { get; }
    [Member(nameof(High), nameof(Tip), Area = 800)] public static partial Member Tie { get; }
}
// end-snippet
