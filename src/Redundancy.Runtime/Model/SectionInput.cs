using Redundancy.Definition;

namespace Redundancy;

/// <summary>
/// What a <see cref="CrossSection"/> is worked out from: a shape with its dimensions, or an area with any other
/// properties. A property that is stated beside a shape replaces the computed one. Lengths are in the unit whose square
/// is the model's area unit.
/// </summary>
public sealed record SectionInput
{
    /// <summary>The shape; null for a section that is given by its properties alone.</summary>
    public SectionShape? Shape { get; init; }

    /// <summary>The outer diameter of a round tube or bar.</summary>
    public double? Diameter { get; init; }

    /// <summary>The thickness of a tube's wall or of an angle's legs.</summary>
    public double? Thickness { get; init; }

    /// <summary>The overall depth.</summary>
    public double? Depth { get; init; }

    /// <summary>The overall width.</summary>
    public double? Width { get; init; }

    /// <summary>The thickness of the web.</summary>
    public double? Web { get; init; }

    /// <summary>The thickness of a flange.</summary>
    public double? Flange { get; init; }

    /// <summary>The root radius, or the outer radius of a rectangular tube's corners. The default is 0.</summary>
    public double? Radius { get; init; }

    /// <summary>The area.</summary>
    public double? Area { get; init; }

    /// <summary>The second moment of area about the strong axis.</summary>
    public double? SecondMomentY { get; init; }

    /// <summary>The second moment of area about the weak axis.</summary>
    public double? SecondMomentZ { get; init; }

    /// <summary>Saint-Venant's torsion constant.</summary>
    public double? TorsionConstant { get; init; }

    /// <summary>The plastic modulus about the strong axis.</summary>
    public double? PlasticModulusY { get; init; }

    /// <summary>The plastic modulus about the weak axis.</summary>
    public double? PlasticModulusZ { get; init; }

    /// <summary>The torque per greatest shear stress.</summary>
    public double? TorsionModulus { get; init; }

    /// <summary>A round tube.</summary>
    public static SectionInput Chs(double diameter, double thickness) =>
        new()
        {
            Shape = SectionShape.Chs,
            Diameter = diameter,
            Thickness = thickness,
        };

    /// <summary>A rectangular or square tube.</summary>
    public static SectionInput Rhs(double depth, double width, double thickness, double? radius = null) =>
        Flat(depth, width) with
        {
            Shape = SectionShape.Rhs,
            Thickness = thickness,
            Radius = radius,
        };

    /// <summary>An I section with parallel flanges.</summary>
    public static SectionInput I(double depth, double width, double web, double flange, double? radius = null) =>
        Flat(depth, width) with
        {
            Shape = SectionShape.I,
            Web = web,
            Flange = flange,
            Radius = radius,
        };

    /// <summary>An angle.</summary>
    public static SectionInput Angle(double depth, double width, double thickness, double? radius = null) =>
        Rhs(depth, width, thickness, radius) with
        {
            Shape = SectionShape.Angle,
        };

    /// <summary>A channel with parallel flanges.</summary>
    public static SectionInput Channel(double depth, double width, double web, double flange, double? radius = null) =>
        I(depth, width, web, flange, radius) with
        {
            Shape = SectionShape.Channel,
        };

    /// <summary>A solid round bar.</summary>
    public static SectionInput Round(double diameter) => new() { Shape = SectionShape.Round, Diameter = diameter };

    /// <summary>A solid rectangular bar.</summary>
    public static SectionInput Flat(double depth, double width) =>
        new()
        {
            Shape = SectionShape.Flat,
            Depth = depth,
            Width = width,
        };

    internal static SectionInput Of(SectionDefinition section) =>
        new()
        {
            Shape = section.Shape,
            Diameter = section.Diameter,
            Thickness = section.Thickness,
            Depth = section.Depth,
            Width = section.Width,
            Web = section.Web,
            Flange = section.Flange,
            Radius = section.Radius,
            Area = section.Area,
            SecondMomentY = section.SecondMomentY,
            SecondMomentZ = section.SecondMomentZ,
            TorsionConstant = section.TorsionConstant,
            PlasticModulusY = section.PlasticModulusY,
            PlasticModulusZ = section.PlasticModulusZ,
            TorsionModulus = section.TorsionModulus,
        };

    internal SectionDefinition Named(string id) =>
        new(id)
        {
            Shape = Shape,
            Diameter = Diameter,
            Thickness = Thickness,
            Depth = Depth,
            Width = Width,
            Web = Web,
            Flange = Flange,
            Radius = Radius,
            Area = Area,
            SecondMomentY = SecondMomentY,
            SecondMomentZ = SecondMomentZ,
            TorsionConstant = TorsionConstant,
            PlasticModulusY = PlasticModulusY,
            PlasticModulusZ = PlasticModulusZ,
            TorsionModulus = TorsionModulus,
        };
}
