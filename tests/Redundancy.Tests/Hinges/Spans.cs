namespace Redundancy.Tests.Hinges;

/// <summary>
/// Small frames whose answers are known by hand, in kN and m. They do not buckle unless a test says so.
/// </summary>
internal static class Spans
{
    /// <summary>The squash load of the section "s" at 100 MPa.</summary>
    public const double Np = 1000;

    /// <summary>Its resistance to My and to torsion. That to Mz is half as much.</summary>
    public const double Mp = 100;

    public static SectionInput Given { get; } =
        new()
        {
            Area = 1e4,
            SecondMomentY = 1e9,
            SecondMomentZ = 1e9,
            TorsionConstant = 1e9,
            PlasticModulusY = 1e6,
            PlasticModulusZ = 5e5,
            TorsionModulus = 1e6 * Math.Sqrt(3),
        };

    public static TrussBuilder Empty(SectionInput? section = null, BucklingCurve curve = BucklingCurve.None) =>
        new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 100, youngsModulus: 200_000, buckling: new Buckling { Curve = curve })
            .AddSection("s", section ?? Given)
            .AddLoadCase("load")
            .SetDamage(0);

    /// <summary>A beam "AB" along x, clamped at A.</summary>
    public static TrussBuilder Cantilever(double length, SectionInput? section = null, int dimension = 2) =>
        Empty(section)
            .AddNode("A", dimension == 2 ? new(0, 0) : new(0, 0, 0))
            .AddNode("B", dimension == 2 ? new(length, 0) : new(length, 0, 0))
            .SetClamped("A")
            .AddBeam("AB", "A", "B", "s");

    /// <summary>A portal on clamped bases A and E, 4 m high and 8 m wide, with a node C at midspan.</summary>
    public static TrussBuilder Portal(SectionInput? section = null) =>
        Empty(section)
            .SetInteraction(Interaction.None)
            .AddNode("A", new(0, 0))
            .AddNode("B", new(0, 4))
            .AddNode("C", new(4, 4))
            .AddNode("D", new(8, 4))
            .AddNode("E", new(8, 0))
            .SetClamped("A")
            .SetClamped("E")
            .AddBeam("AB", "A", "B", "s")
            .AddBeam("BC", "B", "C", "s")
            .AddBeam("CD", "C", "D", "s")
            .AddBeam("DE", "D", "E", "s");

    public static LimitResult After(this TrussModel model, params string[] events) =>
        model.Analyze(new Scenario(model.LoadCases[0], events.Select(id => model.Events[id])));
}
