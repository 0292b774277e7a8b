using Redundancy;

// snippet: dsl-awning
[Truss(UnitPreset.Metric)]
[Damage(MaxEvents = 1, EachMember = true), SelfWeight(0, -1)]
[Requirement(Measure.LoadFactor, 1.5, MaxEvents = 0)]
[Requirement(Measure.LoadFactor, 1)]
[Requirement(Measure.Displacement, 1)]
public static partial class Awning
{
    private const double Reach = 3;

    [Material(YieldStress = 275, YoungsModulus = 210_000, UnitWeight = 77), Buckling(ShapeFactor = 1.2)]
    public static partial Material Tube { get; }

    [LoadCase] public static partial LoadCase Snow { get; }
    [LoadCase] public static partial LoadCase Uplift { get; }

    [Node(0, -1.5), Pinned] public static partial Node Foot { get; }
    [Node(0, 0), Pinned] public static partial Node Wall { get; }
    [Node(0, 2), Pinned] public static partial Node Head { get; }

    [Node(Reach, 0), PermanentLoad(0, -4), MaxDisplacement(Y = 0.02)]
    [VariableLoad(0, -15, LoadCase = nameof(Snow)), VariableLoad(0, 12, LoadCase = nameof(Uplift))]
    public static partial Node Edge { get; }

    [Member(nameof(Foot), nameof(Edge), Area = 600)] public static partial Member Prop { get; }
    [Member(nameof(Wall), nameof(Edge), Area = 600, MinArea = 300)] public static partial Member Beam { get; }
    [Member(nameof(Head), nameof(Edge), Area = 600)] public static partial Member Stay { get; }

    [DamageZone(1, -0.5, Radius = 0.8, Residual = 0.4)] public static partial DamageEvent Fire { get; }
}
// end-snippet
