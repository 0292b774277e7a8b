namespace Redundancy.Tests.Beams;

/// <summary>Beams with round numbers, in kN and m.</summary>
internal static class HandBeams
{
    public const double Length = 4;
    public const double EA = 2e6;
    public const double EIy = 2e4;
    public const double EIz = 8e3;
    public const double GJ = 4e3;
    public const double Np = 1000;
    public const double Mp = 100;

    public static SectionInput Section { get; } =
        new()
        {
            Area = 1e4,
            SecondMomentY = 1e8,
            SecondMomentZ = 4e7,
            TorsionConstant = 5e7,
            PlasticModulusY = 1e6,
            PlasticModulusZ = 5e5,
            TorsionModulus = 4e5,
        };

    /// <summary>The material "steel", the section "s" and the load case "load", without damage.</summary>
    public static TrussBuilder Start(
        SectionInput section = null,
        BucklingCurve curve = BucklingCurve.None,
        TrussVector? gravity = null
    ) =>
        new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 100, youngsModulus: 200_000, unitWeight: 100, buckling: new() { Curve = curve })
            .SetShearModulus("steel", 80_000)
            .AddSection("s", section ?? Section)
            .AddLoadCase("load", gravity)
            .SetDamage(0);

    /// <summary>The member "AB" along x, between two pins.</summary>
    public static TrussBuilder Span(this TrussBuilder builder, MemberEnds ends = MemberEnds.Rigid) =>
        builder.AddNode("A", (0, 0), Axes.XY).AddNode("B", (Length, 0), Axes.XY).AddBeam("AB", "A", "B", "s", ends);

    public static TrussBuilder Loaded(this TrussBuilder builder, double down) =>
        builder.AddVariableDistributedLoad("load", "AB", (0, -down));
}
