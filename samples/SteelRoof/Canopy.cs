using Redundancy;

namespace SteelRoof;

// snippet: steel-canopy
[Truss(UnitPreset.Metric)]
[Damage(MaxEvents = 1, DynamicFactor = 2)]
[Requirement(Measure.LoadFactor, 1)]
[Catalogue("*", "CHS")]
public static partial class Canopy
{
    [Material(YieldStress = 355, YoungsModulus = 210_000, UnitWeight = 77), Buckling(Curve = BucklingCurve.A)]
    public static partial Material S355 { get; }

    [CrossSection(Shape = SectionShape.Rhs, Depth = 80, Width = 60, Thickness = 4)]
    public static partial CrossSection Box { get; }

    [LoadAction, SelfWeight(0, -1)] public static partial LoadAction Dead { get; }
    [LoadAction] public static partial LoadAction Snow { get; }

    [LoadCase(MaxEvents = 0), PermanentAction(nameof(Dead), 1.35), VariableAction(nameof(Snow), 1.5)]
    public static partial LoadCase Ultimate { get; }

    [LoadCase, PermanentAction(nameof(Dead)), VariableAction(nameof(Snow), 0.2)]
    public static partial LoadCase Accidental { get; }

    [Node(0, -1.5), Pinned] public static partial Node Foot { get; }
    [Node(0, 0), Pinned] public static partial Node Wall { get; }
    [Node(0, 2), Pinned] public static partial Node Head { get; }

    [Node(3, 0), ActionLoad(0, -12, Action = nameof(Dead)), ActionLoad(0, -30, Action = nameof(Snow))]
    public static partial Node Edge { get; }

    [Member(nameof(Foot), nameof(Edge), Section = "CHS 76.1x4")] public static partial Member Prop { get; }
    [Member(nameof(Wall), nameof(Edge), Section = nameof(Box))] public static partial Member Beam { get; }

    [Member(nameof(Head), nameof(Edge), Section = "CHS 48.3x3.2", TensionResistance = 120)]
    public static partial Member Stay { get; }
}
// end-snippet
