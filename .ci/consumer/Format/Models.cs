using Redundancy;

namespace Format;

// Each finding here has a code fix that would change the model, so a formatter must leave this file as it is.
// The classes are apart because an error keeps the later checks of its truss from running.

/// <summary>It collapses under two losses. With a lower MaxEvents it would pass.</summary>
[Truss(LengthUnit.Metre, AreaUnit.SquareMillimetre, ForceUnit.Kilonewton, StressUnit.Megapascal)]
[Damage(MaxEvents = 2)]
public static partial class Fragile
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

/// <summary>A twin member, a spare node, two groups of nearly one name, and a name that is listed twice.</summary>
[Truss(LengthUnit.Metre, AreaUnit.SquareMillimetre, ForceUnit.Kilonewton, StressUnit.Megapascal)]
public static partial class Doubtful
{
    [Material(YieldStress = 200)] public static partial Material Steel { get; }

    [Node(0, 0), Pinned] public static partial Node Low { get; }
    [Node(0, 1), Pinned] public static partial Node Mid { get; }
    [Node(0, 2), Pinned] public static partial Node High { get; }
    [Node(1, 1), VariableLoad(0, -10)] public static partial Node Tip { get; }
    [Node(5, 5)] public static partial Node Spare { get; }

    [Member(nameof(Low), nameof(Tip), Area = 1000, Group = "bars")] public static partial Member Strut { get; }
    [Member(nameof(Mid), nameof(Tip), Area = 1000, Group = "bars")] public static partial Member Arm { get; }
    [Member(nameof(High), nameof(Tip), Area = 1000, Group = "Bars")] public static partial Member Tie { get; }

    // Private and never used in code, which must not tempt the formatter's own rules either.
    [Member(nameof(Low), nameof(Tip), Area = 500)] private static partial Member Twin { get; }

    [DamageEvent(nameof(Arm), nameof(Arm))] public static partial DamageEvent Impact { get; }
}

/// <summary>A reference of each kind that is near a known name.</summary>
[Truss(LengthUnit.Metre, AreaUnit.SquareMillimetre, ForceUnit.Kilonewton, StressUnit.Megapascal)]
public static partial class Slips
{
    [Material(YieldStress = 200)] public static partial Material Steel { get; }

    [LoadCase] public static partial LoadCase Snow { get; }

    [Node(0, 0), Pinned] public static partial Node Low { get; }
    [Node(0, 1), Pinned] public static partial Node Mid { get; }
    [Node(0, 2), Pinned] public static partial Node High { get; }
    [Node(1, 1), VariableLoad(0, -10, LoadCase = "Snwo")] public static partial Node Tip { get; }

    [Member("Lwo", nameof(Tip), Area = 1000)] public static partial Member Strut { get; }
    [Member(nameof(Mid), nameof(Tie), Area = 1000)] public static partial Member Arm { get; }
    [Member(nameof(High), nameof(Tip), Area = 1000, Material = "Stele")] public static partial Member Tie { get; }

    [DamageEvent("Strt")] public static partial DamageEvent Impact { get; }
}

/// <summary>Only its author knows which of the two supports is meant.</summary>
[Truss(LengthUnit.Metre, AreaUnit.SquareMillimetre, ForceUnit.Kilonewton, StressUnit.Megapascal)]
[Damage(MaxEvents = 0)]
public static partial class Misplaced
{
    [Material(YieldStress = 200)] public static partial Material Steel { get; }

    [Node(0, 0), Pinned] public static partial Node Low { get; }
    [Node(0, 2), Pinned, Fixed(Axes.X)] public static partial Node High { get; }
    [Node(1, 1), VariableLoad(0, -10)] public static partial Node Tip { get; }

    [Member(nameof(Low), nameof(Tip), Area = 1000)] public static partial Member Strut { get; }
    [Member(nameof(High), nameof(Tip), Area = 1000)] public static partial Member Tie { get; }
}
