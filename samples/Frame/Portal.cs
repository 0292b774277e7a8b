using Redundancy;

// snippet: frame-portal
[Truss(UnitPreset.Metric)]
[Damage(MaxEvents = 1), SelfWeight(0, -1)]
public static partial class Portal
{
    [Material(YieldStress = 275, YoungsModulus = 210_000, UnitWeight = 77)]
    public static partial Material S275 { get; }

    [Node(0, 0), Clamped] public static partial Node LeftFoot { get; }
    [Node(6, 0), Clamped] public static partial Node RightFoot { get; }
    [Node(0, 4), VariableLoad(5, 0)] public static partial Node LeftKnee { get; }
    [Node(6, 4), PermanentMoment(-3)] public static partial Node RightKnee { get; }

    [Member(nameof(LeftFoot), nameof(LeftKnee), Section = "HEB 200", Ends = MemberEnds.Rigid)]
    public static partial Member LeftColumn { get; }

    [Member(nameof(RightFoot), nameof(RightKnee), Section = "HEB 200", Ends = MemberEnds.Rigid)]
    public static partial Member RightColumn { get; }

    [Member(nameof(LeftKnee), nameof(RightKnee), Section = "IPE 300", Ends = MemberEnds.Rigid, Protected = true)]
    [PermanentDistributedLoad(0, -3), VariableDistributedLoad(0, -2)]
    public static partial Member Rafter { get; }
}
// end-snippet
