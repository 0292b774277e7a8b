using Redundancy;

namespace Dsl;

// snippet: dsl-shared
[SharedParts(UnitPreset.Metric)]
public static class Stock
{
    [Material(YieldStress = 355, YoungsModulus = 210_000), Buckling(Curve = BucklingCurve.A)]
    public const string S355 = "S355";

    [CrossSection(Shape = SectionShape.Rhs, Depth = 80, Width = 60, Thickness = 4)]
    public const string Box = "Box 80x60";
}

[Truss(UnitPreset.NewtonMillimetre, DefaultMaterial = Stock.S355), PartsFrom(typeof(Stock))]
[Damage(MaxEvents = 0)]
public static partial class Davit
{
    [Node(0, 0), Pinned] public static partial Node Foot { get; }
    [Node(0, 1500), Pinned] public static partial Node Head { get; }
    [Node(2000, 0), VariableLoad(0, -30_000)] public static partial Node Hook { get; }

    [Member(nameof(Foot), nameof(Hook), Section = Stock.Box)] public static partial Member Boom { get; }
    [Member(nameof(Head), nameof(Hook), Section = Stock.Box)] public static partial Member Stay { get; }
}
// end-snippet
