using Redundancy;

namespace Framework;

// snippet: hanger
/// <summary>A hook that hangs from a ceiling by four bars.</summary>
[Truss(LengthUnit.Metre, AreaUnit.SquareMillimetre, ForceUnit.Kilonewton, StressUnit.Megapascal)]
public static partial class Hanger
{
    [Material(YieldStress = 235, YoungsModulus = 210_000)] public static partial Material Steel { get; }

    [Node(-3, 4), Pinned] public static partial Node A { get; }
    [Node(-1, 4), Pinned] public static partial Node B { get; }
    [Node(1, 4), Pinned] public static partial Node C { get; }
    [Node(3, 4), Pinned] public static partial Node D { get; }

    [Node(0, 0), VariableLoad(20, -100), MaxDisplacement(X = 0.010, Y = 0.005)]
    public static partial Node Hook { get; }

    [Member(nameof(A), nameof(Hook), Area = 600)] public static partial Member OuterLeft { get; }
    [Member(nameof(B), nameof(Hook), Area = 600)] public static partial Member InnerLeft { get; }
    [Member(nameof(C), nameof(Hook), Area = 600)] public static partial Member InnerRight { get; }
    [Member(nameof(D), nameof(Hook), Area = 600)] public static partial Member OuterRight { get; }
}
// end-snippet
