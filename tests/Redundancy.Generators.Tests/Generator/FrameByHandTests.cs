namespace Redundancy.Generators.Tests;

/// <summary>
/// The attributes of frames, against plastic moments by hand. A flat bar of 200 mm × 40 mm at 250 MPa has
/// 250 × 40 × 200² / 4 = 100 kNm about its strong axis, and 20 kNm about its weak one.
/// </summary>
public class FrameByHandTests
{
    private const string Bar = """
        using Redundancy;

        [Truss(UnitPreset.Metric), Damage(MaxEvents = 0)]
        public static partial class Bar
        {
            [Material(YieldStress = 250, YoungsModulus = 200_000)] public static partial Material Steel { get; }

            [CrossSection(Shape = SectionShape.Flat, Depth = 200, Width = 40)]
            public static partial CrossSection Flat { get; }

        """;

    /// <summary>A cantilever of 2 m along x with its depth along y. A load w gives 2w at the root.</summary>
    [Theory]
    [InlineData("PermanentMoment(0, 0, 20)", "VariableDistributedLoad(0, 5, 0)", (100 - 20) / 10.0)]
    [InlineData("PermanentMoment(0, 0, -20)", "VariableDistributedLoad(0, 5, 0)", (100 + 20) / 10.0)]
    [InlineData("VariableMoment(0, 4, 0)", "PermanentDistributedLoad(0, 0, -2)", (20 - 4) / 4.0)]
    public void A_cantilever_in_space(string atTip, string along, double loadFactor)
    {
        string parts = $$"""
            [Node(0, 0, 0), Pinned, FixedRotation(Axes.XYZ)] public static partial Node Root { get; }
            [Node(2, 0, 0), {{atTip}}] public static partial Node Tip { get; }

            [Member(nameof(Root), nameof(Tip), Section = nameof(Flat), Ends = MemberEnds.Rigid), Up(0, 1, 0), {{along}}]
            public static partial Member Beam { get; }
            """;

        Assert.Equal(loadFactor, LoadFactor(parts), 1e-6);
    }

    /// <summary>It collapses at w L² = (6 + 4√2) times its plastic moment.</summary>
    [Fact]
    public void A_propped_cantilever_under_a_factored_action()
    {
        const string Parts = """
            [LoadAction] public static partial LoadAction Crowd { get; }
            [LoadCase, VariableAction(nameof(Crowd), 2)] public static partial LoadCase Ultimate { get; }
            [Node(0, 0), Clamped] public static partial Node Wall { get; }
            [Node(5, 0), Fixed(Axes.Y)] public static partial Node Prop { get; }

            [Member(nameof(Wall), nameof(Prop), Section = nameof(Flat), Ends = MemberEnds.RigidPinned)]
            [ActionDistributedLoad(0, -5, Action = nameof(Crowd))]
            public static partial Member Beam { get; }
            """;

        Assert.Equal((6 + 4 * Math.Sqrt(2)) * 100 / (5 * 5) / (2 * 5), LoadFactor(Parts), 1e-5);
    }

    private static double LoadFactor(string parts) =>
        new UserProject(Bar + parts + "}").Load().Model("Bar").Analyze().LoadFactor.Value;
}
