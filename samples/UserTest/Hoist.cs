using Redundancy;

namespace UserTest;

/// <summary>
/// A hoist that hangs from a roof on four bars. The compiler checks that any two of them leave its load a path.
/// </summary>
[Truss(LengthUnit.Metre, AreaUnit.SquareMillimetre, ForceUnit.Kilonewton, StressUnit.Megapascal)]
[Damage(MaxEvents = 2)]
public static partial class Hoist
{
    [Material(YieldStress = 235, CompressionYieldStress = 120)] public static partial Material Steel { get; }

    [Node(-3, 2), Pinned] public static partial Node FarLeft { get; }
    [Node(-1, 2), Pinned] public static partial Node Left { get; }
    [Node(1, 2), Pinned] public static partial Node Right { get; }
    [Node(3, 2), Pinned] public static partial Node FarRight { get; }
    [Node(0, 0), PermanentLoad(0, -5), VariableLoad(0, -40)] public static partial Node Hook { get; }

    [Member(nameof(FarLeft), nameof(Hook), Area = 500)] public static partial Member OuterLeft { get; }
    [Member(nameof(Left), nameof(Hook), Area = 450)] public static partial Member InnerLeft { get; }
    [Member(nameof(Right), nameof(Hook), Area = 450)] public static partial Member InnerRight { get; }
    [Member(nameof(FarRight), nameof(Hook), Area = 500)] public static partial Member OuterRight { get; }
}
